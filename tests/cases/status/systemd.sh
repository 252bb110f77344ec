# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The service and the rules, under a real systemd and udev.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh
# shellcheck source=tests/lib/machine.sh
. tests/lib/machine.sh

# as USER_OPTIONS COMMAND
as() {
	# shellcheck disable=SC2086
	inside setpriv --reuid 1234 --regid 1234 $1 sh -c "$2"
}

who_may_write() {
	local target

	for target in "$DEV" /dev/hdsp/by-label/front_panel "$SYS"/{message,brightness,reset} \
		/sys/class/leds/hdsp0::backlight/brightness; do
		as '--groups gpio' "echo 1 >$target"
		fails 'Permission denied' as --clear-groups "echo 1 >$target"
	done
	as '--groups gpio' 'hdspctl glyph 9 1 2 3 4 5 6 7 && hdspctl show member'
	shows member
	fails 'usermod -aG gpio' as --clear-groups 'hdspctl glyph 9 1 1 1 1 1 1 1'
	holds "$SYS/udc/9" '01 02 03 04 05 06 07'
	fails 'Permission denied' as '--groups gpio' "echo remove >$SYS/uevent"
}

hardening() {
	local pid

	same verify "$(inside systemd-analyze verify --man=no hdsp-status@hdsp0.service 2>&1)" ''
	inside systemd-analyze security --threshold=25 hdsp-status@hdsp0.service | tail -n 1

	pid=$(pgrep -x hdspctl-status)
	get "/proc/$pid/status"
	[[ $got =~ Uid:.[1-9] && $got =~ Seccomp:.2 ]] || fail "$got"
}

# Until it has an address, the machine has only a container's bridge and a link-local one.
the_address_shows_while_the_boot_hangs() {
	await showing Booting
	steady Booting
	add_interface eth 192.0.2.44/24
	ip route add default via 192.0.2.1
	await showing 192.0.2.
	await showing 44
	await showing Booting
	echo >$root/hang
}

sharing() {
	as '--groups gpio' "echo mine >$DEV"
	pause 5
	shows mine
	await showing 'Sys OK'
	as '--groups gpio' 'echo Door >/run/hdsp/pages/door'
	as '--groups gpio' 'umask 77; echo Shut >/run/hdsp/pages/shut'
	fails 'Permission denied' as --clear-groups 'echo Other >/run/hdsp/pages/other'
	await showing Door
	await showing 192.0.2.
	got=$(inside journalctl -o cat -u hdsp-status@hdsp0)
	has 'cannot read /run/hdsp/pages/shut'
}

# hdspctl hands over within the same process, so systemd hears from the one that it started.
a_unit_of_ones_own() {
	unit own notify '/usr/bin/hdspctl status'
	inside systemctl start own
	await showing 'Sys OK'
	inside systemctl stop own
	shows ''
}

following_the_journal() {
	inside journalctl -f -o cat -t door >"$DEV" || : &
	printf '%0100000d\n' 0 | inside systemd-cat -t door
	await showing 00000000
	inside systemd-cat -t door echo Ring
	await showing Ring
	pkill journalctl
}

# Another display takes the number 0 meanwhile, so this one comes back as hdsp1.
saved_settings_follow_the_display() {
	as '--groups gpio' 'hdspctl brightness 3 && hdspctl flash 6-7 && hdspctl save'
	unbind
	describe hdlo-2416 cu unit=1
	push "$bench_dtbo"
	push "$display_dtbo"
	await test -e "$DEV"
	rebind
	await is "$SIM/control" 0c
	await is "${SYS%0}1/udc/9" '01 02 03 04 05 06 07'
	holds "$SIM/flash" 00000011
	holds "$SYS/flash" ''
	SYS=${SYS%0}1 unbind
	pop
	pause 5
	same 'the service' "$(inside systemctl is-active hdsp-status@hdsp0 || :)" inactive
	rebind
}

# The service may see that its display has gone before systemd does, or only after it is back.
bound_again_at_once() {
	local delay before

	for delay in 0 0 0 0.001 0.01 0.1 2; do
		# systemd allows five starts in ten seconds.
		pause 10
		before=$(pgrep -x hdspctl-status)
		[[ $delay == 0 ]] || kill -STOP "$before"
		unbind
		rebind
		pause $delay
		[[ $delay == 0 ]] || kill -CONT "$before"
		await showing 'Sys OK'
		same 'the service' "$(inside systemctl is-active hdsp-status@hdsp0)" active
		holds "$SIM/control" 06
	done
}

a_machine_from_boot_to_power_off() {
	local machine systemd

	wire hdsp-2112 d=8 a=5 ce=1 rst fl 'label = "front panel";'
	useless_interfaces
	boot 'pages = system ip door shut' 'seconds = 1' 'hold_seconds = 6' 'last_word = Bye now' 'night = 0:00-23:59'
	the_address_shows_while_the_boot_hangs
	await showing 'Sys OK'
	holds "$SIM/control" 06

	inside systemctl start backup 2>/dev/null && fail 'it did not fail'
	await showing backup
	holds "$SIM/flash" 11111100
	inside systemctl reset-failed
	await showing 'Sys OK'
	bound_again_at_once
	hardening
	sharing

	inside systemctl stop hdsp-status@hdsp0
	a_unit_of_ones_own
	who_may_write
	following_the_journal
	saved_settings_follow_the_display
	await showing 'Sys OK'
	put flash ''

	printf '[Service]\nExecStart=/bin/sleep 1000\nExecStop=/bin/sleep 3\n' >$root/etc/systemd/system/last.service
	inside systemctl start last
	pop
	wire hdsp-2112 a=4 joined rst unit=1
	DEV=${DEV%0}1 say script
	SIM=${SIM}1 shows script
	recipe 'Dark at power-off' | sed s/hdsp0/hdsp1/ >$root/usr/lib/systemd/system-shutdown/dark
	chmod +x $root/usr/lib/systemd/system-shutdown/dark
	inside systemctl --no-block poweroff
	await showing Stopping
	wait "$machine" || :
	shows 'Bye now'
	SIM=${SIM}1 shows ''
	# UML cannot poll the file on the host that is its console.
	logged_only 'epollctl add err *'
}
t a_machine_from_boot_to_power_off
