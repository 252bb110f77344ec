/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_STOCK_H
#define SETUP_BOARD_STOCK_H

#include "setup/board/board.h"

/* The fifth overlay, which has no real pins */
#define SIMULATOR	"hdsp-sim"

/**
 * struct stock - one of the four overlays of dts/overlays, without parameters
 * @overlay: its name
 * @number: its part
 * @digits: the cells of that, and of each other part that it takes
 * @expander: whether it is for an expander
 * @strobe: the signal of which each module has a line
 * @lines: the lines of each signal; of @strobe, those for the most modules
 */
struct stock {
	const char *overlay;
	const char *number;
	int digits;
	bool expander;
	enum signal strobe;
	struct {
		int count;
		unsigned char numbers[8];
	} lines[SIGNALS];
};

/* One without a name ends the list. */
extern const struct stock stocks[];

const struct stock *stock_named(const char *overlay);
/* Whether an overlay is one of the five that come with hdsp */
bool stock_is_ours(const char *overlay);
const struct stock *stock_for(const struct part *part, bool expander);

#endif
