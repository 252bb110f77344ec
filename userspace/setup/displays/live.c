// SPDX-License-Identifier: GPL-2.0-only
/*
 * Between boards and the live device tree, whichever overlay has made that.
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "setup/board/overlay.h"
#include "setup/displays/bus.h"
#include "setup/displays/live.h"
#include "setup/tree/device.h"

#define GPIO_ACTIVE_LOW	1

const struct node *live_controller(const struct line *line)
{
	const struct node *tree = tree_running();

	if (line->place == PLACE_CONTROLLER)
		return node_by_name(tree, "__symbols__", line->label);

	for_each_node(node, tree)
		if (line->place == PLACE_HEADER && tree_is_header(node))
			return node;
	return NULL;
}

struct wire live_wire(const struct node *controller, unsigned int number)
{
	struct wire wire = { .line.number = number, .controller = controller };
	const char *label;

	if (!controller || (tree_is_header(controller) && number < HEADER_GPIOS)) {
		wire.line.place = PLACE_HEADER;
		return wire;
	}

	wire.owner = controller->path;
	label = node_name_in(controller, "__symbols__", "*");
	if (label && strlen(label) <= LINE_MAX_LABEL) {
		wire.line.place = PLACE_CONTROLLER;
		memcpy(wire.line.label, label, strlen(label));
	}
	return wire;
}

char *live_path(const struct board *board)
{
	const char *parent = board_owns_expander(board) ? board->bus_path : "";

	return parent ? format_text("%s/%s", parent, overlay_node_name(board)) : NULL;
}

static struct setting live_number(const struct node *node, const char *property, int otherwise)
{
	uint32_t value = node_number(node, property, 0);

	if (!property_cells(node_property(node, property)))
		return (struct setting) { .value = otherwise };
	return (struct setting) { (int)MIN(value, INT_MAX), true };
}

static struct setting live_flag(const struct node *node, const char *property)
{
	bool set = node_property(node, property);

	return (struct setting) { set, set };
}

/* Make a node the board's expander. Return false if the board has another. */
static bool live_take_expander(struct board *board, const struct node *node,
			       const struct expander *expander)
{
	if (board->expander)
		return board->expander_node == node;

	board->expander = expander;
	board->expander_node = node;
	if (expander->chain)
		return true;

	free(board->i2c_bus);
	board->i2c_bus = bus_name(node->parent);
	board->bus_path = node->parent->path;
	board->i2c_address = live_number(node, "reg", 0);
	return true;
}

/* Work out how a board file names a line of a GPIO controller. */
static void live_place(struct board *board, struct wire *wire, unsigned int number)
{
	const char *compatible = node_string(wire->controller, "compatible") ?: "";
	const struct expander *expander = expander_compatible(compatible);

	wire->line = live_wire(wire->controller, number).line;

	/* An expander that has a label is not a board's own, but a HAT's, say. */
	if (expander && !expander->chain && wire->line.place == PLACE_CONTROLLER)
		return;
	if (expander && number < expander_lines(expander) &&
	    live_take_expander(board, wire->controller, expander))
		wire->line = (struct line) { .place = PLACE_EXPANDER, .number = number };
	else if (wire->line.place == PLACE_UNKNOWN)
		board->beyond = "lines of a controller that has no label";
}

/* Read the line that starts at a cell. Return how many cells it takes, or 0 if it is malformed. */
static int live_read_gpio(struct board *board, struct wire *wire, const struct property *list,
			  int at)
{
	const struct node *before = wire->controller;
	uint32_t flags = 0;
	int size;

	wire->controller = node_by_phandle(board->node, property_cell(list, at));
	size = live_number(wire->controller, "#gpio-cells", 0).value;
	if (!size || size >= property_cells(list) - at)
		return 0;

	if (wire->controller != before) {
		const char *chip = device_on_bus(wire->controller, "gpio");

		wire->chip = chip ? basename(chip) : NULL;
		wire->owner = wire->chip ?: wire->controller->path;
	}
	if (size > 1)
		flags = property_cell(list, at + size);
	wire->inverted = (flags & GPIO_ACTIVE_LOW) != signals[wire->signal].active_low;
	live_place(board, wire, property_cell(list, at + 1));

	if (size != 2)
		board->beyond = "lines of a controller that does not take two cells";
	else if (wire->inverted || flags & ~GPIO_ACTIVE_LOW)
		board->beyond = "inverted lines, or other flags";
	return 1 + size;
}

