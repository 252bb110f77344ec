// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stand-ins for all that pins --pattern talks to: the driver's files, the wires, the modules, the
 * clock and the terminal. The modules follow the datasheets, with the ROMs of the simulator.
 */
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"
#include "lib/clock.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "setup/talk/ask.h"
#include "sim/rom.h"

#define EVERY_MODULE	(-1)
#define ANSWER_MS	3000
#define SELF_TEST_MS	9400

struct chip {
	unsigned char characters[8];
	unsigned char control;
	unsigned char slot;
	unsigned char glyphs[16][8];
	long long testing_until;
	bool clearing;
};

/* What the driver has been told to show, or has last written */
struct frame {
	int level;
	int codes[DESK_MODULES * 8];
	int glyphs[16][SIM_ROWS];
	bool defined[16];
};

static struct desk *desk;
static struct chip chips[DESK_MODULES];
static struct frame wanted, written;
static long long now;
static char *screen;
static int digits;

int desk_digits(const struct kind *kind)
{
	return strncmp(kind->part, "HDSP", 4) ? 4 : 8;
}

static void chip_blank(struct chip *chip)
{
	memset(chip->characters, ' ', sizeof(chip->characters));
}

static void chip_reset(struct chip *chip)
{
	chip_blank(chip);
	chip->control = 0;
	chip->testing_until = 0;
}

static void chip_write(struct chip *chip, int address, int data)
{
	if (chip->testing_until || chip->clearing)
		return;

	if (digits == 4) {
		chip->characters[3 - address % 4] = data & 0x7f;
	} else if (address < 8) {
		chip->slot = data & 0x0f;
	} else if (address < 16) {
		chip->glyphs[chip->slot][address % 8] = data & 0x1f;
	} else if (address >= 24) {
		chip->characters[address % 8] = data;
	} else {
		chip->control = data;
		if (data & 0x40)
			chip->testing_until = now + SELF_TEST_MS;
		chip->clearing = data & 0x80;
		if (chip->clearing)
			chip_blank(chip);
	}
}

static struct sim_glyph chip_cell(const struct chip *chip, int cell)
{
	unsigned char code = chip->characters[cell];
	struct sim_glyph glyph = { 0 };

	if (chip->testing_until)
		return (struct sim_glyph) { .unicode = 0x2592 };
	if (chip->control % 8 == 7)
		return (struct sim_glyph) { .unicode = ' ' };
	if (digits == 4)
		return strstr(desk->kind->part, "HPDL") ? sim_rom_hpdl(code) : sim_rom_hdlx(code);
	if (code < 0x80)
		return strstr(desk->kind->part, "212") ? sim_rom_212x(code) : sim_rom_211x(code);

	memcpy(glyph.rows, chip->glyphs[code % 16], SIM_ROWS);
	glyph.unicode = person_read_glyph(glyph.rows);
	return glyph;
}

static bool chip_is_overloaded(const struct chip *chip)
{
	static const int duty[] = { 100, 80, 53, 40, 27, 20, 13, 0 };
	int dots = 0;

	for (int cell = 0; cell < digits; cell++)
		for (int row = 0; row < SIM_ROWS; row++)
			dots += __builtin_popcount(chip_cell(chip, cell).rows[row]);
	return dots * duty[chip->control % 8] > 160 * 100;
}

static void wires_write(int strobe, int address, int data)
{
	int lines = data | address << DESK_A0 | 1 << DESK_HIGH, pins = 0;

	for (int pin = 0; pin < DESK_PINS; pin++)
		pins |= (lines >> desk->line_at[pin] & 1) << pin;
	for (int module = 0; module < desk->modules; module++)
		if (strobe == EVERY_MODULE || desk->strobe_at[module] == strobe)
			chip_write(&chips[module], pins >> DESK_A0, pins & 0xff);
}

static void driver_paint_glyph(int slot)
{
	bool used = wanted.defined[slot];

	for (int cell = 0; cell < desk->modules * digits; cell++)
		used |= wanted.codes[cell] == 0x80 + slot;
	if (!used || !memcmp(written.glyphs[slot], wanted.glyphs[slot], sizeof(*wanted.glyphs)))
		return;

	wires_write(EVERY_MODULE, 0, slot);
	for (int row = 0; row < SIM_ROWS; row++)
		wires_write(EVERY_MODULE, 8 + row, wanted.glyphs[slot][row]);
	memcpy(written.glyphs[slot], wanted.glyphs[slot], sizeof(*wanted.glyphs));
}

