/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_LIVE_H
#define SETUP_MACHINE_LIVE_H

#include "setup/board/board.h"

/* Return the board that a display's node describes, with the findings of board_check(). */
struct board *live_board(const char *node);
/* Return those of all enabled displays, with a NULL after them. */
struct board **live_boards(void);
/*
 * Return the node that --display names, or end the program. For NULL it is the first node or,
 * with @running, that of the first display, if there is one.
 */
const char *live_find(const char *wanted, bool running);

/* Return the node of the controller that a line is on here, or NULL. Not for an expander. */
const char *live_controller(const struct line *line);
/* Return the node of an I2C bus by its label, alias or path; or NULL. */
const char *live_bus(const char *name);
/* Return the name that a board file has for the node of a bus. */
char *live_bus_name(const char *node);
/* Return the path that a board's display will have in the device tree, or NULL. */
char *live_path(const struct board *board);

#endif
