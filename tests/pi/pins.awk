# SPDX-License-Identifier: GPL-2.0-only
#
# Replay the writes to the BCM2835's GPIO registers that QEMU has recorded, as
# board A or D would feel them. Print what the modules hold at the end, and any
# cycle that is out of order. QEMU's time says nothing, so times are not judged.

function hex(text,    i, value) {
	for (i = 3; i <= length(text); i++)
		value = value * 16 + index("123456789abcdef", substr(text, i, 1))
	return value
}

function number(pins,    count, list, value) {
	for (count = split(pins, list); count; count--)
		value = value * 2 + level[list[count]]
	return value
}

function selected(module) {
	return !level[WR] && !level[CE[module]]
}

function store(module,    address, data) {
	address = number(ADDRESS)
	data = number(DATA)
	if (board == "d" && level[CU])
		chars[module * 4 - 1 - address] = data
	else if (board == "d")
		control = data - data % 4
	else if (!level[FL])
		flash[address % 8] = data % 2
	else if (address >= 24)
		chars[address - 24] = data
	else if (address >= 16)
		control = data
	else if (address >= 8)
		udc[slot, address - 8] = data
	else
		slot = data
}

function change(pin, high,    module, was) {
	if (level[pin] == high)
		return

	for (module in CE) {
		was[module] = selected(module)
		if (index(" " ADDRESS " " FL " " CU " ", " " pin " ") &&
		    (was[module] || (board == "a" && !level[CE[module]])))
			print "the address moved in a cycle"
		if (index(" " DATA " ", " " pin " ") && was[module])
			print "the data moved in a cycle"
		if (pin == CE[module] && was[module])
			print "CE rose before WR"
	}
	level[pin] = high
	for (module in CE)
		if (was[module] && !selected(module))
			store(module)
}

BEGIN {
	if (board == "a") {
		DATA = "20 21 22 23 24 25 26 27"; ADDRESS = "9 10 11 12 13"
		WR = 6; CE[1] = 5; FL = 16
	} else {
		DATA = "2 3 4 17 27 22 10"; ADDRESS = "23 24"
		WR = 18; CE[1] = 25; CE[2] = 8; CU = 7
	}
	for (pin = 0; pin < 28; pin++)
		level[pin] = 1
}

# GPSET0 and GPCLR0
/bcm2835_gpio/ && match($0, /addr 0x(3f2000)?(1c|28) value /) {
	high = substr($0, RSTART, RLENGTH) ~ /1c value/
	split(substr($0, RSTART + RLENGTH), words)
	mask = hex(words[1])
	for (pin = 0; mask; pin++) {
		if (mask % 2)
			change(pin, high)
		mask = int(mask / 2)
	}
}

END {
	for (cell = 0; cell < 8; cell++)
		printf "%02x ", chars[cell]
	printf "control %02x", control
	for (cell = 0; board == "a" && cell < 8; cell++)
		printf "%s%d", cell ? "" : " flash ", flash[cell]
	for (row = 0; board == "a" && row < 7; row++)
		printf "%s%02x", row ? "" : " udc ", udc[0, row]
	print ""
}
