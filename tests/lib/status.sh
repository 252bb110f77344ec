# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For tests of the status display and of the recipes.

# recipe HEADING [NUMBER]: print that block of code under it, by default the first.
recipe() {
	awk -v heading="## $1" -v wanted="${2-1}" '
		/^## / { under = $0 == heading }
		under && /^```/ { fences++; next }
		under && fences == 2 * wanted - 1' Documentation/recipes.md | grep ''
}

# at TIME: set the clock, in UTC.
at() {
	date -u -s "$1" >/dev/null
}

# start_status SETTING...: start it without systemd, in the background, until the test ends.
# ZONE may name a time zone.
start_status() {
	printf '%s\n' "$@" >/dev/shm/status.conf
	TZ=${ZONE-UTC} hdspctl status --config /dev/shm/status.conf &
	trap 'kill $(jobs -p) 2>/dev/null || :; wait' EXIT
}

# start_status_at MILLIDEGREES SETTING...: the same, with a thermometer that only it sees
start_status_at() {
	mkdir -p /dev/shm/class/{misc,thermal/thermal_zone0}
	echo "$1" >/dev/shm/class/thermal/thermal_zone0/temp
	ln -sfn "$(realpath "$SYS")" /dev/shm/class/misc/hdsp0
	printf '%s\n' "${@:2}" >/dev/shm/status.conf
	TZ=UTC unshare -m sh -c 'mount --bind /dev/shm/class /sys/class &&
		exec hdspctl status --config /dev/shm/status.conf' &
	trap 'kill $!; wait' EXIT
}

# add_interface NAME ADDRESS [TYPE]: a network interface
add_interface() {
	ip -batch - <<<"link add $1 type ${3-dummy}
		address add $2 dev $1
		link set $1 up"
}

# A container's bridge and a link-local address, by which nobody can reach the machine
useless_interfaces() {
	add_interface docker0 172.17.0.1/16 bridge
	add_interface zeroconf 169.254.7.7/16
	ip -batch - <<<$'link add veth type dummy\nlink set veth master docker0 up'
}
