# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Waking from a dark night. An HDSP's control word is 07 when dark, and 06 at its lowest level.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

# dark_night SETTING...: on $ROWS rows
dark_night() {
	rm -rf /run/hdsp /var/lib/hdsp
	wire hdsp-2112 d=8 a=5 ce="${ROWS-1}" rows="${ROWS-1}" rst fl
	put brightness 6
	at '2027-01-04 23:00:00'
	start_status 'pages = clock date' 'seconds = 1h' 'night = 22:00-07:00' \
		'night_brightness = off' "$@"
	status=$!
	pause 1
}

lit_for_ten_seconds() {
	pause 0.2
	holds "$SIM/control" 06
	shows "$1"
	pause 9.5
	holds "$SIM/control" 06
	pause 0.5
	holds "$SIM/control" 07
}

a_press_lights_it() {
	dark_night 'night_wake = 10s'
	holds "$SIM/control" 07
	sim light-limit=13
	kill -USR1 "$status"
	lit_for_ten_seconds 23:00

	# While it is lit, a press turns the page and starts the time anew.
	kill -USR1 "$status"
	pause 5
	kill -USR1 "$status"
	lit_for_ten_seconds '04 Jan'
	sim light-limit=100
}
t a_press_lights_it

# new_text_lights_it COMMAND
new_text_lights_it() {
	dark_night 'night_wake = 10s'
	eval "$1"
	lit_for_ten_seconds Ring
}
t new_text_lights_it 'say Ring'
t new_text_lights_it 'put message Ring'
t new_text_lights_it 'hdspctl show --for 5 Ring &'

each_ring_lights_it() {
	dark_night 'night_wake = 10s'
	for _ in 1 2; do
		hdspctl show --on-top Ring &
		lit_for_ten_seconds Ring
	done
}
t each_ring_lights_it

old_text_does_not() {
	ROWS=2 dark_night 'night_wake = 10s'
	for _ in {1..12}; do
		printf 'Band\nSong\n' >"$DEV"
		pause 1
	done
	holds "$SIM/control" 07 07

	# Nor does clearing, the return of the pages, or a new minute.
	sim light-limit=0
	ctl 0 clear
	ctl 0 show --page temp 21
	pause 120
	sim light-limit=100
}
t old_text_does_not

# nights_stay_as_they_are CONTROL SETTING...
nights_stay_as_they_are() {
	dark_night "${@:2}"
	kill -USR1 "$status"
	await is "$SYS/message" '04 Jan'
	say Ring
	pause 1
	holds "$SIM/control" "$1"
}
t nights_stay_as_they_are 07
t nights_stay_as_they_are 07 'night_wake = off'
t nights_stay_as_they_are 05 'night_wake = 10s' 'night_brightness = 2'

a_part_without_brightness_wakes() {
	wire hpdl-1414
	at '2027-01-04 23:00:00'
	start_status 'pages = clock' 'night = 22-7' 'night_brightness = off' 'night_wake = 10'
	pause 1
	shows ''
	kill -USR1 $!
	await showing 2300
	pause 10.1
	shows ''
}
t a_part_without_brightness_wakes

# the_day_comes_back COMMAND: which comes while it is awake
the_day_comes_back() {
	dark_night 'night_wake = 10s'
	kill -USR1 "$status"
	await is "$SIM/control" 06
	ctl 0 save
	has "saved the day's brightness, 6"
	eval "$1"
	await is "$SIM/control" 01
	pause 20
	holds "$SIM/control" 01
}

killed_and_started_again() {
	kill -KILL "$status"
	wait 2>/dev/null
	start_status 'night = 22-7' 'night_brightness = off'
	await is "$SIM/control" 07
	kill $!
}
t the_day_comes_back 'kill %+'
t the_day_comes_back 'at 07:00'
t the_day_comes_back killed_and_started_again

a_level_of_the_users_stays() {
	dark_night 'night_wake = 10s'
	ctl 0 brightness +1
	say Ring
	pause 20
	holds "$SIM/control" 06

	ctl 0 brightness off
	say Again
	await is "$SIM/control" 06
	ctl 0 brightness 3
	pause 20
	holds "$SIM/control" 04
}
t a_level_of_the_users_stays

# the_doctor_names_the_night PART WORD...
the_doctor_names_the_night() {
	rm -rf /run/hdsp
	wire "$@"
	at '2027-01-04 23:00:00'
	start_status 'pages = clock' 'night = 22:00-07:00' 'night_brightness = off'
	pause 1
	ctl 0 doctor
	has 'is dark for the night'
	lacks Type
	fails_with 1 'dark for the night' pins --pattern
}
t the_doctor_names_the_night hdsp-2112 a=4 joined rst
t the_doctor_names_the_night hpdl-1414
