// SPDX-License-Identifier: GPL-2.0-only
/*
 * Merging an overlay into a device tree, as the Raspberry Pi's firmware does.
 */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/firmware/merge.h"
#include "setup/tree/claims.h"

void merge_note(void *context, struct node *node, const char *property)
{
	const struct cause *cause = context;
	struct cause **last = &node->causes;

	if (!strcmp(property, "status") && strncmp(node_string(node, property) ?: "", "ok", 2)) {
		node->causes = NULL;
		return;
	}
	if (!cause || (strcmp(property, "status") != 0 && !claims_can_name(property)))
		return;

	for (; *last; last = &(*last)->next)
		if ((*last)->entry == cause->entry)
			return;
	*last = must(malloc(sizeof(**last)));
	**last = *cause;
}

void merge_node(struct node *to, const struct node *from, struct cause *cause)
{
	for_each_property(property, from) {
		const struct property *old = node_property(to, property->name);

		/* Other nodes may refer to this one by either phandle. */
		if (old && !strcmp(property->name, "phandle"))
			node_patch(to, "phandle", old->size, property->value, property->size);
		else
			node_set(to, property->name, property->value, property->size);
		merge_note(cause, to, property->name);
	}
	for_each_child(child, from)
		merge_node(node_add(to, child->name), child, cause);
}

static void merge_put_cell(struct property *property, uint32_t offset, uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	if (property && offset < property->size && property->size - offset >= sizeof(cell))
		memcpy(property->value + offset, &cell, sizeof(cell));
}

static void merge_add_to_cell(struct property *property, uint32_t offset, uint32_t more)
{
	fdt32_t cell;

	if (!property || offset >= property->size || property->size - offset < sizeof(cell))
		return;

	memcpy(&cell, property->value + offset, sizeof(cell));
	merge_put_cell(property, offset, fdt32_to_cpu(cell) + more);
}

/* Move an overlay's own phandles beyond those of the tree. __local_fixups__ lists their uses. */
static void merge_renumber(struct node *overlay, const struct node *tree)
{
	const struct node *fixups = node_child(overlay, "__local_fixups__");
	uint32_t highest = 0;

	for_each_node(node, tree) {
		const struct property *phandles = node_property(node, "phandle");

		for (int i = 0; i < property_cells(phandles); i++)
			if (property_cell(phandles, i) > highest)
				highest = property_cell(phandles, i);
	}

	for_each_node(node, overlay)
		merge_add_to_cell(node_property(node, "phandle"), 0, highest);
	for_each_node(fixup, fixups) {
		const struct node *node = node_by_path(overlay, fixup->path + strlen(fixups->path));

		for_each_property(offsets, fixup)
			for (int i = 0; i < property_cells(offsets); i++)
				merge_add_to_cell(node_property(node, offsets->name),
						  property_cell(offsets, i), highest);
	}
}

/* Fill in the labels of the tree, at each PATH:PROPERTY:OFFSET. Return false if one is missing. */
static bool merge_resolve(struct node *overlay, const struct node *tree)
{
	const struct node *fixups = node_child(overlay, "__fixups__");

	if (!fixups)
		return true;

	for_each_property(label, fixups) {
		const struct node *target = node_by_name(tree, "__symbols__", label->name);

		if (!target)
			return false;

		for (const char *use = NULL; (use = property_next_string(label, use));) {
			char *copy = copy_text(use), *rest = copy;
			const struct node *node = node_by_path(overlay, strsep(&rest, ":"));
			const char *name = strsep(&rest, ":");

			if (rest)
				merge_put_cell(node_property(node, name), atoi(rest),
					       node_number(target, "phandle", 0));
			free(copy);
		}
	}
	return true;
}

bool merge_prepare(struct node *overlay, const struct node *tree)
{
	merge_renumber(overlay, tree);
	return merge_resolve(overlay, tree);
}

static struct node *merge_target(const struct node *tree, const struct node *fragment)
{
	const char *path = node_string(fragment, "target-path");

	if (!path)
		return node_by_phandle(tree, node_number(fragment, "target", 0));
	if (*path == '/')
		return node_by_path(tree, path);
	return node_by_name(tree, "aliases", path);
}

/* Fragments that change the overlay's own nodes go first. */
void merge_overlay(struct node *tree, struct node *overlay, const struct config_entry *entry)
{
	struct cause cause = { .entry = entry };

	for_each_child(fragment, overlay) {
		const struct node *content = node_child(fragment, "__overlay__");
		struct node *own = node_by_phandle(overlay, node_number(fragment, "target", 0));

		if (content && own && !node_is_within(own, fragment)) {
			merge_node(own, content, NULL);
			fragment->child = NULL;
		}
	}
	for_each_child(fragment, overlay) {
		const struct node *content = node_child(fragment, "__overlay__");
		struct node *target = merge_target(tree, fragment);

		if (content && target)
			merge_node(target, content, &cause);
	}
}
