// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a board fits this machine: each node that its overlay refers to exists and is of the
 * right kind, and no other device has its lines or its address.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "setup/board/stock.h"
#include "setup/machine/bus.h"
#include "setup/machine/clash.h"
#include "setup/machine/fit.h"
#include "setup/machine/live.h"
#include "setup/machine/node.h"

static bool fit_controller(const struct board *board, const struct wire *wire)
{
	const char *label = wire->line.place == PLACE_HEADER ? "gpio" : wire->line.label;
	const char *node = node_by_name("__symbols__", label);
	uint32_t cells[NODE_MAX_CELLS];

	if (!node || !file_exists(node, "gpio-controller"))
		print_line("%s: this machine has no GPIO controller with the label %s.",
			   board->name, label);
	else if (!node_cells(node, "#gpio-cells", cells) || *cells != 2)
		print_line("%s: %s does not name a line by two cells; %s.", board->name, label,
			   "hdspctl board FILE --dts OUT starts an overlay of your own");
	else if (node_cells(node, "ngpios", cells) && wire->line.number >= *cells)
		print_line("%s: %s has only %u lines.", board->name, label, *cells);
	else
		return true;
	return false;
}

/*
 * The overlay finds a bus by its label, which is not always the alias that numbers it. And the
 * checks know the lines of buses 0 and 1 only by those names. A stock overlay goes by aliases,
 * and has had its bus checked with its parameters.
 */
static char *fit_bus_fault(const char *name)
{
	const char *node = live_bus(name);
	char *fault = bus_fault(name), *right;

	if (fault)
		return fault;
	if (strncmp(basename(node), "i2c", 3) != 0 || strstr(basename(node), "mux"))
		return format_text("i2c_bus: %s is no I2C bus", node_name(node));

	right = live_bus_name(node);
	if ((*name != '/' && node != node_by_name("__symbols__", name)) ||
	    (strcmp(name, right) != 0 && (!strcmp(right, "i2c0") || !strcmp(right, "i2c1"))))
		fault = format_text("this bus has another name here; write i2c_bus = %s", right);
	free(right);

	return fault;
}

static bool fit_expander(const struct board *board)
{
	const char *device = bus_device(board->i2c_bus, board->i2c_address.value);
	char *fault = stock_named(board->name) ? NULL : fit_bus_fault(board->i2c_bus);

	if (fault) {
		print_line("%s: %s.", board->name, fault);
		free(fault);
		return false;
	}

	for (struct board **live = live_boards(); *live && device; live++)
		if (board_overlaps(*live, board))
			device = NULL;
	if (device) {
		print_line("%s: %s has the address 0x%02x already.", board->name, node_name(device),
			   board->i2c_address.value);
		print_line("  Take its overlay out and reboot, or use another address.");
	}
	return !device;
}

bool fit_check(const struct board *board)
{
	bool well;

	/* A card that is being prepared on another computer has no device tree to check against. */
	if (!*node_all())
		return true;

	for (const struct wire *wire = board->wires; wire < board_end(board); wire++)
		if (wire->line.place != PLACE_EXPANDER && !fit_controller(board, wire))
			return false;

	well = clash_check(board);
	return (!board->expander || fit_expander(board)) && well;
}
