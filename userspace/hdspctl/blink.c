// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl blink
 */
#include <stdio.h>
#include <stdlib.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"

static int blink_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);

	if (words[0])
		attributes_set(&display, "blink", words[0]);
	else
		puts(display_number(&display, "blink") ? "on" : "off");
	return EXIT_SUCCESS;
}

const struct command blink_command = {
	.name = "blink",
	.usage = "[on | off]",
	.summary = "Print or set whether the whole display blinks",
	.max_words = 1,
	.run = blink_run,
};
