/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_FILE_H
#define HDSPCTL_GLYPHS_GLYPH_FILE_H

#include <stddef.h>

#include "hdspctl/glyphs/glyph.h"

#define GLYPH_MAX_FILE	(16 << 20)

/*
 * Read rows, source code, a PBM or XBM image, or @character of a BDF font; that
 * is -1 for the others. Return NULL, or what is wrong, which the caller frees.
 */
char *glyph_parse(char *data, size_t size, int character, struct glyph_set *set);

#endif
