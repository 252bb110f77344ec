// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a module would show for a pattern, if its wires were not as its board says. This goes
 * through the writes that the driver makes after a reset, and through the part's registers.
 */
#include <string.h>
#include <strings.h>

#include "charset/dots-211x.h"
#include "setup/pins/model.h"

#define DATA_BITS	0xffU
#define ADDRESS(word)	((word) >> LINE_A0 & 0x1f)
/* The level of each line between writes, while the display is dark, and of each without a wire */
#define AT_REST		(BIT(LINE_FL) | BIT(LINE_CU) | BIT(LINE_RST))
#define TIED_HIGH	(AT_REST | BIT(LINE_BL) | BIT(LINE_A0 + 3) | BIT(LINE_A0 + 4))

#define STALE		(-1)
/* Blank or code 0, by whether a write has come before the part has finished clearing itself */
#define UNSURE		(-2)
#define BLANK		0x20
#define ROWS		GLYPH_HEIGHT
#define COLUMNS		5
#define ROW_BITS	0x1f

/* The registers of an eight-digit part */
#define HDSP_SLOT	0x00
#define HDSP_ROW	0x08
#define HDSP_CONTROL	0x10
#define HDSP_CHAR	0x18
#define HDSP_DIMMING	0x07
#define HDSP_TEST	0x40
#define HDSP_CLEAR	0x80
#define HDSP_LEVELS	7

/* Those of an HDLx, which a write with CU low sets */
#define HDLX_CURSOR	0x01
#define HDLX_EXEMPT	0x02
#define HDLX_BLANK	0x04
#define HDLX_PLAIN	0x40
#define HDLX_LEVELS	8

/* No character of a ROM has more than the 20 dots that each cell is rated for. */
#define RATED_DOTS	20
/* The highest level at which every dot may be lit */
#define ALL_DOTS_LEVEL	5

static const unsigned char glyph_rows[ROWS] = GLYPH_ROWS;

/* What the first 32 codes of each family could be taken for */
static const char hdsp_symbols[] = "<?XNnaB??n0?un?EtOOAaAaOoUu>?2LY";
static const char hdlx_symbols[] = "i?>?<?a0oouNceEeeAaAaAaOoUuCFBLY";

/**
 * struct module - a module, while the driver writes to it
 * @rig: what the driver does
 * @suspect: where that goes
 * @moved: the lines that go to another pin
 * @lines: the levels that the driver has set
 * @pins: those at the part
 * @chars: its memory of characters, with STALE for one that was not written
 * @attributes: the same for cursors and exemptions from blanking
 * @control: its control register
 * @slot: the glyph that rows go to, or STALE
 * @rows: those of each glyph
 * @written: for each glyph, a bit for each row that the pattern has set
 * @testing: its self test is running
 * @clearing: it is clearing itself, and may miss writes
 */
struct module {
	const struct rig *rig;
	const struct suspect *suspect;
	unsigned int moved;
	unsigned int lines;
	unsigned int pins;
	short chars[MODEL_MAX_CELLS];
	short attributes[MODEL_MAX_CELLS];
	unsigned int control;
	int slot;
	unsigned char rows[GLYPH_SLOTS][ROWS];
	unsigned char written[GLYPH_SLOTS];
	bool testing;
	bool clearing;
};

const struct wire *model_wire(const struct board *board, enum model_line line)
{
	static const enum signal controls[] = {
		SIGNAL_FL, SIGNAL_CU, SIGNAL_CUE, SIGNAL_BL, SIGNAL_RST,
	};

	if (line < LINE_A0)
		return board_wire(board, SIGNAL_DATA, line);
	if (line < LINE_FL)
		return board_wire(board, SIGNAL_ADDRESS, line - LINE_A0);
	return board_wire(board, controls[line - LINE_FL], 0);
}

struct rig model_rig(const struct board *board, int top_level)
{
	struct rig rig = { part_digits(board->part), .rom = board->part->rom };
	const int *lines = board->lines;

	for (enum model_line line = 0; line < MODEL_LINES; line++)
		if (model_wire(board, line))
			rig.wired |= BIT(line);

	rig.top_level = top_level;
	rig.has_control = board->part->levels && (lines[SIGNAL_ADDRESS] > 3 || lines[SIGNAL_CU]);
	rig.has_glyphs = rig_has(&rig, LINE_D7) && rig_has(&rig, LINE_A0 + 4);
	/* With D7 stuck high, every cell shows a glyph. If those cannot be erased, dim them. */
	if (rig_has(&rig, LINE_D7) && !rig.has_glyphs && top_level > ALL_DOTS_LEVEL)
		rig.top_level = ALL_DOTS_LEVEL;
	/* The driver cannot trust BL on an HDLx whose exemptions it cannot clear. */
	rig.can_darken = rig.has_control ||
			 (lines[SIGNAL_BL] && (!board->part->levels || lines[SIGNAL_RST]));
	return rig;
}

