/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_FRAME_H
#define HDSP_FRAME_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "sizes.h"

/* Blank in every ROM */
#define HDSP_CODE_BLANK		0x20
/* With this bit, a code shows the UDC that its low bits name. */
#define HDSP_CODE_UDC		0x80

/**
 * struct hdsp_udc_set - glyphs in some of the UDC slots
 * @slots: which slots, a bit each
 * @rows: their dots, top row first, bit 4 on the left
 */
struct hdsp_udc_set {
	u16 slots;
	u8 rows[HDSP_UDCS][HDSP_GLYPH_ROWS];
};

/**
 * struct hdsp_frame - all that a display shows at one moment
 * @codes: the chip code of each cell
 * @udcs: the glyphs that the modules must hold
 * @recycled: slots that stood for another character in the frame before
 * @flash: cells that flash
 * @cursor: cells that show the chip's own cursor
 * @brightness: the level asked for
 * @blink: every cell flashes
 * @off_phase: what flashes is dark now, unless the chip keeps its own time
 */
struct hdsp_frame {
	u8 codes[HDSP_MAX_CELLS];
	struct hdsp_udc_set udcs;
	u16 recycled;
	DECLARE_BITMAP(flash, HDSP_MAX_CELLS);
	DECLARE_BITMAP(cursor, HDSP_MAX_CELLS);
	unsigned int brightness;
	bool blink;
	bool off_phase;
};

#endif
