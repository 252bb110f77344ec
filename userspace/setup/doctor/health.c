// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a display that has its driver can show text. The driver is made to ask
 * the hardware, which leaves the text as it is.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "setup/doctor/health.h"
#include "setup/doctor/probe.h"
#include "setup/fit/clash.h"
#include "setup/tree/device.h"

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

static void health_explain(const struct display *display, const struct known_display *known,
			   int error)
{
	const struct board *board = known->running;
	const char *expander = device_on_bus(board->node, "i2c");

	for (int i = 0; i < board->count && !expander && !board_owns_expander(board); i++)
		expander = device_on_bus(board->wires[i].controller, "i2c");

	if (error == ESTALE) {
		print_line("%s: a line does not follow the driver when it is read back.",
			   display->name);
		print_line("  Look for a short circuit, or for something else that drives it.");
		if (expander)
			print_line("  If its expander has lost power, a reboot sets that up again.");
		print_line("  %s pins --walk finds the line, with a multimeter.",
			   displays_command(known));
	} else if (expander && display_is_bus_error(error)) {
		probe_silent_expander(display->name, expander);
	} else {
		print_line("%s: %s.", display->name, display_explain(display, "check", error));
	}
}

static bool health_check_display(const struct display *display, const struct known_display *known)
{
	const struct board *board = known->running;
	const char *model = display_get(display, "model");
	const struct node *unreadable = health_unreadable(board);
	const char *self_test = file_value(display->folder, "self_test") ?: "";
	const char *fault = display_device_fault(display);
	int error;

	if (fault) {
		print_line("%s.", fault);
		return false;
	}
	if (!clash_check(board, known, NULL))
		return false;

	error = access(display->device, W_OK) ? errno : display_try(display, "check", "1");
	if (error) {
		health_explain(display, known, error);
		return false;
	}

	if (!strncmp(self_test, "failed", 6)) {
		print_line("%s (%s): module%s, from 0 at the left, failed its last self test.",
			   display->device, model, self_test + 6);
		print_line("  Check its RD, CE and data lines, and type: hdspctl -d %s self-test",
			   display->name);
		return false;
	}
	if (day_level_is_dark(display)) {
		print_line("%s (%s) is dark for the night, as night and night_brightness in the status display's settings say.",
			   display->device, model);
		return true;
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
	print_line("  If it shows nothing, type: %s pins --pattern", displays_command(known));
	return true;
}

bool health_check(const struct known_display *known)
{
	struct display display = display_find(format_text("hdsp%d", known->number));

	return health_check_display(&display, known);
}

static bool health_claims(const struct known_display *display, int number)
{
	const struct setting *claim = &displays_board(display)->display_number;

	return setting_is_given(claim) && claim->value == number;
}

bool health_check_numbers(void)
{
	bool well = true;

	for_each_display(first) {
		int number = displays_next_number(first);

		for (const struct known_display *second = first->next; second;
		     second = second->next) {
			if (!health_claims(first, number) || !health_claims(second, number))
				continue;

			print_line("Both %s and %s claim the number %d. Each works, but the one that starts second gets another.",
				   displays_title(first), displays_title(second), number);
			print_line("  Give one of them number = %d, in its board file or on its line, and install that or reboot.",
				   displays_free_number());
			well = false;
		}
	}
	return well;
}