struct suspect model_sound(const struct rig *rig)
{
	struct suspect sound = { .rom = rig->rom };

	for (int line = 0; line < MODEL_LINES; line++)
		sound.pin_of[line] = line;
	return sound;
}

static void module_fill(struct module *module, short code)
{
	for (int cell = 0; cell < MODEL_MAX_CELLS; cell++)
		module->chars[cell] = code;
}

/* Return the levels at the part's pins, for those of the lines. */
static unsigned int module_pins(const struct module *module, unsigned int lines)
{
	const struct suspect *suspect = module->suspect;
	unsigned int wired = module->rig->wired;
	unsigned int pins = (TIED_HIGH & ~wired) | (lines & wired & ~module->moved);

	for (lines &= module->moved; lines; lines &= lines - 1)
		pins |= BIT(suspect->pin_of[ffs((int)lines) - 1]);
	return (pins & ~suspect->stuck_low) | suspect->stuck_high;
}

/* Set the lines. When its reset ends, the part clears itself. */
static void module_drive(struct module *module, unsigned int lines)
{
	unsigned int pins = module_pins(module, lines), before = module->pins;

	module->lines = lines;
	module->pins = pins;
	if (pins & ~before & BIT(LINE_RST)) {
		module_fill(module, BLANK);
		module->control = 0;
		module->testing = false;
	}
}

static void hdsp_store(struct module *module, unsigned int address, unsigned int data)
{
	unsigned int low = address % MODEL_MAX_CELLS;

	if (!(module->pins & BIT(LINE_FL)) || module->testing)
		return;

	if (address >= HDSP_CHAR) {
		module->chars[low] = (short)data;
	} else if (address >= HDSP_CONTROL) {
		module->control = data;
		module->testing = data & HDSP_TEST;
		module->clearing |= !!(data & HDSP_CLEAR);
		if (data & HDSP_CLEAR)
			module_fill(module, BLANK);
	} else if (address < HDSP_ROW) {
		module->slot = (int)(data % GLYPH_SLOTS);
	} else if (module->slot != STALE && low < ROWS) {
		module->rows[module->slot][low] = data & ROW_BITS;
		module->written[module->slot] |= BIT(low);
	}
}

static void hdlx_store(struct module *module, unsigned int address, unsigned int data)
{
	unsigned int cell = 3 - address % 4;

	if (module->pins & BIT(LINE_CU)) {
		module->chars[cell] = (short)(data % 0x80);
	} else {
		module->attributes[cell] = (short)data;
		module->control = data;
	}
}

/* @low has FL or CU, if the write has one of those low. */
static void module_write(struct module *module, unsigned int address, unsigned int data,
			 unsigned int low)
{
	unsigned int steady = module->lines & (BIT(LINE_CUE) | BIT(LINE_BL));

	module_drive(module, steady | (AT_REST & ~low) | address << LINE_A0 | data);
	if (module->suspect->deaf || !(module->pins & BIT(LINE_RST)))
		return;

	if (module->rig->digits == 8)
		hdsp_store(module, ADDRESS(module->pins), module->pins & DATA_BITS);
	else
		hdlx_store(module, ADDRESS(module->pins), module->pins & DATA_BITS);
}

static void hdsp_write_glyphs(struct module *module, const struct pattern *pattern)
{
	unsigned int slots = 0;

	for (int cell = 0; cell < MODEL_MAX_CELLS; cell++)
		if (pattern->codes[cell] & GLYPH_CODE)
			slots |= BIT(pattern->codes[cell] % GLYPH_SLOTS);

	for (; slots; slots &= slots - 1) {
		int slot = ffs((int)slots) - 1;

		module_write(module, HDSP_SLOT, slot, 0);
		for (int row = 0; row < ROWS; row++)
			module_write(module, HDSP_ROW + row, slot ? 0 : glyph_rows[row], 0);
	}
}

