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
#include "setup/displays/installed.h"
#include "setup/displays/live.h"
#include "setup/firmware/firmware.h"
#include "setup/fit/fit.h"
#include "setup/install/install.h"
#include "setup/picture/circuit.h"
#include "setup/talk/ask.h"

/* One run at a time, or the second would write back what it read before the first. */
void install_begin(const struct request *request)
{
	int fd;

	if (!firmware_folder() && !firmware_config()->fault)
		die("there is no config.txt of a Raspberry Pi in /boot/firmware or /boot; hdspctl board FILE --dtbo OUT writes an overlay for another boot loader");
	if (geteuid() && !request->dry_run)
		die("only root can change what a Pi boots with; use sudo, or --dry-run to look");

	edit_require(firmware_config());
	edit_require(firmware_custom());
	edit_require(firmware_config_of_all());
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

/* A display that the board has to oust is one that its owner has just taken out for it. */
static int install_choose_number(const struct request *request)
{
	const struct known_display *ousted = displays_in_the_way(request->board, NULL);

	if (request->former)
		return displays_next_number(request->former);
	if (ousted && !ousted->planned)
		return displays_next_number(ousted);
	return displays_free_number();
}

/* Give the board its number, unless its file has chosen one. */
static void install_number(const struct request *request)
{
	struct setting *number = &request->board->display_number;
	const struct known_display *former = request->former;

	if (!setting_is_given(number))
		*number = (struct setting) { install_choose_number(request), true };
	print_line("The board '%s' is /dev/hdsp%d, and keeps that number.", request->name,
		   number->value);

	for_each_display(each) {
		if (each == former || !each->planned || displays_next_number(each) != number->value)
			continue;

		print_line("Warning: %s has that number too, so one of the two will get another.",
			   displays_title(each));
	}
}

/* Tell of each display that has to go, and that no edit of ours takes away. */
static void install_warn(const struct request *request)
{
	const struct known_display *former = request->former;
	const struct known_display *other = displays_in_the_way(request->board, former);
	const struct board *old = former ? displays_board(former) : NULL;

	if (!other && former && !former->planned && request->loaded_at < 0 &&
	    !displays_runs_as(former, request->board))
		other = former;
	if (other)
		print_line("%s has to go first. No line of config.txt describes it as it is, so a reboot ends it, unless a HAT or a device tree of your own makes it.",
			   other->running->name);

	if (former && former->entry && !former->installed && !stock_is_ours(former->entry->overlay))
		print_line("An overlay of your own makes the display that is to go. Take dtoverlay=%s out of %s, line %d.",
			   former->entry->overlay, former->entry->file, former->entry->number);

	if (old && setting_is_given(&old->max_brightness) &&
	    !setting_is_given(&request->board->max_brightness))
		print_line("Warning: %s has max_brightness = %d, and %s has no such limit.",
			   old->name, old->max_brightness.value, request->board->name);
}

/* Saved settings are found by the label or by the node, and either may change. */
static void install_keep_settings(const struct known_display *former, const struct board *board)
{
	const struct board *old = former->running ?: former->planned;
	const char *from = old->node ? old->node->path : live_path(old), *to = live_path(board);
	char *name, *settings = NULL;
	int error = 0;
	size_t size;

	if (!from || !to || part_digits(old->part) != part_digits(board->part))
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

/* Whether a file is the picture that the questions have drawn of an installed board */
static bool install_has_drawn(const char *path, const char *name)
{
	const struct board *board = installed_board(name);
	char *svg, *found;
	size_t size;

	if (!board)
		return false;

	svg = circuit_draw(circuit_make(board));
	found = file_read(path, strlen(svg), &size);
	return found && !strcmp(found, svg);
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

static struct change *install_changes(const struct request *request)
{
	struct overlay overlay = overlay_make(request->board);
	char *file = installed_file(request->name);
	struct change *changes = NULL;

	changes_put(&changes, file, request->file.bytes, request->file.size);
	changes_for(&changes, file)->edits = copy_text("");
	if (request->origin)
		changes_put(&changes, installed_note(request->name), request->origin,
			    strlen(request->origin));
	changes_put(&changes, installed_overlay(request->name), overlay.blob, overlay.size);
	for (char **path = install_copies(request->name); *path; path++)
		changes_put(&changes, *path, overlay.blob, overlay.size);

	/* The line comes last, so that the firmware never misses the overlay. */
	edit_add(&changes, request);
	return changes;
}

int install_board(struct request *request)
{
	const struct board *board = request->board;
	char *file = installed_file(request->name);
	char *picture = format_text("%s-wiring.svg", request->name);
	bool outdates_picture = request->picture && install_has_drawn(picture, request->name);
	struct change *changes;
	bool is_running;

	/* A board that came from the questions was already checked against this machine. */
	if (!request->asked &&
	    !fit_check(board, request->former, format_text("sudo hdspctl setup %s", board->name)))
		die("nothing was changed");

	/* --yes is not enough, because a script cannot look at the board. */
	if (board_reads_computer(board) && !request->level_shifter && !request->dry_run &&
	    (request->yes || !ask_yes("Do D0 to D7 go through a two-way level shifter?", false)))
		die("nothing was changed; take out read_back or, if there is a level shifter, add --level-shifter");

	install_number(request);
	is_running = displays_runs_as(request->former, board);
	request->loaded_at = -1;
	if (!is_running && !request->unwired)
		load_plan(request);
	install_warn(request);

	changes = install_changes(request);
	if (!request->dry_run)
		changes_tidy(changes);
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	if (outdates_picture && !rename(request->picture, picture))
		print_line("The picture is %s now.", picture);
	if (request->former)
		install_keep_settings(request->former, board);
	if (!change_is_idle(changes_for(&changes, file)))
		print_line("To change the board, edit %s, and type: sudo hdspctl setup %s", file,
			   file);

	if (!request->unwired)
		return load_board(request) ? EXIT_SUCCESS : EXIT_FAILURE;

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

int install_remove(struct request *request)
{
	const char *name = request->name;
	struct change *changes = NULL;
	bool known = false;

	/* The line goes first, so that the firmware never misses the overlay. */
	edit_remove(&changes, name);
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

	load_plan(request);
	if (!install_agree(request, changes))
		return EXIT_SUCCESS;

	changes_apply(changes);
	rmdir(INSTALLED_FOLDER);
	if (!load_undo(request) && request->former && request->former->running)
		print_line("The board is removed. Its display stays until the next reboot.");
	else
		print_line("The board is removed.");
	if (request->keep_file && request->former)
		print_line("To be sure that it comes back as hdsp%d, put number = %d into its file.",
			   request->former->number, request->former->number);

	return EXIT_SUCCESS;
}
