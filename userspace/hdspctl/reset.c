// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl reset
 */
#include <stdlib.h>

#include "hdspctl/commands.h"
#include "lib/display.h"

static int reset_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);

	display_set_number(&display, "reset", 1);
	return EXIT_SUCCESS;
}

const struct command reset_command = {
	.name = "reset",
	.usage = "",
	.summary = "Start the modules afresh, and paint everything again",
	.help = "The text and the settings stay as they are.\n",
	.run = reset_run,
};
