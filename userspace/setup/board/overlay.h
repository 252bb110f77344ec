/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_OVERLAY_H
#define SETUP_BOARD_OVERLAY_H

#include <stddef.h>

#include "setup/board/board.h"

/* An overlay, compiled and as DTS text */
struct overlay {
	char *blob;
	size_t size;
	char *dts;
};

/* These are for a board without mistakes. */
struct overlay overlay_make(const struct board *board);
/* Whether two boards are the same to the driver, but for their numbers */
bool overlay_same(const struct board *a, const struct board *b);
/* Return the name of the display's node: the one that a stock overlay would give it. */
char *overlay_node_name(const struct board *board);

void overlay_free(struct overlay *overlay);

#endif
