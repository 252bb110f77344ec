# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl status on its own, and its settings.

# panel SETTINGS...
panel() {
	printf '%s\n' "$@" >/dev/shm/status.conf
	TZ=UTC hdspctl status --config /dev/shm/status.conf &
	trap 'kill $! 2>/dev/null || :; wait' EXIT
}

# A machine with a name, an address and a thermometer
machine() {
	echo 'pi.example' >/proc/sys/kernel/hostname
	ip link set lo up
	ip address replace 192.0.2.7/32 dev lo
	date -u -s '2026-03-02 14:05:00' >/dev/null
	mkdir -p /dev/shm/class/thermal/thermal_zone0
	echo 48312 >/dev/shm/class/thermal/thermal_zone0/temp
}

# pages PATTERN PART WORD...
pages() {
	wire "${@:2}"
	machine
	# Only the tool sees this /sys/class.
	mkdir -p /dev/shm/class/misc
	ln -sfn "$(realpath "$SYS")" /dev/shm/class/misc/hdsp0
	echo 'seconds = 1' >/dev/shm/status.conf
	TZ=UTC unshare -m sh -c 'mount --bind /dev/shm/class /sys/class &&
		exec hdspctl status --config /dev/shm/status.conf' &
	trap 'kill $!; wait' EXIT
	films 12
	[[ $got =~ $1 ]] || fail "the film is [$got]"
}
t pages 'pi\|192\.\|.*\.2\.7.*\|1405\|48℃\|L[0-9.]{1,3}\|M[0-9]+%\|D[0-9]+%?\|pi' hdlo-2416
t pages 'pi\|192\.0\.2\.\|.*\|14:05\|CPU 48.C\|Load [0-9.]+\|Mem [0-9]+%\|Disk [0-9]+%\|pi' hdsp-2112 joined rst
t pages $'pi\n192.0.2.7\\|Mon 02 Mar 14:05\nCPU 48.C\\|Load [0-9.]+\nMem ' hdsp-2112 ce=4 rows=2 rst

the_clock_turns_with_the_minute() {
	wire hdsp-2112 joined rst
	date -u -s '2026-03-02 14:05:58' >/dev/null
	panel 'pages = clock' 'clock_seconds = 600'
	await showing 14:05
	pause 2.2
	shows 14:06
}
t the_clock_turns_with_the_minute

sleeps_between_pages() {
	local before after

	wire hdsp-2112 joined rst
	date -u -s '2026-03-02 14:05:00' >/dev/null
	panel 'seconds = 10' 'pages = clock load memory disk'
	pause 5
	before=$(awk '/^voluntary/ { print $2 }' "/proc/$!/status")
	pause 40
	after=$(awk '/^voluntary/ { print $2 }' "/proc/$!/status")
	((after - before <= 16)) || fail "it woke $((after - before)) times for four pages"
}
t sleeps_between_pages

night() {
	wire hdsp-2112 a=4 joined rst
	put brightness 6
	date -u -s '2026-03-02 21:59:50' >/dev/null
	panel $'\xef\xbb\xbfNIGHT = 22:00 - 7:00 # bedtime\r' $'Night_Brightness="30%"\r'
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
	panel $'night =\u00a022:00-07:00' 'night_brightness = 30' 2>/dev/shm/warnings
	pause 1
	holds "$SIM/control" 05
	holds /dev/shm/warnings 'hdspctl: night_brightness is 30; give 0 to 7, or a percentage'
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
}
t the_last_word_despite_a_mistake

a_host_name_stays_text() {
	wire hdsp-2112 d=8 a=5 ce=2 rst
	printf 'a\e[Ld\f\x81\xc2\x9bb' >/proc/sys/kernel/hostname
	panel 'pages = hostname'
	await showing 'a?[Ld???b'
}
t a_host_name_stays_text

# mistake MESSAGE LINE
mistake() {
	printf '# a comment\n\n%s\n' "$2" >/dev/shm/status.conf
	objects 1 "/dev/shm/status.conf:3: $1" status --check --config /dev/shm/status.conf
}

mistakes() {
	mistake 'expected KEY = VALUE' 'pages clock'
	mistake "there is no key 'second'" 'second = 3'
	mistake "pages is 'clock tmp'; expected hostname, ip" 'pages = clock tmp'
	mistake "pages is ''; expected at least one" 'pages ='
	mistake "seconds is '2,5'; expected seconds" 'seconds = 2,5'
	mistake "ip_seconds is '0'" 'ip_seconds = 0'
	mistake "night is '22:00-25:00'" 'night = 22:00-25:00'
	mistake "night_brightness is '101%'" 'night_brightness = 101%'
	mistake 'last_word is' "last_word = $(printf %0300d 0)"
	mistake 'expected nothing after the quote' 'last_word = "a" b'
	objects 1 'is larger than 64 KiB' status --check --config /dev/zero
	objects 1 'cannot read /nowhere' status --check --config /nowhere

	# The file that is shipped, as it is and with every setting in force
	ctl 0 status --check --config userspace/system/status.conf
	sed 's/^#\([a-z]\)/\1/' userspace/system/status.conf | iconv -t UTF-16 >/dev/shm/status.conf
	ctl 0 status --check --config /dev/shm/status.conf
}
t mistakes
