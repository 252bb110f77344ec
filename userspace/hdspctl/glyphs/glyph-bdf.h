/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_BDF_H
#define HDSPCTL_GLYPHS_GLYPH_BDF_H

#include "hdspctl/glyphs/glyph.h"

struct lines;

/* The lines are those after STARTFONT. */
char *glyph_parse_bdf(struct lines *lines, int character, struct glyph *glyph);

#endif
