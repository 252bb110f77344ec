# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Those recipes of the manual that need more than a shell. systemd.sh has the one for power-off,
# and desk.sh the unit file.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh
# shellcheck source=tests/lib/desk.sh
. tests/lib/desk.sh

one_row() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl
}

a_countdown() {
	one_row
	sh -ec "$(recipe 'A countdown')" &
	record_frames 6
	wait $!
	has '00:04|00:03|00:02|00:01|' '|Tea'
}
t a_countdown

a_desk_clock() {
	one_row
	date -u -s '2027-01-04 21:59:30' >/dev/null
	start_status "$(recipe 'A desk clock')" 2>/dev/null
	pause 1
	alternates ' 9:59 PM' ' 9 59 PM'
	pause 30
	steady ''
}
t a_desk_clock

# start_script SCRIPT [SHELL]: in a process group of its own, which takes Ctrl-C as on a terminal
start_script() {
	setsid env --default-signal=INT "${2-sh}" -c "$1" &
	scripts+=("-$!")
	trap 'kill -- "${scripts[@]}" $(jobs -p) 2>/dev/null || :; wait' EXIT
}

# a_button SHELL
a_button() {
	one_row
	at '2027-01-04 12:00:00'
	start_status "$(recipe 'A desk clock')" 2>/dev/null
	add_button
	start_script "$(button_script)" "$1"

	for _ in 1 2; do
		await showing '12:00 PM'
		pause 1
		press
		await showing '04 Jan'
	done

	await showing '12:00 PM'
	kill -INT -- -$!
	record_frames 2
	lacks Jan
	[[ ! -d /proc/$! ]] || fail 'Ctrl-C has not ended it'
}
t a_button sh
t a_button bash

what_is_playing() {
	one_row
	at '2027-01-04 12:00:00'
	start_status "$(recipe 'A desk clock')" 2>/dev/null
	add_player /dev/shm
	PATH=/dev/shm:$PATH start_script "$(recipe 'What is playing')"
	play 'Some Band - Some Song'

	# It has its whole turn, however long ago it was written.
	pause 130
	record_frames 25
	has '04 Jan|Some Ban|ome Band|' '|ome Song|'
	play
	pause 40
	record_frames 30
	has Jan
	lacks Some
	rm -r /run/hdsp
}
t what_is_playing

from_python() {
	one_row
	/usr/bin/python3 -I -S -c "$(recipe 'From Python')" &
	record_frames 6
	wait $!
	has $'\uf080 71|\uf080 72|Done|\uf080 72'
	holds "$SIM/control" 04
	holds "$SYS/udc/0" '00 0a 1f 1f 0e 04 00'
}
t from_python

from_c() {
	one_row
	say Before
	recipe 'From C' >/dev/shm/notice.c
	TMPDIR=/dev/shm cc -Wall -Werror -isystem "$BUILD/stage/usr/include" /dev/shm/notice.c -o /dev/shm/notice
	/dev/shm/notice &
	record_frames 3
	wait $!
	has 'Tea|Before'
}
t from_c

a_bar_with_a_label() {
	one_row
	sh -ec "$(recipe 'A bar with a label')"
	get "$SIM/dots"
	has ' ##### ##### ###.. .....'
}
t a_bar_with_a_label

a_page_from_cron() {
	local job

	one_row
	start_status 'pages = space' 2>/dev/null
	job=$(recipe 'A page from cron' | cut -d ' ' -f 6-)
	env -i GLIBC_TUNABLES="$GLIBC_TUNABLES" PATH=/usr/bin:/bin \
		sh -c "${job/\/usr\/local/$BUILD/stage/usr}"
	await grep -qxE ' *[0-9.]+[KMGT]' "$SYS/message"
}
t a_page_from_cron

from_mqtt() {
	one_row
	start_status 'pages = temp' 2>/dev/null
	start_broker
	publish home/notice Retained -r
	start_script "$(recipe 'From MQTT' 1)"
	start_script "$(recipe 'From MQTT' 2)"
	record_frames 3
	lacks Retained
	get /dev/shm/broker
	has home/temp home/notice

	publish home/temp '21.5 C'
	await showing '21.5 C'
	# A sender's own newline makes an empty line.
	publish home/temp $'\e[31m21.6 C\n'
	await showing '21.6 C'
	for _ in 1 2; do
		sh -c "$(grep '^ *mosquitto_pub' Documentation/recipes.md)"
		await showing Doorbell
		await showing '21.6 C'
	done
	steady '21.6 C'
}
t from_mqtt

in_a_container() {
	one_row
	# shellcheck disable=SC2016 # for the inner shell
	unshare -m sh -ec '
		numbers=$(tr : " " </sys/class/misc/hdsp0/dev) folder=$(realpath /sys/class/misc/hdsp0)
		mount --bind "$folder" "$folder"
		mount -o remount,bind,ro /sys
		mount -t tmpfs tmpfs /dev
		mknod /dev/hdsp0 c $numbers
		hdspctl show inside
		hdspctl brightness 3'
	shows inside
	holds "$SIM/control" 04
}
t in_a_container
