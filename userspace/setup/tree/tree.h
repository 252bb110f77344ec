/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_TREE_TREE_H
#define SETUP_TREE_TREE_H

#include "setup/tree/node.h"

/* Return the device tree that is running. It is empty on a machine that has none. */
const struct node *tree_running(void);
bool tree_is_pi5(void);
/* Return the name that the Pi's map of overlays has for this model, or NULL if it is no Pi. */
const char *tree_platform(void);
/* Whether a node is the GPIO controller of a Raspberry Pi's header */
bool tree_is_header(const struct node *node);
/* Return the number of the part that a node is, or NULL if it is no display that hdsp drives. */
const char *tree_part(const struct node *node);

#endif
