/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_TREE_CLAIMS_H
#define SETUP_TREE_CLAIMS_H

#include "setup/tree/node.h"

#define MAX_CLAIMS	256

/* The lines that a node names, each by its controller and its number there */
struct claims {
	int count;
	struct claim {
		const struct node *controller;
		unsigned int line;
	} lines[MAX_CLAIMS];
};

/* Add all the lines of a node. */
void claims_of_node(struct claims *claims, const struct node *node);
/* Add those of one property. */
void claims_of_property(struct claims *claims, const struct node *node, const char *name);
/* Whether a property of this name can give a node lines */
bool claims_can_name(const char *name);

#endif
