// SPDX-License-Identifier: GPL-2.0-only
/*
 * Installing and removing a board: check it against this machine, work out what has to
 * change, ask, and only then change it.
 */
#include <ctype.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/keys.h"
#include "lib/report.h"
#include "lib/store.h"
#include "setup/board/overlay.h"
#include "setup/install/install.h"
#include "setup/machine/firmware.h"
#include "setup/machine/fit.h"
#include "setup/machine/installed.h"
#include "setup/machine/live.h"

#define MAX_NAME	24

/* The name goes into config.txt, and into paths on FAT, where case does not count. */
char *install_name(const char *path)
{
	const char *slash = strrchr(path, '/'), *start = slash ? slash + 1 : path;
	const char *end = strrchr(start, '.') ?: strchr(start, '\0');
	char name[MAX_NAME + 1] = "";
	int length = 0;

	if (!strncmp(start, INSTALLED_PREFIX, strlen(INSTALLED_PREFIX)))
		start += strlen(INSTALLED_PREFIX);
	for (const char *c = start; c < end && length < MAX_NAME; c++)
		if (isascii(*c) && (isalnum(*c) || *c == '_'))
			name[length++] = (char)tolower(*c);
		else if (length && name[length - 1] != '-')
			name[length++] = '-';
	while (length && name[length - 1] == '-')
		length--;

	if (!length)
		die("'%s' gives no name for a board, which takes letters from a to z, or digits",
		    path);
	return must(strndup(name, length));
}

/* One run at a time, or the second would write back what it read before the first. */
void install_begin(const struct request *request)
{
	int fd;

	if (!firmware_folder())
		die("there is no config.txt of a Raspberry Pi in /boot/firmware or /boot; %s",
		    "hdspctl board FILE --dtbo OUT writes an overlay for another boot loader");
	if (request->dry_run)
		return;
	if (geteuid())
		die("only root can change what a Pi boots with; use sudo, or --dry-run to look");

	fd = open(firmware_folder(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB))
		die("another hdspctl setup is running; nothing was changed");
}

/*
 * Have the overlay put, or removed, wherever a firmware may look for it. The script that keeps
 * it there through kernel updates knows all such places.
 */
static void install_copies(struct change **changes, const char *name, const char *blob, size_t size)
{
	char *overlay = format_text(INSTALLED_PREFIX "%s", name), *place = NULL;
	char *path = firmware_overlay(overlay), *self = realpath("/proc/self/exe", NULL);
	char *script = format_text("%s/setup-overlays", self ? dirname(self) : ".");
	FILE *places = NULL;
	size_t room;

	changes_put(changes, path, blob, size);
	if (self && !access(script, X_OK) && !setenv("SCRIPT", script, 1))
		places = popen("DESTDIR= \"$SCRIPT\" places", "re");

	while (places && getline(&place, &room, places) > 0) {
		free(path);
		path = format_text("%.*s%s.dtbo", (int)strcspn(place, "\n"), place, overlay);
		changes_put(changes, path, blob, size);
	}
	if (places && pclose(places))
		die("%s has failed; nothing was changed", script);

	free(place);
	free(script);
	free(self);
	free(path);
	free(overlay);
}

static bool install_check_bus_lines(const struct board *board, const struct board *other)
{
	if (board_overlaps(board, other) || !board_blocks_bus(board, other))
		return true;

	print_line("%s: it cannot work beside %s, since one has wires on the I2C bus of the other.",
		   board->name, other->name);
	return false;
}

static bool install_check_others(const struct request *request)
{
	const struct board *board = request->board;
	bool well = true;

	for (char **name = installed_names(); *name; name++) {
		const struct board *other = strcmp(*name, request->name) ? installed_board(*name) :
									   NULL;

		if (other && board_overlaps(board, other)) {
			print_line("%s: the board '%s' has some of the same lines.",
				   board->name, *name);
			print_line("  To replace it, first type: sudo hdspctl setup --remove %s",
				   *name);
			well = false;
		}
		well &= !other || install_check_bus_lines(board, other);
	}
	for (const struct stock_line *line = boot_lines_stock(); line && well; line = line->next)
		well &= install_check_bus_lines(board, line->board);
	return well;
}

/* Return the display that the board takes the place of, or NULL. */
static const struct board *install_predecessor(const struct request *request)
{
	const struct board *known = installed_board(request->name), *running = NULL;

	if (known && !board_overlaps(known, request->board))
		known = NULL;
	for (const struct stock_line *line = boot_lines_stock(); line && !known; line = line->next)
		if (board_overlaps(line->board, request->board))
			known = line->board;
	for (struct board **live = live_boards(); *live; live++)
		if (board_overlaps(*live, request->board))
			running = *live;

	if (running && !known &&
	    access(installed_overlay(request->name), F_OK)) {
		print_line("%s uses these lines now.", running->name);
		print_line("  If an overlay of your own in config.txt makes it, take that out.");
	}
	return running ?: known;
}

