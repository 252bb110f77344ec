// SPDX-License-Identifier: GPL-2.0-only
/*
 * Between boards and the live device tree, whichever overlay has made that.
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/overlay.h"
#include "setup/machine/live.h"
#include "setup/machine/node.h"

#define GPIO_ACTIVE_LOW	1

static bool live_is_header(const char *node)
{
	return node_lists(node, "compatible", "brcm,bcm2835-gpio") ||
	       node_lists(node, "compatible", "brcm,bcm2711-gpio") ||
	       node_lists(node, "compatible", "raspberrypi,rp1-gpio");
}

const char *live_controller(const struct line *line)
{
	if (line->place == PLACE_CONTROLLER)
		return node_by_name("__symbols__", line->label);

	for (char * const *node = node_all(); *node && line->place == PLACE_HEADER; node++)
		if (live_is_header(*node))
			return *node;
	return NULL;
}

const char *live_bus(const char *name)
{
	if (*name == '/')
		return node_by_path(name);
	return node_by_name("__symbols__", name) ?: node_by_name("aliases", name);
}

char *live_bus_name(const char *node)
{
	return node_label(node, "i2c+([0-9])") ?: node_label(node, "*") ?:
	       must(strdup(node_name(node)));
}

char *live_path(const struct board *board)
{
	const char *parent = board_owns_expander(board) ? live_bus(board->i2c_bus) : NODE_ROOT;

	return parent ? format_text("%s/%s", node_name(parent), overlay_node_name(board)) : NULL;
}

static struct setting live_number(const char *node, const char *property, int otherwise)
{
	uint32_t cells[NODE_MAX_CELLS];

	if (!node_cells(node, property, cells))
		return (struct setting) { .value = otherwise };
	return (struct setting) { cells[0] > INT_MAX ? INT_MAX : (int)cells[0], true };
}

static struct setting live_flag(const char *node, const char *property)
{
	return (struct setting) { file_exists(node, property), file_exists(node, property) };
}

/* Make a node the board's expander. Return false if the board has another. */
static bool live_take_expander(struct board *board, const char *node,
			       const struct expander *expander)
{
	char *parent = must(strndup(node, strrchr(node, '/') - node)), *bus = live_bus_name(parent);
	struct setting address = live_number(node, "reg", 0);
	bool same = !strcmp(bus, board->i2c_bus) && address.value == board->i2c_address.value;

	free(parent);
	if (board->expander) {
		free(bus);
		return same;
	}

	free(board->i2c_bus);
	board->i2c_bus = bus;
	board->i2c_address = address;
	board->expander = expander;
	return true;
}

/* Work out how a board file names a line of a GPIO controller. */
static void live_place(struct board *board, struct wire *wire)
{
	const char *node = wire->controller;
	char *compatible = file_value(node, "compatible"), *label;
	const struct expander *expander = expander_find(strchr(compatible ?: "", ',') ?: "");

	free(compatible);
	if (live_is_header(node) && wire->line.number < HEADER_GPIOS) {
		wire->line.place = PLACE_HEADER;
	} else if (expander && wire->line.number < EXPANDER_LINES &&
		   live_take_expander(board, node, expander)) {
		wire->line.place = PLACE_EXPANDER;
	} else {
		label = node_label(node, "*");
		if (label && strlen(label) <= LINE_MAX_LABEL) {
			wire->line.place = PLACE_CONTROLLER;
			memcpy(wire->line.label, label, strlen(label));
		} else {
			board->beyond = "lines of a controller that has no label";
		}
		free(label);
	}
}

/* Return how many cells the line takes, or 0 if the list is malformed. */
static int live_read_gpio(struct board *board, struct wire *wire, const uint32_t *cells, int left)
{
	const char *before = wire->controller;
	int size;

	wire->controller = node_by_phandle(cells[0]);
	size = wire->controller ? live_number(wire->controller, "#gpio-cells", 0).value : 0;
	if (!size || size >= left)
		return 0;

	if (wire->controller != before) {
		const char *chip = node_device(wire->controller, "gpio");

		wire->chip = chip ? basename(chip) : NULL;
		wire->owner = wire->chip ?: node_name(wire->controller);
	}
	wire->line = (struct line) { .number = cells[1] };
	wire->inverted = (size > 1 && cells[size] & GPIO_ACTIVE_LOW) !=
			 signals[wire->signal].active_low;
	live_place(board, wire);

	if (size != 2)
		board->beyond = "lines of a controller that does not take two cells";
	else if (wire->inverted || cells[2] & ~GPIO_ACTIVE_LOW)
		board->beyond = "inverted lines, or other flags";
	return 1 + size;
}

