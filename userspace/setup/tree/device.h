/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_TREE_DEVICE_H
#define SETUP_TREE_DEVICE_H

#include "setup/board/board.h"
#include "setup/tree/node.h"

/* Return the path in the device tree behind a link in sysfs, such as of_node; or NULL. */
char *device_path(const char *folder, const char *link);
/* The same, as a node of the running tree */
const struct node *device_node(const char *folder, const char *link);
/* Return the folder in sysfs of the device on a bus that was made for a node, or NULL. */
char *device_on_bus(const struct node *node, const char *bus);
/* The same, on the buses that a display or the chip before it can be on */
char *device_of(const struct node *node);
/* Return which of those a device is on. */
const char *device_bus(const char *device);
bool device_is_bound(const struct node *node);
/* Return the N of hdspN for a display's node, or -1 if it has no driver. */
int device_number(const struct node *node);
/* Have the kernel try again to give a node its driver. */
void device_probe(const struct node *node);
/* Return the command with which a user does that for a display; NULL if it has no device. */
char *device_start_command(const struct board *board);

#endif
