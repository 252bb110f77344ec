# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The self test on a bus that fails.

outage='cannot reach the display, will keep trying'

# wire_on CHIP: and leave in $bytes how many it takes to start the test.
wire_on() {
	wire hdsp-2112 d=8 a=5 joined rst fl "on=own-$1"
	say text
	reset_counters
	put self_test 1
	counted i2c_bytes 5 50 && bytes=$got
	pause 11
}

suspend() {
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

a_nak_as_it_starts() {
	local byte bytes

	wire_on "$1"
	for ((byte = 1; byte <= bytes; byte++)); do
		say "byte $byte"
		sim "nak=$byte"
		if put self_test 1 2>/dev/null; then fail "no error for byte $byte"; fi
		logged "$outage"
		pause 11
		shows "byte $byte"
	done
}

# unplugged PART WORD...
unplugged() {
	wire "$@"
	sim unplug
	fails 'No such device or address' put self_test 1
	holds "$SYS/self_test" unverified
	pause 30
	fails 'No such device or address' say kept
	fails 'No such device or address' put check 1
	fails 'No such device or address' put self_test 1
	logged "$outage"
	sim plug
	pause 3.5
	shows kept
}
t unplugged hdlo-2416 cu on=own-mcp23017

# At some of these bytes WR is low, and the test starts only once the bus is back.
unplugged_as_it_starts() {
	local byte bytes

	wire_on "$1"
	for ((byte = 1; byte <= bytes; byte++)); do
		sim "unplug=$byte"
		if put self_test 1 2>/dev/null; then fail "no error for byte $byte"; fi
		pause 11
		holds "$SYS/self_test" unverified
		fails 'No such device or address' say "byte $byte"
		fails 'No such device or address' put self_test 1
		logged "$outage"
		sim plug
		pause 15
		shows "byte $byte"
	done
}

# suspended_meanwhile BEFORE AFTER: the simulator's commands around the suspend
suspended_meanwhile() {
	local byte bytes

	wire_on mcp23017
	for byte in 1 $((bytes - 2)) $((bytes - 1)) $bytes; do
		sim "unplug=$byte"
		if put self_test 1 2>/dev/null; then fail "no error for byte $byte"; fi
		sim "$1"
		suspend
		sim "$2"
		pause 15
		shows text
		logged "$outage"
	done
}
t suspended_meanwhile plug ''
t suspended_meanwhile '' plug

# The bus is back, but the driver has not tried it yet. No strobe may be left low.
unbound_meanwhile() {
	local byte bytes

	wire_on mcp23017
	for byte in $((bytes - 2)) $((bytes - 1)) $bytes; do
		sim "unplug=$byte"
		if put self_test 1 2>/dev/null; then fail "no error for byte $byte"; fi
		sim plug
		unbind
		pins_are WR=1 CE=1
		holds "$SIM/control" 07
		rebind
		logged "$outage"
	done
}
t unbound_meanwhile

for chip in mcp23017 pca9555 pcf8575; do
	t a_nak_as_it_starts $chip
	t unplugged hdsp-2112 a=4 joined rst on=own-$chip
	t unplugged_as_it_starts $chip
done
