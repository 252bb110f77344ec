// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl brightness
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "hdspctl/commands.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/value.h"

static const char *brightness_steps(const char *text, int max, int *steps)
{
	return strchr(text, '%') ? value_level(text, max, steps) :
				   value_number(text, 0, SHRT_MAX, steps);
}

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

	if ((*word == '+' || *word == '-') && !brightness_steps(word + 1, max, &steps))
		level = MAX(0, MIN(max, *word == '+' ? level + steps : level - steps));
	else if (value_level(word, max, &level))
		die_usage("the brightness is '%s'; give 0 to %d, a percentage, off, max, +1 or -1",
			  word, max);

	display_set_number(&display, "brightness", level);
	day_level_overridden(&display);
	return EXIT_SUCCESS;
}

const struct command brightness_command = {
	.name = "brightness",
	.usage = "[LEVEL | PERCENT% | +STEPS | -STEPS]",
	.summary = "Print or set the brightness",
	.help = "Level 0 is dark. Steps may be a percentage too, and stop at both ends.\n",
	.max_words = 1,
	.run = brightness_run,
};
