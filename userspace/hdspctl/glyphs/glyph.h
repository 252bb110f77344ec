/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_H
#define HDSPCTL_GLYPHS_GLYPH_H

#include <stdbool.h>
#include <stdio.h>

#include "lib/display.h"

#define GLYPH_ROWS	7
#define GLYPH_COLUMNS	5
#define GLYPH_SLOTS	DISPLAY_GLYPH_SLOTS
#define GLYPH_MAX_FILE	(16 << 20)

/* An HD44780 has one more row, for its cursor. Glyphs that leave it dark are welcome. */
#define GLYPH_EIGHTH_ROW \
	"the eighth row is lit, but the display has only seven; clear it, or move the glyph up"

struct lines;

/* Bit 4 is the left column. */
struct glyph {
	unsigned char rows[GLYPH_ROWS];
};

/**
 * struct glyph_set - the glyphs of a file
 * @count: how many there are
 * @ambiguous: their rows were read as hex, but may have been meant as decimal
 * @slots: the slot that the file names for each, or -1
 * @glyphs: their dots
 */
struct glyph_set {
	int count;
	bool ambiguous;
	int slots[GLYPH_SLOTS];
	struct glyph glyphs[GLYPH_SLOTS];
};

static inline void glyph_light(struct glyph *glyph, int row, int column)
{
	glyph->rows[row] |= 1 << (GLYPH_COLUMNS - 1 - column);
}

/* Return the rows as the driver takes them. */
char *glyph_hex(const struct glyph *glyph);

/*
 * Read rows, source code, a PBM or XBM image, or @character of a BDF font; that
 * is -1 for the others. Return NULL, or what is wrong, which the caller frees.
 */
char *glyph_parse(char *data, size_t size, int character, struct glyph_set *set);

/* The same for each kind of file. The text is a whole file in UTF-8, and is changed. */
char *glyph_parse_rows(char *text, struct glyph_set *set);
char *glyph_parse_pbm(FILE *file, struct glyph *glyph);
/* The lines are those after STARTFONT. */
char *glyph_parse_bdf(struct lines *lines, int character, struct glyph *glyph);

#endif
