# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Rows that are too long.

a_round() {
	wire hdlo-2416
	say ABCDEF
	pause 1.1
	shows ABCD
	films 4
	same 'the film' "$got" 'ABCD|BCDE|CDEF|DEF|EF|F|   A|  AB| ABC|ABCD|BCDE'
}
t a_round

what_fits_stands_still() {
	wire hdlo-2416
	say ABCD
	restart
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
	pause 5.5
	shows CDEF
	put scroll_step_ms 0
	restart
	steady CDEF
	counted edges 0
	put scroll_step_ms 100
	pause 0.35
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
	shows new ABCD

	await showing new CDEF
	say gone
	pause 2
	printf 'new\nABCDEFGHIK\n' >"$DEV"
	shows new ABCD
}
t same_text_goes_on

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
