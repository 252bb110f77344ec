/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_PARTS_H
#define SETUP_BOARD_PARTS_H

#include <stddef.h>

/* In the order of the table that hdspctl pins prints */
enum signal {
	SIGNAL_RD,
	SIGNAL_WR,
	SIGNAL_CE,
	SIGNAL_RST,
	SIGNAL_FL,
	SIGNAL_CU,
	SIGNAL_CUE,
	SIGNAL_BL,
	SIGNAL_SELECT,
	SIGNAL_ADDRESS,
	SIGNAL_DATA,
	SIGNALS
};

/* The pin of each line of each signal; 0 where the package has none */
struct package {
	unsigned char pins[SIGNALS][8];
};

/* Which codes of a part show letters */
enum rom {
	ROM_ASCII,
	ROM_UPPER_CASE,
	ROM_KATAKANA,
};

/**
 * struct part - a compatible string that the driver binds to, or that has its own pin numbers
 * @compatible: that string
 * @package: its pins
 * @rom: its characters
 */
struct part {
	const char *compatible;
	const struct package *package;
	enum rom rom;
};

/* Return the first part that a list of compatible strings names, or NULL. */
const struct part *part_find(const char *list, size_t size);

#endif