/* Saved settings are found by the label or by the node, and either may change. */
static void install_keep_settings(const struct board *old, const struct board *board)
{
	const char *from = old->node ? old->name : live_path(old), *to = live_path(board);
	char *name, *settings = NULL;
	size_t size;
	int error;

	if (!from || !to)
		return;

	for (int by_node = 0; by_node < 2 && !settings; by_node++) {
		name = store_name_for(by_node ? NULL : old->label, from);
		settings = file_head(STORE_FOLDER, name, KEYS_MAX_FILE, &size);
		free(name);
	}

	name = store_name_for(board->label, to);
	error = settings && !file_exists(STORE_FOLDER, name) ?
		file_replace(STORE_FOLDER, name, settings) : 0;
	if (error)
		complain("cannot copy the saved settings to " STORE_FOLDER "/%s: %s", name,
			 strerror(error));
	free(name);
	free(settings);
}

/* Say what would change. Return true if that is to be done now. */
static bool install_agree(const struct request *request, const struct change *changes)
{
	bool any = changes_print(changes);

	if (!any)
		print_line("No file needs to change.");
	if (request->dry_run)
		return false;
	if (any && !request->yes && !ask_yes("Go on?"))
		die("nothing was changed");
	return true;
}

int install_board(const struct request *request)
{
	const struct board *board = request->board, *predecessor;
	char *file = installed_file(request->name), *kept = installed_overlay(request->name);
	struct overlay overlay = overlay_make(board);
	bool replaces = !access(kept, F_OK);
	struct change *changes = NULL;

	if (!(fit_check(board) & install_check_others(request)))
		die("nothing was changed");

	/* --yes is not enough, because a script cannot look at the board. */
	if (board_reads_computer(board) && !request->level_shifter && !request->dry_run &&
	    (request->yes || !ask_yes("Do D0 to D7 go through a two-way level shifter?")))
		die("nothing was changed; take out read_back or, if there is a level shifter, %s",
		    "add --level-shifter");

	/* The line comes last, so that the firmware never misses the overlay. */
	predecessor = install_predecessor(request);
	changes_put(&changes, file, request->file.bytes, request->file.size);
	changes_for(&changes, file)->edits = must(strdup(""));
	changes_put(&changes, kept, overlay.blob, overlay.size);
	install_copies(&changes, request->name, overlay.blob, overlay.size);
	boot_lines_add(&changes, request->name, board);
	if (predecessor && predecessor->max_brightness.source && !board->max_brightness.source)
		print_line("Warning: %s has max_brightness = %d, and %s has no such limit.",
			   predecessor->name, predecessor->max_brightness.value, board->name);
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	if (predecessor)
		install_keep_settings(predecessor, board);
	print_line("To change the board, edit %s, and type: sudo hdspctl setup %s", file, file);

	if (!request->unwired)
		return load_board(request->name, board, replaces) ? EXIT_SUCCESS : EXIT_FAILURE;

	print_line("Now type sudo poweroff, and pull the plug before you wire it.");
	print_line("When the Pi is on again, type: hdspctl doctor");
	return EXIT_SUCCESS;
}

int install_remove(const struct request *request)
{
	char *file = installed_file(request->name), *kept = installed_overlay(request->name);
	const struct board *board = installed_board(request->name);
	struct change *changes = NULL;
	bool known = !access(kept, F_OK) || !access(file, F_OK), running = false;

	boot_lines_remove(&changes, request->name);
	for (const struct change *change = changes; change; change = change->next)
		known |= !!change->edits;
	if (!known) {
		char *names = NULL;

		for (char **name = installed_names(); *name; name++)
			append_text(&names, "%s%s", names ? ", " : "these are installed: ", *name);
		die("there is no board '%s'; %s", request->name, names ?: "none is installed");
	}

	install_copies(&changes, request->name, NULL, 0);
	changes_put(&changes, kept, NULL, 0);
	if (!request->keep_file) {
		changes_put(&changes, file, NULL, 0);
		changes_put(&changes, format_text("%s" CHANGES_BACKUP, file), NULL, 0);
	}
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	rmdir(INSTALLED_FOLDER);
	for (struct board **live = live_boards(); *live && board; live++)
		running |= board_overlaps(*live, board);
	print_line("The board is removed.%s", !load_undo(request->name) && running ?
		   " Its display stays until the next reboot." : "");

	return EXIT_SUCCESS;
}
