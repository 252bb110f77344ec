/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_H
#define HDSPCTL_GLYPHS_GLYPH_H

#include "lib/display.h"

#include <stdbool.h>

#define GLYPH_ROWS	7
#define GLYPH_COLUMNS	5
#define GLYPH_SLOTS	DISPLAY_GLYPH_SLOTS

/* An HD44780 has one more row, for its cursor. Glyphs that leave it dark are welcome. */
#define GLYPH_EIGHTH_ROW \
	"the eighth row is lit, but the display has only seven; clear it, or move the glyph up"

/* Bit 4 is the left column. */
struct glyph {
	unsigned char rows[GLYPH_ROWS];
};

/**
 * struct glyph_set - the glyphs of a file
 * @count: how many there are
 * @slots: the slot that the file names for each, or -1
 * @glyphs: their dots
 */
struct glyph_set {
	int count;
	int slots[GLYPH_SLOTS];
	struct glyph glyphs[GLYPH_SLOTS];
};

static inline void glyph_light(struct glyph *glyph, int row, int column)
{
	glyph->rows[row] |= 1 << (GLYPH_COLUMNS - 1 - column);
}

#endif
