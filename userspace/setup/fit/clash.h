/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIT_CLASH_H
#define SETUP_FIT_CLASH_H

#include "setup/displays/displays.h"
#include "setup/file/propose.h"

/*
 * Report each other user of a board's lines, and of those of its bus. Return true unless one
 * surely keeps the display from working. @self is the display that the board is or replaces, or
 * NULL. @then is the command that starts the display once a program has let go.
 */
bool clash_check(const struct board *board, const struct known_display *self, const char *then);
/* The same for the address of its expander */
bool clash_check_address(const struct board *board, const struct known_display *self);
/* Mark the lines and addresses that are taken here, but for those of a display that is to go. */
void clash_mark_taken(struct wish *wish, const struct known_display *leaving);

#endif
