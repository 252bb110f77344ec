# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The status display as a clock: the date, the colon, the button, summer time and steps.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

PAGES=/run/hdsp/pages
# Summer time is from 01:00 UTC on 28 March 2027 to 01:00 UTC on 31 October.
BERLIN=CET-1CEST,M3.5.0,M10.5.0/3

begin() {
	rm -rf /run/hdsp
	mkdir -p $PAGES
	at '2027-01-04 12:34:00'
	if (($#)); then wire "$@"; else wire hdsp-2112 d=8 a=5 ce=1 rst fl; fi
}

# the_date 'PART WORD...' FRAMES SETTING...
the_date() {
	# shellcheck disable=SC2086
	begin $1
	start_status 'pages = date' "${@:3}"
	pause 1
	record_frames 8
	has "$2"
}
t the_date 'hdsp-2112 joined rst' '04 Jan'
t the_date 'hdsp-2112 ce=2 rst' 'Mon 04 Jan 2027'
t the_date hpdl-1414 '04|JAN'
t the_date 'hdsp-2112 joined rst' 04.01.27 'date_format = %d.%m.%y'

the_date_follows_midnight() {
	begin
	at '2027-01-04 23:59:50'
	start_status 'pages = date'
	await showing '04 Jan'
	pause 11
	shows '05 Jan'
}
t the_date_follows_midnight

the_date_is_no_default() {
	begin
	start_status 'seconds = 0.5'
	record_frames 10
	has 12:34
	[[ $got != *Jan* ]]
}
t the_date_is_no_default

an_own_date_wins() {
	begin
	start_status 'pages = date' 2>/dev/shm/log-of-status
	await showing '04 Jan'
	echo Mine >$PAGES/date
	await showing Mine
	rm $PAGES/date
	await showing '04 Jan'
	holds /dev/shm/log-of-status ''
}
t an_own_date_wins

only_the_colon_flashes() {
	begin "$@"
	echo a:b >$PAGES/other
	start_status 'pages = clock other' 'clock_flash = on' 'seconds = 20'
	pause 1
	alternates 12:34 '12 34'
	hdspctl show --for 3 Doorbell &
	pause 0.5
	steady Doorbell
	await showing 12:34
	pause 15
	steady a:b
}
t only_the_colon_flashes
t only_the_colon_flashes hdlo-2416 ce=2

the_colon_costs_no_traffic() {
	begin hdsp-2112 d=8 a=5 joined rst fl on=own-mcp23017
	start_status 'pages = clock' 'clock_flash = on'
	pause 2
	reset_counters
	alternates 12:34 '12 34'
	pause 50
	counted i2c_bytes 0
}
t the_colon_costs_no_traffic

usr1_turns_the_page() {
	local status

	begin
	printf 'one\ntwo\n' >$PAGES/mine
	start_status 'pages = clock mine date' 'seconds = 1h' 'date_seconds = 3'
	status=$!
	await showing 12:34
	kill -USR1 $status
	await showing one
	kill -USR1 $status
	await showing '04 Jan'
	await showing 12:34

	say Theirs
	pause 5
	kill -USR1 $status
	await showing 12:34
	steady 12:34
}
t usr1_turns_the_page

usr1_goes_through_a_lone_page() {
	local status

	begin
	printf 'one\ntwo\n' >$PAGES/mine
	start_status 'pages = mine' 'seconds = 1h'
	status=$!
	await showing one
	kill -USR1 $status
	await showing two
	kill -USR1 $status
	await showing one
}
t usr1_goes_through_a_lone_page

a_1414_is_dark_at_night() {
	local status

	begin hpdl-1414
	mkdir -p /var/lib/hdsp
	at '2027-01-04 21:59:50'
	start_status 'pages = clock' 'night = 22:00-07:00' 'night_brightness = off'
	await showing 2159
	pause 11
	shows ''
	ctl 0 save
	grep -qx 'enabled = 1' /var/lib/hdsp/*.conf
	rm -r /var/lib/hdsp

	kill -KILL $!
	wait
	start_status 'pages = clock' 'night = 22:00-07:00' 'night_brightness = off'
	pause $((9 * 3600))
	shows 0700

	at '2027-01-05 23:00'
	await showing ''
	kill $!
	wait
	holds "$SYS/enabled" 1
}
t a_1414_is_dark_at_night

a_1414_cannot_be_dimmed() {
	begin hpdl-1414
	printf 'night = 0:00-24:00\nnight_brightness = 1\n' >/dev/shm/status.conf
	ctl 1 status --check --config /dev/shm/status.conf
	has 'night_brightness can only be off'
	start_status 'pages = clock' 'night = 0:00-24:00'
	await showing 1234
}
t a_1414_cannot_be_dimmed

# The night ends at a time that this day does not have.
summer_time_begins() {
	begin
	put brightness 6
	at '2027-03-28 00:59:50'
	ZONE=$BERLIN start_status 'pages = clock' 'night = 22:00-02:30'
	await showing 01:59
	holds "$SYS/brightness" 1
	pause 11
	shows 03:00
	holds "$SYS/brightness" 6
}
t summer_time_begins

summer_time_ends() {
	begin
	at '2027-10-31 00:59:50'
	ZONE=$BERLIN start_status 'pages = clock'
	await showing 02:59
	pause 11
	shows 02:00
}
t summer_time_ends

# the_night_follows_summer_time START HOURS: with no clock page to wake it
the_night_follows_summer_time() {
	begin
	put brightness 6
	at "$1"
	ZONE=$BERLIN start_status 'pages = hostname' "night = 22:00-$2"
	await is "$SYS/brightness" 1
	pause $(($3 * 3600 - 30))
	holds "$SYS/brightness" 1
	pause 60
	holds "$SYS/brightness" 6
}
t the_night_follows_summer_time '2027-03-27 22:00' 07:00 7
t the_night_follows_summer_time '2027-03-27 22:00' 02:30 3
t the_night_follows_summer_time '2027-10-30 22:00' 07:00 8

the_zone_changes() {
	begin
	mkdir -p /dev/shm/etc
	ln -sfn /usr/share/zoneinfo/Europe/Berlin /dev/shm/etc/localtime
	echo 'pages = clock' >/dev/shm/status.conf
	unshare -m sh -c 'mount --bind /dev/shm/etc /etc && unset TZ &&
		exec hdspctl status --config /dev/shm/status.conf' &
	trap 'kill $!; wait' EXIT
	await showing 13:34
	ln -sfn /usr/share/zoneinfo/Asia/Kolkata /dev/shm/etc/localtime
	pause 61
	shows 18:05
}
t the_zone_changes

a_step_shows_at_once() {
	begin
	start_status 'pages = clock'
	await showing 12:34
	at '2027-01-04 08:00:00'
	pause 1
	shows 08:00
	at '2027-01-05 20:15:00'
	pause 1
	shows 20:15
}
t a_step_shows_at_once

# a_step_changes_no_age STEP
a_step_changes_no_age() {
	begin
	start_status 'pages = door' 'door_max_age = 1h' 2>/dev/null
	pause 1
	echo Shut >$PAGES/door
	pause 22
	at "$1"
	pause 3500
	steady Shut
	pause 80
	holds "$SYS/message" 'door out of date'
}
t a_step_changes_no_age '+14 hours'
t a_step_changes_no_age '-14 hours'

# The page cannot be older than the boot.
a_step_before_the_start() {
	begin
	echo Shut >$PAGES/door
	at '+300 days'
	start_status 'pages = door' 'door_max_age = 200d'
	await showing Shut
}
t a_step_before_the_start

a_page_that_comes_later_is_no_mistake() {
	rm -rf /run/hdsp
	echo 'pages = clock temp' >/dev/shm/status.conf
	ctl 0 status --check --config /dev/shm/status.conf
	has "warning: the page 'temp' is skipped until" 'did you mean temperature?'
}
t a_page_that_comes_later_is_no_mistake

too_many_entries_are_logged() {
	: >/dev/shm/status.conf
	rm -rf /run/hdsp
	mkdir -p $PAGES
	touch $PAGES/.draft{1..256}
	ctl 0 status --check --config /dev/shm/status.conf
	same 'the log' "$got" ''
	touch $PAGES/door
	ctl 0 status --check --config /dev/shm/status.conf
	has 'more than 256 entries'
	rm -r /run/hdsp
}
t too_many_entries_are_logged

the_date_is_not_known() {
	begin
	at '2000-01-02'
	start_status 'pages = date'
	await showing ----
}
t the_date_is_not_known
