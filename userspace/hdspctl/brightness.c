// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl brightness
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/value.h"

static int brightness_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	int level = display_number(&display, "brightness"), steps;
	int max = display_number(&display, "max_brightness");
	const char *word = words[0];

	if (!word) {
		printf("%d\n", level);
		return EXIT_SUCCESS;
	}

	if ((*word == '+' || *word == '-') && !value_number(word + 1, 0, SHRT_MAX, &steps)) {
		level += *word == '+' ? steps : -steps;
		level = level < 0 ? 0 : level > max ? max : level;
	} else if (value_level(word, max, &level)) {
		die_usage("the brightness is '%s'; give 0 to %d, a percentage, +1 or -1",
			  word, max);
	}

	display_set_number(&display, "brightness", level);
	return EXIT_SUCCESS;
}

const struct command brightness_command = {
	.name = "brightness",
	.usage = "[LEVEL | PERCENT% | +STEPS | -STEPS]",
	.summary = "Print or set the brightness",
	.help = "Level 0 is dark. Steps stop at both ends.\n",
	.max_words = 1,
	.run = brightness_run,
};
