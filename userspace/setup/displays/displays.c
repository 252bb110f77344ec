// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one list of this machine's displays. A display may have an installed board, a line of
 * config.txt and a running node, and only this file decides which of those belong together.
 *
 * An installed board counts as its overlay has it, since its file may have been edited since.
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/overlay.h"
#include "setup/board/stock.h"
#include "setup/displays/displays.h"
#include "setup/displays/installed.h"
#include "setup/displays/live.h"
#include "setup/displays/overlays.h"
#include "setup/firmware/firmware.h"
#include "setup/machine/machine.h"
#include "setup/tree/device.h"

#define NO_NUMBER	(-1)

/* What tells that a running node is a planned display, the surest first */
enum likeness {
	LIKE_IN_ALL,
	LIKE_IN_NUMBER,
	LIKE_IN_PATH,
	LIKE_IN_WIRES,
	LIKENESSES
};

static int claim_of(const struct board *board)
{
	if (!board || !setting_is_given(&board->display_number))
		return NO_NUMBER;
	return board->display_number.value;
}

/* Each goes to the front, since the firmware has the displays start in reverse order too. */
static void displays_add(struct known_display display)
{
	if (!display.running)
		display.number = NO_NUMBER;
	display.next = machine.displays;
	machine.displays = must(malloc(sizeof(display)));
	*machine.displays = display;
}

/* Return false if neither the board's overlay nor its file can be read. */
static bool displays_add_installed(const char *name, const struct config_entry *entry)
{
	const struct board *board;

	if (displays_installed(name))
		return true;

	board = installed_overlay_board(name) ?: installed_board(name);
	if (board)
		displays_add((struct known_display) { name, entry, .planned = board });
	return board;
}

static bool is_the_same(const struct board *a, const struct board *b)
{
	return !a->mistakes && !b->mistakes && overlay_same(a, b);
}

/* A line that is there twice makes one display. */
static bool displays_have_planned(const struct board *board)
{
	for_each_display(each)
		if (!each->installed && overlays_same_node(each->planned, board) &&
		    is_the_same(each->planned, board))
			return true;
	return false;
}

static void displays_add_entry(const struct config_txt *config, const struct config_entry *entry)
{
	const char *name = value_after(entry->overlay, INSTALLED_PREFIX);

	for (char **installed = installed_names(); name && *installed; installed++)
		if (!strcasecmp(*installed, name) && displays_add_installed(*installed, entry))
			return;

	for (struct board **board = overlays_of_entry(config, entry); *board; board++)
		if (!displays_have_planned(*board))
			displays_add((struct known_display) { .entry = entry, .planned = *board });
}

static bool is_like(const struct board *planned, const struct known_display *other,
		    enum likeness likeness)
{
	const struct board *running = other->running;
	int claim = claim_of(planned), number = claim_of(running);

	/* A node of an earlier release claims nothing, and its board has kept what it got. */
	if (number == NO_NUMBER)
		number = other->number;

	switch (likeness) {
	case LIKE_IN_ALL:
		return is_the_same(planned, running);
	case LIKE_IN_NUMBER:
		return claim != NO_NUMBER && claim == number;
	case LIKE_IN_PATH:
		return planned->node && !strcmp(planned->node->path, running->node->path);
	default:
		return board_mostly_shared(planned, running);
	}
}

/* Move a node that is alike from an entry of its own into that of a planned display. */
static void displays_join(struct known_display *display, enum likeness likeness)
{
	for (struct known_display **link = &machine.displays; *link; link = &(*link)->next) {
		struct known_display *other = *link;

		if (!other->planned && is_like(display->planned, other, likeness)) {
			display->running = other->running;
			display->bound = other->bound;
			display->number = other->number;
			*link = other->next;
			free(other);
			return;
		}
	}
}

/* Give one without a driver the number that it claims, or else the lowest that is left. */
static void displays_foresee_number(struct known_display *display)
{
	if (display->number == NO_NUMBER)
		display->number = claim_of(displays_board(display));
	if (display->number == NO_NUMBER)
		display->number = displays_free_number();
}

/* The driver starts those that have an expander to themselves last. */
static void displays_foresee_numbers(void)
{
	for (struct known_display *each = machine.displays; each; each = each->next)
		if (!board_owns_expander(displays_board(each)))
			displays_foresee_number(each);
	for (struct known_display *each = machine.displays; each; each = each->next)
		displays_foresee_number(each);
}

/* Of two with one number, that which really has it comes first. */
static void displays_sort(void)
{
	struct known_display *rest = machine.displays;

	machine.displays = NULL;
	while (rest) {
		struct known_display *display = rest, **link = &machine.displays;

		rest = rest->next;
		while (*link && ((*link)->number < display->number ||
				 ((*link)->number == display->number && (*link)->bound)))
			link = &(*link)->next;
		display->next = *link;
		*link = display;
	}
}

