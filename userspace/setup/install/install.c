// SPDX-License-Identifier: GPL-2.0-only
/*
 * Installing and removing a board: check it against this machine, work out what has to
 * change, ask, and only then change it.
 */
#include <errno.h>
#include <fcntl.h>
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
#include "setup/board/stock.h"
#include "setup/install/install.h"
#include "setup/machine/firmware.h"
#include "setup/machine/fit.h"
#include "setup/machine/installed.h"
#include "setup/machine/live.h"
#include "setup/machine/users.h"
#include "setup/talk/ask.h"

/* One run at a time, or the second would write back what it read before the first. */
void install_begin(const struct request *request)
{
	int fd;

	if (!firmware_folder() && !firmware_config()->fault)
		die("there is no config.txt of a Raspberry Pi in /boot/firmware or /boot; hdspctl board FILE --dtbo OUT writes an overlay for another boot loader");
	if (geteuid() && !request->dry_run)
		die("only root can change what a Pi boots with; use sudo, or --dry-run to look");

	boot_lines_require(firmware_config());
	boot_lines_require(firmware_custom());
	boot_lines_require(firmware_config_of_all());
	if (request->dry_run)
		return;

	fd = open(firmware_folder(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB))
		die("another hdspctl setup is running; nothing was changed");
}

/* Return each path at which a firmware may look for a board's overlay, with a NULL after them. */
static char **install_copies(const char *name)
{
	char *overlay = format_text(INSTALLED_PREFIX "%s", name);
	char **paths = firmware_places();
	size_t count = 0;

	for (; paths[count]; count++)
		append_text(&paths[count], "%s.dtbo", overlay);

	/* This one may be in a folder that an os_prefix falls back on, and that has to be made. */
	paths = must(reallocarray(paths, count + 2, sizeof(*paths)));
	paths[count] = firmware_overlay(overlay);
	paths[count + 1] = NULL;
	free(overlay);

	return paths;
}

bool install_fits(const struct request *request, const char *again)
{
	bool well = fit_check(request->board, request->name, again);

	for (char **name = installed_names(); *name; name++) {
		if (!strcmp(*name, request->name) || installed_board(*name))
			continue;

		print_line("The lines of the board '%s' are not known, since its file is missing or has a mistake.",
			   *name);
		print_line("  To see which, type: hdspctl board %s", installed_file(*name));
		well = false;
	}
	return well;
}

/* Return the display that the board takes the place of, as it is running if it is; or NULL. */
static const struct board *install_predecessor(const struct request *request)
{
	const struct board *known = NULL, *running = NULL, *former = request->former.board;

	for (const struct user *user = users_table()->first; user; user = user->next) {
		if (!user->board || !board_overlaps(user->board, request->board))
			continue;
		if (user->board->node)
			running = user->board;
		else if (!known)
			known = user->board;
	}

	if (running && !known && access(installed_overlay(request->name), F_OK))
		print_line("%s uses these lines now. If an overlay of your own in config.txt makes it, take that out.",
			   running->name);
	else if (former && former->node && strcmp(request->former.name, SIMULATOR) != 0)
		print_line("%s is to go. If an overlay of your own in config.txt makes it, take that out.",
			   former->name);
	return running ?: known;
}

/* Saved settings are found by the label or by the node, and either may change. */
static void install_keep_settings(const struct board *old, const struct board *board)
{
	const char *from = old->node ? old->name : live_path(old), *to = live_path(board);
	char *name, *settings = NULL;
	int error = 0;
	size_t size;

	if (!from || !to)
		return;

	for (int by_node = 0; by_node < 2 && !settings; by_node++) {
		name = store_name_for(by_node ? NULL : old->label, from);
		settings = file_head(STORE_FOLDER, name, KEYS_MAX_FILE, &size);
		if (!settings && errno != ENOENT)
			complain("cannot read the saved settings in " STORE_FOLDER "/%s: %s", name,
				 strerror(errno));
		free(name);
	}

	name = store_name_for(board->label, to);
	if (settings && !file_exists(STORE_FOLDER, name))
		error = file_replace(STORE_FOLDER, name, settings);
	if (error)
		complain("cannot copy the saved settings to " STORE_FOLDER "/%s: %s", name,
			 strerror(error));
	free(name);
	free(settings);
}

