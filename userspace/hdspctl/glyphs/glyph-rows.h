/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_ROWS_H
#define HDSPCTL_GLYPHS_GLYPH_ROWS_H

#include "hdspctl/glyphs/glyph.h"

/* The text is a whole file in UTF-8, and is changed. */
char *glyph_parse_rows(char *text, struct glyph_set *set);

#endif
