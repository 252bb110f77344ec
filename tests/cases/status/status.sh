# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl status on its own, and its settings.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

# A machine with a name and an address
fake_machine() {
	echo 'pi.example' >/proc/sys/kernel/hostname
	ip link set lo up
	ip address replace 192.0.2.7/32 dev lo
	date -u -s '2026-03-02 14:05:00' >/dev/null
}

# pages PATTERN PART WORD...
pages() {
	wire "${@:2}"
	fake_machine
	start_status_at 48312 'seconds = 1'
	record_frames 22
	[[ $got =~ $1 ]] || fail "the frames are [$got]"
}
t pages 'Host\|pi\|IP\|192\.\|0\.2\.\|7\|Time\|1405\|CPU\|48℃\|Load\|[0-9.]{4}\|Mem\|[0-9]+%\|Disk\|[0-9]+%\|Host' hdlo-2416
t pages 'pi\|192\.0\.2\.\|7\|14:05\|CPU 48.C\|Load [0-9.]+\|Mem [0-9]+%\|Disk [0-9]+%\|pi' hdsp-2112 joined rst
t pages $'pi\n192.0.2.7\\|Mon 02 Mar 14:05\nCPU 48.C\\|Load [0-9.]+\nMem ' hdsp-2112 ce=4 rows=2 rst

the_clock_turns_with_the_minute() {
	wire hdsp-2112 joined rst
	date -u -s '2026-03-02 14:05:58' >/dev/null
	start_status 'pages = clock' 'clock_seconds = 600'
	await showing 14:05
	pause 2.2
	shows 14:06
}
t the_clock_turns_with_the_minute

sleeps_between_pages() {
	local before after

	wire hdsp-2112 joined rst
	date -u -s '2026-03-02 14:05:00' >/dev/null
	start_status 'seconds = 10' 'pages = clock load memory disk'
	pause 5
	before=$(wakeups $!)
	pause 40
	after=$(wakeups $!)
	((after - before <= 16)) || fail "it woke $((after - before)) times for four pages"
}
t sleeps_between_pages

night() {
	wire hdsp-2112 a=4 joined rst
	put brightness 6
	date -u -s '2026-03-02 21:59:50' >/dev/null
	start_status $'\xef\xbb\xbfNIGHT = 22:00 - 7:00 # bedtime\r' $'Night_Brightness="30%"\r'
	pause 5
	holds "$SIM/control" 01
	pause 6
	holds "$SIM/control" 05
	date -u -s '2026-03-03 06:59:55' >/dev/null
	pause 4
	holds "$SIM/control" 05
	pause 10
	holds "$SIM/control" 01

	# Stopped at night, it leaves the display blank and as bright as it found it.
	date -u -s '2026-03-03 23:00:00' >/dev/null
	await is "$SIM/control" 05
	kill $!
	wait $!
	holds "$SIM/control" 01
	shows ''
}
t night

the_night_never_brightens() {
	wire hdsp-2112 a=4 joined rst
	put brightness 2
	date -u -s '2026-03-02 23:00:00' >/dev/null
	start_status $'night =\u00a022:00-07:00' 'night_brightness = 6'
	pause 1
	holds "$SIM/control" 05
}
t the_night_never_brightens

the_last_word_despite_a_mistake() {
	wire hdsp-2112 joined rst
	echo oops >/dev/shm/status.conf
	say mine
	ctl 1 status --final poweroff --config /dev/shm/status.conf
	shows mine
	say Stopping
	ctl 1 status --final poweroff --config /dev/shm/status.conf
	shows Off
	say Stopping
	ctl 1 status --final halt --config /dev/shm/status.conf
	shows Off
	say Stopping
	ctl 1 status --final reboot --config /dev/shm/status.conf
	shows Reboot
}
t the_last_word_despite_a_mistake

a_host_name_stays_text() {
	wire hdsp-2112 d=8 a=5 ce=2 rst
	printf 'a\e[Ld\f\x81\xc2\x9bb' >/proc/sys/kernel/hostname
	start_status 'pages = hostname'
	await showing 'a?[Ld???b'
}
t a_host_name_stays_text

# check_reports MESSAGE LINE
check_reports() {
	printf '# a comment\n\n%s\n' "$2" >/dev/shm/status.conf
	fails_with 1 "/dev/shm/status.conf:3: $1" status --check --config /dev/shm/status.conf
}

