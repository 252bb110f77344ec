// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl set
 */
#include <stdlib.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"

static int set_run(const char *wanted, char **words)
{
	struct display display;

	if (!words[0] || !words[1])
		die_usage("give a NAME and a VALUE; hdspctl get lists the names");

	display = display_find(wanted);
	attributes_require(&display, words[0], true);
	if (!display_set(&display, words[0], words[1]))
		die_usage("%s cannot be '%s'; see man hdspctl", words[0], words[1]);
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.usage = "NAME VALUE",
	.summary = "Set an attribute of the display",
	.help = "hdspctl get lists the names.\n",
	.max_words = 2,
	.run = set_run,
};
