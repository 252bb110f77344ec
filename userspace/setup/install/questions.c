// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions of hdspctl setup. The answers become a board file, which is then installed
 * like any other. Where that cannot be done, the file is kept for later.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/displays/bus.h"
#include "setup/displays/installed.h"
#include "setup/file/file.h"
#include "setup/fit/clash.h"
#include "setup/fit/fit.h"
#include "setup/install/install.h"
#include "setup/picture/circuit.h"
#include "setup/talk/ask.h"

static void print_displays(void)
{
	for_each_display(each) {
		const struct board *board = displays_board(each);
		char *text = format_text("hdsp%d is %s: %s", each->number, displays_title(each),
					 board->title);

		if (board_on_i2c(board))
			append_text(&text, " at 0x%02x", board->i2c_address.value);
		if (board->label)
			append_text(&text, ", with the label %s", board->label);
		print_line("%s.", text);
		free(text);
	}
}

/* Return the display that the new one replaces, or NULL. */
static const struct known_display *ask_for_former(void)
{
	const struct known_display *former = displays_first();

	if (!former)
		return NULL;

	print_displays();
	print_line("Yes leaves %s as it is. No, or Enter, changes or replaces %s.",
		   former->next ? "each" : "that", former->next ? "one" : "it");
	if (ask_yes("Do you want to add another?", false))
		return NULL;
	if (!former->next)
		return former;

	do
		former = displays_find(ask("Which does it replace?", ""));
	while (!former && ask_again("its number, its name or its label"));
	return former;
}

/* Return what the display that is replaced is, as its owner has written it; or NULL. */
static const struct board *former_board(const struct request *request)
{
	const struct known_display *former = request->former;
	const struct board *board = NULL;

	if (!former)
		return NULL;

	if (former->installed)
		board = installed_board(former->installed);
	if (!board)
		board = displays_board(former);
	return board->mistakes || board->beyond ? NULL : board;
}

static void ask_for_part(struct wish *wish, const char *usual)
{
	char number[PART_MAX_NUMBER], *offered = NULL;

	for (;;) {
		const char *answer = ask("Which number is printed on the part?", usual);

		if (offered && value_is(answer, "y yes"))
			answer = offered;
		if (part_find(answer, number))
			break;

		print_line("  %s", part_refusal(answer));
		offered = part_candidates(answer);
	}
	wish->number = copy_text(number);
}

static void ask_for_grid(struct wish *wish)
{
	wish->modules = ask_number("How many of them does the display have?", wish->modules, 1,
				   BOARD_MAX_MODULES);
	if (wish->modules % wish->rows)
		wish->rows = 1;

	while (wish->modules > 1) {
		int rows = ask_number("In how many rows?", wish->rows, 1, wish->modules);

		if (wish->modules % rows == 0) {
			wish->rows = rows;
			break;
		}
		print_line("  %d modules cannot form %d equal rows.", wish->modules, rows);
	}
}

static void ask_for_expander(struct wish *wish)
{
	const char *usual = wish->expander ? wish->expander->title : "GPIO", *answer;

	print_line("An expander is a chip that makes many lines out of a few: " EXPANDER_NAMES ".");
	do {
		answer = ask("Straight to GPIO, or which expander?", usual);
		wish->expander = value_is(answer, "expander") ? USUAL_EXPANDER :
								expander_find(answer);
		if (value_is(answer, "gpio straight none"))
			return;
	} while (!wish->expander && ask_again("GPIO, or the number on the expander"));
}

static void take_file(struct request *request, char *text)
{
	request->file = (struct content) { text, strlen(text) };
	request->board = board_parse(installed_file(request->name), text, strlen(text));
	bus_resolve(request->board);
}

static void print_remarks(char *remarks)
{
	for (char *rest = remarks; *rest;)
		print_line("  %s", strsep(&rest, "\n"));
}

/* Return a path in the present folder that no file has. */
static char *unused_path(const char *stem, const char *ending)
{
	char *path = format_text("%s%s", stem, ending);

	for (int number = 2; !access(path, F_OK); number++)
		path = format_text("%s-%d%s", stem, number, ending);
	return path;
}

