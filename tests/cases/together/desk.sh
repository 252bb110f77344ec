# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The manual's desk display, as it is printed, under a real systemd for a day and a night.
# Things happen to it at moments that follow from a seed.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh
# shellcheck source=tests/lib/machine.sh
. tests/lib/machine.sh
# shellcheck source=tests/lib/desk.sh
. tests/lib/desk.sh

export TZ=UTC

# install_program NAME: the host's, with the libraries that the machine lacks
install_program() {
	local file

	for file in "$(command -v "$1")" $(ldd "$(command -v "$1")" | grep -o '/[^ ]*'); do
		[[ -e $root$file || -L $root$file ]] || install -D "$file" "$root$file"
	done
}

follow_the_manual() {
	install_program mosquitto_sub
	install_program pkill
	add_player $root/usr/bin /usr/bin
	button_script >$root/etc/hdsp/button.sh
	recipe 'What is playing' >$root/etc/hdsp/playing.sh
	recipe 'From MQTT' 1 >$root/etc/hdsp/doorbell.sh
	recipe 'From MQTT' 2 >$root/etc/hdsp/temp.sh
	recipe 'At every boot' >$root/etc/systemd/system/desk@.service
	got=$(inside sh -c "$(sed -n 's/^ *sudo \(systemctl .* desk@\)/\1/p' Documentation/recipes.md)" 2>&1)
	lacks non-existent
}

finish_booting() {
	await showing Booting
	echo >$root/hang
	pause 10
}

pull_the_plug() {
	kill -KILL "$broker" "$systemd" || :
	wait
	umount -l $root
}

reboot_machine() {
	inside systemctl --no-block start poweroff.target
	wait "$machine" || :
	unbind
	rebind
	power_on
	trap pull_the_plug EXIT
	finish_booting
}

# The minutes since midnight, in $minute
read_time() {
	printf -v minute '%(%-H * 60 + %-M)T' -1
	minute=$((minute))
}

is_night() {
	read_time
	((minute >= 22 * 60 || minute < 7 * 60))
}

is_dark() {
	get "$SIM/control"
	(((0x${got:0:2} & 7) == 7))
}

