# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The status display gives way row by row, and leaves no clock standing.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

date_and_clock() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
	at '2027-01-04 12:00:00'
	start_status 'pages = date clock' 'clock_format = %T' "$@"
	status=$!
	await showing '04 Jan' 12:00:00
	pause 0.5
}

# telling_the_time ROW...: with the time in place of NOW, in the middle of a second
telling_the_time() {
	local now

	TZ=UTC printf -v now '%(%T)T' -1
	showing "${@/NOW/$now}"
}

a_song_takes_one_row() {
	date_and_clock
	for _ in {1..6}; do
		ctl 0 show --row 0 Song
		pause 35
		await showing Song '04 Jan'
		await telling_the_time Song NOW
	done
	pause 30
	await telling_the_time '04 Jan' NOW
}
t a_song_takes_one_row

# However far the pages have come in one row, they return to their own.
the_order_comes_back() {
	date_and_clock
	ctl 0 show --row 1 Song
	await telling_the_time NOW Song
	ctl 0 clear --row 1
	pause 0.3
	await telling_the_time '04 Jan' NOW
}
t the_order_comes_back

each_row_has_its_own_time() {
	date_and_clock
	ctl 0 show --row 1 Once
	for _ in 1 2; do
		ctl 0 show --row 0 Song
		pause 29
		shows Song Once
	done
	pause 3
	await telling_the_time Song NOW
}
t each_row_has_its_own_time

a_message_takes_every_row() {
	date_and_clock
	say Backup
	steady Backup
	ctl 0 show --row 0 Again
	ctl 0 clear --row 1
	await telling_the_time Again NOW
}
t a_message_takes_every_row

a_message_in_slow_lines_stays_whole() {
	date_and_clock
	exec 3>"$DEV"
	echo one >&3
	pause 50
	echo two >&3
	pause 50
	shows one two

	echo three >&3
	pause 61
	await telling_the_time '04 Jan' NOW
	echo four >&3
	shows three four
}
t a_message_in_slow_lines_stays_whole

an_edit_keeps_no_piece_of_the_clock() {
	date_and_clock
	send '\e[2;7H48'
	await showing '04 Jan' '      48'
}
t an_edit_keeps_no_piece_of_the_clock

the_clock_goes_on_beside_a_notice() {
	date_and_clock 'hold_seconds = 5'
	hdspctl show --row 0 --for 100 Note &
	pause 90
	telling_the_time Note NOW
	wait $!
	await telling_the_time '04 Jan' NOW
}
t the_clock_goes_on_beside_a_notice

# This borrower is no hdspctl. The status display is stopped at the end, so that it cannot catch up.
the_clock_goes_on_beneath_a_notice() {
	date_and_clock 'hold_seconds = 5'
	exec 3>"$DEV"
	ioctl borrow >&3
	echo Note >&3
	pause 100
	shows Note
	kill -STOP "$status"
	exec 3>&-
	read_leds
	kill -CONT "$status"
	same 'the display' "$got" $'04 Jan\n12:01:40'
}
t the_clock_goes_on_beneath_a_notice

a_cleared_display_ends_a_notice_over_the_pages() {
	date_and_clock
	hdspctl show --for 100 Note &
	await showing Note
	say
	await telling_the_time '04 Jan' NOW
}
t a_cleared_display_ends_a_notice_over_the_pages

a_press_leaves_the_other_row() {
	date_and_clock 'seconds = 1h'
	ctl 0 show --row 0 Song
	await showing Song '04 Jan'
	kill -USR1 "$status"
	await telling_the_time Song NOW
}
t a_press_leaves_the_other_row

# it_takes_only_its_own_rows_along SIGNAL
it_takes_only_its_own_rows_along() {
	date_and_clock
	ctl 0 show --row 0 Song
	await telling_the_time Song NOW
	kill "-$1" "$status"
	wait 2>/dev/null
	shows Song
}
t it_takes_only_its_own_rows_along TERM
t it_takes_only_its_own_rows_along KILL

text_beneath_a_long_notice_gets_its_time() {
	date_and_clock 'hold_seconds = 5'
	hdspctl show --row 0 --on-top --for 10 Alarm &
	pause 1
	ctl 0 show --row 0 Backup
	wait $!
	pause 4.5
	read_leds
	has Backup
	await telling_the_time '04 Jan' NOW
}
t text_beneath_a_long_notice_gets_its_time

a_hold_does_not_end_beneath_a_notice() {
	date_and_clock 'hold_seconds = 5'
	say Title
	pause 4
	hdspctl show --for 10 Doorbell &
	pause 3
	say Title
	steady Doorbell
	wait $!
	await telling_the_time '04 Jan' NOW
}
t a_hold_does_not_end_beneath_a_notice
