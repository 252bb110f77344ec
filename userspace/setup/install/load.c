// SPDX-License-Identifier: GPL-2.0-only
/*
 * Loading a board without a reboot, through the dtoverlay command of Raspberry Pi OS.
 */
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/display.h"
#include "lib/report.h"
#include "setup/board/overlay.h"
#include "setup/install/install.h"
#include "setup/machine/installed.h"
#include "setup/machine/live.h"
#include "setup/machine/node.h"

/* udev has to load the module, perhaps from a slow card. */
#define PROBE_MS	10000
#define POLL_MS		50

enum outcome { SUCCEEDED, FAILED, MISSING };

static enum outcome load_run(const char *first, const char *second, bool quiet)
{
	char * const argv[] = { (char *)"dtoverlay", (char *)first, (char *)second, NULL };
	posix_spawn_file_actions_t actions;
	int status, error;
	pid_t child;

	posix_spawn_file_actions_init(&actions);
	for (int fd = STDOUT_FILENO; quiet && fd <= STDERR_FILENO; fd++)
		posix_spawn_file_actions_addopen(&actions, fd, "/dev/null", O_WRONLY, 0);
	error = posix_spawnp(&child, *argv, &actions, NULL, argv, environ);
	posix_spawn_file_actions_destroy(&actions);

	if (error)
		return MISSING;
	return waitpid(child, &status, 0) == child && !status ? SUCCEEDED : FAILED;
}

/* What the firmware has loaded cannot be unloaded. */
bool load_undo(const char *name)
{
	char *overlay = format_text(INSTALLED_PREFIX "%s", name);
	bool undone = *node_all() && load_run("-r", overlay, true) == SUCCEEDED;

	free(overlay);
	return undone;
}

static bool load_find(const char *path, struct display *found)
{
	struct display *displays;
	int count = display_list(&displays);
	bool same = false;

	for (int i = 0; i < count && !same; i++) {
		char *node = node_of_device(displays[i].folder, "device/of_node");

		same = node && !strcmp(node_name(node), path) && !access(displays[i].device, W_OK);
		*found = displays[i];
		free(node);
	}
	free(displays);

	return same;
}

static bool load_greet(const struct board *board)
{
	char *path = live_path(board);
	long long end = now_ms() + PROBE_MS;
	struct display display;
	const char *greeting;

	while (!load_find(path, &display)) {
		if (now_ms() > end) {
			complain("the overlay is loaded, but no display has come of it; %s",
				 "type: sudo hdspctl doctor");
			return false;
		}
		sleep_ms(POLL_MS);
	}
	free(path);

	greeting = display.columns > 4 ? "HELLO" : "HI";
	display_write(&display, format_text("%s\n", greeting));
	print_line("The display is %s, and should read %s.", display.device, greeting);
	print_line("If it does not, type: hdspctl -d %s pins --pattern", display.name);
	return true;
}

bool load_board(const char *name, const struct board *board, bool replaces)
{
	const char *bus = board->expander ? live_bus(board->i2c_bus) : NULL;
	bool possible = *node_all() && (!bus || board_bus_gpio(board) == 2 || node_enabled(bus));
	char *overlay = installed_overlay(name);
	enum outcome outcome;

	for (struct board **live = live_boards(); *live; live++) {
		if (!(*live)->mistakes && overlay_same(*live, board)) {
			print_line("The display is running with this wiring already.");
			return true;
		}
	}

	if (replaces)
		load_undo(name);
	for (struct board **live = live_boards(); *live; live++)
		possible &= !board_overlaps(*live, board) || access((*live)->node, F_OK);

	outcome = possible ? load_run(overlay, NULL, false) : MISSING;
	free(overlay);
	if (outcome == SUCCEEDED)
		return load_greet(board);

	if (outcome == FAILED)
		print_line("dtoverlay could not load it now.");
	print_line("The board is installed. To start it, type: sudo reboot");
	return true;
}