static void displays_read(void)
{
	const struct config_txt *config = firmware_config();

	for_each_entry(entry, config)
		if (entry->overlay && config_txt_may_apply(entry))
			displays_add_entry(config, entry);
	for (char **name = installed_names(); *name; name++)
		displays_add_installed(*name, NULL);

	for_each_node(node, tree_running())
		if (tree_part(node))
			displays_add((struct known_display) { .running = live_board(node),
				     .bound = device_is_bound(node),
				     .number = device_number(node) });

	for (enum likeness likeness = 0; likeness < LIKENESSES; likeness++)
		for (struct known_display *each = machine.displays; each; each = each->next)
			if (each->planned && !each->running)
				displays_join(each, likeness);

	displays_foresee_numbers();
	displays_sort();
}

const struct known_display *displays_first(void)
{
	if (!machine.displays_read) {
		machine.displays_read = true;
		displays_read();
	}
	return machine.displays;
}

const struct known_display *displays_installed(const char *name)
{
	for_each_display(each)
		if (each->installed && !strcmp(each->installed, name))
			return each;
	return NULL;
}

/* A second display may well have been given the data lines of the first, but not its WR too. */
const struct known_display *displays_like(const struct board *board)
{
	const struct line *write = &board_wire(board, SIGNAL_WR, 0)->line;

	for_each_display(each) {
		const struct board *old = displays_board(each);
		const struct wire *wire = board_wire(old, SIGNAL_WR, 0);

		if (!each->installed && wire && line_is(&wire->line, write) &&
		    part_digits(old->part) == part_digits(board->part) &&
		    board_mostly_shared(old, board))
			return each;
	}
	return NULL;
}

const struct known_display *displays_in_the_way(const struct board *board,
						const struct known_display *self)
{
	for_each_display(each)
		if (each != self && each->running && board_overlaps(each->running, board))
			return each;
	return NULL;
}

static bool has_label(const struct board *board, const char *wanted)
{
	return board && board->label && *wanted && !strcmp(board->label, wanted);
}

static bool has_name(const struct board *board, const char *wanted)
{
	return board && !strcmp(board->name, wanted);
}

/* Return how many displays come from an overlay, or have a node, of this name. */
static int displays_count_named(const char *name, const struct known_display **last)
{
	int count = 0;

	for_each_display(each) {
		if (has_name(each->running, name) || has_name(each->planned, name)) {
			*last = each;
			count++;
		}
	}
	return count;
}

const struct known_display *displays_find(const char *wanted)
{
	const struct known_display *named = NULL;
	const char *device = strchr(wanted, '/') ? realpath(wanted, NULL) : NULL;
	const char *digits = value_skip(value_skip(wanted, "/dev/"), "hdsp");
	int number = NO_NUMBER;

	if (device)
		digits = value_after(basename(device), "hdsp") ?: "";
	value_number(digits, 0, INT_MAX, &number);

	for_each_display(each)
		if (each->number == number)
			return each;
	for_each_display(each)
		if (has_label(each->running, wanted) || has_label(each->planned, wanted))
			return each;
	if (displays_installed(wanted))
		return displays_installed(wanted);
	return displays_count_named(wanted, &named) == 1 ? named : NULL;
}

const struct known_display *displays_require(const char *wanted, bool bound)
{
	if (wanted) {
		const struct known_display *found = displays_find(wanted);

		if (!found)
			die("no overlay describes %s; run hdspctl doctor", wanted);
		if (!found->running)
			die("%s is not running; run hdspctl doctor", displays_title(found));
		return found;
	}

	for_each_display(each)
		if (bound && each->bound)
			return each;
	for_each_display(each)
		if (each->running)
			return each;
	die("no overlay describes a display; run hdspctl doctor");
}

const struct board *displays_board(const struct known_display *display)
{
	return display->planned ?: display->running;
}

char *displays_title(const struct known_display *display)
{
	const char *name = displays_board(display)->name;
	const struct known_display *last;

	if (display->installed)
		return format_text("the board '%s'", display->installed);
	if (displays_count_named(name, &last) > 1 && stock_is_ours(name))
		return format_text("the display %s of line %d", name, display->entry->number);
	return format_text("the display %s", name);
}

char *displays_command(const struct known_display *display)
{
	if (!displays_first()->next)
		return copy_text("hdspctl");
	return format_text("hdspctl -d hdsp%d", display->number);
}

bool displays_runs_as(const struct known_display *display, const struct board *board)
{
	if (!display || !display->running || !is_the_same(display->running, board))
		return false;

	/* A node of an earlier release claims no number, and may have the right one even so. */
	if (claim_of(display->running) == NO_NUMBER && claim_of(board) == display->number)
		return true;
	return claim_of(board) == claim_of(display->running);
}

static bool has_expander(const struct board *board, const struct node *node)
{
	return board && board->expander_node && !strcmp(board->expander_node->path, node->path);
}

bool displays_have_node(const struct node *node)
{
	for_each_display(each)
		if (has_expander(each->running, node) || has_expander(each->planned, node))
			return true;
	return tree_part(node);
}

int displays_next_number(const struct known_display *display)
{
	int claim = claim_of(displays_board(display));

	return claim == NO_NUMBER ? display->number : claim;
}

static bool displays_use_number(int number)
{
	for_each_display(each)
		if (each->number == number || claim_of(each->planned) == number ||
		    claim_of(each->running) == number)
			return true;
	return false;
}

int displays_free_number(void)
{
	int number = 0;

	while (displays_use_number(number))
		number++;
	return number;
}
