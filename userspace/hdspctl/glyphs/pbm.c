// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs from PBM images.
 */
#include <ctype.h>
#include <stdio.h>

#include "hdspctl/glyphs/glyph.h"
#include "lib/memory.h"

static int pbm_skip(FILE *file)
{
	int c;

	while (isspace(c = getc(file)) || c == '#')
		while (c == '#' && (c = getc(file)) != EOF && c != '\n' && c != '\r')
			c = '#';
	return c;
}

/* This also takes the one character after the number. */
static int pbm_number(FILE *file)
{
	int number = 0;

	for (int c = pbm_skip(file); isdigit(c); c = getc(file))
		if (number < 100000)
			number = number * 10 + c - '0';
	return number;
}

/* Black is lit. A smaller image goes in the top left corner. */
char *glyph_parse_pbm(FILE *file, struct glyph *glyph)
{
	int kind = fseek(file, 1, SEEK_SET) ? EOF : getc(file), width, height;

	if (kind != '1' && kind != '4')
		return format_text("the image has greys or colours; save it as PBM");

	width = pbm_number(file);
	height = pbm_number(file);
	if (!width || !height)
		return format_text("the image has no size; save it again as PBM");
	if (width > GLYPH_COLUMNS || height > GLYPH_ROWS + 1)
		return format_text("the image is %d x %d; make it %d x %d", width, height,
				   GLYPH_COLUMNS, GLYPH_ROWS);

	for (int row = 0; row < height; row++) {
		int bits = kind == '4' ? getc(file) : 0;

		for (int column = 0; column < width; column++) {
			int c = kind == '4' ? '0' + (bits >> (7 - column) & 1) : pbm_skip(file);

			if (bits == EOF || (c != '0' && c != '1'))
				return format_text("row %d of the image is damaged; save it again",
						   row + 1);
			if (c == '1' && row == GLYPH_ROWS)
				return format_text(GLYPH_EIGHTH_ROW);
			if (c == '1')
				glyph_light(glyph, row, column);
		}
	}
	return NULL;
}
