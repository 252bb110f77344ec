/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DISPLAYS_LIVE_H
#define SETUP_DISPLAYS_LIVE_H

#include "setup/board/board.h"
#include "setup/tree/tree.h"

/* Return the board that a display's node describes. */
struct board *live_read(const struct node *node);
/* The same, with the findings of board_check() */
struct board *live_board(const struct node *node);

/* Return the node of the controller that a line is on here, or NULL. Not for an expander. */
const struct node *live_controller(const struct line *line);
/* Return a wire on a line of a controller, or of the header for NULL. */
struct wire live_wire(const struct node *controller, unsigned int number);
/* Return the path that a board's display will have in the device tree, or NULL. */
char *live_path(const struct board *board);

#endif
