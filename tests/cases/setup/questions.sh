# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The questions of hdspctl setup, off the path of Getting started.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

ONE_1414=('on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' gpio)
UNWIRED=('wired already' n 'Go on?' y)
OTHERWISE=('wired already' y 'like this?' n)

installed() {
	get $BOARDS/display.conf
	has "$@"
}

rows_are_asked() {
	config a=1
	answer 0 'on the part?' HDSP-2112 'How many' 4 'how many rows?' 3 'cannot form 3 equal rows' 2 \
		'Straight to GPIO' '' "${UNWIRED[@]}"
	installed 'rows = 2'
}
t rows_are_asked

bare_numbers() {
	config a=1
	answer 0 "${ONE_1414[@]}" "${OTHERWISE[@]}" 'wr (' 31 'gpio or header?' header 'address (' '32 33' \
		'data (' '38 40 15 16 18 22 37' 'Go on?' y
	[[ $got != *'gpio or header?'*'gpio or header?'* ]]
	ctl 0 board $BOARDS/display.conf
	has 'GPIO 6 (header pin 31)' 'GPIO 26 (header pin 37)'
}
t bare_numbers

a_wrong_pin_is_asked_again_at_once() {
	config a=1
	answer 0 "${ONE_1414[@]}" "${OTHERWISE[@]}" 'wr (WR, write): [GPIO6]' pin20 'ground' pin29 \
		'address (the address lines, A0 first)' 'GPIO5 GPIO7' 'GPIO 5' '' 'data (' '' 'Go on?' y
	[[ $got != *'?:0'* ]]
	installed 'wr = pin29'
}
t a_wrong_pin_is_asked_again_at_once

wired_otherwise() {
	config a=1
	with_dtoverlay
	push "$BUILD/sim-i.dtbo"
	answer 0 'on the part?' HDPL-1414 'is it HPDL-1414?' yes 'How many' many 'Please give' 5 'rows?' '' \
		'Straight to GPIO' usb 'Please give' MCP23017 "${OTHERWISE[@]}" i2c_address '' \
		'wr (' GPB2-GPB6 'address (' 'GPB0 GPB1' 'data (' GPA0-GPA5 'D6 has no line' GPA0-GPA6 \
		'Go on?' y 'Does it?' ''
	shows 'HELLO PI'
}
t wired_otherwise

