# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Displays behind shift registers. boards.sh has the examples, and shift-rules.sh the chips.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh
# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

CHAINS=/sys/bus/platform/drivers/hdsp-chain

# works SELF_TEST PART WORD...
works() {
	wire "${@:2}"
	exercise "$1"
}
t works unverified hdsp-2112 d=8 a=5 ce=2 rst fl on=74hc595 oe shuffle=1
t works unverified hdlo-2416 wr=2 cu cue bl rst on=74hc595,wide
t works unverified dl1414 sel=2 modules=3 joined on=74hc595

# The lines of the chain and of the computer take turns in each list.
one_pass_for_each_state() {
	wire hpdl-1414 on=wide,74hc595
	say AAAA
	reset_counters
	say 'A>AA'
	shows 'A>AA'
	counted shift_clocks 96
	counted latches 3
	reset_counters
	say 'A>AA'
	counted shift_clocks 0
}
t one_pass_for_each_state

# The data lines would not have to move for any cell.
a_refresh_shifts_again() {
	board k
	say XXXXXXXX
	sim dip-expanders
	put refresh_ms 1000
	pause 1.5
	shows XXXXXXXX
}
t a_refresh_shifts_again

after_a_refresh_a_cell_costs_no_more() {
	board k
	say XXXXXXXX
	put refresh_ms 1000
	pause 1.5
	reset_counters
	say XXXAXXXX
	shows XXXAXXXX
	counted shift_clocks 8
}
t after_a_refresh_a_cell_costs_no_more

a_delay_slows_the_clock() {
	local before

	config a=1
	{ cat "$TOP"/dts/boards/l-*.conf && echo 'delay_ns = 5000'; } >desk.conf
	ctl 0 board desk.conf --dtbo desk.dtbo
	push "$BUILD/sim-l.dtbo"
	push "$PWD/desk.dtbo"
	await test -e "$DEV"
	count elapsed_ns && before=$got
	say A
	count elapsed_ns
	((got - before > 16 * 5000))
	shows A
}
t a_delay_slows_the_clock

the_chain_goes_first() {
	board f
	exec 3>"$DEV"
	echo before >&3
	echo shift-register-17 >$CHAINS/unbind
	[[ ! -e $DEV ]]
	fails 'No such device' eval 'echo after >&3'

	ctl 1 doctor
	has 'its shift registers, /shift-register-17, have no driver'
	[[ $got =~ Type:\ ([^$'\n']+) ]]
	eval "${BASH_REMATCH[1]//sudo /}"
	await test -e "$DEV"
	say again
	shows again
}
t the_chain_goes_first

# bad_chain TEXT PROPERTY...
bad_chain() {
	wire_compile display "&{/} { chain { compatible = \"hdsp,74hc595\"; gpio-controller; #gpio-cells = <2>;
		ser-gpios = <&wide 0 0>; srclk-gpios = <&wide 1 0>; ${*:2} }; };"
	push "$display_dtbo"
	pause 0.1
	[[ ! -e $CHAINS/chain ]]
	logged_only "*$1*" '*probe with driver*'
	has "$1"
}
t bad_chain 'rclk-gpios: expected a line' 'registers-number = <1>;'
t bad_chain 'registers-number: expected the' 'rclk-gpios = <&wide 2 0>;'
t bad_chain 'registers-number: expected one number from 1 to 8' 'registers-number = <9>;'

an_overlay_for_mainlines_driver() {
	dtc -q -o /dev/shm/spi.dtbo tests/released/9e824df/f-hdsp-74hc595.dtso
	push "$BUILD/sim-f-spi.dtbo"
	push /dev/shm/spi.dtbo
	await test -e "$DEV"
	exercise none
	ctl 0 doctor
	has 'doctor cannot check the lines of /spi/'
}
t an_overlay_for_mainlines_driver

setup_knows_its_lines() {
	config a=1
	with_dtoverlay
	push "$BUILD/sim-j.dtbo"
	ctl 0 setup --yes "$TOP"/dts/boards/j-*.conf
	ctl 0 setup --yes "$TOP"/dts/boards/j-*.conf
	has 'running with this wiring already'
	ctl 0 doctor
	ctl 0 board
	has 'expander = 74595' 'ser = GPIO17' 'data = Q8-Q14'
	ctl 0 pins
	has 'Q9 (register 1, QB, pin 1)' 'SRCLK            register GPIO 27'

	ctl 1 setup --yes "$TOP"/dts/boards/l-*.conf
	has "the board 'j-two-1414-74hc595' also uses SER on GPIO 17"
	ctl 0 board --new hpdl1414 --expander 74hc164
	[[ $got != *GPIO@(17|27|22)* ]]
}
t setup_knows_its_lines

# proposed TYPE LINE...
proposed() {
	ctl 0 board --new HDSP-2111 --modules 2 --expander "$1"
	has "${@:2}"
	echo "$got" >/dev/shm/new.conf
	ctl 0 board /dev/shm/new.conf
}
t proposed SN74HC595N 'expander = 74hc595' 'data = Q0-Q7' 'oe = GPIO6' 'wr = Q8'
t proposed 74HC164 'data = Q0-Q7' 'address = Q8-Q12' 'wr = GPIO6' 'ce = GPIO5 GPIO7'

# No strobe may pulse as the chain is first latched, on whichever register it is.
no_junk_is_written_at_boot() {
	local cycles

	wire hpdl-1414 wr=2 on=74hc595 oe
	count cycles && cycles=$got
	reset_counters
	put reset 1
	counted cycles "$cycles"
}
t no_junk_is_written_at_boot

a_spare_output_is_a_gpio() {
	local chip

	wire hpdl-1414 on=74hc595
	say TEXT
	chip=$(gpiodetect | awk '/\[chain\]/ { print $1 }')
	if [[ $(gpioset --version) == *' v1.'* ]]; then gpioset "$chip" 31=0; else gpioset -t 0 -c "$chip" 31=0; fi
	get "$SIM/registers"
	[[ $got == *7f ]]
	shows TEXT
}
t a_spare_output_is_a_gpio
