# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Rows that are too long.

a_round() {
	wire hdlo-2416
	say ABCDEF
	pause 0.7
	shows ABCD
	record_frames 5
	[[ $got == 'ABCD|BCDE|CDEF|DEF|EF|F|   A|  AB| ABC|ABCD|BCDE'* ]] || fail "the frames are [$got]"
}
t a_round

what_fits_stands_still() {
	wire hdlo-2416
	say ABCD
	reset_counters
	steady ABCD
	counted edges 0
	holds "$GUEST/timers" 0
	say ABCDE
	holds "$GUEST/timers" 1
	say ABC
	holds "$GUEST/timers" 0
}
t what_fits_stands_still

speed() {
	wire hdlo-2416
	put scroll_step_ms 1000
	say ABCDEFGHIJ
	await showing BCDE
	pause 0.8
	shows BCDE
	pause 0.4
	shows CDEF
	put scroll_step_ms 0
	reset_counters
	steady CDEF
	counted edges 0
	put scroll_step_ms 100
	await showing DEFG
	pause 0.25
	shows FGHI
}
t speed

same_text_goes_on() {
	wire hdlo-2416 ce=2 rows=2
	printf 'top\nABCDEFGHIJ\n' >"$DEV"
	await showing top CDEF
	# The shell writes each line by itself.
	printf 'new\nABCDEFGHIJ\n' >"$DEV"
	shows new CDEF
	printf 'new\nABCDEFGHIK\n' >"$DEV"
	shows new CDEF
	printf 'new\nABCDKLMNOP\n' >"$DEV"
	shows new ABCD

	await showing new CDKL
	say gone
	pause 0.4
	printf 'new\nABCDKLMNOP\n' >"$DEV"
	shows new CDKL
	say gone
	pause 2
	printf 'new\nABCDKLMNOP\n' >"$DEV"
	shows new ABCD
}
t same_text_goes_on

nothing_scrolls_by_during_a_lamp_test() {
	wire hdlo-2416
	say ABCDEFGHIJ
	put self_test 1
	await-change "$SYS/self_test"
	shows ABCD
}
t nothing_scrolls_by_during_a_lamp_test

# rewritten keeps|restarts OLD NEW
rewritten() {
	wire hdlo-2416
	say "$2"
	pause 2
	put scroll_step_ms 0
	say "$3"
	read_leds
	if [[ $1 == keeps ]]; then [[ $3 == ?*"$got"* && $3 != "$got"* ]]; else shows "${3:0:4}"; fi
}
t rewritten keeps '12:59:59 Copying files, 9%' '13:00:00 Copying files, 10%'
t rewritten keeps 'Some Band - Some Song - Some Album [playing]' 'Some Band - Some Song - Some Album [paused]'
t rewritten keeps '| waiting for the disk' '/ waiting for the disk'
t rewritten restarts 'Some Band - Some Song 3:59' 'Some Band - Another One 0:00'
t rewritten restarts 0123456789 9753186420
t rewritten restarts 'Backup of /home: 41% done' 'Backup has finished'

a_fast_loop_does_not_hold_it_up() {
	local dark=0

	wire hdlo-2416 ce=2 rows=2
	for _ in {1..15}; do
		printf 'top\nABCDEFGHIJKLMNOP\n' >"$DEV"
		pause 0.19
	done
	read_leds
	[[ $got == top?@(FGHI|GHIJ|HIJK) ]] || fail "it has reached [$got]"

	for _ in {1..20}; do
		printf 'top\n\e[5mHOT\n' >"$DEV"
		pause 0.1
		! showing top || ((++dark))
	done
	((dark >= 7 && dark <= 13)) || fail "it was dark $dark times in 20"
}
t a_fast_loop_does_not_hold_it_up

each_row_on_its_own() {
	wire hdlo-2416 ce=2 rows=2
	send 'abcdefghijklmnop\n12'
	await showing cdef 12
	send '\e[Ly1;123456'
	shows cdef 1234
	await showing ghij 2345
}
t each_row_on_its_own

flashing_moves_with_the_text() {
	wire hdsp-2112 a=4 joined fl
	send '0123\e[5m45\e[m6789'
	holds "$SIM/flash" 00001100
	await is "$SIM/flash" 00110000
	holds "$SIM/chars" '32 33 34 35 36 37 38 39'
}
t flashing_moves_with_the_text

# recycling MODULES SEED
recycling() {
	wire hdsp-2112 d=8 a=5 "ce=$1" rst
	recycle "$2"
	counted udc_changes_in_view 0
}
t recycling 1 1
t recycling 2 2
t recycling 4 3

splitting() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
	put scroll_step_ms 0
	split "$1" 300
}
t splitting 1

# rewinds ROW STEPS
rewinds() {
	ioctl rewind "$1" >"$DEV" 2>/dev/shm/steps
	holds /dev/shm/steps "$2"
}

rewinding() {
	wire hdlo-2416 ce=3 rows=3
	send 'ABCDEFGH\nabcdefghij\nfits'
	await showing CDEF cdef fits
	put scroll_step_ms 0
	rewinds 2 ''
	rewinds 0 8
	shows ABCD cdef fits
	rewinds 3 10
	shows ABCD abcd fits
	put wrap 1
	rewinds 0 15
}
t rewinding
