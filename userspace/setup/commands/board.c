// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl board
 */
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/overlay.h"
#include "setup/commands/commands.h"
#include "setup/file/file.h"
#include "setup/fit/clash.h"
#include "setup/picture/circuit.h"

static struct {
	const char *dtbo;
	const char *dts;
	const char *svg;
	const char *part;
	const char *modules;
	const char *expander;
} given;

static bool is_standard_output(const char *path)
{
	return path && !strcmp(path, "-");
}

/* A slip in the order of the words must not cost a board file. @input may be NULL. */
static void board_protect(const char *input, const char *output)
{
	if (!output)
		return;

	if (input && file_is(input, output))
		die("%s is the board file itself; give another name for the output", output);
	if (!fnmatch("*.conf", output, 0) && !access(output, F_OK))
		die("%s would be overwritten; name the output first, as in --svg OUT.svg FILE.conf",
		    output);
}

static void board_write(const char *path, const char *bytes, size_t size)
{
	FILE *file = is_standard_output(path) ? stdout : fopen(path, "we");

	if (!file || fwrite(bytes, 1, size, file) != size ||
	    (file == stdout ? fflush(file) : fclose(file)))
		die("cannot write %s: %s", path, strerror(errno));
}

/* Write what the options ask for. Return true if the standard output is still free. */
static bool board_write_all(const struct board *board)
{
	struct overlay overlay = overlay_make(board);
	struct circuit *circuit = circuit_make(board);
	char *svg = circuit_draw(circuit);

	if (given.dtbo)
		board_write(given.dtbo, overlay.blob, overlay.size);
	if (given.dts)
		board_write(given.dts, overlay.dts, strlen(overlay.dts));
	if (given.svg)
		board_write(given.svg, svg, strlen(svg));
	free(svg);
	circuit_free(circuit);
	overlay_free(&overlay);

	return !is_standard_output(given.dtbo) && !is_standard_output(given.dts) &&
	       !is_standard_output(given.svg);
}

static void board_of_file(const char *path)
{
	struct circuit *circuit;
	struct board *board;
	size_t size;
	char *data = board_file_content(path, &size);

	board = board_require(path, data, size);
	if (board_write_all(board)) {
		circuit = circuit_make(board);
		board_print_wires(board);
		circuit_print(circuit);
		circuit_free(circuit);
	}
	board_free(board);
	free(data);
}

static void board_of_wish(void)
{
	char number[PART_MAX_NUMBER], *text;
	struct wish wish = { .number = number, .modules = 1 };
	struct proposal proposal;
	struct board *board;

	if (!part_find(given.part, number))
		die_usage("%s", part_refusal(given.part));
	if (given.modules)
		value_require("--modules", given.modules,
			      value_number(given.modules, 1, BOARD_MAX_MODULES, &wish.modules));
	if (given.expander && !value_is(given.expander, "none gpio")) {
		wish.expander = expander_find(given.expander);
		value_require("--expander", given.expander, wish.expander ? NULL : EXPANDER_NAMES);
	}

	clash_mark_taken(&wish, NULL);
	proposal = propose_board(&wish);
	text = proposal.text;
	for (char *rest = proposal.remarks; !text && *rest;)
		complain("%s", strsep(&rest, "\n"));
	if (!text)
		exit(EXIT_FAILURE);

	board = board_require(number, text, strlen(text));
	if (board_write_all(board))
		fputs(text, stdout);
	board_free(board);
	free(text);
}

static int board_of_display(const char *wanted)
{
	const struct board *board = displays_require(wanted, true)->running;
	struct board *copy = board_copy(board);
	char *text;

	/* The file may become that of a second display. The same one keeps its number anyway. */
	copy->display_number = (struct setting) { 0 };
	text = board_text(copy, true);
	if (board->mistakes || board->beyond || board_write_all(copy))
		fputs(text, stdout);
	fflush(stdout);
	free(text);

	for (int i = 0; i < board->finding_count; i++)
		if (!board->findings[i].warning)
			complain("%s: %s", board->name, board->findings[i].text);
	if (board->beyond)
		complain("%s has %s, which a board file cannot say; keep its overlay", board->name,
			 board->beyond);
	return board->mistakes || board->beyond ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int board_run(const char *wanted, char **words)
{
	if (given.part && words[0])
		die_usage("give --new or a file, not both; to keep a new one, add > FILE");
	if (!given.part && (given.modules || given.expander))
		die_usage("--modules and --expander go with --new PART");
	board_protect(words[0], given.dtbo);
	board_protect(words[0], given.dts);
	board_protect(words[0], given.svg);

	if (given.part)
		board_of_wish();
	else if (words[0])
		board_of_file(words[0]);
	else
		return board_of_display(wanted);
	return EXIT_SUCCESS;
}

const struct command board_command = {
	BOARD_COMMAND,
	.usage = "[FILE | --new PART] [OPTION]...",
	.help = "A board file says which part you have, and which of its pins is on which line.\n"
		"With FILE, this checks it and prints its wires. Without, it prints the running\n"
		"display as such a file. A - stands for the standard input or output.\n",
	.flags = {
		{ "svg", "OUT", "also draw the board", &given.svg },
		{ "dtbo", "OUT", "also write its overlay", &given.dtbo },
		{ "dts", "OUT", "also write the overlay's source", &given.dts },
		{ "new", "PART", "print a file with pins that are free here", &given.part },
		{ "modules", "N", "with --new: for this many modules", &given.modules },
		{ "expander", "TYPE", "with --new: " EXPANDER_NAMES, &given.expander },
	},
	.max_words = 1,
	.run = board_run,
};