void NORETURN keep_answers(const struct request *request)
{
	const struct known_display *former = request->former;
	char *text = format_text("%s%s", request->unwired ? INSTALL_UNWIRED : "",
				 request->file.bytes);
	char *path = format_text("%s.conf", request->name);
	bool renamed = !access(path, F_OK);
	int error;

	if (request->dry_run)
		die("nothing was changed");
	if (renamed)
		path = unused_path(request->name, "-new.conf");

	error = file_replace(".", path, text);
	if (error) {
		complain("cannot keep your answers in %s: %s; here they are", path,
			 strerror(error));
		fputs(text, stdout);
	} else {
		print_line("Your answers are in %s. To go on from there, type: sudo hdspctl setup %s",
			   realpath(path, NULL) ?: path, path);
	}

	/* By itself, a file replaces only the board of its name, or a stock line with its wires. */
	if (former && former->installed && renamed)
		print_line("To replace the board '%s', first type: sudo hdspctl setup --remove %s",
			   former->installed, former->installed);
	else if (former && !former->installed && former->entry)
		print_line("To replace %s, first take dtoverlay=%s out of %s.",
			   displays_title(former), former->entry->overlay, former->entry->file);
	die("nothing was installed");
}

/* Whether the board that is replaced has the same modules and expander, and so can stay as it is */
static bool is_as_wished(const struct board *board, const struct wish *wish)
{
	if (!board)
		return false;

	for_each_wire(wire, board)
		if (wire->line.place == PLACE_HEADER && wish->taken_gpios[wire->line.number])
			return false;
	return !strcmp(board->number, wish->number) && board->modules.value == wish->modules &&
	       board->expander == wish->expander;
}

static char *former_text(const struct request *request, const struct wish *wish)
{
	struct board *board = board_copy(former_board(request));
	char *text = NULL;
	size_t size;

	/* One that has no node comes from its file. */
	if (!board->node)
		text = board_file_content(board->name, &size);
	if (text && strlen(text) == size && board->rows.value == wish->rows)
		return text;

	board->rows.value = wish->rows;
	return board_text(board, true);
}

/* What no question asks for stays as the installed board has it. */
static void carry_settings(struct board *board, const struct request *request)
{
	const struct board *old = former_board(request);

	if (!old || !request->former->installed)
		return;

	if (old->label)
		board->label = copy_text(old->label);
	board->delay_ns = old->delay_ns;
	if (board->part == old->part && board_levels(board) == board_levels(old)) {
		board->brightness = old->brightness;
		board->max_brightness = old->max_brightness;
	}
	if (board_on_i2c(board) && board->expander == old->expander) {
		board->i2c_bus = copy_text(old->i2c_bus);
		board->i2c_address = old->i2c_address;
		board->share_expander = old->share_expander;
	}
}

/* Give the request the former board or a proposal. Return false if there is neither. */
static bool offer_board(struct request *request, const struct wish *wish)
{
	struct proposal proposal;

	if (is_as_wished(former_board(request), wish)) {
		take_file(request, former_text(request, wish));
		return true;
	}

	proposal = propose_board(wish);
	if (proposal.text)
		take_file(request, proposal.text);
	if (proposal.text && request->former && request->former->installed) {
		carry_settings(request->board, request);
		take_file(request, board_text(request->board, true));
	}
	if (request->unwired)
		print_remarks(proposal.remarks);

	return proposal.text;
}

/* Return a board that has all that was asked so far, and no wires. */
static struct board *bare_board(const struct request *request, const struct wish *wish)
{
	struct board *board = board_new("");

	board_set_part(board, wish->number);
	board->expander = wish->expander;
	board->modules.value = wish->modules;
	board->rows.value = wish->rows;
	carry_settings(board, request);
	return board;
}

static void print_lines(const struct board *board)
{
	char *text = NULL;

	for (int signal = SIGNALS - 1; signal >= 0; signal--)
		if (board->lines[signal])
			append_text(&text, "%s%s = %s", text ? ", " : "", board_key(board, signal),
				    line_list(board, signal));
	if (board_has_pin(board, SIGNAL_OE) && !board->lines[SIGNAL_OE])
		append_text(&text, ", and OE on ground");
	if (board_on_i2c(board))
		append_text(&text, ", i2c_address = 0x%02x", board->i2c_address.value);
	print_line("%s", text);
}

