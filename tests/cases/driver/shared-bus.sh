# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# An expander shares its I2C bus: long frames go in pieces, and may be hit between them.

# Sixteen glyphs in each, and no two modules alike
first='ÀÁÂÃÆÇÈÉÊËÌÍÎÏÐÒabcdefgh'
second='12345678àáâãæçèéêëìíîïðò'

# in_pieces CHIP WORD...
in_pieces() {
	wire hdsp-2112 d=8 a=5 "on=own-$1" "${@:2}"
	put scroll_step_ms 0
	reset_counters
	say "$first"
	counted i2c_transfers 10 100
	counted i2c_longest 8 66
	counted i2c_stops_in_cycle 0
}
for chip in mcp23017 pca9555 pcf8575; do
	t in_pieces $chip wr=3 joined
	t in_pieces $chip ce=2 shuffle=1
done
t in_pieces mcp23017 wr=3 joined bus=smbus

# a_dip_in_a_frame CHIP dip-expanders|dip-all: between each two of its writes
a_dip_in_a_frame() {
	local after dots light cycles

	wire hdsp-2112 d=8 a=5 wr=3 joined "on=own-$1" bus=i2c_fast
	say "$first"
	reset_counters
	say "$second"
	count cycles && cycles=$got
	get "$SIM/dots" && dots=$got
	get "$SIM/light" && light=$got

	# A write holds ten cycles.
	((cycles > 100))
	for ((after = 1; after < cycles / 10; after++)); do
		say "$first"
		reset_counters
		sim "$2=$after"
		say "$second"
		holds "$SIM/dots" "$dots"
		holds "$SIM/light" "$light"
		# The frame was begun again.
		counted cycles $((cycles + 1)) 1000
		# An MCP23017 takes the rest of the frame for its own settings, and moves pins at random.
		[[ $1 != mcp23017 ]] || sim clear
	done
}
for chip in mcp23017 pca9555 pcf8575; do
	t a_dip_in_a_frame $chip dip-expanders
	t a_dip_in_a_frame $chip dip-all
done

# After a dip, the pin states run on into the MCP23017's other registers. On this board the last
# of them, with the code of the $, leaves IOCON just as the driver had set it.
a_dip_that_leaves_iocon_right() {
	wire_compile bench '&{/} { bench { compatible = "hdsp,sim-board"; part = "hdlo-2416"; modules = <4>;
		wr = <300 301 302 303>; a = <304 306>; ce = <307>; d = <308 309 310 311 312 313 314>; cue = <315>;
		chip { type = "mcp23017"; address = <0x20>; first-net = <300>; }; }; };'
	wire_compile display '&i2c1 { display@20 { compatible = "avago,hdlo-2416"; reg = <0x20>;
		avago,expander = "mcp23017"; avago,write-pins = <0 1 2 3>; avago,address-pins = <4 6>;
		avago,enable-pins = <7>; avago,data-pins = <8 9 10 11 12 13 14>; avago,cursor-enable-pins = <15>; }; };'
	push "$bench_dtbo"
	push "$display_dtbo"
	await test -e "$DEV"
	sim dip-expanders=1
	say 'abcdefghijklmno$'
	holds "$SIM/chars" '61 62 63 64' '65 66 67 68' '69 6a 6b 6c' '6d 6e 6f 24'
	sim clear
}
t a_dip_that_leaves_iocon_right

# With this delay, each state is a transfer. The sixth ends the second cycle.
a_dip_while_the_driver_waits() {
	wire hdlo-2416 cu "on=own-$1" 'avago,bus-delay-ns = <3000>;'
	say AAAA
	sim dip-all=6
	say WXYZ
	shows WXYZ
	sim clear
}
for chip in mcp23017 pca9555 pcf8575; do
	t a_dip_while_the_driver_waits $chip
done

a_timeout_leaves_cycles_whole() {
	wire hdsp-2112 joined rst on=own-mcp23017
	say A
	sim timeout
	fails 'timed out' say B
	pause 1
	shows B
	reset_counters
	say 12345678
	counted i2c_transfers 2
	logged 'cannot reach the display'
}
t a_timeout_leaves_cycles_whole

# time_out TEXT: writing it meets a timeout, and is made good.
time_out() {
	sim timeout
	fails 'timed out' say "$1"
	pause 0.1
	shows "$1"
}

# count_short_frames: how many frames take more than a check and one transfer, in $got
count_short_frames() {
	local frame

	for ((frame = 0; frame < 100; frame++)); do
		reset_counters
		say $((11111111 * (frame % 2 + 1)))
		count i2c_transfers
		((got > 2)) || break
	done
	got=$frame
}

transfers_grow_back() {
	wire hdsp-2112 d=8 a=5 joined rst on=own-mcp23017
	time_out AAAAAAAA
	time_out BBBBBBBB
	time_out CCCCCCCC
	count_short_frames
	((got > 0 && got < 5)) || fail "$got frames went in short transfers"

	# An adapter that never manages a long transfer is asked for one ever more rarely.
	time_out DDDDDDDD
	count_short_frames
	((got > 5 && got < 20)) || fail "$got frames went in short transfers"

	# Once it has managed one, the wait is short again.
	say ▀▁▂▃▄▅▆█
	time_out EEEEEEEE
	count_short_frames
	((got < 3)) || fail "$got frames went in short transfers"
	logged_only '*cannot reach the display*'
}
t transfers_grow_back

# GPA7 and GPB7 are outputs even when unused, and the other unused pins are pulled up.
mcp23017_registers() {
	local registers

	wire hpdl-1414 on=own-mcp23017 'avago,address-pins = <8 9>; avago,write-pins = <10>;'
	read -r -a registers <"$SIM/registers"
	same IODIR "${registers[*]:0:2}" '00 78'
	same IOCON "${registers[10]}" 24
	same GPPU "${registers[*]:12:2}" '80 f8'
	unbind
	sim clear
}
t mcp23017_registers