# Any clock that is in view has to be right.
look() {
	local wrong

	read_leds
	[[ $got =~ ([0-9]+)[:\ ]([0-9][0-9])\ ([AP])M ]] || return 0

	read_time
	wrong=$((BASH_REMATCH[1] % 12 * 60 + 10#${BASH_REMATCH[2]} - minute + 1440))
	[[ ${BASH_REMATCH[3]} == A ]] || ((wrong += 720))
	(((wrong + 1) % 1440 <= 2)) || fail "the display has [$got] at minute $minute of the day"
	((++clocks))
}

# sees TEXT: in some row, within a round of the pages; or at night, after a press for each page.
sees() {
	local second

	for ((second = 0; second < 90; second++)); do
		look
		[[ $got != *"$1"* ]] || return 0
		! is_night || press
		pause 1
	done
	fail "[$1] has not come"
}

# Each of these is something that can happen.

ring() {
	publish home/notice "Ring $((++rings))"
	await showing "Ring $rings"
	say "Tick $rings"
	pause 1.5
	shows "Ring $rings"
	await showing "Tick $rings"
	say
}

push_the_button() {
	local before

	read_leds
	before=${got//:/ }
	press
	pause 0.2
	read_leds
	[[ $got && ${got//:/ } != "$before" ]] || fail "a press has left [$got]"
}

play_a_song() {
	play "Song $((++songs)) by Some Band"
	sees "Song $songs"
	play
}

send_a_reading() {
	publish home/temp "$((++readings)) C"
	sees "$readings C"
}

take_a_row() {
	for _ in 1 2 3 4; do
		ctl 0 show --row 0 Mine
		pause 45
		look
	done
	ctl 0 clear --row 0
}

fail_a_transfer() {
	sim "nak=$((1 + RANDOM % 20))"
	ring
}

cut_the_bus() {
	sim unplug
	publish home/notice Hit
	pause $((3 + RANDOM % 200))
	sim plug
	# The driver tries again after 3.2 s at most.
	pause 3.3
	look
	ring
}

# bind_again SECONDS: under a notice, with another one waiting
bind_again() {
	publish home/notice Hit
	pause 0.1
	publish home/notice Next
	await showing Hit
	unbind
	pause "$1"
	rebind
	await showing Next
	pause 3
	ring
}

bind_again_at_once() {
	bind_again 0
}

bind_again_later() {
	bind_again 1
}

step_the_clock() {
	at "$((RANDOM % 7200 - 3600)) seconds"
	pause 0.1
	look
}

# mosquitto wakes ten times a second, which would take minutes of real time for a day. So it
# and its clients run only around an event. They connect anew then, and get the retained message.
happen() {
	kill -CONT "${mosquittos[@]}"
	for _ in 1 2 3; do
		pause 1
		read_leds
		lacks Retained
	done
	"$1"
	kill -STOP "${mosquittos[@]}"
}

# pass HOURS EVENT...: each event happens once, in an order and at moments that the seed gives.
pass() {
	local looks=$(($1 * 60)) events=("${@:2}") next

	for ((; looks; looks--)); do
		pause 59
		look
		if is_night && is_dark; then
			((++darks))
		elif is_night; then
			# The night may be beginning or ending at this very instant.
			pause 0.1
			is_dark || ! is_night || fail "it is lit at minute $minute"
		elif is_dark; then
			pause 0.1
			! is_dark || is_night || fail "it is dark at minute $minute"
		fi
		((RANDOM % looks < ${#events[@]})) || continue

		pause "$((RANDOM % 10)).$RANDOM"
		next=$((RANDOM % ${#events[@]}))
		echo "${events[next]}, at minute $minute"
		happen "${events[next]}"
		events=("${events[@]:0:next}" "${events[@]:next+1}")
	done
}

# Each program of ours, with the memory that it shares with no other
private_memory() {
	local pid

	for pid in $(pgrep -x 'hdspctl|hdspctl-status'); do
		awk -v pid="$pid" '/^RssAnon:/ { print pid, $2 }' "/proc/$pid/status"
	done
}

# has_not_grown EARLIER: by more than the few pages that a heap takes to settle. The smallest
# leak, at each of the redraws in ten hours, would be more.
has_not_grown() {
	local pid before same_pid now

	while read -r pid before same_pid now; do
		same 'the program' "$same_pid" "$pid"
		((now <= before + 16)) || fail "process $pid has grown from $before to $now kB"
	done < <(paste <(echo "$1") <(private_memory))
}

# a_day_and_a_night ROWS SEED
a_day_and_a_night() {
	local clocks=0 darks=0 rings=0 songs=0 readings=0 early mosquittos
	local life=(ring ring push_the_button play_a_song send_a_reading take_a_row fail_a_transfer
		cut_the_bus step_the_clock)

	rm -rf /dev/shm/{upper,work}
	wire hdsp-2112 d=8 a=5 wr="$1" rows="$1" joined fl on=own-mcp23017
	add_button
	start_broker
	broker=$!
	publish home/notice Retained -r
	boot "$(recipe 'A desk clock')"
	trap pull_the_plug EXIT
	finish_booting
	follow_the_manual
	reboot_machine

	mapfile -t mosquittos < <(pgrep mosquitto)
	kill -STOP "${mosquittos[@]}"

	# The status display starts anew with each binding, so its memory is compared after those.
	RANDOM=$2
	happen send_a_reading
	pass 6 "${life[@]}" bind_again_later
	pass 6 "${life[@]}" bind_again_at_once
	pass 2 "${life[@]}"
	early=$(private_memory)
	pass 10 "${life[@]}" "${life[@]}"

	same 'the number of programs' "$(wc -l <<<"$early")" 4
	has_not_grown "$early"
	((clocks > 400 && darks > 400)) || fail "the clock was seen $clocks times, and the dark $darks"
	same 'the restarts' "$(inside systemctl show -P NRestarts 'desk@*' | xargs)" '0 0 0 0'
	# UML cannot poll the file on the host that is its console.
	logged_only '*cannot reach the display, will keep trying*' 'epollctl add err *'
}
t a_day_and_a_night 1 1
t a_day_and_a_night 2 2
