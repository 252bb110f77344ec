// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl: the everyday commands. It needs the C library alone, since scripts start it
 * many times a second. The commands that need more are in programs of their own.
 */
#include <stddef.h>

#include "hdspctl/commands.h"
#include "lib/programs.h"

static const struct command setup_command = { SETUP_COMMAND, .program = SETUP_PROGRAM };
static const struct command board_command = { BOARD_COMMAND, .program = SETUP_PROGRAM };
static const struct command doctor_command = { DOCTOR_COMMAND, .program = SETUP_PROGRAM };
static const struct command pins_command = { PINS_COMMAND, .program = SETUP_PROGRAM };
static const struct command status_command = { STATUS_COMMAND, .program = STATUS_PROGRAM };

static const struct command_group groups[] = {
	{ "Setting up",
	  { &setup_command, &board_command, &pins_command } },
	{ "Showing text",
	  { &show_command, &clear_command, &bar_command, &watch_command, &status_command } },
	{ "The look",
	  { &brightness_command, &flash_command, &blink_command, &cursor_command,
	    &glyph_command } },
	{ "Settings",
	  { &list_command, &get_command, &set_command, &save_command, &restore_command } },
	{ "Finding faults",
	  { &doctor_command, &self_test_command, &reset_command } },
	{ NULL }
};

int main(int argc, char **argv)
{
	return command_run(groups, argc, argv);
}