/* Read a pin of the display's own expander. */
static void live_read_pin(struct board *board, struct wire *wire, unsigned int number)
{
	wire->line = (struct line) { .place = PLACE_EXPANDER, .number = number };
	if (number < EXPANDER_LINES)
		return;

	wire->line.place = PLACE_UNKNOWN;
	board_mistake(board, 0, "%s: the expander has pins 0 to 15, and no pin %u", wire->key,
		      number);
}

static void live_read_signal(struct board *board, const struct node *node, struct wire *wire,
			     bool own)
{
	char *name = format_text(own ? "avago,%s-pins" : "%s-gpios",
				 signals[wire->signal].property);
	const struct property *list = node_property(node, name);

	wire->index = 0;
	snprintf(wire->key, sizeof(wire->key), "%s", signals[wire->signal].key);
	for (int at = 0, step = 1; at < property_cells(list); at += step, wire->index++) {
		if (own)
			live_read_pin(board, wire, property_cell(list, at));
		else
			step = live_read_gpio(board, wire, list, at);
		if (!step) {
			board_mistake(board, 0, "%s is not a list of GPIO lines", name);
			board->unread[wire->signal] = true;
			break;
		}
		board_connect(board, wire);
	}
	free(name);
}

static void live_read_settings(struct board *board)
{
	const struct node *node = board->node;
	int across = live_number(node, "display-width-chars", 0).value / part_digits(board->part);
	int strobes = board->lines[board->lines[SIGNAL_CE] > 1 ? SIGNAL_CE : SIGNAL_WR];

	board->rows = live_number(node, "display-height-chars", across ? strobes / across : 1);
	if (setting_is_given(&board->rows) && !board->rows.value)
		board_mistake(board, 0, "rows is 0; give 1 or more");
	board->rows.value = board->rows.value ?: 1;
	if (board->lines[SIGNAL_SELECT] && across <= BOARD_MAX_MODULES &&
	    board->rows.value <= BOARD_MAX_MODULES)
		board->modules.value = across * board->rows.value;

	board->reverse = live_flag(node, "avago,reverse-select");
	board->read_back = live_flag(node, "avago,read-back");
	if (node_string(node, "label"))
		board->label = copy_text(node_string(node, "label"));
	board->display_number = live_number(node, "avago,display-number", 0);
	board->brightness = live_number(node, "default-brightness", 0);
	board->max_brightness = live_number(node, "max-brightness", 0);
	board->delay_ns = live_number(node, "avago,bus-delay-ns", 0);

	if (board_on_chain(board) &&
	    live_number(board->expander_node, "hdsp,delay-ns", 0).value != board->delay_ns.value)
		board->beyond = "a delay of its own for the shift registers";
	if (node_property(node, "pwms"))
		board->beyond = "a PWM";
	if (node_property(node, "clocks"))
		board->beyond = "a clock";
	if (node_property(node, "vdd-supply"))
		board->beyond = "a supply";
}

struct board *live_read(const struct node *node)
{
	struct board *board = board_new(node->path);
	const char *own = node_string(node, "avago,expander");
	struct wire wire = { 0 };

	board->node = node;
	board_set_part(board, tree_part(node));
	if (own && !expander_named(own)) {
		board_mistake(board, 0, "this hdspctl knows no expander '%.30s'", own);
		return board;
	}
	if (own)
		live_take_expander(board, node, expander_named(own));

	for (wire.signal = 0; wire.signal < PART_SIGNALS; wire.signal++)
		live_read_signal(board, node, &wire, own);
	for (; wire.signal < SIGNALS && board_on_chain(board); wire.signal++)
		live_read_signal(board, board->expander_node, &wire, false);
	board->share_expander.value = !own && board_owns_expander(board);
	live_read_settings(board);

	return board;
}

struct board *live_board(const struct node *node)
{
	struct board *board = live_read(node);

	board_check(board);
	return board;
}
