# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Which display is which, for setup and doctor: what a board replaces, and what it clashes with.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh
# shellcheck source=tests/lib/benches.sh
. tests/lib/benches.sh

ONE_1414=('on the part?' HPDL-1414 'How many' 1 'Straight to GPIO')

# a_stock_line_stays OVERLAY FILE
a_stock_line_stays() {
	config a=1 "dtoverlay=$1"
	printf '%s\n' "${2//|/$'\n'}" >desk.conf
	[[ ! -e $TOP/dts/boards/$2 ]] || cp "$TOP/dts/boards/$2" desk.conf
	ctl 1 setup --yes desk.conf
	has "the display $1 " "first remove dtoverlay=$1 from $CONFIG, line 2"
	holds $CONFIG a=1 "dtoverlay=$1"

	echo a=1 >$CONFIG
	ctl 0 setup --yes desk.conf
}
t a_stock_line_stays hdsp-gpio j-two-1414-74hc595.conf
t a_stock_line_stays hdsp-mcp23017 i-five-1414-mcp23017.conf
# A second module that was given the bus of the first
t a_stock_line_stays hdsp-gpio 'part = HDSP-2111|data = GPIO20-GPIO27|address = GPIO9-GPIO13|wr = GPIO17'

# The advice to take a line out has to work before the reboot too.
a_line_was_taken_out() {
	config dtoverlay=hdsp-gpio
	push "$BUILD/sim-a.dtbo"
	boot
	with_dtoverlay
	echo a=1 >$CONFIG
	ctl 0 setup --yes "$TOP"/dts/boards/j-*.conf
	has '/display-6 has to go first' 'sudo reboot'
	say 'Still on'
	shows 'Still on'
}
t a_line_was_taken_out

# only_the_chosen_one_goes ANSWER EXPANDER STATUS
only_the_chosen_one_goes() {
	config dtoverlay=hdlx-gpio,label=top dtoverlay=hdsp-mcp23017,label=low
	answer "$3" 'add another?' no 'Which does it replace?' "$1" "${ONE_1414[@]}" "$2" 'wired already' y \
		"${@:4}"
	has 'hdsp0 is the display hdlx-gpio: HDLO-2416, with the label top' 'No, or Enter, changes or replaces one'
	grep -qx dtoverlay=hdlx-gpio,label=top $CONFIG
}

one_of_two_stock_lines() {
	only_the_chosen_one_goes low mcp23017 0 'like this?' y 'Go on?' y
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" $'dtoverlay=hdlx-gpio,label=top\ndtoverlay=hdsp-board-display'
}
t one_of_two_stock_lines

onto_the_lines_of_the_other() {
	only_the_chosen_one_goes 1 gpio 1 'like this?' y
	has 'the display hdlx-gpio also uses'
	holds $CONFIG dtoverlay=hdlx-gpio,label=top dtoverlay=hdsp-mcp23017,label=low
}
t onto_the_lines_of_the_other

the_option_chooses() {
	config dtoverlay=hdlx-gpio dtoverlay=hdsp-mcp23017,label=low
	converse 0 "${ONE_1414[@]}" mcp23017 'wired already' n 'Go on?' y -- hdspctl -d low setup
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" $'dtoverlay=hdlx-gpio\ndtoverlay=hdsp-board-display'
}
t the_option_chooses

the_simulator_makes_way_at_once() {
	config a=1
	with_dtoverlay
	benches header
	dtoverlay hdsp-sim
	answer 0 'add another?' '' "${ONE_1414[@]}" gpio 'wired already' y 'like this?' y 'Go on?' y 'Does it?' y
	has 'Yes leaves that as it is. No, or Enter, changes or replaces it.'
	numbered header=0
}
t the_simulator_makes_way_at_once

# a_hat_has_the_address BENCH: the installed file is edited, as setup advises.
a_hat_has_the_address() {
	config dtoverlay=hat
	wire_compile hat '&i2c1 { #address-cells = <1>; #size-cells = <0>;
		clock@23 { compatible = "example,hat"; reg = <0x23>; }; };'
	cp "$hat_dtbo" /boot/firmware/overlays/hat.dtbo
	benches "$1"
	board_file desk "$1"
	ctl 0 setup --yes desk.conf
	boot

	sed -i '/i2c_address/d; $a i2c_address = 0x23' $BOARDS/desk.conf
	ctl 1 setup --yes $BOARDS/desk.conf
	has 'clock@23 has the address 0x23 already' 'nothing was changed'
	ctl 1 doctor
	lacks 'is right'
}
t a_hat_has_the_address mcp23017
t a_hat_has_the_address shared

