/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_SIZES_H
#define HDSP_SIZES_H

/* A set of modules, or of rows, is a u64. */
#define HDSP_MAX_MODULES	64
#define HDSP_MAX_DIGITS		8
#define HDSP_MAX_ROWS		HDSP_MAX_MODULES
#define HDSP_ALL_ROWS		(~0ULL)
#define HDSP_MAX_CELLS		(HDSP_MAX_MODULES * HDSP_MAX_DIGITS)

#define HDSP_MAX_MESSAGE	4096

/* User-defined characters */
#define HDSP_UDCS		16
#define HDSP_GLYPH_ROWS		7
#define HDSP_GLYPH_ROW_MASK	0x1f

#endif
