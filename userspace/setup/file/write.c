// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing a board file.
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/utf8.h"
#include "setup/file/file.h"

#define COMMENT_COLUMN	31

/* The signals in the order of a file, and what each is for */
static const struct {
	enum signal signal;
	const char *comment;
} order[] = {
	{ SIGNAL_SER, "serial data" },
	{ SIGNAL_SRCLK, "shift clock" },
	{ SIGNAL_RCLK, "latch" },
	{ SIGNAL_OE, "output enable" },
	{ SIGNAL_DATA, "D0 first" },
	{ SIGNAL_ADDRESS, "A0 first" },
	{ SIGNAL_WR, "write" },
	{ SIGNAL_CE, "chip enable" },
	{ SIGNAL_SELECT, "the inputs of the decoder, lowest first" },
	{ SIGNAL_RST, "reset" },
	{ SIGNAL_FL, "flash" },
	{ SIGNAL_RD, "read" },
	{ SIGNAL_CU, "cursor select" },
	{ SIGNAL_CUE, "cursor enable" },
	{ SIGNAL_BL, "blank" },
};

const char *board_key(const struct board *board, enum signal signal)
{
	return strcmp(board_signal_name(board, signal), "CLR") ? signals[signal].key : "clr";
}

/* Of two enables, each has the key of its pin, such as ce1. */
static char *write_key(const struct board *board, enum signal signal)
{
	int pin = 0;

	if (signal == SIGNAL_CE && (board_has_second_enable(board) || board->grounded_enable))
		pin = board_enable_pin(board);
	if (signal == SIGNAL_SELECT && board_has_second_enable(board))
		pin = part_second_enable(board->part);

	if (!pin)
		return copy_text(board_key(board, signal));
	return number_squeeze(board->part->package[pin - 1]);
}

static void write_signal(char **text, const struct board *board, enum signal signal,
			 const char *comment)
{
	bool joined = signal == SIGNAL_CE && board->joined;
	char *list = line_list(board, joined ? SIGNAL_WR : signal), *key = write_key(board, signal);
	char *line = format_text("%s = %s", key, list);

	if (signal == SIGNAL_SELECT && board_has_second_enable(board))
		comment = "second enable";

	if (*list) {
		append_text(text, "%-*s # %s", COMMENT_COLUMN, line, comment);
		if (joined)
			append_text(text, ", joined to WR");
		if (!signal_is_number(signal) && board->lines[signal] > 1)
			append_text(text, ": one for each module");
		append_text(text, "\n");
	}
	if (*list && signal == SIGNAL_CE && board->grounded_enable)
		append_text(text, "ce%d = GND\n", board->grounded_enable);
	free(line);
	free(key);
	free(list);
}

static void write_expander(char **text, const struct board *board)
{
	const char *bus = board->i2c_bus;
	char *type = number_squeeze(board->expander->title);

	if (board->expander->unknown_supply)
		append_text(text, "# Put the letters of its family after the 74, as in 74hc or 74hct.\n");
	append_text(text, "expander = %s\n", type);
	free(type);
	if (board_on_chain(board))
		return;

	if (!fnmatch("i2c+([0-9])", bus, FNM_EXTMATCH))
		bus += strlen("i2c");
	append_text(text, "i2c_address = 0x%02x\ni2c_bus = %s\n", board->i2c_address.value, bus);
	if (board->share_expander.value)
		append_text(text, "share_expander = yes\n");
}

/* Quotes have no escapes, so a label with both kinds loses one. */
static void write_label(char **text, const char *label)
{
	char *copy = utf8_make_inert(copy_text(label));
	char quote = strchr(copy, '"') ? '\'' : '"';
	size_t length = strlen(copy);

	if (!strchr(copy, '#') && !strchr(" \"'", *copy) && copy[length - 1] != ' ') {
		append_text(text, "label = %s\n", copy);
	} else {
		for (char *c = copy; (c = strchr(c, quote));)
			*c = '?';
		append_text(text, "label = %c%s%c\n", quote, copy, quote);
	}
	free(copy);
}

char *board_text(const struct board *board, bool with_label)
{
	char *text = format_text("part = %s\n", board->title);

	if (board->expander)
		write_expander(&text, board);
	for (size_t i = 0; i < ARRAY_SIZE(order); i++)
		write_signal(&text, board, order[i].signal, order[i].comment);

	if (board->lines[SIGNAL_SELECT])
		append_text(&text, "modules = %d\n", board->modules.value);
	if (board->rows.value > 1)
		append_text(&text, "rows = %d\n", board->rows.value);
	if (board->reverse.value)
		append_text(&text, "reverse = yes\n");
	if (board->label && *board->label && with_label)
		write_label(&text, board->label);
	if (setting_is_given(&board->display_number))
		append_text(&text, "number = %d\n", board->display_number.value);
	if (setting_is_given(&board->brightness))
		append_text(&text, "brightness = %d\n", board->brightness.value);
	if (setting_is_given(&board->max_brightness))
		append_text(&text, "max_brightness = %d\n", board->max_brightness.value);
	if (board->delay_ns.value)
		append_text(&text, "delay_ns = %d\n", board->delay_ns.value);
	if (board->read_back.value)
		append_text(&text, "read_back = yes\n");

	return text;
}
