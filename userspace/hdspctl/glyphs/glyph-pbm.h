/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_GLYPHS_GLYPH_PBM_H
#define HDSPCTL_GLYPHS_GLYPH_PBM_H

#include <stdio.h>

#include "hdspctl/glyphs/glyph.h"

char *glyph_parse_pbm(FILE *file, struct glyph *glyph);

#endif
