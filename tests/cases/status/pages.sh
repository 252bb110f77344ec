# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# That the pages of the status display are true, and that it says why one is not shown.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

pages=/run/hdsp/pages

echo pi >/proc/sys/kernel/hostname

# One row of 24 cells, no pages yet, and a Monday
fresh() {
	wire hdsp-2112 d=8 a=5 ce=3 rst fl
	rm -rf $pages
	mkdir -p $pages
	date -u -s '2026-03-02 14:05:00' >/dev/null
}

# check STATUS SETTING...
check() {
	printf '%s\n' "${@:2}" >/dev/shm/status.conf
	ctl "$1" status --check --config /dev/shm/status.conf
}

an_old_page_says_so() {
	fresh
	echo 'Backup OK' >$pages/backup
	touch -d '40 days ago' $pages/backup
	start_status 'pages = backup' 'max_age = 2d'
	await showing 'backup out of date'
	holds "$SIM/flash" 11111111 11111111 11000000
	# A job may do no more than touch its page.
	touch -c $pages/backup
	await showing 'Backup OK'
	touch -c -d '3 days ago' $pages/backup
	await showing 'backup out of date'
}
t an_old_page_says_so

a_page_grows_old() {
	fresh
	echo Shut >$pages/door
	echo Note >$pages/note
	start_status 'pages = door' 'max_age = 1h' 'door_max_age = 10m'
	pause 595
	shows Shut
	pause 10
	holds "$DEV" 'door out of date'
	kill $!
	wait $!

	start_status 'pages = note' 'max_age = 1' 'note_max_age = never'
	await showing Note
}
t a_page_grows_old

an_emptied_page_stays_a_minute() {
	fresh
	echo Sunny >$pages/w
	start_status 'pages = w'
	await showing Sunny
	: >$pages/w
	pause 55
	shows Sunny
	echo Rain >$pages/w
	await showing Rain

	: >$pages/w
	pause 55
	shows Rain
	pause 10
	read_leds
	[[ $got != Rain ]] || fail 'the text has stayed'
}
t an_emptied_page_stays_a_minute

each_unreadable_page_is_logged_once() {
	fresh
	echo 'seconds = 0.5' >/dev/shm/status.conf
	chmod 666 "$DEV"
	(umask 77 && echo 1 >$pages/one && echo 2 >$pages/two)
	# Without these capabilities root is as any other user, to files that are not its own.
	chown 1234 $pages/{one,two}
	setpriv --bounding-set -dac_override,-dac_read_search \
		hdspctl status --config /dev/shm/status.conf 2>/dev/shm/warnings &
	trap 'kill $!; wait' EXIT
	pause 10
	mapfile -t lines </dev/shm/warnings
	same 'the warnings' "${lines[*]%%, and*}" \
		"hdspctl: cannot read $pages/one; allow that with chmod +r hdspctl: cannot read $pages/two; allow that with chmod +r"
	chmod +r $pages/two
	await showing 2
}
t each_unreadable_page_is_logged_once

drafts_are_passed_over() {
	local name

	fresh
	for name in door.tmp door~ '#door#' door.bak tmp.Ab3dEf9hIj; do
		echo draft >"$pages/$name"
	done
	echo last >$pages/zz
	start_status 'seconds = 0.3'
	record_frames 4
	[[ $got == *'|last|pi|'* && $got != *draft* ]] || fail "the frames are [$got]"
}
t drafts_are_passed_over

too_many_pages_are_logged() {
	local number

	fresh
	for number in {1..40}; do
		echo "page $number" >"$pages/p$number"
	done
	start_status 'pages = p40' 2>/dev/shm/warnings
	await showing 'page 40'
	get /dev/shm/warnings
	has 'has more than 32 pages; p33, and those after it'
}
t too_many_pages_are_logged

a_hidden_page_is_named() {
	fresh
	echo mine >$pages/disk
	check 0 'pages = disk'
	has "$pages/disk has the name of a built-in page"
	start_status 'pages = disk' 2>/dev/shm/warnings
	pause 1
	get /dev/shm/warnings
	has "$pages/disk has the name of a built-in page"
}
t a_hidden_page_is_named