/* The new picture has had another name, if one of the former board was there. */
static void install_keep_picture(const struct request *request)
{
	char *usual = format_text("%s-wiring.svg", request->name);

	if (strcmp(request->picture, usual) != 0 && !rename(request->picture, usual))
		print_line("The picture is %s now.", usual);
	free(usual);
}

/* Say what would change. Return true if that is to be done now. */
static bool install_agree(const struct request *request, const struct change *changes)
{
	bool any = changes_print(changes);

	if (!any)
		print_line("No file needs to change.");
	if (request->dry_run)
		return false;
	if (!any || request->yes || ask_yes("Go on?", false))
		return true;

	if (request->asked)
		keep_answers(request);
	die("nothing was changed");
}

int install_board(struct request *request)
{
	const struct board *board = request->board, *predecessor;
	char *file = installed_file(request->name), *kept = installed_overlay(request->name);
	struct overlay overlay = overlay_make(board);
	bool replaces = !access(kept, F_OK);
	struct change *changes = NULL;

	/* A board that came from the questions was already checked against this machine. */
	if (!request->asked &&
	    !install_fits(request, format_text("sudo hdspctl setup %s", board->name)))
		die("nothing was changed");

	/* --yes is not enough, because a script cannot look at the board. */
	if (board_reads_computer(board) && !request->level_shifter && !request->dry_run &&
	    (request->yes || !ask_yes("Do D0 to D7 go through a two-way level shifter?", false)))
		die("nothing was changed; take out read_back or, if there is a level shifter, add --level-shifter");

	/* The line comes last, so that the firmware never misses the overlay. */
	predecessor = install_predecessor(request);
	changes_put(&changes, file, request->file.bytes, request->file.size);
	changes_for(&changes, file)->edits = copy_text("");
	if (request->origin)
		changes_put(&changes, installed_note(request->name), request->origin,
			    strlen(request->origin));
	changes_put(&changes, kept, overlay.blob, overlay.size);
	for (char **path = install_copies(request->name); *path; path++)
		changes_put(&changes, *path, overlay.blob, overlay.size);
	boot_lines_add(&changes, request);
	if (predecessor && setting_is_given(&predecessor->max_brightness) &&
	    !setting_is_given(&board->max_brightness))
		print_line("Warning: %s has max_brightness = %d, and %s has no such limit.",
			   predecessor->name, predecessor->max_brightness.value, board->name);
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	if (request->picture)
		install_keep_picture(request);
	if (predecessor)
		install_keep_settings(predecessor, board);
	print_line("To change the board, edit %s, and type: sudo hdspctl setup %s", file, file);

	if (!request->unwired)
		return load_board(request, replaces) ? EXIT_SUCCESS : EXIT_FAILURE;

	print_line("Now type sudo poweroff, and pull the plug before you wire it.");
	print_line("When the Pi is on again, type: hdspctl doctor");
	return EXIT_SUCCESS;
}

static void NORETURN install_refuse_name(const char *unknown)
{
	char *names = NULL;

	for (char **name = installed_names(); *name; name++)
		append_text(&names, "%s%s", names ? ", " : "", *name);
	if (!names)
		die("there is no board '%s'; none is installed", unknown);
	die("there is no board '%s'; these are installed: %s", unknown, names);
}

int install_remove(const struct request *request)
{
	const char *name = request->name;
	const struct board *board = installed_board(name);
	struct change *changes = NULL;
	bool known = false, running = false;

	/* The line goes first, so that the firmware never misses the overlay. */
	boot_lines_remove(&changes, name);
	for (char **path = install_copies(name); *path; path++)
		changes_remove(&changes, *path);
	changes_remove(&changes, installed_overlay(name));
	changes_remove(&changes, installed_note(name));
	if (!request->keep_file) {
		changes_remove(&changes, installed_file(name));
		changes_remove(&changes, format_text("%s" CHANGES_BACKUP, installed_file(name)));
	}

	if (!request->dry_run)
		changes_tidy(changes);
	for (const struct change *change = changes; change; change = change->next)
		known |= !change_is_idle(change);
	if (!known && !name_is_used(name))
		install_refuse_name(name);
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	rmdir(INSTALLED_FOLDER);
	for (struct board **live = live_boards(); *live && board; live++)
		running |= board_overlaps(*live, board);
	if (!load_undo(name) && running)
		print_line("The board is removed. Its display stays until the next reboot.");
	else
		print_line("The board is removed.");

	return EXIT_SUCCESS;
}
