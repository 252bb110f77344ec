// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl pins
 */
#include <stdlib.h>
#include <unistd.h>

#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "setup/commands/commands.h"
#include "setup/displays/displays.h"
#include "setup/pins/pattern.h"
#include "setup/pins/walk.h"

static struct {
	const char *walk;
	const char *pattern;
	const char *delay;
} given;

static void pins_require_light(const struct display *display, const char *command)
{
	if (day_level_is_dark(display))
		die("%s is dark for the night; first type: %s set %s 1", display->name, command,
		    day_level_attribute(display));
	if (display_is_dark(display))
		die("the brightness is 0; first type: %s brightness +1", command);
	if (!display_number(display, "enabled"))
		die("the display is switched off; first type: %s set enabled 1", command);
}

static int pins_check(const char *wanted, int delay_ms)
{
	struct display display = display_find(wanted);
	const struct known_display *known = displays_require(display.name, true);
	struct dialogue dialogue = {
		.display = &display,
		.board = known->running,
		.command = displays_command(known),
		.asks = delay_ms < 0 && isatty(STDIN_FILENO),
		.delay_ms = delay_ms,
	};
	enum verdict verdict;

	pins_require_light(&display, dialogue.command);
	verdict = pattern_run(&dialogue);
	if (verdict == VERDICT_CROSSED && mend_board(known, dialogue.found))
		return EXIT_SUCCESS;
	return verdict == VERDICT_SOUND ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int pins_run(const char *wanted, char **words)
{
	int delay_ms = command_seconds("--delay", given.delay);

	if (given.walk && given.pattern)
		die_usage("give --walk or --pattern, not both");

	if (given.pattern)
		return pins_check(wanted, delay_ms);

	if (given.walk)
		walk_lines(displays_require(wanted, false), delay_ms);
	else
		board_print_wires(displays_require(wanted, true)->running);
	return EXIT_SUCCESS;
}

const struct command pins_command = {
	PINS_COMMAND,
	.usage = "[--walk | --pattern] [--delay SECONDS]",
	.flags = {
		{ "walk", NULL, "drive one signal at a time; the driver must be unbound",
		  &given.walk },
		{ "pattern", NULL, "find crossed and loose wires from what you see",
		  &given.pattern },
		{ "delay", "SECONDS", "go on after this time, and ask nothing",
		  &given.delay },
	},
	.run = pins_run,
};
