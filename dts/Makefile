# SPDX-License-Identifier: GPL-2.0-only

all: $(patsubst %.dtso, ../build/%.dtbo, $(wildcard overlays/*.dtso boards/*.dtso))

# dtc does not know the Raspberry Pi's parameters, nor its way of naming a node for a line.
../build/%.dtbo: %.dtso
	mkdir -p $(@D)
	dtc -W no-label_is_string -W no-unit_address_vs_reg -o $@ $<
