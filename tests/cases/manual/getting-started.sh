# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Getting started, step by step. The chips are wired as the manual's pictures show.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

PAGE=$TOP/Documentation/getting-started.md

# follow_the_page SEEN...: run its first blocks of commands, each of which leaves that on the LEDs.
follow_the_page() {
	local line block='' inside=''

	while IFS= read -r line; do
		if [[ $line == '```sh' && $# != 0 ]]; then
			inside=1 block=
		elif [[ $inside && $line == '```' ]]; then
			sh -ec "$block" >/dev/null
			read_leds
			# shellcheck disable=SC2053 # it is a pattern
			[[ $got == $1 ]] || fail "the display has [$got], not [$1], after" "$block"
			inside= && shift
		else
			block+=$line$'\n'
		fi
	done <"$PAGE"
	same 'what was never seen' "$*" ''
}

# in_the_page TEXT...: the page quotes this of what was printed.
in_the_page() {
	local text

	has "$@"
	for text; do
		grep -qF -- "$text" "$PAGE" || fail "the page does not have [$text]"
	done
}

one_hdsp_on_gpio() {
	config dtparam=audio=on
	with_dtoverlay
	answer 0 'on the part?' HDSP-2111 'How many' '' 'Straight to GPIO' '' 'wired already' '' 'Go on?' yes
	in_the_page 'Which number is printed on the part?' 'How many of them does the display have? [1]' \
		'Is it wired already? (yes or no) [no]' display-wiring.svg
	has 'D0               19       GPIO 20 (header pin 38)' 'Switch the Pi off before you wire'
	[[ ${got%%Go on*} == *'Switch the Pi off'* && ! -e $DEV ]]
	cmp display-wiring.svg <(sed s/HDSP-2112/HDSP-2111/ "$TOP/Documentation/images/wiring-hdsp-gpio.svg")

	chips "part = \"hdsp-2112\"; d = <$(echo {20..27})>; a = <9 10 11 12 13>;" \
		'wr = <6>; ce = <5>; rst = <4>; fl = <16>;'
	boot
	ctl 0 doctor
	in_the_page "${got%%$'\n'*}"
	mkdir /var/lib/hdsp
	follow_the_page '' 'Hello Pi' 'Köln 21?' 'Köln 21?'
	holds "$SIM/control" 04
}
t one_hdsp_on_gpio

four_1414_on_an_expander() {
	config dtparam=audio=on
	answer 0 'on the part?' 'hpdl 1414' 'How many' 4 'In how many rows? [1]' '' \
		'Straight to GPIO' mcp23017 'wired already' n 'Go on?' y
	cmp display-wiring.svg "$TOP/Documentation/images/wiring-1414-mcp23017.svg"
	chips "part = \"hpdl-1414\"; modules = <4>; d = <$(echo {308..314})>; a = <300 301>;" \
		'wr = <304 305 306 307>; e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'
	boot
	follow_the_page '' 'HELLO PI' 'KOLN 21?C, AND L'
}
t four_1414_on_an_expander

the_dialogue_is_as_printed() {
	local page

	config a=1
	with_dtoverlay
	chips "part = \"hpdl-1414\"; d = <21 20 $(echo {22..26})>; a = <12 13>; wr = <6>;"
	answer 0 'on the part?' HPDL-1414 'How many' '' 'Straight to GPIO' '' 'wired already' y 'like this?' y \
		'Go on?' y 'Does it?' no 'install it again?' yes
	for page in "$PAGE" "$TOP/Documentation/troubleshooting.md"; do
		PAGE=$page in_the_page '    TJ3_' 'What does it show? [Enter if the same] TI3_' \
			'Correct that file, and install it again? (yes or no) [no] yes'
	done
	has 'GPIO 20 (header pin 38) goes to D1 (pin 9), and not to D0 (pin 8).'
	shows 'HEY!'
}
t the_dialogue_is_as_printed