a_wrong_address_is_asked_again() {
	config a=1
	answer 0 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' mcp23017 "${OTHERWISE[@]}" \
		i2c_address 0x2l 'Please give 0x20 to 0x27' 21 'wr (' '' 'address (' '' 'data (' '' 'Go on?' y
	installed 'i2c_address = 0x21'
}
t a_wrong_address_is_asked_again

a_clash_keeps_the_answers() {
	config a=1
	other_device spi@1 'brcm,pins = <9 10 11>;'
	answer 1 "${ONE_1414[@]}" "${OTHERWISE[@]}" 'wr (' GPIO9 'address (' '' 'data (' ''
	has "Your answers are in $WORK/display.conf" 'sudo hdspctl setup display.conf'
	holds $CONFIG a=1
	pop
	ctl 0 setup --yes display.conf
	installed 'wr = GPIO9'
}
t a_clash_keeps_the_answers

too_few_lines_for_a_second_display() {
	config a=1
	ctl 0 setup --yes "$TOP"/dts/boards/a-*.conf
	answer 0 'add another?' y 'on the part?' HDSP-2112 'How many' 1 'Straight to GPIO' '' 'wired already' n \
		'How many' '' 'Straight to GPIO' mcp23017 'Go on?' y
	has 'Please choose again'
	installed 'expander = mcp23017'
}
t too_few_lines_for_a_second_display

two_modules_and_one_strobe() {
	config a=1
	answer 0 'on the part?' HPDL-1414 'How many' 2 'rows?' '' 'Straight to GPIO' '' "${OTHERWISE[@]}" \
		'wr (' GPIO4 'a decoder' no 'wr (' 'GPIO4 GPIO17' 'address (' '' 'data (' '' 'Go on?' y
	got=${got##*'data ('} got=${got%'Go on?'*}
	has display-wiring.svg
	installed 'wr = GPIO4 GPIO17'
	grep -q GPIO17 display-wiring.svg
}
t two_modules_and_one_strobe

# what_is_not_kept_goes OVERLAY
what_is_not_kept_goes() {
	config "dtoverlay=$1"
	answer 0 'add another?' n 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' mcp23017 "${UNWIRED[@]}"
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" dtoverlay=hdsp-board-display
}
t what_is_not_kept_goes hdsp-gpio
t what_is_not_kept_goes hdsp-sim

# what_is_kept_stays OVERLAY EXPANDER
what_is_kept_stays() {
	config "dtoverlay=$1"
	answer 1 'add another?' y 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' "$2" \
		'wired already' y 'like this?' y
	has "the display $1 " "first remove dtoverlay=$1 from" 'Your answers are in'
	holds $CONFIG "dtoverlay=$1"
}
t what_is_kept_stays hdsp-gpio gpio
t what_is_kept_stays hdsp-mcp23017 mcp23017

a_second_display() {
	config a=1
	ctl 0 setup --yes "$TOP"/dts/boards/i-*.conf
	answer 0 'add another?' y 'on the part?' dl1414 'How many' 1 'Straight to GPIO' pca9555 "${UNWIRED[@]}"
	installed 0x21
	answer 0 'add another?' n 'replace?' desk 'Please give' display 'on the part?' dl2416 'How many' 1 \
		'Straight to GPIO' gpio "${UNWIRED[@]}"
	installed DL2416
	same 'the lines' "$(grep -c ^dtoverlay $CONFIG)" 2
}
t a_second_display

a_replaced_line_does_not_return_onto_another_board() {
	config dtoverlay=hdsp-gpio
	answer 0 'add another?' n 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' mcp23017 "${UNWIRED[@]}"
	cp "$TOP"/dts/boards/a-*.conf desk.conf
	ctl 0 setup --yes desk.conf
	ctl 0 setup --yes --remove display
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" dtoverlay=hdsp-board-desk
	ctl 0 setup --yes --remove desk
	holds $CONFIG dtoverlay=hdsp-gpio
}
t a_replaced_line_does_not_return_onto_another_board

again_for_an_installed_board() {
	local same=('add another?' '' '[HPDL-1414]' '' '[2]' '' 'rows? [2]' '' '[GPIO]' '' 'wired already' '')

	config a=1
	printf '%s\n' 'part = HPDL-1414' 'data = GPIO20-GPIO26' 'address = GPIO7 GPIO8' 'wr = GPIO4 GPIO17' \
		'rows = 2' 'label = desk' >display.conf
	ctl 0 setup --yes display.conf
	answer 0 "${same[@]}" 'like this?' n '[GPIO4 GPIO17]' 'GPIO17 GPIO4' 'address (' '' 'data (' '' 'Go on?' y
	installed 'rows = 2' 'label = desk' 'wr = GPIO17 GPIO4' 'address = GPIO7 GPIO8'

	cp display-wiring.svg installed.svg
	answer 1 "${same[@]}" 'like this?' n 'wr (' 'GPIO5 GPIO6' 'address (' '' 'data (' '' 'Go on?' no
	cmp display-wiring.svg installed.svg
	installed 'wr = GPIO17 GPIO4'
}
t again_for_an_installed_board

what_is_given_up_is_said() {
	config a=1
	answer 0 'on the part?' HDSP-2112 'How many' 4 'rows?' '' 'Straight to GPIO' mcp23017 "${UNWIRED[@]}"
	got=${got%'Go on?'*}
	has glyphs font
}
t what_is_given_up_is_said

giving_up_changes_nothing() {
	config a=1
	answer 1 'on the part?' $'\4'
	answer 1 'on the part?' slr2016 'How many' '' 'Straight to GPIO' '' 'wired already' y 'like this?' y \
		'Go on?' ''
	has "Your answers are in $WORK/display.conf"
	holds $CONFIG a=1
	[[ ! -e $BOARDS ]]
	ctl 0 setup --yes display.conf
	installed SLR2016
}
t giving_up_changes_nothing

little_is_said_of_a_wired_board() {
	local lines

	config a=1
	answer 0 'on the part?' HDSP-2111 'How many' 1 'Straight to GPIO' 74hc595 "${OTHERWISE[@]}" 'rd (' '' \
		'wr (' '' 'ce (' '' 'the reset' '' 'fl (' '' 'address (' '' 'data (' '' 'ser (' '' 'srclk (' '' \
		'rclk (' '' 'output enable): [none]' '' 'Go on?' y
	has 'and OE on ground' 'Check that RD goes to 5 V'
	[[ $got != *@(nF|µF|kΩ|header pin|oe =)* ]] || fail "$got"
	mapfile -t lines <<<"${got%%'like this?'*}"
	((${#lines[@]} <= 8)) || fail "$got"
	get $BOARDS/display.conf
	lacks 'oe ='
}
t little_is_said_of_a_wired_board

a_picture_of_ones_own_stays() {
	config a=1
	echo mine >display-wiring.svg
	answer 0 "${ONE_1414[@]}" "${UNWIRED[@]}"
	has "$WORK/display-wiring-2.svg is a picture"
	holds display-wiring.svg mine
}
t a_picture_of_ones_own_stays

the_picture_follows_its_board() {
	config a=1
	answer 0 "${ONE_1414[@]}" "${UNWIRED[@]}"
	answer 0 'add another?' n 'on the part?' DL2416T 'How many' 1 'Straight to GPIO' gpio "${UNWIRED[@]}"
	same 'the pictures' "$(grep -l DL2416T ./*.svg; grep -L DL2416T ./*.svg)" ./display-wiring.svg

	echo '<!-- my note -->' >>display-wiring.svg
	answer 0 'add another?' n "${ONE_1414[@]}" "${UNWIRED[@]}"
	grep -q 'my note' display-wiring.svg
}
t the_picture_follows_its_board

kept_answers_know_that_nothing_is_wired() {
	config a=1
	with_dtoverlay
	answer 1 "${ONE_1414[@]}" 'wired already' n 'Go on?' ''
	ctl 0 setup --yes display.conf
	has 'sudo poweroff, and pull the plug before you wire it'
	[[ ! -e $DEV ]]

	chips "part = \"hpdl-1414\"; d = <$(echo {20..26})>; a = <12 13>; wr = <6>;"
	boot
	ctl 0 setup --yes display.conf
	has 'running with this wiring already'
	lacks 'To change the board'
	get $BOARDS/display.conf
	lacks 'Not wired'
}
t kept_answers_know_that_nothing_is_wired

# the_greeting_shows_any_swap PART COUNT
the_greeting_shows_any_swap() {
	local greeting first second

	config a=1
	with_dtoverlay
	chips "part = \"$1\"; d = <$(echo {20..26})>; a = <$2>; wr = <6>; ${3-}"
	printf '%s\n' "part = $1" 'numbering = gpio' 'data = 20-26' "address = $2" 'wr = 6' >display.conf
	ctl 0 setup --yes display.conf
	read_leds && greeting=$got
	for ((first = 0; first < 7; first++)); do
		for ((second = 0; second < first; second++)); do
			sim "D$first/D$second"
			put reset 1
			! showing "$greeting" || fail "$greeting looks right with D$first and D$second swapped"
			sim "D$first/D$second"
		done
	done
}
t the_greeting_shows_any_swap hpdl-1414 '12 13'
t the_greeting_shows_any_swap hdsp-2112 '9 10 11' 'ce = <6>;'

a_decoder_and_enables() {
	config a=1
	answer 0 'on the part?' HDLO-2416 'How many' 8 'rows?' '' 'Straight to GPIO' '' "${OTHERWISE[@]}" \
		'wr (' none 'has to have a line' GPIO6 'ce (' none 'a decoder' yes 'select (' 'GPIO4 GPIO5 GPIO7' \
		'the reset' none 'cu (' none 'cue (' none 'bl (' none 'address (' 'GPIO12 GPIO13' \
		'data (' GPIO20-GPIO26 'Go on?' y
	installed 'modules = 8' 'select = GPIO4 GPIO5 GPIO7'
}
t a_decoder_and_enables

a_wrong_answer_about_a_decoder() {
	config a=1
	answer 0 'on the part?' HPDL-1414 'How many' 3 'rows?' '' 'Straight to GPIO' '' "${OTHERWISE[@]}" \
		'wr (' GPIO6 'a decoder' yes 'select (' GPIO4 'reach only 2 of the 3' none \
		'wr (' 'GPIO6 GPIO7 GPIO8' 'address (' '' 'data (' '' 'Go on?' y
	installed 'wr = GPIO6-GPIO8'
	lacks select
}
t a_wrong_answer_about_a_decoder

# No proposal fits so many modules, so there is nothing to offer.
more_than_can_be_proposed() {
	config a=1
	answer 0 'on the part?' HPDL-1414 'How many' 32 'rows?' 2 'Straight to GPIO' '' 'wired already' y \
		'wr (' GPIO6 'a decoder' yes 'select (' GPIO7-GPIO11 'address (' 'GPIO12 GPIO13' \
		'data (' GPIO20-GPIO26 'Go on?' y
	installed 'modules = 32' 'rows = 2'
}
t more_than_can_be_proposed

a_running_display_makes_way() {
	config dtoverlay=hdsp-gpio
	with_dtoverlay
	push "$BUILD/sim-a.dtbo"
	boot
	answer 0 'add another?' n '[HDSP-2112]' HPDL-1414 'How many' 1 'Straight to GPIO' mcp23017 "${UNWIRED[@]}"
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" dtoverlay=hdsp-board-display
}
t a_running_display_makes_way

# Its node's name has nothing of a stock overlay's, so none of those may be unloaded for it.
an_overlay_of_ones_own_is_left_to_its_owner() {
	config dtoverlay=mine
	with_dtoverlay
	wire hpdl-1414
	dtoverlay hdlx-gpio
	answer 0 'add another?' n 'replace?' 0 '[HPDL-1414]' '' 'How many' 1 'Straight to GPIO' mcp23017 \
		'wired already' y 'like this?' y 'Go on?' y
	has '/display has to go first' 'sudo reboot'
	[[ -e /dev/hdsp1 ]]
}
t an_overlay_of_ones_own_is_left_to_its_owner

an_own_overlay_may_look_like_a_stock_one() {
	config dtoverlay=mine
	board a
	answer 0 'add another?' n 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' mcp23017 "${UNWIRED[@]}"
	has '/display-6 has to go first'
}
t an_own_overlay_may_look_like_a_stock_one

# install_first LINE...
install_first() {
	config a=1
	printf '%s\n' 'address = GPIO12 GPIO13' "$@" >display.conf
	ctl 0 setup --yes display.conf
}

kept_answers_say_how_the_old_board_goes() {
	install_first 'part = HPDL-1414' 'data = GPIO20-GPIO26' 'wr = GPIO6'
	other_device spi@1 'brcm,pins = <9 10 11>;'
	answer 1 'add another?' n "${ONE_1414[@]}" "${OTHERWISE[@]}" 'wr (' GPIO9 'address (' '' 'data (' ''
	has 'sudo hdspctl setup display-new.conf' 'sudo hdspctl setup --remove display'
	grep -qx 'wr = GPIO6' display.conf
}
t kept_answers_say_how_the_old_board_goes

an_unwired_board_gets_out_of_the_way() {
	install_first 'part = HPDL-1414' 'data = GPIO20-GPIO26' 'wr = GPIO9'
	answer 0 'add another?' n "${ONE_1414[@]}" 'wired already' n
	installed 'wr = GPIO9'
	other_device spi@1 'brcm,pins = <9 10 11>;'
	answer 0 'add another?' n "${ONE_1414[@]}" "${UNWIRED[@]}"
	installed 'wr = GPIO6'
}
t an_unwired_board_gets_out_of_the_way

a_second_enable_stays() {
	install_first 'part = HDLO-2416' 'data = GPIO20-GPIO26' 'wr = GPIO6' 'ce1 = GPIO5' 'ce2 = GPIO7' 'modules = 1'
	answer 0 'add another?' '' 'on the part?' '' 'How many' '' 'Straight to GPIO' '' "${OTHERWISE[@]}" \
		'wr (' GPIO4 'ce (' '' '[GPIO7]' '' 'the reset' '' 'cu (' '' 'cue (' '' 'bl (' '' 'address (' '' \
		'data (' '' 'Go on?' y
	installed GPIO4 GPIO5 GPIO7
}
t a_second_enable_stays

the_enable_of_a_decoder_stays() {
	install_first 'part = HPDL-1414' 'data = GPIO20-GPIO26' 'wr = GPIO6' 'ce = GPIO5' 'select = GPIO7 GPIO8' \
		'modules = 4' 'reverse = yes'
	answer 0 'add another?' '' 'on the part?' '' 'How many' '' 'rows?' '' 'Straight to GPIO' '' "${OTHERWISE[@]}" \
		'count from the right' GPIO4 'a decoder' '' 'select (' '' '[GPIO5]' '' 'address (' '' 'data (' '' 'Go on?' y
	installed 'wr = GPIO4' 'ce = GPIO5' 'reverse = yes'
}
t the_enable_of_a_decoder_stays

another_count_keeps_the_settings() {
	install_first 'part = HPDL-1414' 'expander = pca9555' 'i2c_address = 0x23' 'data = P00-P06' 'wr = P10 P11' \
		'delay_ns = 700' 'label = desk'
	answer 0 'add another?' '' 'on the part?' '' 'How many' 3 'rows?' '' 'Straight to GPIO' '' "${UNWIRED[@]}"
	installed 'i2c_address = 0x23' 'delay_ns = 700' 'label = desk'
}
t another_count_keeps_the_settings

one_of_two_from_one_overlay() {
	config dtoverlay=hdsp-mcp23017 dtoverlay=hdsp-mcp23017,addr=0x21
	answer 0 'add another?' n 'replace?' hdsp-mcp23017 'Please give' 0 'on the part?' HPDL-1414 'How many' 1 'Straight to GPIO' gpio \
		"${UNWIRED[@]}"
	has 'hdsp0 is the display hdsp-mcp23017 of line 2: HDSP-2112 at 0x21'
	same 'the overlays' "$(grep ^dtoverlay $CONFIG)" $'dtoverlay=hdsp-mcp23017\ndtoverlay=hdsp-board-display'
}
t one_of_two_from_one_overlay
