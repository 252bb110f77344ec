# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Never brighter than set. The simulator checks that at every state of the pins.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

# starting_afresh LEVEL PART WORD...
starting_afresh() {
	wire "${@:2}"
	say WXYZ
	put flash 1
	put cursor 2
	dim_to "$1"
	put reset 1
	put refresh_ms 100
	pause 0.6
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	pause 0.6
}
for level in 0 1; do
	t starting_afresh $level hdsp-2112 a=4 joined rst
	t starting_afresh $level hdlo-2416 ce=2 cu cue rst
	t starting_afresh $level hdlu-2416 cu vdd
	t starting_afresh $level hdlo-2416 cu cue rst bl
done
for part in hdlo-2416 hpdl-2416 dl2416t slr2016; do
	t starting_afresh 0 $part rst bl
	t starting_afresh 0 $part rst pwm
done

# the_bus_dies LEVEL PART WORD...: at each byte of a reset, and comes back.
the_bus_dies() {
	local byte bytes

	wire "${@:2}" bus=i2c_fast
	say WXYZ
	dim_to "$1"
	reset_counters
	put reset 1
	counted i2c_bytes 20 500 && bytes=$got
	for ((byte = 1; byte <= bytes; byte++)); do
		sim "unplug=$byte"
		if put reset 1 2>/dev/null; then fail "no error for byte $byte"; fi
		sim plug
		pause 0.1
	done
	logged_only '*cannot reach the display*'
	holds "$SIM/violations" ''
	sim light-limit=100
	put brightness 1
	shows WXYZ
}
t the_bus_dies 1 hdsp-2112 a=4 joined rst on=own-pca9555
t the_bus_dies 0 hdlo-2416 cu rst on=own-mcp23017
t the_bus_dies 1 hdlo-2416 cu rst on=own-pcf8575 shuffle=1
t the_bus_dies 0 hpdl-2416 bl rst on=own-mcp23017

# under_a_ceiling PERCENT PART WORD...: from the probe on, and through a self test
under_a_ceiling() {
	describe "${@:2}" 'max-brightness = <2>;'
	push "$bench_dtbo"
	sim "light-limit=$1"
	push "$display_dtbo"
	await test -e "$DEV"
	say WXYZ
	put brightness 1
	put self_test 1
	read -r got _ <"$SIM/light"
	same 'the light of the test' "$got" "$1"
	pause 11
	shows WXYZ
}
t under_a_ceiling 20 hdsp-2112 a=4 joined rst
t under_a_ceiling 20 hdsp-2112 a=4 joined
t under_a_ceiling 7 hdlo-2416 cu rst
t under_a_ceiling 7 hdlo-2416 cu
