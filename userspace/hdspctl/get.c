// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl get
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/utf8.h"

/* If it is named, the name stands before the first line of the value. */
static void get_print(const struct display *display, const char *attribute, bool named)
{
	char *value = attributes_get(display, attribute);

	/* The driver has taken all controls out of the text, but not out of a label. */
	if (attributes_find(attribute)->type != ATTRIBUTE_ROWS)
		utf8_make_inert(value);

	for (char *rest = value; rest; attribute = "") {
		const char *line = strsep(&rest, "\n");

		if (named)
			print_line("%-18s %s", attribute, line);
		else
			puts(line);
	}
	free(value);
}

static int get_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);

	if (words[0]) {
		char *name = attributes_require(&display, words[0], false);

		get_print(&display, name, false);
		free(name);
	} else {
		char **names = attributes_list(&display, false);

		for (char **name = names; *name; name++)
			get_print(&display, *name, true);
		attributes_free(names);
	}
	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.usage = "[NAME]",
	.summary = "Print one attribute of the display, or all",
	.max_words = 1,
	.run = get_run,
};
