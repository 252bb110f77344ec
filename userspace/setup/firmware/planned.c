// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device tree after the next boot: a copy of the running one, to which config.txt is
 * applied as the firmware would. That shows what has been switched on since the last boot. It
 * also shows which setting each node comes from, which the running tree does not tell.
 */

#include "lib/memory.h"
#include "setup/firmware/firmware.h"
#include "setup/firmware/override.h"
#include "setup/firmware/planned.h"
#include "setup/machine/machine.h"
#include "setup/tree/tree.h"

/* A parameter that the overlay lacks is one of the Pi's own tree. */
static void planned_parameters(struct node *tree, struct node *overlay,
			       const struct config_entry *entry)
{
	struct parameter each = { .rest = entry->parameters };

	while (config_txt_parameter(&each)) {
		struct cause cause = { .entry = entry, .parameter = copy_text(each.text) };

		if (override_exists(overlay, each.name))
			override_apply(overlay, each.name, each.value, NULL, NULL);
		else
			override_apply(tree, each.name, each.value, merge_note, &cause);
	}
}

/* Return the overlay of a line, ready for its parameters; or NULL if it will not be loaded. */
static struct node *planned_load(const struct node *tree, const struct config_entry *entry)
{
	struct node *overlay;

	if (!entry->overlay || !*entry->overlay || config_txt_is_ours(entry))
		return NULL;

	overlay = firmware_load(entry->overlay);
	if (!overlay || !merge_prepare(overlay, tree))
		return NULL;
	return overlay;
}

const struct node *planned_tree(void)
{
	const struct config_txt *config = firmware_config();
	const struct config_entry *owner = NULL;
	struct node *tree, *overlay = NULL;

	if (machine.planned)
		return machine.planned;

	tree = node_add(NULL, "");
	merge_node(tree, tree_running(), NULL);

	for_each_entry(entry, config) {
		if (!entry->parameters || !config_txt_may_apply(entry))
			continue;

		if (entry->overlay) {
			if (overlay)
				merge_overlay(tree, overlay, owner);
			overlay = planned_load(tree, entry);
			owner = entry;
		}
		planned_parameters(tree, overlay, entry);
	}
	if (overlay)
		merge_overlay(tree, overlay, owner);

	machine.planned = tree;
	return tree;
}
