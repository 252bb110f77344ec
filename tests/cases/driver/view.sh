# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What programs can ask the driver: the view, changes, sizes and the state of the bus.

the_view_follows_the_scrolling() {
	wire hdlo-2416 ce=4 rows=2
	send '9€\n0123456789AB'
	holds "$SYS/view" '9EUR    ' 01234567
	await showing 9EUR 23456789
	holds "$SYS/view" '9EUR    ' 23456789
	fails 'Permission denied' put view text
}
t the_view_follows_the_scrolling

the_view_is_what_the_leds_show() {
	local slot

	wire hdsp-2112 d=8 a=5 ce=1 rst
	say 'Жук 5€'
	holds "$SYS/view" 'Жук 5€  '
	for slot in {0..15}; do
		put "udc/$slot" '1 2 3 4 5 6 7'
	done
	shows 'Zuk 5E'
	holds "$SYS/view" 'Zuk 5E  '
	put cursor 4
	holds "$SYS/view" 'Zuk 5E  '
}
t the_view_is_what_the_leds_show

the_view_has_spellings_in_upper_case() {
	wire hpdl-1414
	say aß
	holds "$SYS/view" 'ASS '
}
t the_view_has_spellings_in_upper_case

enabled() {
	wire hdlo-2416
	say ABCD
	holds "$SYS/enabled" 1
	put enabled 0
	shows ''
	holds "$SYS/view" '    '
	holds "$DEV" ABCD
	send '\e[LD'
	holds "$SYS/enabled" 1
	send '\e[Ld'
	holds "$SYS/enabled" 0
	refuses enabled 2 on ''
	put enabled 1
	shows ABCD
}
t enabled

# wakes ATTRIBUTE yes|no COMMAND...
wakes() {
	local woke=yes

	await-change "$SYS/$1" >/dev/null &
	pause 0.1
	"${@:3}"
	pause 2
	if kill $! 2>/dev/null; then woke=no && wait; else wait $!; fi
	same "whether $1 woke for ${*:3}" $woke "$2"
}

polling() {
	wire hdlo-2416 cu
	wakes view no put brightness 1
	wakes message yes say one
	wakes view yes say two
	wakes view no say two
	wakes message no say two
	wakes writes yes say two
	wakes view yes put enabled 0
	put enabled 1
	holds "$GUEST/timers" 0
	say 'a long line'
	wakes view yes true
	wakes message no true
}
t polling

# sizes DIGITS SELF_TEST_MS PART WORD...
sizes() {
	wire "${@:3}"
	holds "$SYS/digits" "$1"
	if [[ $2 == none ]]; then absent self_test_ms; else holds "$SYS/self_test_ms" "$2"; fi
}
t sizes 8 9382 hdsp-2112 a=4 joined
t sizes 8 none hdsp-2112 joined rst
t sizes 4 3000 hdlo-2416

# measure TEXT: leave its cells and its milliseconds in $got.
measure() {
	perl -e 'open D, "<", shift or die; $_ = pack "PLLQ", $ARGV[0], length $ARGV[0], 0, 0;
		ioctl D, 0xc018da40, $_ or die "$!\n"; print join " ", unpack "x12LQ"' "$DEV" "$1" >/dev/shm/size &&
		get /dev/shm/size
}

measuring() {
	wire hdlo-2416
	measure $'\e[1m9€  '
	same 'the size' "$got" '6 0'
	measure 0123456789
	same 'the size' "$got" '10 3000'
	measure "$(printf %016384d 0)"
	fails 'Message too long' measure "$(printf %016385d 0)"
	shows ''
}
t measuring

checking() {
	wire hdsp-2112 a=4 joined rst "on=$1"
	say text
	reset_counters
	put check 1
	counted edges 0
	counted i2c_transfers 1 20

	sim unplug
	fails 'No such device or address' put check 1
	sim plug
	put check 1
	shows text
	logged_only '*cannot reach the display*'
}
t checking own-mcp23017
t checking own-pcf8575
t checking mcp23017
t checking pca9555
