# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What runs for months outlasts what can pass.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

PAGES=/run/hdsp/pages
outage='*cannot reach the display, will keep trying*'

on_an_expander() {
	rm -rf /run/hdsp
	wire hdsp-2112 a=4 joined rst on=own-mcp23017
	at '2027-01-04 12:00:00'
}

# stream OPTION...: what goes to the file 3 is piped to hdspctl show.
stream() {
	exec 3> >(exec hdspctl show "$@" 2>/dev/shm/warnings)
	stream=$!
	trap 'exec 3>&-; kill $(jobs -p) 2>/dev/null || :; wait' EXIT
	pause 0.1
}

# goes_on WARNING: the next line shows, and this has been the only warning.
goes_on() {
	pause 3
	echo Later >&3
	await showing Later
	exec 3>&-
	wait "$stream"
	get /dev/shm/warnings
	[[ $got == *"$1"* && $got != *$'\n'* ]] || fail 'the warnings are' "$got"
}

one_failed_transfer() {
	on_an_expander
	stream "$@"
	sim nak=1
	echo Ring >&3
	await showing Ring
	goes_on 'hdsp0 does not answer'
	logged_only "$outage"
}

a_bus_that_is_out() {
	on_an_expander
	stream "$@"
	sim unplug
	for _ in 1 2 3; do
		echo Lost >&3
		pause 3
	done
	sim plug
	goes_on 'hdsp0 does not answer'
	logged_only "$outage"
}

a_display_that_is_away() {
	on_an_expander
	stream --align right "$@"
	unbind
	for _ in 1 2 3; do
		echo Lost >&3
		pause 3
	done
	rebind
	echo Doorbell >&3
	await showing Doorbell
	exec 3>&-
	wait "$stream"
	holds /dev/shm/warnings 'hdspctl: /dev/hdsp0 is not there; run hdspctl doctor'
}

for options in '' --notice --on-top '--delay 1' '--notice --delay 1'; do
	# shellcheck disable=SC2086
	{
		t one_failed_transfer $options
		t a_bus_that_is_out $options
		t a_display_that_is_away $options
	}
done

bound_again_during_a_notice() {
	on_an_expander
	stream "$@"
	printf 'One\nTwo\n' >&3
	await showing One
	unbind
	rebind
	await showing Two
	goes_on 'hdsp0 went away during a notice'
	shows ''
}
t bound_again_during_a_notice --notice
t bound_again_during_a_notice --notice --delay 1

a_single_notice_outlasts_a_failed_transfer() {
	on_an_expander
	sim nak=1
	ctl 1 show --for 5 Ring &
	pause 4.9
	shows Ring
	wait $!
	shows ''
	logged_only "$outage"
}
t a_single_notice_outlasts_a_failed_transfer

a_stream_that_ends_in_an_outage_has_failed() {
	on_an_expander
	sim unplug
	fails_with 1 'does not answer' show < <(echo text)
	sim plug
	await showing text
	logged_only "$outage"
}
t a_stream_that_ends_in_an_outage_has_failed

a_stream_without_permission_ends_at_once() {
	on_an_expander
	mkdir -p $PAGES
	fails 'no permission for /dev/hdsp0' timeout 5 setpriv --reuid 1000 hdspctl show --notice <&"$never"
	fails "no permission for $PAGES" timeout 5 setpriv --reuid 1000 hdspctl show --page door <&"$never"
}
t a_stream_without_permission_ends_at_once

# a_folder_that_is_made_anew COMMAND
a_folder_that_is_made_anew() {
	on_an_expander
	start_status 'pages = door' 2>/dev/null
	stream --page door
	echo Open >&3
	await showing Open
	eval "$1"
	for word in One Two; do
		pause 1
		ctl 0 show --page door $word
		await showing $word
	done
	goes_on ''
}
t a_folder_that_is_made_anew "rm -r $PAGES"
t a_folder_that_is_made_anew "rm -r $PAGES; mkdir $PAGES"
t a_folder_that_is_made_anew "mv $PAGES $PAGES.old"
t a_folder_that_is_made_anew 'rm -r /run/hdsp'

a_new_folder_is_the_groups() {
	rm -rf /run/hdsp
	install -d -m 3775 -g 1234 /run/hdsp
	ctl 0 show --page door Shut
	setpriv --reuid 1000 --groups 1234 hdspctl show --page door Open
	holds $PAGES/door Open
}
t a_new_folder_is_the_groups

a_page_that_cannot_be_written() {
	on_an_expander
	start_status 'pages = door' 2>/dev/null
	stream --page door
	mkdir $PAGES/door
	for _ in 1 2; do
		echo Lost >&3
		pause 1
	done
	rmdir $PAGES/door
	goes_on "cannot write $PAGES/door"
}
t a_page_that_cannot_be_written

the_status_display_waits_for_its_display() {
	on_an_expander
	start_status 'pages = clock' 'night = 0:00-24:00' 2>/dev/shm/warnings
	await showing 12:00
	unbind
	pause 70
	rebind
	await showing 12:01
	holds "$SIM/control" 06
	holds /dev/shm/warnings 'hdspctl: /dev/hdsp0 has gone; waiting for it'

	unbind
	pause 1
	kill $!
	wait $!
}
t the_status_display_waits_for_its_display

# held_up CALL SETTING...: start the status display, which takes 2 s over each such system call.
held_up() {
	printf '%s\n' "${@:2}" >/dev/shm/status.conf
	TZ=UTC strace -D -o /dev/null -e "inject=$1:delay_enter=2s" \
		"$BUILD/stage/usr/libexec/hdsp/hdspctl-status" status --config /dev/shm/status.conf &
	trap 'kill $!; wait' EXIT
}

# a_step_during_a_redraw SEEN: after the time was read, and before the alarm is set
a_step_during_a_redraw() {
	on_an_expander
	held_up timerfd_settime 'pages = clock'
	await showing 12:00
	[[ $1 == 12:00 ]] || pause 50
	await showing "$1"
	pause 1
	at '2027-01-04 08:00:00'
	await showing 08:00
	pause 65
	shows 08:01
}
t a_step_during_a_redraw 12:00
t a_step_during_a_redraw 12:01

# The write of the first page is what takes the time.
the_night_begins_during_a_redraw() {
	on_an_expander
	at '2027-01-04 21:59:59'
	held_up write 'pages = hostname' 'night = 22:00-07:00'
	pause 300
	holds "$SIM/control" 06
}
t the_night_begins_during_a_redraw
