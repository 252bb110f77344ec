// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl flash
 */
#include "hdspctl/cells.h"
#include "hdspctl/commands.h"

static int flash_run(const char *wanted, char **words)
{
	return cells_run(wanted, "flash", words[0]);
}

const struct command flash_command = {
	.name = "flash",
	.usage = "[CELLS]",
	.summary = "Print or set the cells that flash",
	.help = CELLS_HELP,
	.max_words = 1,
	.run = flash_run,
};
