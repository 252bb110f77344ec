# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A display with an expander to itself: every chip, on every kind of adapter.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

back='avago,read-back;'

for chip in mcp23017 pca9555 pcf8575; do
	t wiring none hdsp-2112 joined rst on=own-$chip
	t wiring unverified hdsp-2112 d=8 a=5 joined rst fl on=own-$chip shuffle=1
	t wiring unverified hdlo-2416 ce=2 rst cu cue bl on=own-$chip shuffle=2 bus=i2c_fast
	for bus in i2c1 i2c_short smbus smbus_words; do
		t wiring passed hdsp-2112 a=4 ce=2 rst rd on=own-$chip bus=$bus "$back"
	done
done
t wiring unverified hpdl-2416 ce=2 rst cu cue bl on=own-mcp23017 bus=i2c_fast
t wiring unverified hdsp-2112 d=8 a=5 sel=2 joined modules=4 on=own-pca9555
t wiring unverified hdlo-2416 sel=6 modules=64 rows=4 on=own-mcp23017
t wiring unverified hdlo-2416 cu on=own-mcp23017 'avago,bus-delay-ns = <300000>;'

# transfers BUS COUNT: for 24 states. One check comes before them, and two after several.
transfers() {
	wire hdsp-2112 joined rst on=own-mcp23017 "bus=$1"
	reset_counters
	say 12345678
	shows 12345678
	counted i2c_transfers $(($2 == 1 ? 2 : $2 + 3))
}
t transfers i2c1 1
t transfers i2c_short 8
t transfers i2c_hidden_limit 4
t transfers smbus 2
t transfers smbus_words 24

the_largest_frame() {
	local slot

	wire hdsp-2112 d=8 a=5 sel=2 joined modules=4 on=own-mcp23017
	for slot in {0..15}; do
		put "udc/$slot" '1 2 3 4 5 6 7'
	done
	put refresh_ms 5000
	reset_counters
	pause 6
	counted writes $((4 * (1 + 16 * 8 + 8)))
	counted i2c_longest 66
}
t the_largest_frame

unsafe_inputs() {
	wire hdsp-2112 d=8 a=5 ce=1 rd on=own-mcp23017 "$back"
	logged 'avago,read-back: pins 7 and 15 are not safe as inputs'
}
t unsafe_inputs