/* What is wired is most likely wired as in the manual, whether that clashes or not. */
static void ask_for_wired(struct request *request, const struct wish *wish)
{
	bool offered = offer_board(request, wish);

	/* Most boards have OE on ground. */
	if (offered && request->board->lines[SIGNAL_OE] &&
	    !is_as_wished(former_board(request), wish)) {
		board_disconnect(request->board, SIGNAL_OE, 0);
		take_file(request, board_text(request->board, true));
	}

	if (offered) {
		print_lines(request->board);
		if (ask_yes("Is it wired like this?", false))
			return;
	}

	take_file(request, ask_for_lines(offered ? request->board : bare_board(request, wish)));
	if (!request->board->mistakes)
		take_file(request, board_text(request->board, true));
}

static void ask_for_unwired(struct request *request, struct wish *wish)
{
	clash_mark_taken(wish, request->former);
	while (!offer_board(request, wish)) {
		print_line("Please choose again, or press Ctrl-C to stop.");
		ask_for_grid(wish);
		ask_for_expander(wish);
	}
}

/* A picture that is there already belongs to the installed board until the user has agreed. */
static void show_wiring(struct request *request)
{
	struct circuit *circuit = circuit_make(request->board);
	char *stem = format_text("%s-wiring", request->name), *svg = circuit_draw(circuit);
	char *path = unused_path(stem, ".svg");
	int error = request->dry_run ? 0 : file_replace(".", path, svg);

	if (request->unwired) {
		board_print_wires(request->board);
		circuit_print(circuit);
		putchar('\n');
	} else if (board_has_pin(request->board, SIGNAL_RD) && !request->board->lines[SIGNAL_RD]) {
		print_line("Check that RD goes to 5 V, and to no line. If it does not, the part can send 5 V into the Pi.");
	}

	if (error) {
		complain("cannot write the picture %s here: %s", path, strerror(error));
	} else if (!request->dry_run) {
		request->picture = path;
		print_line("%s is a picture of this. Open it in a browser on another computer, or print it.",
			   realpath(path, NULL) ?: path);
	}
	if (request->unwired)
		print_line("Switch the Pi off before you wire anything.");
	putchar('\n');

	free(svg);
	free(stem);
	circuit_free(circuit);
}

/* A display that no line of config.txt describes may come from a HAT, and so outlast a reboot. */
static bool spares_kept_displays(const struct request *request)
{
	const struct known_display *other = displays_in_the_way(request->board, request->former);

	if (!other || other->planned)
		return true;

	print_line("hdsp%d, which is to stay, has some of these lines or this address.",
		   other->number);
	return false;
}

static char *choose_name(const struct known_display *former)
{
	char *name = copy_text(INSTALL_FIRST_NAME);

	if (former && former->installed)
		return copy_text(former->installed);

	for (int number = 2; name_is_used(name); number++)
		name = format_text(INSTALL_FIRST_NAME "%d", number);
	return name;
}

void ask_for_board(struct request *request)
{
	struct wish wish = { .modules = 1, .rows = 1 };
	const struct board *former;

	request->asked = true;
	if (!request->former)
		request->former = ask_for_former();
	request->name = choose_name(request->former);
	former = former_board(request);
	if (former) {
		wish.modules = former->modules.value;
		wish.rows = former->rows.value;
		wish.expander = former->expander;
	}

	ask_for_part(&wish, former ? former->title : "");
	ask_for_grid(&wish);
	ask_for_expander(&wish);
	if (wish.modules == 1)
		wish.rows = 1;

	request->unwired = !ask_yes("Is it wired already?", is_as_wished(former, &wish));
	putchar('\n');
	if (request->unwired)
		ask_for_unwired(request, &wish);
	else
		ask_for_wired(request, &wish);

	board_report(request->board);
	if (request->board->mistakes || !spares_kept_displays(request) ||
	    !fit_check(request->board, request->former, NULL))
		keep_answers(request);
	show_wiring(request);
}
