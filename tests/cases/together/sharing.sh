# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# One display and many users: the status display, scripts, notices and saved settings.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

echo pi >/proc/sys/kernel/hostname

wire_every_pin() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl "$@"
}

a_script_keeps_the_display() {
	wire_every_pin
	start_status 'pages = hostname memory' 'seconds = 1'
	await showing pi
	say hello
	pause 40
	# The same text again counts as a write.
	say hello
	reset_counters
	pause 59
	counted writes 0
	pause 2
	showing hello && fail 'the pages have not resumed'

	await showing pi
	say mine
	say
	pause 0.3
	read_leds
	[[ $got ]] || fail 'a cleared display stays blank'

	say mine
	kill $!
	wait $!
	shows mine
}
t a_script_keeps_the_display

no_hold() {
	wire_every_pin
	start_status "pages = $1" 'seconds = 2' 'hold_seconds = 0'
	await showing pi
	say hello
	pause 2.1
	showing hello && fail 'the text has stayed'
	await showing pi
}
t no_hold hostname
t no_hold hostname,memory

own_pages() {
	wire_every_pin
	start_status 'pages = door hostname' 'seconds = 1' 'door_seconds = 2' 2>/dev/null
	await showing pi
	printf 'Door\r\n\e[5mOPEN\e[Ld\n' >/run/hdsp/pages/door
	await showing Door
	await showing OPENd
	holds "$SIM/flash" 11111000
	await showing pi
	holds "$SIM/flash" 00000000
	rm /run/hdsp/pages/door
	steady pi
}
t own_pages

a_page_cut_inside_a_character() {
	wire_every_pin
	mkdir -p /run/hdsp/pages
	printf 'Köln%4090sö' '' >/run/hdsp/pages/long
	start_status 'pages = long'
	await showing Köln
	rm /run/hdsp/pages/long
}
t a_page_cut_inside_a_character

