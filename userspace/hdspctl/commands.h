/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_COMMANDS_H
#define HDSPCTL_COMMANDS_H

#include "lib/command.h"

/* Each is in the file of its name. */
extern const struct command list_command;
extern const struct command show_command;
extern const struct command clear_command;
extern const struct command watch_command;
extern const struct command brightness_command;
extern const struct command flash_command;
extern const struct command blink_command;
extern const struct command cursor_command;
extern const struct command glyph_command;
extern const struct command bar_command;
extern const struct command get_command;
extern const struct command set_command;
extern const struct command reset_command;
extern const struct command save_command;
extern const struct command restore_command;
extern const struct command self_test_command;

#endif