/* A patient pattern starts with code 0 in each cell, and then writes those that differ. */
static void hdsp_paint(struct module *module, const struct pattern *pattern)
{
	const struct rig *rig = module->rig;

	if (rig->has_control)
		module_write(module, HDSP_CONTROL, HDSP_LEVELS - pattern->level, 0);
	if (!pattern->patient)
		hdsp_write_glyphs(module, pattern);
	for (int cell = 0; cell < rig->digits; cell++) {
		module_write(module, HDSP_CHAR + cell,
			     pattern->patient ? 0 : pattern->codes[cell], 0);
		if (rig->has_control && rig->wired & BIT(LINE_FL))
			module_write(module, HDSP_CHAR + cell, 0, BIT(LINE_FL));
	}
	if (!pattern->patient)
		return;

	if (module->testing) {
		module->control = 0;
		module_fill(module, BLANK);
	} else if (module->clearing) {
		module_fill(module, UNSURE);
	}
	module->testing = false;
	module->clearing = false;

	hdsp_write_glyphs(module, pattern);
	for (int cell = 0; cell < rig->digits; cell++)
		if (pattern->codes[cell])
			module_write(module, HDSP_CHAR + cell, pattern->codes[cell], 0);
}

static void hdlx_paint(struct module *module, const struct pattern *pattern)
{
	const struct rig *rig = module->rig;
	bool has_cursor = rig->wired & BIT(LINE_CU) && rig->wired & BIT(LINE_CUE);
	bool dark = rig->top_level && !pattern->level;
	unsigned int control = 0, steady = 0;

	/* More levels than the part has mean that a PWM dims it, and it stays at its brightest. */
	if (rig->has_control && rig->top_level <= HDLX_LEVELS)
		control = (HDLX_LEVELS - (pattern->level ?: 1)) << 3;
	if (rig->has_control && dark)
		control |= HDLX_BLANK;

	for (int cell = 0; cell < rig->digits && (rig->has_control || has_cursor); cell++)
		module_write(module, 3 - cell, control | (pattern->cursor && !cell), BIT(LINE_CU));
	for (int cell = 0; cell < rig->digits; cell++)
		module_write(module, 3 - cell, pattern->codes[cell], 0);

	if (pattern->cursor)
		steady |= BIT(LINE_CUE);
	if (!dark && !pattern->blink)
		steady |= BIT(LINE_BL);
	module_drive(module, module->lines | steady);
}

static void module_paint(struct module *module, const struct rig *rig,
			 const struct suspect *suspect, const struct pattern *pattern)
{
	*module = (struct module) { rig, suspect, .pins = BIT(LINE_RST), .slot = STALE };
	for (int line = 0; line < MODEL_LINES; line++)
		if (suspect->pin_of[line] != line)
			module->moved |= BIT(line);
	for (int cell = 0; cell < MODEL_MAX_CELLS; cell++) {
		module->chars[cell] = STALE;
		module->attributes[cell] = STALE;
	}

	module_drive(module, AT_REST & ~BIT(LINE_RST));
	module_drive(module, AT_REST);
	if (rig->digits == 8)
		hdsp_paint(module, pattern);
	else
		hdlx_paint(module, pattern);
}

/* Whether a row without dots arrives at an address as it is written */
static bool hdsp_takes_dark_row(const struct module *module, unsigned int address)
{
	unsigned int lines = AT_REST | address << LINE_A0;

	return (module_pins(module, lines) & ~BIT(LINE_D7)) == (lines | BIT(LINE_BL));
}

/*
 * Before each pattern, every glyph is erased. The driver gives the number of a slot on its
 * lines for D0 to D3, so that reaches only the slots whose bits are on the pins of those.
 */
static bool hdsp_is_erased(const struct module *module, unsigned int slot)
{
	unsigned int choice = module_pins(module, AT_REST | (GLYPH_SLOTS - 1));

	if (!module->rig->has_glyphs || slot & ~choice || ADDRESS(choice) != HDSP_SLOT)
		return false;
	return hdsp_takes_dark_row(module, HDSP_ROW) &&
	       hdsp_takes_dark_row(module, HDSP_ROW + ROWS);
}

/* Return how many rows of a glyph may hold anything. */
static int hdsp_unknown_rows(const struct module *module, unsigned int slot)
{
	if (hdsp_is_erased(module, slot))
		return 0;
	return ROWS - __builtin_popcount(module->written[slot]);
}

/* Return the ASCII of a code in the Katakana ROM, which has that at its two ends; or 0. */
static int katakana_ascii(int code)
{
	if (code == BLANK)
		return code;
	if (code < 0x20)
		return code + 0x20;
	return code >= 0x60 ? code - 0x20 : 0;
}

