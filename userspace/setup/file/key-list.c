// SPDX-License-Identifier: GPL-2.0-only
/*
 * For a file with keys that are not understood: those that its part and its expander take. People
 * name pins in too many ways to guess which one they mean.
 */
#include <stdio.h>
#include <stdlib.h>

#include "setup/file/file.h"

#define ROW	"  %-8s %-17s %s\n"

/* Return how many lines a signal needs at least. */
static int key_least(const struct board *board, enum signal signal)
{
	if (signal == SIGNAL_DATA)
		return BOARD_MIN_DATA_LINES;
	if (signal == SIGNAL_ADDRESS)
		return board->part ? part_address_lines(board->part) : 2;
	return signal_is_needed(signal);
}

static char *key_state(const struct board *board, enum signal signal)
{
	int least = key_least(board, signal), missing = 0;

	while (board_wire(board, signal, missing))
		missing++;

	if (board->unread[signal])
		return copy_text("NOT READ");
	if (missing && missing >= least)
		return copy_text("given");
	if (!least)
		return copy_text("if it is wired");
	if (!board->lines[signal])
		return copy_text("MISSING");
	return format_text("%s%d is MISSING", signals[signal].pin, missing);
}

static void key_print(const struct board *board, enum signal signal)
{
	char *state = key_state(board, signal), *meaning = copy_text(signals[signal].meaning);
	int last = key_least(board, signal) - 1;

	while (board->part && part_pin(board->part, signal, last + 1))
		last++;
	if (signal_may_ripple(signal))
		append_text(&meaning, ", up to %s%d; or one each, as %c0", signals[signal].pin,
			    last, *signals[signal].key);
	if (signal == SIGNAL_WR || signal == SIGNAL_CE)
		append_text(&meaning, "; one line, or one for each module");

	fprintf(stderr, ROW, board_key(board, signal), state, meaning);
	free(meaning);
	free(state);
}

void board_print_keys(const struct board *board)
{
	struct line example = { .place = PLACE_EXPANDER, .number = 3 };
	char *output = board->expander ? line_name(board, &example) : NULL;

	fprintf(stderr, "Write KEY = VALUE on each line. These are the keys of %s%s%s%s:\n",
		board->part ? "the " : "any part", board->title,
		output ? " behind the " : "", output ? board->expander->title : "");
	fprintf(stderr, ROW, "part", board->part ? "given" : "MISSING",
		"the number that is printed on it");
	if (!board->expander)
		fprintf(stderr, ROW, "expander", "if there is one", EXPANDER_NAMES);

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (key_least(board, signal) && board_has_pin(board, signal))
			key_print(board, signal);
	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (!key_least(board, signal) && board_has_pin(board, signal))
			key_print(board, signal);

	fprintf(stderr, "Name a line as GPIO17%s%s or, by the Pi's header, as pin11.\n",
		output ? " or " : "", output ?: "");
	fprintf(stderr,
		"The other keys are numbering, modules, select, rows, reverse, label, number, brightness, max_brightness, delay_ns%s and read_back.\n",
		board_on_i2c(board) ? ", i2c_address, i2c_bus, share_expander" : "");
	free(output);
}
