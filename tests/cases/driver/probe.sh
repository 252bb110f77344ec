# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Each kind of bad node fails to probe, with one line, and moves no pin.

# bad MESSAGE PART WORD...
bad() {
	describe "${@:2}"
	push "$bench_dtbo"
	push "$display_dtbo"
	pause 0.5
	[[ ! -e $DEV ]] || fail 'it probed'
	read_log
	# The driver core adds a line of its own.
	same 'the log' "$(sed '/probe with driver hdsp failed/d; s/^hdsp [^ ]*: error -[0-9]*: //' <<<"$got")" "$1"
	counted edges 0
}

back='avago,read-back;'
grid='display-width-chars, display-height-chars'

t bad 'data-gpios: expected 7 to 8 lines, found 0' hdsp-2112 d=0
t bad 'data-gpios: expected 7 to 8 lines, found 6' hdsp-2112 d=6
t bad 'data-gpios: expected 7 lines, found 8' hdlo-2416 d=8
t bad 'address-gpios: expected 3 to 5 lines, found 2' hdsp-2112 a=2
t bad 'address-gpios: expected 2 lines, found 3' hpdl-1414 a=3
t bad 'write-gpios: expected 1 to 64 lines, found 0' hdlo-2416 wr=0 ce=1
t bad 'write-gpios: expected 1 line or one for each of 3 modules, found 2' hdsp-2112 ce=3 \
	'write-gpios = <&wide 40 1>, <&wide 41 1>;'
t bad 'enable-gpios: expected 1 to 64 lines, found 65' hdlo-2416 \
	"enable-gpios = <$(printf '&wide %d 1 ' {40..104})>;"
t bad 'reset-gpios: expected 1 line, found 2' hdsp-2112 'reset-gpios = <&wide 40 1>, <&wide 41 1>;'
t bad 'reset-gpios: expected a list of lines' hdsp-2112 'reset-gpios;'
t bad 'data-gpios: expected entry 0 to be a line that is free' hdsp-2112 'reset-gpios = <&wide 0 1>;'

for pin in bl:blank cu:cursor-select cue:cursor-enable; do
	t bad "${pin#*:}-gpios: expected none, the part has no such pin" hdsp-2112 "${pin%:*}"
done
t bad 'flash-gpios: expected none, the part has no such pin' hdlo-2416 fl
t bad 'read-gpios: expected none, the part has no such pin' hpdl-2416 rd
t bad 'enable-gpios: expected none, the part has no such pin' hpdl-1414 ce=1
t bad 'reset-gpios: expected none, the part has no such pin' hpdl-1414 rst
t bad 'clocks: expected none, the part has no CLK pin' hdlo-2416 clk clock=57000
t bad 'clocks: expected at least 10000 Hz, found 9999' hdsp-2112 clk clock=9999
t bad 'pwms: expected none, the part has no BL pin' hdsp-2112 pwm
t bad 'pwms: expected this or blank-gpios, not both' hdlo-2416 pwm bl
t bad 'pwms: expected a period' hdlo-2416 pwm 'pwms = <&pwm 0 0 0>;'

t bad 'select-gpios: expected 1 to 6 lines, found 7' hdlo-2416 \
	"select-gpios = <$(printf '&wide %d 0 ' {40..46})>;"
t bad 'display-width-chars: expected with a decoder' hdlo-2416 sel=1 \
	'/delete-property/ display-width-chars;'
t bad 'display-height-chars: expected with a decoder' hdlo-2416 sel=1 \
	'/delete-property/ display-height-chars;'
t bad 'enable-gpios: expected 1 line with a decoder, found 2' hdlo-2416 sel=1 \
	'enable-gpios = <&wide 40 1>, <&wide 41 1>;'
t bad 'write-gpios: expected 1 line with a decoder, found 2' hdlo-2416 sel=1 wr=2
t bad "$grid: expected at most 16 cells with 2 select lines" hdlo-2416 sel=2 modules=5
t bad "$grid: expected a grid of the 3 modules that have a strobe, 24 cells" hdsp-2112 ce=3 \
	'display-height-chars = <2>;'
