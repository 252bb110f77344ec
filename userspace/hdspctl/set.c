// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl set
 */
#include <stdlib.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"

/* The completion reads the names from this message. */
static void NORETURN set_usage(const char *wanted)
{
	struct display display;
	char *list = NULL;

	if (!display_lookup(wanted, &display))
		die_usage("give a NAME and a VALUE");

	for (char **name = attributes_list(&display, true); *name; name++)
		append_text(&list, " %s", *name);
	die_usage("give a NAME and a VALUE; the names are%s", list);
}

static int set_run(const char *wanted, char **words)
{
	struct display display;
	char *name;

	if (!words[0] || !words[1])
		set_usage(wanted);

	display = display_find(wanted);
	name = attributes_require(&display, words[0], true);
	attributes_set(&display, name, words[1]);
	free(name);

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
