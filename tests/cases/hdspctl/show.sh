# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# That the text of hdspctl show is seen: from a pipe, as a notice, and on one row of several.

long='Washing machine has finished'

one_row() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl
}

two_rows() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
}

# takes LEAST MOST COMMAND...: in milliseconds of the guest's simulated time
takes() {
	local ms=${EPOCHREALTIME/./}

	"${@:3}"
	ms=$(((${EPOCHREALTIME/./} - ms) / 1000))
	((ms >= $1 && ms <= $2)) || fail "${*:3} took $ms ms, and not $1 to $2"
}

an_empty_last_line() {
	one_row
	printf '21.5 C\n\n' | hdspctl show
	shows '21.5 C'
	printf '21.6 C\r\n\r\n\r\n' | hdspctl show --delay 0.1
	shows '21.6 C'
	printf '21.7 C\n\n' >/dev/shm/text
	ctl 0 show --file /dev/shm/text
	shows '21.7 C'
	ctl 0 show $'21.8 C\n\n'
	shows '21.8 C'
	echo | hdspctl show
	shows ''
}
t an_empty_last_line

an_empty_line_of_its_own_clears() {
	one_row
	exec 3> >(exec hdspctl show)
	printf 'one\n\n' >&3
	pause 1
	shows one
	echo >&3
	await showing ''
	echo two >&3
	await showing two
	exec 3>&-
	wait $!
}
t an_empty_line_of_its_own_clears

empty_lines_keep_their_place() {
	two_rows
	printf 'one\n\n' | hdspctl show
	shows one
	printf 'one\ntwo\n\n' | hdspctl show
	shows one two
	printf 'one\n\ntwo\n' | hdspctl show
	shows '' two

	printf 'one\ntwo\n\n\n' >/dev/shm/text
	hdspctl show --file /dev/shm/text --loop --delay 0.5 &
	record_frames 2
	kill $!
	wait
	has $'one\ntwo||one\ntwo'
}
t empty_lines_keep_their_place

a_flood_shows_its_newest_line() {
	wire hdsp-2112 joined rst on=own-mcp23017
	get "$SYS/writes" && before=$got
	seq 10000 | hdspctl show
	shows 10000
	get "$SYS/writes"
	# seq writes its 48 KiB in twelve pieces at most.
	((got - before <= 12)) || fail "it has painted $((got - before)) times"
}
t a_flood_shows_its_newest_line

a_timed_notice_says_that_it_was_cut() {
	one_row
	say before
	takes 5000 5300 ctl 0 show --for 5 "$long"
	has 'the text is cut off' --notice
	shows before
	# Twenty steps of 0.3 s and the pause at the start leave no time to see the end.
	ctl 0 show --for 6.9 "$long"
	has 'the text is cut off'
	ctl 0 show --for 8 "$long"
	same 'the warning' "$got" ''
}
t a_timed_notice_says_that_it_was_cut

a_notice_lasts_until_it_is_read() {
	one_row
	say before
	hdspctl show --notice "$long" &
	await showing Washing
	record_frames 10
	wait $!
	[[ $got == *'|finished|'*before ]] || fail "the frames are [$got]"

	takes 2000 2300 ctl 0 show --notice Ring
	takes 4000 4300 ctl 0 show --notice --for 4 Ring
	printf 'one\ntwo\n' >/dev/shm/text
	takes 4000 4300 ctl 0 show --notice --file /dev/shm/text
	shows before
}
t a_notice_lasts_until_it_is_read

# returns_after TEXT: the job in the background ends as this leaves the last row.
returns_after() {
	await eval "read_leds; [[ \$got == *'$1' ]]"
	takes 200 600 wait $!
}

waiting_for_the_end() {
	one_row
	hdspctl show --wait "$long" &
	returns_after finished
	# The same text again would otherwise scroll on from where it is.
	pause 3
	echo "$long" | hdspctl show --wait &
	await showing Washing
	returns_after finished
	takes 0 300 ctl 0 show --wait Ring
	shows Ring
}
t waiting_for_the_end

waiting_for_one_row() {
	two_rows
	ctl 0 show --row 0 "$long, and the dryer has too"
	hdspctl show --row 1 --wait 'Door is open' &
	returns_after ' is open'
}
t waiting_for_one_row

each_notice_has_its_own_time() {
	two_rows
	send 'top\nbottom'
	hdspctl show --row 0 --for 2 DOOR &
	await showing DOOR bottom
	hdspctl show --row 1 --for 60 backup &
	await showing DOOR backup
	pause 2
	shows top backup
	wait
	shows top bottom
}
t each_notice_has_its_own_time

only_its_own_row_ends_a_notice() {
	two_rows
	send 'top\nbottom'
	hdspctl show --row 1 --for 5 NOTE &
	await showing top NOTE
	ctl 0 show --row 0 new
	shows new NOTE
	wait
	shows new bottom

	hdspctl show --row 1 --for 5 NOTE &
	await showing new NOTE
	ctl 0 show --row 1 newer
	shows new newer
	wait
	shows new newer
}
t only_its_own_row_ends_a_notice

clear_and_bar_on_a_row() {
	two_rows
	send 'top\nbottom'
	ctl 0 bar --row 1 50
	holds "$DEV" top ████
	ctl 0 clear --row 0
	holds "$DEV" '' ████
	fails_with 2 'the last is 1' clear --row 2
	fails_with 2 'the last is 1' bar --row x 50
}
t clear_and_bar_on_a_row

# elsewhere SETUP ARGUMENT...: hdspctl fails where this has been done to the mounts.
elsewhere() {
	fails 'hdspctl: ' unshare -m sh -c "$1"' && exec hdspctl "$@"' sh "${@:2}"
}

no_device() {
	local empty_dev='mount -t tmpfs tmpfs /run && mkdir /run/shm &&
		mount --bind /dev/shm /run/shm && mount --rbind /run /dev'

	one_row
	say before
	elsewhere "$empty_dev && echo hi >$DEV" show text
	has "$DEV is a plain file, not the display's device; type sudo rm $DEV && sudo mknod $DEV c $(tr : ' ' <"$SYS/dev")"
	elsewhere "$empty_dev" show --for 1 text
	has "$DEV is missing" mknod
	elsewhere "mount --bind /dev/null $DEV" show text
	has "$DEV is not the display's device"
	shows before
}
t no_device

a_read_only_sys() {
	one_row
	elsewhere 'mount -o remount,bind,ro /sys' brightness 3
	has '/sys is read-only' "$(realpath "$SYS")"
	[[ $got != *wires* ]] || fail "$got"
}
t a_read_only_sys

a_bus_error_blames_the_wires() {
	wire hdsp-2112 joined rst on=own-mcp23017
	sim unplug
	fails_with 1 'check its wires and its supply' show text
	sim plug
	await showing text
	logged 'cannot reach the display, will keep trying'
}
t a_bus_error_blames_the_wires
