# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl pins, and pins --walk.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

# pin_table PART_AND_WORDS LINE...
pin_table() {
	# shellcheck disable=SC2086
	wire $1
	ctl 0 pins
	got=$(tr -s ' ' <<<"$got" | sed 's/gpiochip[0-9]*/chip/')$'\n'
	has "${@:2}"
}
t pin_table 'hdsp-2112 d=8 a=5 ce=2 rd' 'D2 23 chip line 2' 'A4 10 chip line 12' 'CE (module 1) 17 chip line 15' 'RD 18'
t pin_table 'hdsp-2532 d=8 a=5 ce=1 rd' 'D2 25 chip' 'CE 14 chip' 'RD 19 chip'
t pin_table 'hdlo-2416 rst on=own-mcp23017' 'D4 17 GPA4' 'A0 8 GPA7' 'WR 6 GPB1' 'CLR 3 GPB2'
t pin_table 'hpdl-1414 sel=1 joined modules=2' 'D5 1 chip' 'WR decoder chip' 'SEL0 decoder chip'
t pin_table 'slr2016 rst bl' 'WR 1 chip' 'CLR 13 chip' 'BL 12 chip' 'A0 3 chip' 'D6 11 chip'
t pin_table 'dl3416 cu cue' 'CU 10 chip' 'A0 7 chip' 'D4 20 chip'
t pin_table 'dlr2416 ce=1 compatible="siemens,dlg3416","siemens,dlr2416";' dlg3416 'CE 3 chip' 'WR 9 chip'

header_pins() {
	board a
	ctl 0 pins
	got=$(tr -s ' ' <<<"$got")
	has 'D0 19 GPIO 20 (header pin 38)' 'WR 13 GPIO 6 (header pin 31)' 'A4 10 GPIO 13 (header pin 33)'
}
t header_pins

RD_IS_HIGH='is it high? (yes or no)'

# The builder gives the walk a terminal, and passes each Enter on to it.
walk() {
	local line signal level pin pins steps=0
	local -A rest=([RD]=1 [WR]=1 [CE]=1 [RST]=1)

	wire hdsp-2112 d=8 a=4 ce=1 rst rd "$@"
	fails_with 1 'the driver has the lines; type: echo ' pins --walk
	unbind
	reset_counters
	converse 0 -- true # mounts the terminals
	coproc RELAY=1 builder "$RD_IS_HIGH" yes -- hdspctl pins --walk
	while read -r line <&"${COPROC[0]}"; do
		line=${line%$'\r'}
		[[ $line == *', from '* ]] || continue
		signal=${line%%,*} pins=()
		[[ $line == *low ]] && level=0 || level=1
		for pin in RD WR CE RST A{0..3} D{0..7}; do
			[[ $pin == "$signal" ]] || pins+=("$pin=${rest[$pin]-0}")
		done
		pins_are "$signal=$level" "${pins[@]}" RD=1
		echo >&"${COPROC[1]}"
		((++steps < 15)) || break
	done
	wait
	same 'the steps' $steps 15
	counted reads 0
}
t walk on=wide
t walk on=mcp23017
t walk on=74hc595
t walk on=own-mcp23017
t walk on=own-pca9555
t walk on=own-pcf8575

the_walk_names_pins_without_a_line() {
	wire hdsp-2112 joined
	unbind
	converse 0 "$RD_IS_HIGH" yes$'\r\r\r\r\r\r\r\r\r\r\r' -- hdspctl pins --walk
	has 'RD, pin 18, has to be high' 'CE, pin 17, is joined to it: low' 'to 5 V: RST (1), FL (2)' 'CLS (11)'
}
t the_walk_names_pins_without_a_line

# rd_is_low WORD...: a part that would be read as soon as its CE falls
rd_is_low() {
	wire hdsp-2112 "$@"
	unbind
	sim RD=0
	reset_counters
}

# nobody_confirms_rd LEFT_OUT WORD...: with a delay, on a terminal too, and with input from a pipe
nobody_confirms_rd() {
	local way

	rd_is_low "${@:2}"
	for way in delay terminal pipe; do
		case $way in
		delay) ctl 0 pins --walk --delay 0.01 ;;
		terminal) converse 0 -- hdspctl pins --walk --delay 0.01 ;;
		pipe) ctl 0 pins --walk < <(printf 'yes\n%.0s' {1..20}) ;;
		esac
		has "$1 is left out, since nobody has confirmed that RD is high" 'D6, pin 27, from'
		counted reads 0
	done
}
t nobody_confirms_rd CE ce=1 rd
t nobody_confirms_rd 'CE (module 1)' ce=2
t nobody_confirms_rd WR joined
t nobody_confirms_rd WR joined sel=1 modules=2
t nobody_confirms_rd CE ce=1 sel=2 modules=4

rd_is_not_confirmed() {
	rd_is_low ce=1 rd
	converse 1 "$RD_IS_HIGH" "$1" -- hdspctl pins --walk
	has 'unplug the Pi'
	lacks ', from '
	counted reads 0
}
t rd_is_not_confirmed no
t rd_is_not_confirmed ''

a_part_without_rd_gets_every_step() {
	wire hdlo-2416 ce=1
	unbind
	ctl 0 pins --walk --delay 0.01
	has 'CE, pin 1, from'
	lacks 'left out'
}
t a_part_without_rd_gets_every_step

the_walk_gives_the_level_behind_an_inverter() {
	wire hdlo-2416 'blank-gpios = <&wide 100 0>;'
	unbind
	ctl 0 pins --walk --delay 0.01
	has 'line 100: low'
}
t the_walk_gives_the_level_behind_an_inverter

the_walk_leads_through_a_second_display() {
	wire hdlo-2416
	wire hpdl-1414 unit=1
	ctl 1 -d hdsp1 pins --walk
	has '&& sudo hdspctl -d /display1 pins --walk'
	[[ $got =~ echo\ ([^ ]+)\ \|\ sudo\ tee\ ([^ ]+) ]]
	echo "${BASH_REMATCH[1]}" >"${BASH_REMATCH[2]}"
	ctl 0 -d /display1 pins --walk --delay 0.01
	[[ $got =~ echo\ ([^ ]+)\ \|\ sudo\ tee\ ([^$'\n']+) ]]
	echo "${BASH_REMATCH[1]}" >"${BASH_REMATCH[2]}"
	await test -e /dev/hdsp1
}
t the_walk_leads_through_a_second_display

the_walk_leaves_the_lines_of_others_alone() {
	board a
	unbind
	other_device spi@1 'brcm,pins = <9 10 11>;'
	reset_counters
	ctl 1 pins --walk --delay 0.01
	has 'SPI0 also uses A0 on GPIO 9' 'no line was driven'
	counted edges 0
}
t the_walk_leaves_the_lines_of_others_alone

a_pin_that_the_expander_lacks() {
	describe hpdl-1414 on=own-mcp23017 'avago,write-pins = <17>;'
	push "$bench_dtbo"
	push "$display_dtbo"
	ctl 1 board
	has 'wr: the expander has pins 0 to 15, and no pin 17'
	fails_with 1 'run hdspctl doctor' pins --walk --delay 0.01
	logged_only '*'
}
t a_pin_that_the_expander_lacks
