// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl pins
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/wiring.h"
#include "setup/commands/commands.h"
#include "setup/diagnosis/pattern.h"
#include "setup/diagnosis/walk.h"
#include "setup/machine/node.h"

static struct {
	const char *walk;
	const char *pattern;
	const char *delay;
} given;

/* A node that has no display is found by its label, its path or its place among the nodes. */
static const char *pins_find_node(const char *wanted)
{
	char **nodes = node_list();
	struct display display;
	int number = 0;

	if (wanted && display_lookup(wanted, &display))
		return display_node(&display);

	for (int i = 0; nodes[i]; i++) {
		const char *label = file_value(nodes[i], "label");

		if (!wanted || !strcmp(wanted, node_name(nodes[i])) ||
		    (label && !strcmp(wanted, label)) ||
		    (!value_number(wanted, 0, INT_MAX, &number) && number == i))
			return nodes[i];
	}
	die("no overlay describes %s; run hdspctl doctor", wanted ? wanted : "a display");
}

static int pins_run(const char *wanted, char **words)
{
	int delay_ms = command_seconds("--delay", given.delay);
	struct display display;

	if (given.walk && given.pattern)
		die_usage("give --walk or --pattern, not both");

	if (given.pattern) {
		display = display_find(wanted);
		/* This keeps the status display away, and brings the text back afterwards. */
		display_borrow(&display);
		pattern_run(&display, delay_ms);
	} else if (given.walk) {
		walk_lines(wiring_read(pins_find_node(wanted)), delay_ms);
	} else if (!wanted && display_lookup(NULL, &display)) {
		wiring_print(wiring_read(pins_find_node(display.name)));
	} else {
		wiring_print(wiring_read(pins_find_node(wanted)));
	}
	return EXIT_SUCCESS;
}

const struct command pins_command = {
	PINS_COMMAND,
	.usage = "[--walk | --pattern] [--delay SECONDS]",
	.flags = {
		{ "walk", NULL, "drive one signal at a time; the driver must be unbound",
		  &given.walk },
		{ "pattern", NULL, "show patterns that expose open and swapped lines",
		  &given.pattern },
		{ "delay", "SECONDS", "go on after this time, and do not wait for Enter",
		  &given.delay },
	},
	.run = pins_run,
};
