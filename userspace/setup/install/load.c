// SPDX-License-Identifier: GPL-2.0-only
/*
 * Loading a board without a reboot, through the dtoverlay command of Raspberry Pi OS.
 */
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/stock.h"
#include "setup/displays/installed.h"
#include "setup/displays/live.h"
#include "setup/displays/overlays.h"
#include "setup/firmware/firmware.h"
#include "setup/install/install.h"
#include "setup/tree/device.h"

/* udev has to load the module, perhaps from a slow card. */
#define PROBE_MS	10000
#define POLL_MS		50

enum outcome { SUCCEEDED, FAILED, MISSING };

static enum outcome load_run(const char *program, const char *first, const char *second)
{
	char * const argv[] = { (char *)program, (char *)first, (char *)second, NULL };
	int status;
	pid_t child;

	fflush(stdout);
	if (posix_spawnp(&child, *argv, NULL, NULL, argv, environ))
		return MISSING;
	return waitpid(child, &status, 0) == child && !status ? SUCCEEDED : FAILED;
}

/* Return the first display of an overlay, with blanks between its parameters; or NULL. */
static const struct board *load_read(const char *overlay, char *list)
{
	for (char *blank = list; (blank = strchr(blank, ' '));)
		*blank = ',';
	return *overlays_boards(firmware_load(overlay), overlay, list);
}

static bool load_is_former(const struct request *request, const char *overlay,
			   const struct board *board)
{
	const char *installed = value_after(overlay, INSTALLED_PREFIX);
	const struct known_display *former = request->former;

	if (installed && !strcmp(installed, request->name))
		return true;
	return board && stock_is_ours(overlay) && former && former->running &&
	       !strcmp(board->node->path, former->running->node->path);
}

static char *load_title(const char *overlay)
{
	const char *installed = value_after(overlay, INSTALLED_PREFIX);

	if (installed)
		return format_text("the board '%s'", installed);
	return format_text("the overlay %s", overlay);
}

/*
 * What the firmware has loaded cannot be unloaded. With any other overlay, dtoverlay unloads all
 * that came after it, and loads those again. It lists each as "2:  NAME PARAMETER...".
 */
void load_plan(struct request *request)
{
	char line[512], overlay[128], *later = NULL;
	bool renumbers = false;
	int place, length;
	FILE *list;

	request->loaded_at = -1;
	if (geteuid() || !tree_running()->child)
		return;

	list = must(popen("dtoverlay -l 2>/dev/null", "re"));
	while (fgets(line, sizeof(line), list)) {
		const struct board *board;

		line[strcspn(line, "\n")] = '\0';
		if (sscanf(line, "%d: %127s%n", &place, overlay, &length) != 2)
			continue;

		board = load_read(overlay, line + length);
		if (request->loaded_at >= 0) {
			append_text(&later, "%s%s", later ? ", " : "", load_title(overlay));
			renumbers |= board && !setting_is_given(&board->display_number);
		} else if (load_is_former(request, overlay, board)) {
			request->loaded_at = place;
		}
	}
	pclose(list);

	/* A display that claims no number would take the one that is free meanwhile. */
	if (renumbers)
		request->loaded_at = -1;
	else if (later)
		print_line("dtoverlay will restart %s too. A display keeps its number, but loses its text.",
			   later);
}

bool load_undo(const struct request *request)
{
	return request->loaded_at >= 0 &&
	       load_run("dtoverlay", "-r", format_text("%d", request->loaded_at)) == SUCCEEDED;
}

static bool load_find(const char *path, struct display *found)
{
	struct display *displays;
	int count = display_list(&displays);
	bool same = false;

	for (int i = 0; i < count && !same; i++) {
		char *node = device_path(displays[i].folder, "device/of_node");

		same = node && !strcmp(node, path) && !access(displays[i].device, W_OK);
		*found = displays[i];
		free(node);
	}
	free(displays);

	return same;
}

/* Wait for the display of a node, and write to it. */
static bool load_greet(struct request *request, const char *path)
{
	long long end = now_ms() + PROBE_MS;
	struct display display;
	const char *greeting;

	while (!load_find(path, &display)) {
		if (now_ms() > end) {
			complain("the overlay is loaded, but no display has come of it; type: sudo hdspctl doctor");
			return false;
		}
		sleep_ms(POLL_MS);
	}

	/* Each of these looks wrong if any two data lines are swapped. */
	greeting = display.columns > 4 ? "HELLO PI" : "HEY!";
	display_write(&display, format_text("%s\n", greeting));
	if (atoi(display.name + strlen("hdsp")) != request->board->display_number.value)
		print_line("Until the next reboot, it cannot have the number %d.",
			   request->board->display_number.value);
	print_line("The display is %s, and should read %s", display.device, greeting);
	request->greeted = copy_text(display.name);
	return true;
}

/* The overlay is loaded, but its probe has failed or never run. The cause may have gone since. */
static bool load_again(struct request *request, const struct board *live)
{
	if (!file_exists("/sys/module", "hdsp"))
		load_run("modprobe", "hdsp", NULL);

	for_each_wire(wire, live)
		if (wire->controller && !wire->chip)
			device_probe(wire->controller);
	device_probe(live->node);

	return load_greet(request, live->name);
}

/* The pins of a bus are set at boot, and our overlay knows only those of bus 1. */
static bool load_has_bus(const struct board *board)
{
	const struct node *bus;

	if (!board->bus_path || !strcmp(board->i2c_bus, BOARD_DEFAULT_BUS))
		return true;

	bus = node_by_path(tree_running(), board->bus_path);
	return bus && node_enabled(bus);
}

bool load_board(struct request *request)
{
	const struct known_display *former = request->former;
	const struct board *board = request->board;
	enum outcome outcome = MISSING;
	bool blocked;

	if (displays_runs_as(former, board)) {
		if (!former->bound)
			return load_again(request, former->running);

		print_line("The display is running with this wiring already.");
		return true;
	}

	/* A display that is still there has the lines, or the number. */
	blocked = !load_undo(request) && former && former->running;
	if (!blocked && !displays_in_the_way(board, former) && tree_running()->child &&
	    load_has_bus(board))
		outcome = load_run("dtoverlay", installed_overlay(request->name), NULL);
	if (outcome == SUCCEEDED)
		return load_greet(request, live_path(board));

	if (outcome == FAILED)
		print_line("dtoverlay could not load it now.");
	print_line("The board is installed. To start it, type: sudo reboot");
	return true;
}
