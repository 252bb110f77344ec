/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_MODEL_H
#define SETUP_PINS_MODEL_H

#include "setup/board/board.h"
#include "setup/pins/look.h"

#define MODEL_MAX_CELLS	8

/* The lines that all modules share, or the pins that they should go to, as the bits of a word */
enum model_line {
	LINE_D0,
	LINE_D7 = 7,
	LINE_A0,
	LINE_FL = 13,
	LINE_CU,
	LINE_CUE,
	LINE_BL,
	LINE_RST,
	MODEL_LINES
};

#define BIT(line)	(1U << (line))

/* The code of the first glyph, which looks like a T in a pattern. The other glyphs are dark. */
#define GLYPH_CODE	0x80
#define GLYPH_SLOTS	16
#define GLYPH_HEIGHT	7
#define GLYPH_ROWS	{ 0x1f, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04 }

/**
 * struct rig - what the driver has to work with
 * @digits: the cells of a module
 * @wired: a bit for each enum model_line that has a wire
 * @rom: the characters that the part is said to have
 * @has_control: its control register is within reach
 * @has_glyphs: and so are its glyphs
 * @top_level: the highest brightness that may be set; 0 if none can be
 * @can_darken: brightness 0 leaves the characters in the part
 */
struct rig {
	int digits;
	unsigned int wired;
	enum rom rom;
	bool has_control;
	bool has_glyphs;
	int top_level;
	bool can_darken;
};

/**
 * struct pattern - what each module is told to show
 * @codes: those of its cells, from the left
 * @level: the brightness
 * @cursor: the first cell has the cursor
 * @blink: the display blinks, and the question is about its dark phase
 * @triangles: the question tells code 0 of an HDSP from its other symbols
 * @patient: the codes are written only after a self test would have ended. Crossed or stuck
 *	lines can turn a brightness into the command for that test.
 */
struct pattern {
	unsigned char codes[MODEL_MAX_CELLS];
	int level;
	bool cursor;
	bool blink;
	bool triangles;
	bool patient;
};

/**
 * struct suspect - one way in which a board may really be
 * @stuck_low: the pins that stay low
 * @stuck_high: and those that stay high
 * @pin_of: for each line, the pin of the part that it goes to
 * @rom: the characters that the part has, as an enum rom
 * @deaf: no write arrives at all
 * @misses: how many answers have spoken against it
 * @missed: the number of the last such answer
 */
struct suspect {
	unsigned int stuck_low;
	unsigned int stuck_high;
	unsigned char pin_of[MODEL_LINES];
	unsigned char rom;
	bool deaf;
	unsigned char misses;
	unsigned char missed;
};

/**
 * struct outlook - what a module would do
 * @cells: the looks of its cells
 * @stray_cursors: any cell may show the cursor instead
 * @clearing: any cell may be dark instead, since the part has missed its write
 * @testing: it would run its self test
 */
struct outlook {
	unsigned char cells[MODEL_MAX_CELLS];
	bool stray_cursors;
	bool clearing;
	bool testing;
};

static inline bool rig_has(const struct rig *rig, enum model_line line)
{
	return rig->wired & BIT(line);
}

/* @top_level is the display's max_brightness, or 0. */
struct rig model_rig(const struct board *board, int top_level);
/* Return the wire of a line, or NULL. */
const struct wire *model_wire(const struct board *board, enum model_line line);
struct suspect model_sound(const struct rig *rig);
struct outlook model_predict(const struct rig *rig, const struct suspect *suspect,
			     const struct pattern *pattern);
/* Whether a module might light more dots than it is rated for */
bool model_overloads(const struct rig *rig, const struct suspect *suspect,
		     const struct pattern *pattern);

#endif
