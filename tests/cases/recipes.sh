# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Those recipes of the manual that need more than a shell. systemd.sh has the one for power-off.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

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

from_python() {
	one_row
	/usr/bin/python3 -I -S -c "$(recipe 'From Python')" &
	record_frames 4
	wait $!
	has '21.5 C|21.6 C|21.7 C'
}
t from_python

a_page_from_cron() {
	one_row
	start_status 'pages = space' 2>/dev/null
	await test -d /run/hdsp/pages
	env -i GLIBC_TUNABLES="$GLIBC_TUNABLES" PATH=/usr/bin:/bin sh -c "$(recipe 'A page from cron')"
	await showing Avail
	same 'the mode' "$(stat -c %a /run/hdsp/pages/space)" 644

	# A job that fails leaves the page as it was, and no draft.
	fails 'no disk' sh -c "df() { echo half; echo no disk >&2; false; }; $(recipe 'A page from cron')"
	same 'the files' "$(ls -A /run/hdsp/pages)" space
	get /run/hdsp/pages/space
	has Avail
}
t a_page_from_cron

from_mqtt() {
	local server=$BUILD/mosquitto

	one_row
	ip link set lo up
	printf '%s\n' 'listener 1883 127.0.0.1' 'allow_anonymous true' 'user root' 'log_type subscribe' \
		>/dev/shm/mosquitto.conf
	LD_LIBRARY_PATH=$(echo "$server"/usr/lib/*-linux-gnu) \
		"$server/usr/sbin/mosquitto" -c /dev/shm/mosquitto.conf &>/dev/shm/broker &
	broker=$!
	trap 'kill $broker -- -$!; wait' EXIT
	await eval ': </dev/tcp/127.0.0.1/1883' 2>/dev/null
	setsid sh -c "$(recipe 'From MQTT')" &
	await grep -q home/display /dev/shm/broker

	sh -c "$(grep '^ *mosquitto_pub' Documentation/recipes.md)"
	await showing '21.5 C'
	# A sender's own newline makes an empty line.
	mosquitto_pub -h 127.0.0.1 -t home/display -m $'\e[31m21.6 C\n'
	await showing '21.6 C'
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