a_page_that_is_still_to_come() {
	fresh
	check 0 'pages = ip clock door'
	has ":1: warning: the page 'door' is skipped until $pages/door exists"
	check 1 'pages = ip clokc'
	has 'did you mean clock?'
	check 0 'pages = temp'
	has 'did you mean temperature?'
	check 0 'pages = temp' 'temp_seconds = 9'
	check 1 'pages = clock temperature' 'temp_seconds = 9'
	has ":2: there is no page 'temp'; did you mean temperature?"
	: >$pages/temp
	check 0 'pages = temp'
	same 'the warnings' "$got" ''
}
t a_page_that_is_still_to_come

a_page_in_the_wrong_case() {
	fresh
	echo Shut >$pages/door
	check 1 'pages = ip Door'
	has "there is no page 'Door'; did you mean door?"
	check 0 'pages = IP door' 'DOOR_SECONDS = 2'
	same 'the warnings' "$got" ''
}
t a_page_in_the_wrong_case

# the_clock LOCALE FORMAT SEEN
the_clock() {
	fresh
	unset LC_CTYPE
	LOCPATH=$BUILD/locales LANG=$1 start_status 'pages = clock' "clock_format = $2"
	await is "$DEV" "$3"
}
t the_clock it_IT.UTF-8 '%a %d %b' 'lun 02 mar'
t the_clock de_DE.ISO-8859-1 '%d. %B €' '02. März €'
# No display could spell these names.
t the_clock zh_SG.UTF-8 '%a %d %b' 'Mon 02 Mar'
t the_clock C +%H:%M 14:05
t the_clock C "+'%H %M'" '14 05'

conversions_that_are_not_supported() {
	check 1 'clock_format = %H:%M %:z'
	has 'without %:z, which is not supported'
	check 1 'clock_format = %S.%1N'
	has 'without %1N'
	check 0 'clock_format = %-d %_H %^a %Ey 100%%'
}
t conversions_that_are_not_supported

a_clock_that_was_never_set() {
	fresh
	date -u -s @3600 >/dev/null
	start_status 'pages = clock' 'night = 22-7'
	await showing --:--
	holds "$SIM/control" 02 02 02
	date -u -s '2026-03-02 14:05:00' >/dev/null
	await showing 'Mon 02 Mar 14:05'
}
t a_clock_that_was_never_set

fahrenheit() {
	fresh
	start_status_at 48312 'pages = temperature' 'temperature_unit = F'
	await is "$DEV" 'CPU 119°F'
}
t fahrenheit

# a_level_saved_at_night_is_the_days LEVEL COMMAND...
a_level_saved_at_night_is_the_days() {
	wire hdsp-2112 a=4 joined rst
	put brightness 6
	start_status 'night = 0:00-24:00'
	await is "$SIM/control" 06
	ctl 0 "${@:2}" "$1"
	ctl 0 save
	get /var/lib/hdsp/node-display.conf
	has "brightness = $1"
	kill $!
	wait $!
	holds "$SYS/brightness" "$1"
}
t a_level_saved_at_night_is_the_days 3 brightness
# This is the night's own level.
t a_level_saved_at_night_is_the_days 1 brightness
t a_level_saved_at_night_is_the_days 1 set brightness

stopped_during_a_notice() {
	local status

	fresh
	start_status 'pages = hostname'
	status=$!
	await showing pi
	hdspctl show --for 5 Ring &
	await showing Ring
	kill $status
	wait $status
	shows Ring
	wait
	shows ''
}
t stopped_during_a_notice

a_page_in_a_key_may_be_in_any_case() {
	fresh
	echo shut >$pages/door
	start_status 'pages = door' 'DOOR_MAX_AGE = 5'
	await showing 'door out of date'
}
t a_page_in_a_key_may_be_in_any_case

a_long_name_is_logged() {
	fresh
	: >"$pages/$(printf %064d 0)"
	check 0 'hold_seconds = off'
	has 'keep its name to 63 bytes'
	check 1 'colour = red'
	has "there is no key 'colour'; see hdspctl(1)"
}
t a_long_name_is_logged
