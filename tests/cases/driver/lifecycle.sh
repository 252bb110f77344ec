# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Coming and going: unbind, removal, unload, suspend, shutdown, and a probe that fails.

hdsp() {
	wire hdsp-2112 d=8 a=5 joined rst fl "$@"
}

hdlx() {
	wire hdlo-2416 ce=2 rst cu cue bl "$@"
}

idle() {
	say ABCD
}

scrolling() {
	put flash 0
	say ABCDEFGHIJKLMNOP
	pause 1.6
}

testing() {
	say ABCD
	put self_test 1
	pause 0.5
}

parked() {
	pins_are WR=1 CE=1 RST=1
	reset_counters
	pause 11
	shows ''
	counted edges 0
}

unbind_expander() {
	cd /sys/bus/i2c/drivers/mcp230xx && echo ./*-0020 | cut -c 3- >unbind
}

# leaves WAY STATE FAMILY WORD...
leaves() {
	"${@:3}"
	exec 3<>"$DEV" 4<"$SYS/flash"
	printf 'caf\xc3' >&3
	$2
	$1
	[[ ! -e $DEV ]] || fail "$DEV is still there"
	parked
	fails 'No such device' eval 'echo more >&3'
	fails 'No such device' eval 'cat <&3'
	fails 'No such device' eval 'cat <&4'
}

unloads() {
	"${@:2}"
	exec 3>"$DEV"
	$1
	fails 'in use' rmmod hdsp
	exec 3>&-
	rmmod hdsp
	parked
	load_driver
	await test -e "$DEV"
	idle
	shows ABCD
}

suspends() {
	"${@:3}"
	put brightness 2
	put cursor 7
	$1
	reset_counters
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state

	# The five seconds asleep show as a gap, and the last write before it darkened the display.
	same 'the last write before sleep' "$(awk -v pattern="$2" '
		last && $1 - last > 4.9e9 && $1 - last < 5.5e9 { print control }
		$3 ~ pattern { control = $4 } { last = $1 }' "$SIM/writes")" "${dark[$3]}"
	put flash ''
	put scroll_step_ms 0
	read_leds
	[[ $got == *[A-P]*[▒█] ]] || fail "after resume it shows [$got]"
	holds "$SIM/control" "${dim[$3]}"
}
declare -A dark=([hdsp]=07 [hdlx]=3c) dim=([hdsp]=05 [hdlx]=$'30\n30')

shuts_down() {
	"${@:2}"
	$1
	find_device
	echo "$device" >"$GUEST/shutdown"
	pins_are WR=1 CE=1
	reset_counters
	pause 11
	counted edges 0
	read -r got <<<"$(<"$SIM/chars")"
	[[ $got == '41 42 43 44'* ]] || fail "it holds [$got]"
	read_leds
	[[ $got == ?BCD* ]] || fail "it shows [$got]"
}

for state in idle scrolling testing; do
	for family in hdsp hdlx; do
		t leaves unbind $state $family
		t leaves pop $state $family on=own-mcp23017
		t leaves pop $state $family on=mcp23017
		t leaves unbind_expander $state $family on=mcp23017
		t unloads $state $family on=own-pcf8575
		t shuts_down $state $family
		t shuts_down $state $family on=own-pca9555
	done
	t suspends $state '^10$' hdsp
	t suspends $state '^10$' hdsp on=own-mcp23017
	t suspends $state ^cu hdlx
	t suspends $state ^cu hdlx on=pca9555
done

deferred_probe() {
	local controllers=/sys/bus/platform/drivers/hdsp-sim-gpio

	echo gpio-wide >$controllers/unbind
	describe hdsp-2112 joined rst
	push "$bench_dtbo"
	push "$display_dtbo"
	pause 1
	[[ ! -e $DEV ]] || fail 'it probed without its lines'
	echo gpio-wide >$controllers/bind
	await test -e "$DEV"
	idle
	shows ABCD
}
t deferred_probe

probe_failed='hdsp *: probe with driver hdsp failed with error -*'

each_line_refused() {
	local net

	hdsp on=wide
	unbind
	for net in {64..79}; do
		reset_counters
		sim "$net=taken"
		fails 'Device or resource busy' rebind
		counted edges 0
		sim "$net=free"
		logged_only '*-gpios: expected entry ? to be a line that is free' "$probe_failed"
		has 'a line that is free'
	done
	rebind
	idle
	shows ABCD
}
t each_line_refused

# failing_allocations FILE VALUE: write it with the first allocation failing, then the
# second, and so on. Call "tried" after each.
failing_allocations() {
	local nth left=0 failures=0

	echo 0 >/sys/kernel/debug/failslab/verbose
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	for ((nth = 1; !left; nth++)); do
		# shellcheck disable=SC2094 # the count goes in, and what is left comes out
		exec 3>"$1" 4>/proc/$BASHPID/fail-nth 5</proc/$BASHPID/fail-nth 6>/dev/null
		echo $nth >&4
		echo "$2" >&3 2>&6 || ((++failures))
		read -r left <&5 || left=0
		echo 0 >&4
		tried
	done
	((failures >= $3)) || fail "only $failures of $nth writes failed"
}

each_allocation_of_probe() {
	"$@"
	unbind
	tried() {
		[[ ! -e $DEV ]] || { idle && shows ABCD && unbind; }
	}
	failing_allocations "$driver/bind" "$device" 10
	logged_only "$probe_failed" '*: driver_sysfs_add failed' 'kobject: *error: -12 *' \
		'debugfs: out of free dentries*'
	[[ -e $DEV ]] || rebind
	idle
	shows ABCD
}
t each_allocation_of_probe hdsp
t each_allocation_of_probe hdlx on=own-mcp23017

each_allocation_of_a_write() {
	hdsp on=wide
	say old
	tried() {
		read_leds
		[[ $got == old || $got == new ]] || fail "it shows [$got]"
		holds "$DEV" "$got"
	}
	failing_allocations "$DEV" new 2
	shows new
}
t each_allocation_of_a_write

# crowded [unbinding] WORD...
crowded() {
	hdlx rows=2 "${@:2}"
	find_device
	if [[ $1 == unbinding ]]; then crowd 100 "$driver" "$device"; else crowd 100; fi
	put flash ''
	put cursor ''
	put blink 0
	put refresh_ms 0
	printf 'LAST\nWORD\n' >"$DEV"
	steady LAST WORD
}
t crowded bound on=mcp23017 bus=i2c_fast
t crowded bound on=own-mcp23017
t crowded unbinding on=own-pca9555 bus=i2c_short

the_module_has_a_version() {
	holds /sys/module/hdsp/version "$(<"$BUILD/modules/VERSION")"
}
t the_module_has_a_version