static void live_read_signal(struct board *board, struct wire *wire, bool own)
{
	char *property = format_text(own ? "avago,%s-pins" : "%s-gpios",
				     signals[wire->signal].property);
	uint32_t cells[NODE_MAX_CELLS];
	int count = node_cells(board->node, property, cells);

	wire->index = 0;
	snprintf(wire->key, sizeof(wire->key), "%s", signals[wire->signal].key);
	for (int at = 0, step = 1; at < count; at += step, wire->index++) {
		if (own)
			wire->line = (struct line) { .place = PLACE_EXPANDER, .number = cells[at] };
		else
			step = live_read_gpio(board, wire, &cells[at], count - at);
		if (!step)
			die("%s: %s is not a list of GPIO lines; correct the overlay", board->name,
			    property);
		board_connect(board, wire);
	}
	free(property);
}

static void live_read_settings(struct board *board)
{
	const char *node = board->node;
	int across = live_number(node, "display-width-chars", 0).value / part_digits(board->part);
	int strobes = board->lines[board->lines[SIGNAL_CE] > 1 ? SIGNAL_CE : SIGNAL_WR];

	board->rows = live_number(node, "display-height-chars", across ? strobes / across : 1);
	board->rows.value = board->rows.value ?: 1;
	if (board->lines[SIGNAL_SELECT] && across <= BOARD_MAX_MODULES &&
	    board->rows.value <= BOARD_MAX_MODULES)
		board->modules.value = across * board->rows.value;

	board->reverse = live_flag(node, "avago,reverse-select");
	board->read_back = live_flag(node, "avago,read-back");
	board->label = file_value(node, "label");
	board->brightness = live_number(node, "default-brightness", 0);
	board->max_brightness = live_number(node, "max-brightness", 0);
	board->delay_ns = live_number(node, "avago,bus-delay-ns", 0);

	if (file_exists(node, "pwms"))
		board->beyond = "a PWM";
	if (file_exists(node, "clocks"))
		board->beyond = "a clock";
	if (file_exists(node, "vdd-supply"))
		board->beyond = "a supply";
}

struct board *live_board(const char *node)
{
	struct board *board = board_new(node_name(node));
	char *own = file_value(node, "avago,expander");
	struct wire wire = { 0 };

	board->node = node;
	board->part = node_part(node, board->number);
	if (!board->part)
		die("%s is a part that this hdspctl does not know; update it", board->name);
	if (own && !expander_find(own))
		die("%s is on an expander that this hdspctl does not know; update it", board->name);
	if (own)
		live_take_expander(board, node, expander_find(own));

	for (wire.signal = 0; wire.signal < SIGNALS; wire.signal++)
		live_read_signal(board, &wire, own);
	board->share_expander.value = !own && board_owns_expander(board);
	live_read_settings(board);
	board_check(board);
	free(own);

	return board;
}

struct board **live_boards(void)
{
	static struct board **boards;
	size_t count = 0;
	char **nodes;

	if (boards)
		return boards;

	nodes = node_list();
	boards = must(calloc(1, sizeof(*boards)));
	for (char **node = nodes; *node; node++) {
		if (!node_enabled(*node))
			continue;
		boards = must(reallocarray(boards, count + 2, sizeof(*boards)));
		boards[count++] = live_board(*node);
		boards[count] = NULL;
	}
	free(nodes);

	return boards;
}

/* A node that has no display is found by its label, its path or its place among the nodes. */
const char *live_find(const char *wanted, bool running)
{
	char **nodes = node_list();
	struct display display;
	int number = 0;

	if ((wanted || running) && display_lookup(wanted, &display))
		return display_node(&display);

	for (int i = 0; nodes[i]; i++) {
		const char *label = file_value(nodes[i], "label");

		if (!wanted || !strcmp(wanted, node_name(nodes[i])) ||
		    (label && !strcmp(wanted, label)) ||
		    (!value_number(wanted, 0, INT_MAX, &number) && number == i))
			return nodes[i];
	}
	die("no overlay describes %s; run hdspctl doctor", wanted ? wanted : "a display");
}