odd_files_stall_nothing() {
	wire_every_pin
	mkdir -p /run/hdsp/pages/folder
	cd /run/hdsp/pages || exit
	mkfifo fifo
	ln -s /etc/passwd link
	printf '%0100000d' 0 >huge
	truncate -s 100G huge
	echo hidden >.draft
	echo last >zz
	: >empty
	put scroll_step_ms 10
	start_status 'seconds = 0.3'
	record_frames 14
	[[ $got == *'|00000000|'*'|last|pi|'* && $got != *@(root|hidden)* ]] || fail "the frames are [$got]"
	kill $!
	wait $!

	start_status 'pages = fifo link folder zz'
	await showing last
	steady last
	rm -r ./* .draft
	await showing pi
}
t odd_files_stall_nothing

a_long_page_is_not_cut_in_an_escape() {
	wire_every_pin
	mkdir -p /run/hdsp/pages
	printf '%0119d\e[1;31mabc' 0 >/run/hdsp/pages/long
	start_status 'pages = long'
	await showing 00000000
	holds "$SYS/message" "$(printf '%0119da…' 0)"
	rm /run/hdsp/pages/long
}
t a_long_page_is_not_cut_in_an_escape

a_notice() {
	wire_every_pin
	send 'a \e[5mhot\e[m é'
	hdspctl show --for 2 Ring &
	pause 1.9
	shows Ring
	holds "$SIM/flash" 00000000
	wait $!
	holds "$DEV" 'a hot é'
	holds "$SIM/flash" 00111000
}
t a_notice

an_interrupted_notice() {
	wire_every_pin
	say before
	echo Ring | hdspctl show --for 100 &
	await showing Ring
	kill "-$1" $!
	wait 2>/dev/null
	shows before
}
t an_interrupted_notice TERM
t an_interrupted_notice KILL

a_notice_never_covers_newer_text() {
	wire_every_pin
	say 'CPU --'
	hdspctl show --for 2 Ring &
	await showing Ring
	say Ring
	wait $!
	shows Ring

	# An edit is meant for the text that stays.
	say 'CPU --'
	hdspctl show --for 2 Ring &
	await showing Ring
	send '\e[Lx4;48'
	wait $!
	shows 'CPU 48'
}
t a_notice_never_covers_newer_text

# overlapping FRAMES SECONDS...
overlapping() {
	local seconds

	wire_every_pin
	say text
	for seconds in "${@:2}"; do
		hdspctl show --for "$seconds" "for $seconds" &
		await showing "for $seconds"
	done
	record_frames 5
	wait
	same 'the frames' "$got" "$1"
}
t overlapping 'for 3|text' 1 3
t overlapping 'for 1|for 3|text' 3 1
t overlapping 'for 2|for 4|text' 4 1 2

a_notice_outlives_its_display() {
	wire_every_pin
	hdspctl show --for 2 Ring &
	await showing Ring
	unbind
	wait $!
}
t a_notice_outlives_its_display

a_notice_over_the_status_display() {
	wire_every_pin
	start_status 'pages = hostname memory' 'seconds = 1' 'hold_seconds = 5'
	await showing pi
	(exec hdspctl show --for 12 Ring) &
	await showing Ring
	pause 11
	shows Ring
	record_frames 3
	has Ring Mem pi
}
t a_notice_over_the_status_display

the_pattern_keeps_the_status_display_away() {
	wire_every_pin
	start_status 'pages = hostname' "hold_seconds = $1"
	await showing pi
	(exec hdspctl pins --pattern --delay 10 >/dev/null) &
	pause 1
	read_leds
	has HA
	pause 5
	steady "$got"
	kill $!
	await showing pi
}
t the_pattern_keeps_the_status_display_away 1
t the_pattern_keeps_the_status_display_away 0

saved=/var/lib/hdsp

saving_and_restoring() {
	rm -rf $saved
	wire_every_pin
	ctl 0 restore
	has 'Nothing is saved'
	put brightness 2
	put flash 1-2
	put udc/4 '1 2 3 4 5 6 7'
	say private
	ctl 0 save
	same 'the files' "$(echo $saved/* $saved/.[!.]*)" $saved/node-display.conf
	get $saved/node-display.conf
	[[ $got != *private* ]]

	# Another display takes its number.
	unbind
	describe hdlo-2416 cu unit=1
	push "$bench_dtbo"
	push "$display_dtbo"
	await test -e "$DEV"
	rebind
	ctl 0 -d 0 restore
	has 'Nothing is saved'
	echo '7 7 7 7 7 7 7' >"${SYS%0}1/udc/5"
	ctl 0 -d 1 restore
	holds "$SIM/control" 0d
	holds "$SIM/flash" 01100000
	holds "${SYS%0}1/udc/4" '01 02 03 04 05 06 07'
	holds "${SYS%0}1/udc/5" ''
}
t saving_and_restoring

a_damaged_store() {
	wire_every_pin 'label = "a/b c";'
	ctl 0 save
	printf 'brightness = 99\n../uevent = remove\nmessage = x\noops\nblink = 1\n' >"$saved/label-a%2fb%20c.conf"
	ctl 1 restore
	has ":1: brightness is '99'" ":2: '../uevent' is not a setting" ":3: 'message' is not" ':4: expected KEY'
	holds "$SIM/control" 12
	printf %070000d 0 >"$saved/label-a%2fb%20c.conf"
	fails_with 1 'is larger than 64 KiB' restore
}
t a_damaged_store

saving_at_night_keeps_the_day() {
	wire_every_pin
	put brightness 6
	start_status 'night = 0:00-24:00'
	await is "$SIM/control" 06
	ctl 0 save
	has "saved the day's brightness, 6"
	get $saved/node-display.conf
	has 'brightness = 6'
}
t saving_at_night_keeps_the_day

one_damaged_store_among_several() {
	wire_every_pin 'label = "first";'
	wire hdlo-2416 unit=1
	rm -rf "$saved"
	ctl 0 save
	echo 'brightness = 99' >"$saved/label-first.conf"
	fails_with 1 "brightness is '99'" restore
	ln -sf /etc/passwd "$saved/label-first.conf"
	fails_with 1 'it is no regular file' restore
	fails 'use sudo' setpriv --reuid 1000 hdspctl save
	rm -r "$saved"
}
t one_damaged_store_among_several

clearing_gives_several_rows_back() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
	start_status 'pages = hostname'
	await showing pi
	say mine
	pause 5
	hdspctl clear
	await showing pi
}
t clearing_gives_several_rows_back
