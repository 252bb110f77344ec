// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl clear
 */
#include <stdlib.h>

#include "hdspctl/commands.h"
#include "lib/display.h"

static int clear_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);

	display_write(&display, "\f");
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.usage = "",
	.summary = "Remove the text",
	.run = clear_run,
};