static unsigned char rom_look(const struct module *module, int code)
{
	enum rom rom = module->suspect->rom;

	if (rom == ROM_KATAKANA)
		code = katakana_ascii(code);
	if (code == BLANK || (rom == ROM_UPPER_CASE && (code < BLANK || code >= 0x60)))
		return LOOK_DARK;
	if (code > BLANK && code < 0x7f)
		return code;
	if (rom == ROM_KATAKANA || code == 0x7f)
		return LOOK_SYMBOL;
	return LOOK_LIKE(module->rig->digits == 8 ? hdsp_symbols[code] : hdlx_symbols[code]);
}

static unsigned char glyph_look(const struct module *module, unsigned int slot)
{
	static const unsigned char dark[ROWS];

	if (hdsp_unknown_rows(module, slot))
		return module->written[slot] ? LOOK_ANY : LOOK_SHAPELESS;
	if (!memcmp(module->rows[slot], dark, ROWS))
		return LOOK_DARK;
	return memcmp(module->rows[slot], glyph_rows, ROWS) ? LOOK_LIKE('T') : 'T';
}

static unsigned char hdsp_look(const struct module *module, int cell)
{
	int code = module->chars[cell];

	if (module->testing)
		return LOOK_SHAPELESS;
	if ((module->control & HDSP_DIMMING) == HDSP_DIMMING)
		return LOOK_DARK;
	if (code == STALE)
		return LOOK_STALE;
	if (code == UNSURE)
		return LOOK_ANY;
	if (code & GLYPH_CODE)
		return glyph_look(module, code % GLYPH_SLOTS);
	return rom_look(module, code);
}

static unsigned char hdlx_look(const struct module *module, int cell)
{
	int attributes = module->attributes[cell] == STALE ? 0 : module->attributes[cell];
	bool extended = module->rig->has_control && module->suspect->rom == module->rig->rom &&
			!(module->control & HDLX_PLAIN);
	bool blanked = !(module->pins & BIT(LINE_BL)) || (extended && module->control & HDLX_BLANK);

	if (blanked && !(extended && attributes & HDLX_EXEMPT))
		return LOOK_DARK;
	if (attributes & HDLX_CURSOR && module->pins & BIT(LINE_CUE))
		return LOOK_SYMBOL;
	if (module->chars[cell] == STALE)
		return LOOK_STALE;
	return rom_look(module, module->chars[cell]);
}

static int glyph_dots(const struct module *module, unsigned int slot)
{
	int dots = COLUMNS * hdsp_unknown_rows(module, slot);

	for (int row = 0; row < ROWS && module->written[slot]; row++)
		dots += __builtin_popcount(module->rows[slot][row]);
	return dots;
}

static int hdsp_dots(const struct module *module, int code)
{
	if (code == STALE)
		return 0;
	if (code == UNSURE)
		return dots_211x[0];
	if (code & GLYPH_CODE)
		return glyph_dots(module, code % GLYPH_SLOTS);
	if (module->suspect->rom != ROM_KATAKANA)
		return dots_211x[code];
	return katakana_ascii(code) ? dots_211x[katakana_ascii(code)] : RATED_DOTS;
}

bool model_overloads(const struct rig *rig, const struct suspect *suspect,
		     const struct pattern *pattern)
{
	static const int percents[] = { 100, 80, 53, 40, 27, 20, 13, 0 };
	struct module module;
	int dots = 0;

	/* Only glyphs can be too dense, and it takes D7 to show one. */
	if (!rig_has(rig, LINE_D7))
		return false;
	/* This shows glyphs whatever is written, and nothing can dim or erase them. */
	if (!rig->has_control && suspect->stuck_high & BIT(LINE_D7))
		return false;

	module_paint(&module, rig, suspect, pattern);
	for (int cell = 0; cell < MODEL_MAX_CELLS; cell++)
		dots += hdsp_dots(&module, module.chars[cell]);
	return !module.testing &&
	       dots * percents[module.control & HDSP_DIMMING] > MODEL_MAX_CELLS * RATED_DOTS * 100;
}

struct outlook model_predict(const struct rig *rig, const struct suspect *suspect,
			     const struct pattern *pattern)
{
	struct outlook outlook = { 0 };
	struct module module;

	module_paint(&module, rig, suspect, pattern);
	for (int cell = 0; cell < rig->digits; cell++) {
		if (rig->digits == 8)
			outlook.cells[cell] = hdsp_look(&module, cell);
		else
			outlook.cells[cell] = hdlx_look(&module, cell);
		if (module.attributes[cell] == STALE && module.pins & BIT(LINE_CUE))
			outlook.stray_cursors = true;
	}
	outlook.clearing = module.clearing;
	outlook.testing = module.testing;
	return outlook;
}
