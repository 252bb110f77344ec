// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a display that has its driver can show text. The driver is made to ask
 * the hardware, which leaves the text as it is.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "setup/diagnosis/health.h"
#include "setup/diagnosis/probe.h"
#include "setup/machine/clash.h"
#include "setup/machine/device.h"
#include "setup/machine/live.h"

/* A shift register has no way to read its pins. Return such a controller, or NULL. */
static const struct node *health_unreadable(const struct board *board)
{
	for (int i = 0; i < board->count && !board_owns_expander(board); i++) {
		const struct node *controller = board->wires[i].controller;

		if (board_on_chain(board) && controller == board->expander_node)
			return controller;
		if (node_lists(controller, "compatible", "fairchild,74hc595") ||
		    node_lists(controller, "compatible", "nxp,74lvc594"))
			return controller;
	}
	return NULL;
}

static void health_explain(const struct display *display, const struct board *board, int error)
{
	const char *expander = device_on_bus(board->node, "i2c");

	for (int i = 0; i < board->count && !expander && !board_owns_expander(board); i++)
		expander = device_on_bus(board->wires[i].controller, "i2c");

	if (error == ESTALE) {
		print_line("%s: a line does not follow the driver when it is read back.",
			   display->name);
		print_line("  Look for a short circuit, or for something else that drives it.");
		if (expander)
			print_line("  If its expander has lost power, a reboot sets that up again.");
		print_line("  hdspctl pins --walk finds the line, with a multimeter.");
	} else if (expander && display_is_bus_error(error)) {
		probe_silent_expander(display->name, expander);
	} else {
		print_line("%s: %s.", display->name, display_explain(display, "check", error));
	}
}

bool health_check(const struct display *display)
{
	const struct board *board = live_board_of(display);
	const char *model = display_get(display, "model");
	const struct node *unreadable = health_unreadable(board);
	const char *self_test = file_value(display->folder, "self_test") ?: "";
	const char *fault = display_device_fault(display);
	int error;

	if (fault) {
		print_line("%s.", fault);
		return false;
	}
	if (!clash_check(board, NULL, NULL))
		return false;

	error = access(display->device, W_OK) ? errno : display_try(display, "check", "1");
	if (error) {
		health_explain(display, board, error);
		return false;
	}

	if (!strncmp(self_test, "failed", 6)) {
		print_line("%s (%s): module%s, from 0 at the left, failed its last self test.",
			   display->device, model, self_test + 6);
		print_line("  Check its RD, CE and data lines, and type: hdspctl -d %s self-test",
			   display->name);
		return false;
	}
	if (!display_number(display, "enabled")) {
		print_line("%s (%s) is switched off. Type: hdspctl -d %s set enabled 1",
			   display->device, model, display->name);
		return false;
	}
	if (display_is_dark(display)) {
		print_line("%s (%s) is off: its brightness is 0. Type: hdspctl -d %s brightness +1",
			   display->device, model, display->name);
		return false;
	}

	if (unreadable)
		print_line("%s (%s) has its driver, but doctor cannot check the lines of %s: nothing can be read back through a shift register.",
			   display->device, model, unreadable->path);
	else
		print_line("%s (%s) is ready, as far as the Pi can tell. It cannot see the wires or the part.",
			   display->device, model);
	print_line("  If it shows nothing, type: hdspctl pins --pattern");
	return true;
}