mistakes() {
	check_reports 'expected KEY = VALUE' 'pages clock'
	check_reports "there is no key 'second'" 'second = 3'
	check_reports "there is no page 'clok'; did you mean clock?" 'clok_seconds = 2'
	check_reports "clock_format is 'HH:MM'" 'clock_format = HH:MM'
	check_reports "hold_seconds is '-1'" 'hold_seconds = -1'
	check_reports "pages is '../etc/passwd'" 'pages = ../etc/passwd'
	check_reports "pages is ''; give at least one" 'pages ='
	check_reports "seconds is '2,500'; give a time from 100ms to 1d" 'seconds = 2,500'
	check_reports "ip_seconds is '0'" 'ip_seconds = 0'
	check_reports "night is '22:00-25:00'" 'night = 22:00-25:00'
	check_reports "night is '22:60-7:00'" 'night = 22:60-7:00'
	check_reports "max_age is '58w'; give a time from 0 to 400d" 'max_age = 58w'
	check_reports "night_brightness is '101%'" 'night_brightness = 101%'
	check_reports "night_wake is 'soon'; give a time from 0 to 1d" 'night_wake = soon'
	check_reports 'last_word is' "last_word = $(printf %0300d 0)"
	check_reports 'expected nothing after the quote' 'last_word = "a" b'
	fails_with 1 'is larger than 64 KiB' status --check --config /dev/zero
	fails_with 1 'cannot read /nowhere' status --check --config /nowhere

	# The file that is shipped, as it is and with every setting in force
	ctl 0 status --check --config userspace/system/status.conf
	sed 's/^#\([a-z]\)/\1/' userspace/system/status.conf | iconv -t UTF-16 >/dev/shm/status.conf
	ctl 0 status --check --config /dev/shm/status.conf
}
t mistakes

checked_against_the_display() {
	wire hdsp-2112 a=4 joined rst
	say Stopping
	reset_counters
	check_reports 'night_brightness is 30; give 0 to 7' 'night_brightness = 30'
	echo 'night = 0:00-24:00 ; always' >/dev/shm/status.conf
	ctl 0 status --check --final poweroff --config /dev/shm/status.conf
	counted edges 0
}
t checked_against_the_display

a_mistake_takes_the_default() {
	wire hdsp-2112 a=4 joined rst
	fake_machine
	start_status 'pages = hostname' 'seconds = soon' 'night = 0:00-24:00 ; always' 'night_brightness = 30' \
		2>/dev/shm/warnings
	await showing pi
	holds "$SIM/control" 06
	get /dev/shm/warnings
	has "status.conf:2: seconds is 'soon'" 'status.conf:4: night_brightness is 30'
}
t a_mistake_takes_the_default

no_page_is_no_blank_display() {
	wire hdsp-2112 joined rst
	fake_machine
	start_status 'pages = clok' 2>/dev/null
	await showing pi
}
t no_page_is_no_blank_display

# the_day_comes_back SIGNAL
the_day_comes_back() {
	wire hdsp-2112 a=4 joined rst
	put brightness 6
	start_status 'night = 0:00-24:00'
	await is "$SIM/control" 06
	kill "-$1" $!
	wait $! 2>/dev/null || [[ $1 == KILL ]]
	if [[ $1 == KILL ]]; then
		start_status 'night = 0:00-24:00'
		pause 1
		holds "$SIM/control" 06
		kill $!
		wait $!
	fi
	holds "$SIM/control" 01
	shows ''
}
for signal in TERM HUP KILL; do
	t the_day_comes_back $signal
done

a_clock_with_seconds() {
	wire hdsp-2112 joined rst
	date -u -s '2026-03-02 14:05:58' >/dev/null
	start_status 'pages = clock' 'clock_format = %H:%M:%S'
	record_frames 4
	has '14:05:59|14:06:00|14:06:01'
}
t a_clock_with_seconds

nothing_to_change_is_no_waking() {
	local before

	wire hdsp-2112 a=4 ce=4 rows=2 rst
	fake_machine
	start_status 'pages = hostname ip' 'night = 22:00-07:00'
	await showing pi 192.0.2.7
	pause 5
	before=$(wakeups $!)
	mkdir -p /run/hdsp/pages
	echo unlisted >/run/hdsp/pages/other
	rm /run/hdsp/pages/other
	pause 3600
	same 'the times that it woke' "$(wakeups $!)" "$before"
	echo other >/proc/sys/kernel/hostname
	await showing other 192.0.2.7
}
t nothing_to_change_is_no_waking

