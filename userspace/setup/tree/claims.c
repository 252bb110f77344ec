// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ways in which a node of the device tree names GPIO lines: pin groups, lists of lines,
 * interrupts and hogs.
 */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "lib/value.h"
#include "setup/tree/claims.h"

#define GROUP_LISTS	"pinctrl-+([0-9])"
#define LINE_LISTS	"*gpio?(s)"
#define LINE_COUNTS	"@(ngpios|*nr-gpios|num-*)"

/* Mainline's trees gather spare pins in groups of these names, which no device has. */
#define SPARE_GROUPS	"gpioout alt0"

static bool name_matches(const char *name, const char *pattern)
{
	return !fnmatch(pattern, name, FNM_EXTMATCH);
}

static bool is_line_list(const char *name)
{
	return name_matches(name, LINE_LISTS) && !name_matches(name, LINE_COUNTS);
}

bool claims_can_name(const char *name)
{
	return is_line_list(name) || name_matches(name, GROUP_LISTS) ||
	       name_matches(name, "interrupts?(-extended)");
}

static void claims_add(struct claims *claims, const struct node *controller, unsigned int line)
{
	if (node_property(controller, "gpio-controller") && claims->count < MAX_CLAIMS)
		claims->lines[claims->count++] = (struct claim) { controller, line };
}

/* A group lists its pins as numbers or, on the Pi 5 and in mainline's trees, by name. */
static void claims_of_group(struct claims *claims, const struct node *group)
{
	const struct node *controller = group;
	unsigned int line;

	while (controller && !node_property(controller, "gpio-controller"))
		controller = controller->parent;

	for_each_node(node, group) {
		const struct property *numbers = node_property(node, "brcm,pins");
		const struct property *names = node_property(node, "pins") ?:
					       node_property(node, "groups");

		for (int i = 0; i < property_cells(numbers); i++)
			claims_add(claims, controller, property_cell(numbers, i));
		for (const char *name = NULL; (name = property_next_string(names, name));)
			if (sscanf(name, "gpio%u", &line) == 1)
				claims_add(claims, controller, line);
	}
}

static void claims_of_groups(struct claims *claims, const struct node *node,
			     const struct property *list)
{
	for (int i = 0; i < property_cells(list); i++) {
		const struct node *group = node_by_phandle(node, property_cell(list, i));

		if (group && !value_is(group->name, SPARE_GROUPS))
			claims_of_group(claims, group);
	}
}

/* Each entry starts with its controller, which says how many cells follow. A lone 0 is a gap. */
static void claims_of_references(struct claims *claims, const struct node *node,
				 const struct property *list, const char *size_property)
{
	for (int at = 0; at + 1 < property_cells(list); at++) {
		const struct node *controller;
		uint32_t size;

		if (!property_cell(list, at))
			continue;

		controller = node_by_phandle(node, property_cell(list, at));
		size = node_number(controller, size_property, 0);
		if (!size || size > MAX_CLAIMS)
			return;

		claims_add(claims, controller, property_cell(list, at + 1));
		at += (int)size;
	}
}

/* All entries are on one controller, and start with the line. */
static void claims_of_numbers(struct claims *claims, const struct node *controller,
			      const struct property *list, const char *size_property)
{
	uint32_t size = node_number(controller, size_property, 0);

	if (!size || size > MAX_CLAIMS)
		return;

	for (int at = 0; at < property_cells(list); at += (int)size)
		claims_add(claims, controller, property_cell(list, at));
}

/* A node that does not say where its interrupts go has them go where those above it do. */
static const struct node *interrupt_parent(const struct node *node)
{
	for (; node; node = node->parent) {
		if (node_property(node, "interrupt-parent"))
			return node_by_phandle(node, node_number(node, "interrupt-parent", 0));
		if (node_property(node->parent, "#interrupt-cells"))
			return node->parent;
	}
	return NULL;
}

void claims_of_property(struct claims *claims, const struct node *node, const char *name)
{
	const struct property *list = node_property(node, name);

	if (name_matches(name, GROUP_LISTS))
		claims_of_groups(claims, node, list);
	else if (!strcmp(name, "gpios") && node_property(node, "gpio-hog"))
		claims_of_numbers(claims, node->parent, list, "#gpio-cells");
	else if (is_line_list(name))
		claims_of_references(claims, node, list, "#gpio-cells");
	else if (!strcmp(name, "interrupts-extended"))
		claims_of_references(claims, node, list, "#interrupt-cells");
	else if (!strcmp(name, "interrupts"))
		claims_of_numbers(claims, interrupt_parent(node), list, "#interrupt-cells");
}

void claims_of_node(struct claims *claims, const struct node *node)
{
	/* Nodes such as __overrides__ are no devices, whatever their properties are called. */
	if (name_matches(node->name, "@(__*|aliases|chosen)"))
		return;

	for_each_property(property, node)
		claims_of_property(claims, node, property->name);
}
