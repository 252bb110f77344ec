// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C buses of this machine. A display's overlay switches bus 1 on by itself. Each of
 * the others needs a line of its own in config.txt, which also gives it its pins.
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/displays/bus.h"
#include "setup/firmware/firmware.h"
#include "setup/firmware/planned.h"
#include "setup/tree/device.h"
#include "setup/tree/tree.h"

#define NUMBERED	"i2c+([0-9])"
#define MAX_MUXES	8

/* Return the number of a bus such as i2c3, or -1. */
static int bus_number(const char *name)
{
	return fnmatch(NUMBERED, name, FNM_EXTMATCH) ? -1 : atoi(name + strlen("i2c"));
}

char *bus_name(const struct node *node)
{
	const char *label = node_name_in(node, "__symbols__", NUMBERED);

	if (!label)
		label = node_name_in(node, "__symbols__", "*");
	return copy_text(label ?: node->path);
}

/* Return the node of the adapter that has a number now, or NULL. */
static const struct node *bus_adapter(int number)
{
	char *folder = format_text("/sys/bus/i2c/devices/i2c-%d", number);
	const struct node *node = device_node(folder, "of_node");

	free(folder);
	return node ? node_by_path(planned_tree(), node->path) : NULL;
}

static const struct node *bus_named(const char *name)
{
	const struct node *tree = planned_tree();

	if (*name == '/')
		return node_by_path(tree, name);
	return node_by_name(tree, "aliases", name) ?: node_by_name(tree, "__symbols__", name);
}

/* An overlay finds a bus by its label, which is not always the alias that numbers it. */
static void bus_take(struct board *board, const struct node *node)
{
	if (!node)
		return;

	board->bus_path = node->path;
	if (*board->i2c_bus != '/' && node != node_by_name(node, "__symbols__", board->i2c_bus)) {
		free(board->i2c_bus);
		board->i2c_bus = bus_name(node);
	}
}

void bus_resolve_alias(struct board *board)
{
	if (board_on_i2c(board))
		bus_take(board, bus_named(board->i2c_bus));
}

/* While the bus that usually has a number is off, another may have got that number. */
void bus_resolve(struct board *board)
{
	int number = bus_number(board->i2c_bus);
	const struct node *node;

	if (!board_on_i2c(board))
		return;

	node = bus_named(board->i2c_bus);
	if (number >= 0 && number != 1 && (!node || !node_enabled(node)) && bus_adapter(number))
		node = bus_adapter(number);
	bus_take(board, node);
}

bool bus_is_node(const struct node *node)
{
	return value_after(node->name, "i2c") || node_lists(node, "compatible", "i2c-gpio");
}

const struct node *bus_node(const struct board *board)
{
	return board->bus_path ? node_by_path(planned_tree(), board->bus_path) : NULL;
}

/* Add the lines that a bus has itself. Return the node that names them, or NULL. */
static const struct node *bus_own_lines(const struct node *bus, struct claims *claims)
{
	char *state;

	if (node_lists(bus->parent, "compatible", "i2c-mux-pinctrl")) {
		state = format_text("pinctrl-%u", node_number(bus, "reg", 0));
		claims_of_property(claims, bus->parent, state);
		free(state);
		return bus->parent;
	}

	claims_of_property(claims, bus, "sda-gpios");
	claims_of_property(claims, bus, "scl-gpios");
	claims_of_property(claims, bus, "gpios");
	if (!claims->count)
		claims_of_property(claims, bus, "pinctrl-0");
	return claims->count ? bus : NULL;
}

/* Return the bus that a channel of a multiplexer branches from, or NULL. */
static const struct node *bus_above(const struct node *bus)
{
	for (const struct node *node = bus->parent; node; node = node->parent) {
		if (node_property(node, "i2c-parent"))
			return node_by_phandle(node, node_number(node, "i2c-parent", 0));
		if (bus_is_node(node) && !strstr(node->name, "mux"))
			return node;
	}
	return NULL;
}

const char *bus_lines(const struct board *board, struct claims *claims)
{
	const struct node *bus = bus_node(board);
	int sda = board_bus_gpio(board);

	for (int muxes = 0; bus && muxes < MAX_MUXES; muxes++, bus = bus_above(bus)) {
		const struct node *owner = bus_own_lines(bus, claims);

		if (owner)
			return owner->path;
	}

	if (sda >= 0) {
		claims->lines[claims->count++] = (struct claim) { NULL, sda };
		claims->lines[claims->count++] = (struct claim) { NULL, sda + 1 };
	}
	return board->bus_path ?: board->i2c_bus;
}

char *bus_switch(const struct board *board)
{
	const struct node *node = bus_node(board);
	const char *alias = node ? node_name_in(node, "aliases", NUMBERED) : NULL;
	int number = bus_number(alias ?: board->i2c_bus);

	if (number == 1)
		return copy_text("dtparam=i2c_arm=on");
	if (tree_is_pi5()) {
		if (number < 0 || number > 3)
			return NULL;
		return format_text("dtoverlay=i2c%d-pi5", number);
	}
	if (number == 0 || (node && strstr(node->path, "/i2c0mux/")))
		return copy_text("dtparam=i2c_vc=on");
	if (number >= 3 && number <= 6)
		return format_text("dtoverlay=i2c%d", number);
	return NULL;
}

char *bus_fault(const struct board *board)
{
	const struct node *node = bus_node(board);
	const char *name = board->i2c_bus;
	bool is_default = !strcmp(name, BOARD_DEFAULT_BUS);
	bool enabled = node && node_enabled(node);

	if (tree_is_pi5() && bus_number(name) > 3 && !enabled)
		return format_text("a Pi 5 has no %s on its header; use bus 0 to 3", name);
	if (!node && is_default)
		return format_text("this machine has no I2C bus %s; give the path of the bus in its device tree",
				   name);
	if (!node)
		return format_text("this machine has no I2C bus %s; a Pi has bus 1 on GPIO 2 and 3",
				   name);
	if (!bus_is_node(node) || strstr(node->name, "mux"))
		return format_text("i2c_bus: %s is no I2C bus", node->path);
	if (enabled || is_default)
		return NULL;

	if (bus_switch(board))
		return format_text("%s is switched off; add %s to %s", name, bus_switch(board),
				   firmware_own_file());
	if (!node_enabled(node->parent))
		return format_text("%s comes from %s, which is switched off", name,
				   node->parent->path);
	return NULL;
}
