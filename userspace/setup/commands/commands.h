/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_COMMANDS_COMMANDS_H
#define SETUP_COMMANDS_COMMANDS_H

#include "lib/command.h"
#include "lib/programs.h"

/* Each is in the file of its name. */
extern const struct command board_command;
extern const struct command boot_command;
extern const struct command doctor_command;
extern const struct command pins_command;
extern const struct command setup_command;

struct board;
struct known_display;

/*
 * mend.c: tell the user how to make a running display's board say what has been found, and offer
 * to do it. Return true if that has been done.
 */
bool mend_board(const struct known_display *display, const struct board *found);

#endif
