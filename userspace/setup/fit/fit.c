// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a board fits this machine: each node that its overlay refers to exists and is of the
 * right kind, the kernel has the drivers, and no other device has its lines or its address.
 */
#include <libkmod.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "setup/displays/bus.h"
#include "setup/firmware/planned.h"
#include "setup/fit/clash.h"
#include "setup/fit/fit.h"
#include "setup/tree/tree.h"

static bool fit_controller(const struct board *board, const struct wire *wire)
{
	const char *label = wire->line.place == PLACE_HEADER ? "gpio" : wire->line.label;
	const struct node *node = node_by_name(tree_running(), "__symbols__", label);
	uint32_t lines = node_number(node, "ngpios", UINT32_MAX);

	if (!node_property(node, "gpio-controller"))
		print_line("%s: this machine has no GPIO controller with the label %s.",
			   board->name, label);
	else if (node_number(node, "#gpio-cells", 0) != 2)
		print_line("%s: %s does not name a line by two cells; hdspctl board FILE --dts OUT starts an overlay of your own.",
			   board->name, label);
	else if (wire->line.number >= lines)
		print_line("%s: %s has only %u lines.", board->name, label, lines);
	else
		return true;
	return false;
}

/* The checks and the picture know the lines of buses 0 and 1 only by those names. */
static char *fit_bus_fault(const struct board *board)
{
	char *fault = bus_fault(board), *right;

	if (fault)
		return fault;

	right = bus_name(node_by_path(planned_tree(), board->bus_path));
	if (strcmp(board->i2c_bus, right) != 0 &&
	    (!strcmp(right, "i2c0") || !strcmp(right, "i2c1")))
		fault = format_text("this bus has another name here; write i2c_bus = %s", right);
	free(right);

	return fault;
}

/* A shared expander needs Linux's own driver, which is loaded, built in, or a module. */
static bool fit_driver(const struct board *board)
{
	const struct expander *expander = board->expander;
	struct kmod_list *modules = NULL;
	struct kmod_ctx *context;
	bool listed;
	char *alias;

	if (board_owns_expander(board) || file_exists("/sys/bus/i2c/drivers", expander->driver))
		return true;

	context = must(kmod_new(NULL, NULL));
	kmod_set_log_priority(context, 0);
	listed = file_exists(kmod_get_dirname(context), "modules.alias.bin");
	alias = format_text("i2c:%s", expander->name);
	kmod_module_new_from_lookup(context, alias, &modules);
	kmod_module_unref_list(modules);
	kmod_unref(context);
	free(alias);
	if (modules)
		return true;

	if (!listed) {
		print_line("%s: warning: this kernel has no list of its modules, so it may lack the driver for a shared %s.",
			   board->name, expander->title);
		return true;
	}
	print_line("%s: this kernel has no driver for the %s, which it takes to share that.",
		   board->name, expander->title);
	print_line("  Put all lines on the expander and take out share_expander; hdsp then drives it itself.");
	return false;
}

static bool fit_expander(const struct board *board, const struct known_display *self)
{
	char *fault = fit_bus_fault(board);

	if (fault) {
		print_line("%s: %s.", board->name, fault);
		free(fault);
		return false;
	}
	return fit_driver(board) && clash_check_address(board, self);
}

bool fit_check(const struct board *board, const struct known_display *self, const char *then)
{
	bool lines_are_free;

	/* A card that is being prepared on another computer has no device tree to check against. */
	if (!tree_running()->child)
		return clash_check(board, self, then) &&
		       (!board_on_i2c(board) || clash_check_address(board, self));

	for_each_wire(wire, board)
		if (wire->line.place != PLACE_EXPANDER && !fit_controller(board, wire))
			return false;

	lines_are_free = clash_check(board, self, then);
	if (board_on_i2c(board) && !fit_expander(board, self))
		return false;
	return lines_are_free;
}