/* Like the driver, this writes only what has changed. */
static void driver_paint(void)
{
	if (desk->kind->address > 3 && written.level != wanted.level)
		wires_write(EVERY_MODULE, 16, 7 - wanted.level);
	written.level = wanted.level;

	for (int slot = 0; slot < 16; slot++)
		driver_paint_glyph(slot);
	for (int cell = 0; cell < desk->modules * digits; cell++) {
		int address = digits == 8 ? 24 + cell % 8 : 3 - cell % 4;

		if (written.codes[cell] != wanted.codes[cell])
			wires_write(cell / digits, address, wanted.codes[cell]);
		written.codes[cell] = wanted.codes[cell];
	}
}

static void driver_reset(void)
{
	for (int module = 0; module < desk->modules && desk->kind->reset; module++)
		chip_reset(&chips[module]);
	memset(&written, 0xff, sizeof(written));
}

void desk_plug_in(struct desk *new_desk)
{
	desk = new_desk;
	digits = desk_digits(desk->kind);
	wanted = (struct frame) { .level = 7 };
	memset(&written, 0xff, sizeof(written));
	free(screen);
	screen = copy_text("");

	for (int module = 0; module < desk->modules; module++) {
		chips[module] = (struct chip) { .characters = "Hello Pi" };
		memset(chips[module].glyphs, 0x1f, sizeof(chips[module].glyphs));
	}
}

bool display_has(const struct display *display, const char *attribute)
{
	if (strstr(attribute, "udc"))
		return desk->kind->data == 8 && desk->kind->address == 5;
	return !strstr(attribute, "brightness") || desk->kind->address > 3;
}

char *display_get(const struct display *display, const char *attribute)
{
	return copy_text("");
}

int display_number(const struct display *display, const char *attribute)
{
	return strcmp(attribute, "digits") ? 7 : digits;
}

bool display_is_dark(const struct display *display)
{
	return false;
}

void display_borrow(struct display *display)
{
}

bool display_set(const struct display *display, const char *attribute, const char *value)
{
	if (!strcmp(attribute, "reset"))
		driver_reset();
	if (!strncmp(attribute, "udc/", 4)) {
		int slot = atoi(attribute + 4);
		char *rest = (char *)value;

		wanted.defined[slot] = *value;
		for (int row = 0; row < SIM_ROWS; row++)
			wanted.glyphs[slot][row] = (int)strtol(rest, &rest, 16);
	}
	driver_paint();
	return true;
}

void display_set_number(const struct display *display, const char *attribute, int value)
{
	if (!strcmp(attribute, "brightness"))
		wanted.level = value;
	driver_paint();
}

/* The cells come as raw codes, which are the private characters from U+F000 on. */
void display_write(const struct display *display, const char *text)
{
	for (int cell = 0; *text;) {
		unsigned int character = utf8_next(&text);

		if (character >= 0xf000)
			wanted.codes[cell++] = character & 0xff;
	}
	driver_paint();
}

/* The rating is for continuous use, so a moment above it does not count. */
void sleep_ms(long long ms)
{
	now += ms;
	for (struct chip *chip = chips; chip < chips + desk->modules; chip++) {
		desk->overloaded |= ms > 100 && chip_is_overloaded(chip);
		chip->clearing = false;
		if (chip->testing_until && chip->testing_until <= now)
			chip_reset(chip);
	}
}

void await_step(int delay_ms)
{
	sleep_ms(delay_ms);
}

static void terminal_put(const char *text)
{
	append_text(&screen, "%s", text);
	if (desk->aloud)
		fputs(text, stdout);
}

void print_line(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_list(format, arguments);
	va_end(arguments);
	terminal_put(text);
	terminal_put("\n");
	free(text);
}

bool desk_has_printed(const char *start)
{
	char *lines = copy_text(screen), *rest = lines, *pattern = format_text("%s*", start);
	bool found = false;

	while (rest)
		found |= !fnmatch(pattern, strsep(&rest, "\n"), 0);
	free(pattern);
	free(lines);
	return found;
}

bool ask_again(const char *valid)
{
	print_line("  Please give %s.", valid);
	return true;
}

static void desk_judge_cell(unsigned int cell)
{
	if (cell == 0x25c0)
		desk->triangles += !strstr(screen, "first cell of");
	else if (cell > 'z' || !strchr(" ACDEFHJKLMNPRTWXYacdefhjkmnprtwxy3479@*", (int)cell))
		desk->unclear++;
}

char *ask_line(const char *question, const char *shown)
{
	unsigned int cells[DESK_MODULES * 8];
	const char *typed;

	sleep_ms(ANSWER_MS);
	for (int cell = 0; cell < desk->modules * digits; cell++) {
		cells[cell] = chip_cell(&chips[cell / digits], cell % digits).unicode;
		desk_judge_cell(cells[cell]);
	}

	typed = person_answer(&desk->person, screen, cells, desk->modules * digits, digits);
	if (desk->aloud)
		printf(*shown ? "%s [%s] %s\n" : "%s%s %s\n", question, shown, typed);
	desk->questions++;
	*screen = '\0';
	return copy_text(typed);
}