a_hat_comes_later() {
	config a=1
	board_file desk shared
	ctl 0 setup --yes desk.conf
	wire_compile hat '&i2c1 { #address-cells = <1>; #size-cells = <0>;
		clock@21 { compatible = "example,hat"; reg = <0x21>; }; };'
	cp "$hat_dtbo" /boot/firmware/overlays/hat.dtbo
	echo dtoverlay=hat >>$CONFIG
	ctl 1 doctor
	has 'clock@21 has the address 0x21 already' 'so its display cannot work'
}
t a_hat_comes_later

a_board_on_the_expander_of_a_hat() {
	config a=1
	benches shared
	wire_compile hat '&i2c1 { #address-cells = <1>; #size-cells = <0>;
			hat: pca@21 { compatible = "nxp,pca9555"; reg = <0x21>; gpio-controller; #gpio-cells = <2>; }; };'
	dtc -q -@ -o hat.dtbo "${hat_dtbo%.dtbo}.dtso"
	push "$PWD/hat.dtbo"
	printf '%s\n' 'part = HPDL-1414' 'data = hat:0-hat:6' 'address = hat:8 hat:9' 'wr = hat:10' >desk.conf
	ctl 0 setup --yes desk.conf
	boot
	numbered shared=0
	ctl 0 doctor
	board_file door shared
	ctl 1 setup --yes door.conf
	has 'pca@21 has the address 0x21 already'
}
t a_board_on_the_expander_of_a_hat

# The other board counts as it is installed, whatever its file says by now.
an_edit_that_is_not_installed() {
	config a=1
	board_file desk header
	ctl 0 setup --yes desk.conf
	board_file $BOARDS/desk wide
	board_file door header
	ctl 1 setup --yes door.conf
	has "the board 'desk' also uses WR on GPIO 6"
	board_file door wide
	ctl 0 setup --yes door.conf
}
t an_edit_that_is_not_installed

# lines FIRST COUNT: of the chain
lines() {
	seq -s ', ' -f '<&c %g 0>' "$1" $(($1 + $2 - 1))
}

# two_on_one_chain TYPE LATCH FIRST_WR SECOND_WR
two_on_one_chain() {
	config dtoverlay=mine
	wire_compile display "&{/} { c: chain { compatible = \"hdsp,$1\"; gpio-controller; #gpio-cells = <2>;
			registers-number = <3>; ser-gpios = <&gpio 17 0>; srclk-gpios = <&gpio 27 0>; $2 };
		one { compatible = \"hp,hpdl-1414\"; data-gpios = $(lines 0 7); address-gpios = $(lines 7 2);
			write-gpios = <$3 1>; };
		two { compatible = \"hp,hpdl-1414\"; data-gpios = $(lines 10 7); address-gpios = $(lines 17 2);
			write-gpios = <$4 1>; }; };"
	cp "$display_dtbo" /boot/firmware/overlays/mine.dtbo
	push "$display_dtbo"
	await test -e /dev/hdsp1
}

a_74hc595_can_be_shared() {
	two_on_one_chain 74hc595 'rclk-gpios = <&gpio 22 0>;' '&c 9' '&c 19'
	ctl 0 doctor
	lacks 'also uses'

	ctl 1 setup --yes "$TOP"/dts/boards/j-*.conf
	has 'the display mine also uses SER on GPIO 17'
}
t a_74hc595_can_be_shared

a_74hc164_cannot() {
	two_on_one_chain 74hc164 '' '&gpio 5' '&gpio 6'
	ctl 1 doctor
	has 'also uses SER on GPIO 17'
}
t a_74hc164_cannot

an_overlay_of_ones_own_is_named() {
	config dtoverlay=mine
	board_file desk header
	ctl 0 board desk.conf --dtbo /boot/firmware/overlays/mine.dtbo
	ctl 0 setup --yes desk.conf
	has "Take dtoverlay=mine out of $CONFIG, line 1"
	grep -qx dtoverlay=mine $CONFIG
}
t an_overlay_of_ones_own_is_named

a_line_that_is_there_twice() {
	config dtoverlay=hdlx-gpio dtoverlay=hdlx-gpio
	ctl 1 doctor
	lacks 'also uses'
	board_file desk header
	ctl 0 setup --yes desk.conf
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" dtoverlay=hdsp-board-desk
}
t a_line_that_is_there_twice
