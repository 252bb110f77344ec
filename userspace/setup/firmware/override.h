/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIRMWARE_OVERRIDE_H
#define SETUP_FIRMWARE_OVERRIDE_H

#include "setup/tree/node.h"

/* Told of each property that a parameter has changed */
typedef void override_notice(void *context, struct node *node, const char *property);

/* Whether a tree or an overlay, which may be NULL, has a parameter */
bool override_exists(const struct node *tree, const char *name);
/*
 * Set a parameter, as the Pi's firmware does. Return false if there is none of this name, or if
 * the firmware refuses the value. @notice may be NULL.
 */
bool override_apply(struct node *tree, const char *name, const char *value,
		    override_notice *notice, void *context);
/* The same for a list as config.txt has it */
void override_apply_list(struct node *tree, const char *list);

#endif