the_address() {
	wire hdsp-2112 ce=2 rst
	ip address flush dev lo
	useless_interfaces
	start_status 'pages = hostname ip' 'hostname_seconds = 600'
	trap 'kill $!; wait; ip -force -batch - <<<"$(printf "link delete %s\n" docker0 veth zeroconf eth wlan)"' EXIT
	pause 1

	# Each new one shows at once, though the host name has ten minutes.
	add_interface wlan 198.51.100.9/24
	await showing 198.51.100.9
	ip route add default via 198.51.100.1 metric 600
	add_interface eth 169.254.1.1/16
	ip -batch - <<<$'address add 203.0.113.5/24 dev eth\naddress add 192.0.2.44/24 dev eth'
	await showing "$(</proc/sys/kernel/hostname)"
	ip route add default via 192.0.2.1 metric 100
	await showing 192.0.2.44
	ip link set eth down
	await showing 198.51.100.9

	ip link set wlan down
	await showing 'No IP'
}
t the_address

an_address_rests_in_slides() {
	wire hdlo-2416
	ip link set lo up
	ip address flush dev lo
	ip address add 10.100.100.1/32 dev lo
	start_status 'pages = ip' 'seconds = 0.1'
	await showing 10.
	record_frames 9
	[[ $got == '10.|100.||100.|1|10.' ]] || fail "the frames are [$got]"
	ip address flush dev lo
}
t an_address_rests_in_slides

# the_local_network_comes_before_a_tunnel MARK ROUTE...: the guest has only dummy interfaces.
# So the program gets a /sys/class/net of its own, with the file that tells a port or a TAP.
the_local_network_comes_before_a_tunnel() {
	wire hdsp-2112 ce=2 rst
	ip address flush dev lo
	mkdir -p /dev/shm/class/net/{eth/device,"vpn/$1"}
	start_status_at 0 'pages = ip'
	trap 'kill $!; wait; rm -r /dev/shm/class; ip link delete eth; ip link delete vpn' EXIT
	add_interface eth 192.0.2.44/24
	ip route add default via 192.0.2.1 metric 100
	await showing 192.0.2.44

	add_interface vpn 10.8.0.2/24
	ip route add default "${@:2}" metric 50
	steady 192.0.2.44
	ip route delete default via 192.0.2.1
	steady 192.0.2.44
	ip link set eth down
	await showing 10.8.0.2
}
t the_local_network_comes_before_a_tunnel tun_flags via 10.8.0.1
t the_local_network_comes_before_a_tunnel flags dev vpn

each_display_may_have_its_own_settings() {
	wire hdsp-2112 a=4 joined rst
	wire hdsp-2112 a=4 joined rst unit=1
	fake_machine
	mount -t tmpfs tmpfs /etc
	trap 'kill $(jobs -p) 2>/dev/null || :; wait; umount /etc' EXIT
	mkdir /etc/hdsp
	printf '%s\n' 'pages = clock' 'night = 0:00-24:00' >/etc/hdsp/status.conf
	printf '%s\n' 'pages = hostname' 'last_word = Bye' >/etc/hdsp/status-hdsp1.conf
	hdspctl status &
	hdspctl -d 1 status &
	await showing 14:05
	SIM=${SIM}1 await showing pi
	holds "$SIM/control" 06
	holds "${SIM}1/control" 02

	say Stopping
	DEV=${DEV%0}1 say Stopping
	ctl 0 status --final poweroff
	shows Off
	SIM=${SIM}1 shows Bye

	echo 'night_brightness = 30' >>/etc/hdsp/status-hdsp1.conf
	fails_with 1 'status-hdsp1.conf:3: night_brightness is 30' status --check
	fails_with 1 'status-hdsp1.conf:3: night_brightness is 30' -d 1 status --check
	ctl 0 -d 0 status --check
	ctl 0 -d 1 status --check --config /etc/hdsp/status.conf

	echo oops >/etc/hdsp/status-hdsp7.conf
	mv /etc/hdsp/status-{hdsp1,kitchen}.conf
	ctl 1 status --check
	has 'status-hdsp7.conf:1: expected KEY' 'warning: /etc/hdsp/status-kitchen.conf is not read'
}
t each_display_may_have_its_own_settings
