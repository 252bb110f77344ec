/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DISPLAYS_OVERLAYS_H
#define SETUP_DISPLAYS_OVERLAYS_H

#include "setup/board/board.h"
#include "setup/firmware/config-txt.h"
#include "setup/tree/node.h"

/*
 * Return the boards of the displays that an overlay describes with a list of parameters, with a
 * NULL after them. Each gets @name, and each wire the name of its parameter as its key. The
 * overlay, which may be NULL, is used up.
 */
struct board **overlays_boards(struct node *overlay, const char *name, const char *list);
/* The same for a line of config.txt, with the parameters of the dtparam lines below it too */
struct board **overlays_of_entry(const struct config_txt *config,
				 const struct config_entry *entry);
/* Whether two such boards are the same node of the same overlay */
bool overlays_same_node(const struct board *a, const struct board *b);

/* Return how many of a list of parameters an overlay has. */
int overlays_count_parameters(const char *overlay, const char *list);
/* Whether the Pi's own device tree has the first of them */
bool overlays_base_has(const char *list);

#endif
