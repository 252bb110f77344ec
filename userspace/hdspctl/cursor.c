// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl cursor
 */
#include "hdspctl/cells.h"
#include "hdspctl/commands.h"

static int cursor_run(const char *wanted, char **words)
{
	return cells_run(wanted, "cursor", words[0]);
}

const struct command cursor_command = {
	.name = "cursor",
	.usage = "[CELLS]",
	.summary = "Print or set the cells that show a cursor",
	.help = CELLS_HELP,
	.max_words = 1,
	.run = cursor_run,
};