t bad "$grid: expected a grid of the 2 modules that have a strobe, 8 cells" hdlo-2416 ce=2 \
	'display-width-chars = <12>;'
t bad 'display-width-chars: expected a multiple of 8' hdsp-2112 ce=3 'display-width-chars = <12>;'
t bad 'display-height-chars: expected one number from 1 to 64' hdsp-2112 'display-height-chars = <0>;'

t bad 'avago,read-back: expected read-gpios' hdsp-2112 a=5 ce=1 "$back"
t bad 'avago,read-back: expected enable-gpios for each module' hdsp-2112 a=5 rd joined "$back"
t bad 'avago,read-back: expected enable-gpios for each module' hdsp-2112 a=5 rd wr=2 ce=1 "$back"
t bad 'avago,read-back: expected A3 in address-gpios' hdsp-2112 ce=1 rd "$back"
t bad 'avago,bus-delay-ns: expected one number from 0 to 1000000' hdsp-2112 \
	'avago,bus-delay-ns = <1000001>;'
t bad 'max-brightness: expected one number from 1 to 7' hdsp-2112 a=4 'max-brightness = <8>;'
t bad 'max-brightness: expected one number from 1 to 8' hdlo-2416 cu 'max-brightness = <1 2>;'
t bad 'default-brightness: expected one number from 0 to 3' hdsp-2112 a=4 \
	'max-brightness = <3>; default-brightness = <4>;'
t bad 'default-brightness: expected none, this wiring cannot set the brightness' hdsp-2112 \
	'default-brightness = <1>;'
t bad 'label: expected a string' hdsp-2112 'label;'

own=on=own-mcp23017
t bad 'avago,expander: expected "mcp23017", "pca9555" or "pcf8575"' hdsp-2112 $own \
	'avago,expander = "pcf8574";'
t bad 'avago,data-pins: expected 7 to 8 lines, found 6' hdsp-2112 $own d=6
t bad 'avago,write-pins: expected pins 0 to 15, found 16' hdsp-2112 $own 'avago,write-pins = <16>;'
t bad 'avago,data-pins: expected pin 0 to be used once' hdsp-2112 $own 'avago,write-pins = <0>;'
t bad 'avago,enable-pins: expected at most 16 pins' hdlo-2416 $own "avago,enable-pins = <$(echo {0..16})>;"
t bad 'cannot drive the lines' hdsp-2112 $own 'reg = <0x27>;'

# probe_errors BUS LINE WORD...: the failure is listed for as long as its device exists.
probe_errors() {
	local errors=/sys/bus/$1/drivers/hdsp/probe_errors

	describe hdsp-2112 d=6 "${@:3}"
	push "$bench_dtbo"
	push "$display_dtbo"
	await is "$errors" "$2"
	same 'the lists of both buses' "$(cat /sys/bus/*/drivers/hdsp/probe_errors)" "$2"
	pop
	holds "$errors" ''
	logged_only '*expected 7 to 8 lines*' '*probe with driver hdsp failed*'
}
t probe_errors platform 'display 22'
t probe_errors i2c '0-0020 22' $own

# The driver core cannot tell such a line from one whose controller is still to come.
no_such_line() {
	describe hdsp-2112 'reset-gpios = <&wide 200 1>;'
	push "$display_dtbo"
	await grep -q 'reset-gpios: expected entry 0 to be a line' /sys/kernel/debug/devices_deferred
}
t no_such_line

# half_a_grid PROPERTY ROWS COLUMNS
half_a_grid() {
	wire hdlo-2416 ce=6 "$1"
	holds "$SYS/rows" "$2"
	holds "$SYS/columns" "$3"
}
t half_a_grid 'display-width-chars = <8>;' 3 8
t half_a_grid 'display-height-chars = <2>;' 2 12
