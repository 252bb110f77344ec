# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Every part, and every kind of wiring through gpiolib.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

back='avago,read-back;'

t wiring passed hdsp-2112 d=8 a=5 ce=1 rst fl rd "$back"
t wiring passed hdsp-2532 d=8 a=5 ce=2 rst fl rd "$back"
t wiring passed hdsp-2122 d=8 a=5 ce=1 rst fl rd "$back"
t wiring unverified hdlo-2416 ce=1 rst cu cue bl
t wiring unverified hdlu-2416 ce=2 rst cu cue bl
t wiring unverified hpdl-2416 ce=2 rst cu cue bl
t wiring unverified hpdl-1414
t wiring unverified hpdl-1414 wr=3

# Few pins
t wiring none hdsp-2112 joined rst
t wiring none hdsp-2112 d=8 ce=1 rst fl
t wiring unverified hdsp-2112 a=4 joined
t wiring unverified hdsp-2112 a=5 joined fl
t wiring unverified hdsp-2112 d=8 a=5 joined
t wiring passed hdsp-2112 a=4 ce=1 rd "$back"
t wiring unverified hdlo-2416
t wiring unverified hdlo-2416 cu
t wiring unverified hdlo-2416 cue
t wiring unverified hdlo-2416 cu cue
t wiring unverified hdlo-2416 bl
t wiring unverified hdlo-2416 bl rst
t wiring unverified hpdl-2416 bl

# A WR for each module
t wiring unverified hdsp-2112 d=8 a=5 wr=3 joined rst fl
t wiring unverified hdsp-2112 a=4 wr=3 ce=1
t wiring passed hdsp-2112 d=8 a=5 wr=2 ce=2 rd "$back"
t wiring unverified hdlo-2416 wr=4 cu cue reverse

# Decoders
t wiring passed hdsp-2112 d=8 a=5 sel=2 ce=1 modules=3 rst fl rd reverse "$back"
t wiring unverified hdsp-2112 a=4 sel=1 joined modules=2
t wiring unverified hdlo-2416 sel=2 modules=4 rows=2 cu cue bl reverse
t wiring unverified hpdl-2416 sel=2 ce=1 modules=3 cu cue rst
t wiring unverified hpdl-1414 sel=3 joined modules=5

# The most modules
t wiring passed hdsp-2112 d=8 a=5 wr=64 ce=64 rows=8 rst fl rd "$back"
t wiring unverified hdlo-2416 sel=6 modules=64 rows=64 cu cue bl

# Other controllers, and lines in any order
t wiring passed hdsp-2112 d=8 a=5 ce=2 rst fl rd on=posted shuffle=1 "$back"
t wiring unverified hdlo-2416 ce=2 rst cu cue bl on=posted shuffle=2
t wiring passed hdsp-2112 d=8 a=5 ce=1 rd on=pca9555 shuffle=3 "$back"
t wiring passed hdsp-2112 d=8 a=5 ce=1 rd on=pcf8575 shuffle=4 "$back"
t wiring passed hdsp-2112 d=8 a=5 ce=1 rd on=mcp23017 "$back"
t wiring unverified hdlo-2416 ce=2 rst cu cue bl on=pca9555 shuffle=5
t wiring unverified hdlo-2416 ce=2 rst cu cue bl on=pcf8575 shuffle=6
t wiring passed hdsp-2112 d=8 a=5 ce=3 rst fl rd on=posted,mcp23017,pca9555 "$back"
t wiring unverified hdlo-2416 ce=3 rst cu cue bl on=wide,pcf8575

two_displays() {
	wire hdsp-2112 a=4 joined 'label = "left";'
	wire hdlo-2416 ce=2 cu unit=1 'label = "right";'
	say first
	echo second >/dev/hdsp1
	put brightness 1
	shows first
	holds "$SYS/label" left
	holds "${SYS%0}1/label" right
	holds "${SYS%0}1/brightness" 7
	SIM=${SIM}1 shows second

	# A new display takes the lowest free number.
	unbind
	[[ ! -e $DEV && -e /dev/hdsp1 ]]
	rebind
	holds "$SYS/label" left
}
t two_displays

bus_delay() {
	wire hdsp-2112 joined rst 'avago,bus-delay-ns = <1000>;'
	reset_counters
	say 12345678
	shows 12345678
	# Seven cycles, and one without its hold time
	counted busy_ns $((7 * 3210 + 2150))
}
t bus_delay

# The simulated decoder takes no time, but a real one may need 50 ns in each phase.
decoder_delay() {
	wire hdlo-2416 sel=1 modules=2
	reset_counters
	say A
	counted busy_ns $((10 + 75 + 2 * 50))
}
t decoder_delay

no_read_unless_allowed() {
	wire hdsp-2112 d=8 a=5 ce=1 rst rd
	reset_counters
	put self_test 1
	pause 11
	holds "$SYS/self_test" unverified
	counted reads 0
}
t no_read_unless_allowed

supply() {
	wire hdsp-2112 a=4 joined vdd
	say powered
	shows powered
	unbind
	pins_are VDD=0
	rebind
	say again
	shows again
}
t supply
