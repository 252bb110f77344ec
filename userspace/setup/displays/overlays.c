// SPDX-License-Identifier: GPL-2.0-only
/*
 * The displays that an overlay describes, be it a stock one, a board's or the user's own. It is
 * merged as the firmware would, and its nodes are then read like those that are running.
 *
 * It is merged into a tree of its own, which has only a stand-in for each node that it refers
 * to. So nothing of a running display shows through, and no device tree is needed.
 */
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup/displays/bus.h"
#include "setup/displays/live.h"
#include "setup/displays/overlays.h"
#include "setup/file/file.h"
#include "setup/firmware/firmware.h"
#include "setup/firmware/merge.h"
#include "setup/firmware/override.h"

#define HEADER_LABEL		"gpio"
#define HEADER_COMPATIBLE	"brcm,bcm2835-gpio"

static void set_string(struct node *node, const char *name, const char *value)
{
	node_set(node, name, value, strlen(value) + 1);
}

static void set_cell(struct node *node, const char *name, uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	node_set(node, name, &cell, sizeof(cell));
}

static struct node *add_path(struct node *node, const char *path)
{
	char *copy = copy_text(path);

	for (char *rest = copy; rest;) {
		const char *name = strsep(&rest, "/");

		if (*name)
			node = node_add(node, name);
	}
	free(copy);

	return node;
}

/* Add a node for a name of a list such as aliases, at the path that it has on this machine. */
static struct node *add_stand_in(struct node *tree, const char *list, const char *name)
{
	const struct node *real = node_by_name(tree_running(), list, name);
	struct node *node = add_path(tree, real ? real->path : name);

	set_string(node_add(tree, list), name, node->path);
	set_string(node_add(tree, "__symbols__"), name, node->path);
	set_cell(node, "#gpio-cells", node_number(real, "#gpio-cells", 2));
	if (tree_is_header(real) || (!real && !strcmp(name, HEADER_LABEL)))
		set_string(node, "compatible", HEADER_COMPATIBLE);
	return node;
}

/* Make an overlay ready for its parameters, and return the tree that it is to be merged into. */
static struct node *overlays_begin(struct node *overlay)
{
	const struct node *labels = node_child(overlay, "__fixups__");
	struct node *tree = node_add(NULL, "");
	uint32_t phandle = 0;

	if (labels) {
		for_each_property(label, labels) {
			struct node *node = add_stand_in(tree, "__symbols__", label->name);

			if (!node_property(node, "phandle"))
				set_cell(node, "phandle", ++phandle);
		}
	}
	merge_prepare(overlay, tree);
	return tree;
}

/* A stock overlay has a parameter such as d3, wr1 or clr for each wire. */
static void name_wires(struct board *board, const struct node *parameters)
{
	for (struct wire *wire = board->wires; wire < board_end(board); wire++) {
		const char *key = board_key(board, wire->signal);

		if (signal_may_ripple(wire->signal))
			snprintf(wire->key, sizeof(wire->key), "%c%d", *key, wire->index);
		else
			snprintf(wire->key, sizeof(wire->key), "%.2s%d", key, wire->index);
		if (!node_property(parameters, wire->key))
			snprintf(wire->key, sizeof(wire->key), "%s", key);
		wire->file_line = 1;
	}
}

/* The firmware looks for an alias, and never for the number that a bus has got since. */
static void find_bus(struct board *board)
{
	const struct node *real = NULL;

	if (*board->i2c_bus == '/')
		real = node_by_path(tree_running(), board->i2c_bus);
	if (real)
		board->i2c_bus = bus_name(real);
	board->bus_path = NULL;
	bus_resolve_alias(board);
}

static struct node *overlays_merge(struct node *overlay, const char *list)
{
	struct node *tree = overlays_begin(overlay);

	override_apply_list(overlay, list);
	for_each_child(fragment, overlay) {
		const char *target = node_string(fragment, "target-path");

		if (target && *target == '/')
			add_path(tree, target);
		else if (target)
			add_stand_in(tree, "aliases", target);
	}
	merge_overlay(tree, overlay, NULL);
	return tree;
}

struct board **overlays_boards(struct node *overlay, const char *name, const char *list)
{
	const struct node *tree = overlay ? overlays_merge(overlay, list) : NULL;
	struct board **boards = must(calloc(1, sizeof(*boards)));
	size_t count = 0;

	for_each_node(node, tree) {
		struct board *board;

		if (!tree_part(node) || !node_enabled(node))
			continue;

		board = live_read(node);
		board->name = name;
		name_wires(board, node_child(overlay, "__overrides__"));
		find_bus(board);
		board_check(board);

		boards = must(reallocarray(boards, count + 2, sizeof(*boards)));
		boards[count++] = board;
		boards[count] = NULL;
	}
	return boards;
}

struct board **overlays_of_entry(const struct config_txt *config,
				 const struct config_entry *entry)
{
	if (!entry->overlay || !config_txt_may_apply(entry))
		return overlays_boards(NULL, "", "");

	return overlays_boards(firmware_load(entry->overlay), entry->overlay,
			       config_txt_list(config, entry, entry->parameters));
}

bool overlays_same_node(const struct board *a, const struct board *b)
{
	return !strcasecmp(a->name, b->name) && !strcmp(a->node->path, b->node->path);
}

int overlays_count_parameters(const char *overlay, const char *list)
{
	const struct node *known = node_child(firmware_load(overlay), "__overrides__");
	struct parameter each = { .rest = list };
	int count = 0;

	while (config_txt_parameter(&each)) {
		each.name[strcspn(each.name, " \t")] = '\0';
		if (node_property(known, each.name))
			count++;
	}
	return count;
}

bool overlays_base_has(const char *list)
{
	char *name = must(strndup(list, strcspn(list, "=, \t")));
	bool found = node_property(node_child(tree_running(), "__overrides__"), name);

	free(name);
	return found;
}
