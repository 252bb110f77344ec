// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl blink
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"

static int blink_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	const char *word = words[0];

	if (!word)
		puts(display_number(&display, "blink") ? "on" : "off");
	else if (!strcasecmp(word, "on") || !strcmp(word, "1"))
		display_set_number(&display, "blink", 1);
	else if (!strcasecmp(word, "off") || !strcmp(word, "0"))
		display_set_number(&display, "blink", 0);
	else
		die_usage("blink is '%s'; give on or off", word);
	return EXIT_SUCCESS;
}

const struct command blink_command = {
	.name = "blink",
	.usage = "[on | off]",
	.summary = "Print or set whether the whole display blinks",
	.max_words = 1,
	.run = blink_run,
};
