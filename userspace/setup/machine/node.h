/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_NODE_H
#define SETUP_MACHINE_NODE_H

#include <stdbool.h>
#include <stdint.h>

#include "lib/display.h"
#include "setup/board/parts.h"

#define NODE_MAX_CELLS	512

/* Return every node, with a NULL after them. */
char * const *node_all(void);
/* The same for the displays' nodes, bound or not; the caller frees this list. */
char **node_list(void);
/* Return the node that has this phandle, or NULL. */
char *node_by_phandle(uint32_t phandle);
/* The same for a path as the device tree has it */
const char *node_by_path(const char *path);
/* The same for a name in a list, which is "aliases" or "__symbols__" */
const char *node_by_name(const char *list, const char *name);
/* Return the node behind a link such as of_node, or NULL. */
char *node_of_device(const char *folder, const char *link);
/* Return the folder of the device on a bus that was made for a node, or NULL. */
char *node_device(const char *node, const char *bus);
/* The same, on the buses that a display can be on */
char *node_display_device(const char *node);

/* Return the part that a node is, with its number; or NULL if it is no display. */
const struct part *node_part(const char *node, char number[PART_MAX_NUMBER]);
/* Return its first label that matches a pattern, or NULL. */
char *node_label(const char *node, const char *pattern);
/* Whether a property, such as compatible, has this among its strings */
bool node_lists(const char *node, const char *property, const char *string);
/* Whether neither it nor a node above it is disabled */
bool node_enabled(const char *node);
/* Whether it is that node, or lies below it */
bool node_is_within(const char *node, const char *ancestor);
/* Return the path as the device tree has it. */
const char *node_name(const char *node);
/* Return how many cells a property has; 0 if there is none. */
int node_cells(const char *node, const char *property, uint32_t cells[NODE_MAX_CELLS]);

#endif
