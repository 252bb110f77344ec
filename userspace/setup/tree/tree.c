// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device tree that is running, which is read once, and what its nodes are.
 */
#include <string.h>

#include "lib/display.h"
#include "lib/value.h"
#include "setup/board/parts.h"
#include "setup/machine/machine.h"
#include "setup/tree/tree.h"

const struct node *tree_running(void)
{
	if (!machine.tree)
		machine.tree = node_read_folder(NODE_ROOT);
	return machine.tree;
}

bool tree_is_pi5(void)
{
	return node_lists(tree_running(), "compatible", "brcm,bcm2712");
}

const char *tree_platform(void)
{
	const struct property *list = node_property(tree_running(), "compatible");

	for (const char *name = NULL; (name = property_next_string(list, name));) {
		const char *chip = value_skip(name, "brcm,");

		if (value_is(chip, "bcm2711 bcm2712"))
			return chip;
		if (value_is(chip, "bcm2708 bcm2709 bcm2710 bcm2835 bcm2836 bcm2837"))
			return "bcm2835";
	}
	return NULL;
}

bool tree_is_header(const struct node *node)
{
	return node_lists(node, "compatible", "brcm,bcm2835-gpio") ||
	       node_lists(node, "compatible", "brcm,bcm2711-gpio") ||
	       node_lists(node, "compatible", "raspberrypi,rp1-gpio");
}

const char *tree_part(const struct node *node)
{
	const struct property *list = node_property(node, "compatible");
	char number[PART_MAX_NUMBER];

	for (const char *name = NULL; (name = property_next_string(list, name));) {
		const char *comma = strchr(name, ',');

		if (comma && !strncmp(name, part_vendor(comma + 1), comma - name) &&
		    part_find(comma + 1, number))
			return comma + 1;
	}
	return NULL;
}
