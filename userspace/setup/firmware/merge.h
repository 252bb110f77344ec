/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIRMWARE_MERGE_H
#define SETUP_FIRMWARE_MERGE_H

#include "setup/firmware/config-txt.h"
#include "setup/tree/node.h"

/**
 * struct cause - a setting in config.txt that switches a node on, or gives it lines
 * @entry: where it is
 * @parameter: the parameter of the Pi's own tree, such as spi=on; or NULL for the line's overlay
 * @next: a further one for the same node
 */
struct cause {
	const struct config_entry *entry;
	char *parameter;
	struct cause *next;
};

/* An override_notice, for a struct cause. Switching a node off undoes the earlier ones. */
void merge_note(void *context, struct node *node, const char *property);
/* Copy the properties and the children of a node into another. @cause may be NULL. */
void merge_node(struct node *to, const struct node *from, struct cause *cause);
/* Make an overlay ready for its parameters. Return false if the tree lacks a label of it. */
bool merge_prepare(struct node *overlay, const struct node *tree);
/* Merge it once it has those. */
void merge_overlay(struct node *tree, struct node *overlay, const struct config_entry *entry);

#endif
