// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions of hdspctl setup. The answers become a board file, which is then installed
 * like any other. Where that cannot be done, the file is kept for later.
 */
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/circuit.h"
#include "setup/board/file.h"
#include "setup/board/stock.h"
#include "setup/install/install.h"
#include "setup/machine/bus.h"
#include "setup/machine/clash.h"
#include "setup/machine/firmware.h"
#include "setup/machine/installed.h"
#include "setup/machine/users.h"
#include "setup/talk/ask.h"

#define MAX_DISPLAYS	16

/*
 * Return the overlay of a display that is no installed board. A running one does not tell, but
 * ours are known by the name of their node. For any other, return the path of that node.
 */
static const char *overlay_of(const struct board *board)
{
	if (!board->node)
		return board->name;
	if (!strcmp(board->node->name, "display-sim"))
		return SIMULATOR;
	if (fnmatch("display[-@]+([0-9])", board->node->name, FNM_EXTMATCH))
		return board->name;
	return stock_for(board->part, board_on_i2c(board))->overlay;
}

/* Find the displays that this Pi has, each once. Return how many there are. */
static int list_displays(struct former displays[MAX_DISPLAYS])
{
	const struct config_txt *config = firmware_config();
	bool simulated = false;
	int count = 0;

	for (char **name = installed_names(); *name && count < MAX_DISPLAYS; name++)
		displays[count++] = (struct former) { *name, true, installed_board(*name) };

	for (const struct user *user = users_table()->first; user; user = user->next) {
		bool known = !user->board || count == MAX_DISPLAYS;

		for (int i = 0; i < count && !known; i++)
			known = displays[i].board && board_overlaps(displays[i].board, user->board);
		if (known)
			continue;

		displays[count++] = (struct former) { overlay_of(user->board), false, user->board };
		simulated |= !strcmp(overlay_of(user->board), SIMULATOR);
	}

	for_each_line(line, config) {
		if (config_txt_names(line, SIMULATOR) && config_txt_may_apply(line) && !simulated &&
		    count < MAX_DISPLAYS) {
			displays[count++] = (struct former) { .name = SIMULATOR };
			simulated = true;
		}
	}
	return count;
}

/* Return the word that picks a display. Two from one overlay get numbers, which are explained. */
static const char *choice_for(const struct former *displays, int count, int index)
{
	const struct former *display = &displays[index];
	bool alone = true;
	char *word;

	for (int i = 0; i < count; i++)
		if (i != index && !strcmp(displays[i].name, display->name))
			alone = false;
	if (alone || !display->board)
		return display->name;

	word = format_text("%d", index + 1);
	if (board_on_i2c(display->board))
		print_line("%s is the %s at 0x%02x on %s.", word, display->name,
			   display->board->i2c_address.value, display->board->i2c_bus);
	else
		print_line("%s is the %s of %s.", word, display->name, display->board->name);
	return word;
}

/* Fill in which display the new one replaces, if any, and the name for the new one. */
static void ask_for_former(struct request *request)
{
	struct former displays[MAX_DISPLAYS];
	int count = list_displays(displays), place = 0;
	char *names = NULL, *question;

	request->name = copy_text(INSTALL_FIRST_NAME);
	for (int number = 2; name_is_used(request->name); number++)
		request->name = format_text(INSTALL_FIRST_NAME "%d", number);
	if (!count || ask_yes("This Pi has a display. Keep that, and add another?", false))
		return;

	for (int i = 0; i < count; i++)
		append_text(&names, "%s%s", names ? " " : "", choice_for(displays, count, i));
	question = format_text("Of %s, which does it replace?", names);
	while (count > 1 && ask_again(value_choice(ask(question, ""), names, &place)))
		;

	request->former = displays[place];
	if (request->former.installed)
		request->name = copy_text(request->former.name);
	if (request->former.board)
		users_release(request->former.board);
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
	const struct former *former = &request->former;
	char *path = format_text("%s.conf", request->name);
	bool renamed = !access(path, F_OK);
	int error;

	if (request->dry_run)
		die("nothing was changed");
	if (renamed)
		path = unused_path(request->name, "-new.conf");

	error = file_replace(".", path, request->file.bytes);
	if (error) {
		complain("cannot keep your answers in %s: %s; here they are", path,
			 strerror(error));
		fputs(request->file.bytes, stdout);
	} else {
		print_line("Your answers are in %s. To go on from there, type: sudo hdspctl setup %s",
			   realpath(path, NULL) ?: path, path);
	}

	/* By itself, a file replaces only the board of its name, or a stock line with its wires. */
	if (former->installed && renamed)
		print_line("The board '%s' stays until you type: sudo hdspctl setup --remove %s",
			   former->name, former->name);
	else if (former->name && !former->installed)
		print_line("If config.txt then still has a line for %s, take that out.",
			   former->name);
	die("nothing was installed");
}

/* Whether the board that is replaced has the same modules and expander, and so can stay as it is */
static bool is_as_wished(const struct board *board, const struct wish *wish)
{
	if (!board || board->mistakes)
		return false;

	for_each_wire(wire, board)
		if (wire->line.place == PLACE_HEADER && wish->taken_gpios[wire->line.number])
			return false;
	return !strcmp(board->number, wish->number) && board->modules.value == wish->modules &&
	       board->expander == wish->expander;
}

static char *former_text(const struct request *request, const struct wish *wish)
{
	struct board *board = board_copy(request->former.board);
	size_t size;
	char *text = request->former.installed ? board_file_content(board->name, &size) : NULL;

	if (text && strlen(text) == size && board->rows.value == wish->rows)
		return text;

	board->rows.value = wish->rows;
	return board_text(board, true);
}

/* What no question asks for stays as the installed board has it. */
static void carry_settings(struct board *board, const struct former *former)
{
	const struct board *old = former->board;

	if (!former->installed || !old || old->mistakes)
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
	const struct board *former = request->former.board;
	struct proposal proposal;

	if (is_as_wished(former, wish) && strcmp(request->former.name, SIMULATOR) != 0) {
		take_file(request, former_text(request, wish));
		return true;
	}

	proposal = propose_board(wish);
	if (proposal.text)
		take_file(request, proposal.text);
	if (proposal.text && request->former.installed) {
		carry_settings(request->board, &request->former);
		take_file(request, board_text(request->board, true));
	}
	if (proposal.text || request->unwired)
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
	carry_settings(board, &request->former);
	return board;
}

/* What is wired is most likely wired as in the manual, whether that clashes or not. */
static void ask_for_wired(struct request *request, const struct wish *wish)
{
	bool offered = offer_board(request, wish);

	if (offered) {
		board_print_wires(request->board);
		if (board_on_i2c(request->board))
			print_line("The expander has the address 0x%02x.",
				   request->board->i2c_address.value);
		if (ask_yes("Is it wired like this?", false))
			return;
	}

	take_file(request, ask_for_lines(offered ? request->board : bare_board(request, wish)));
	if (!request->board->mistakes)
		take_file(request, board_text(request->board, true));
}

static void ask_for_unwired(struct request *request, struct wish *wish)
{
	clash_mark_taken(wish);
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

	board_print_wires(request->board);
	circuit_print(circuit);
	putchar('\n');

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

/* A board from a file would replace a stock display on its lines. Here that is to stay. */
static bool spares_kept_displays(const struct request *request)
{
	if (request->former.name)
		return true;

	for (const struct user *user = users_table()->first; user; user = user->next) {
		if (!user->board || user->installed || !board_overlaps(user->board, request->board))
			continue;

		print_line("The display %s, which is to stay, has some of these lines or this address.",
			   user->name);
		return false;
	}
	return true;
}

void ask_for_board(struct request *request)
{
	struct wish wish = { .modules = 1, .rows = 1 };
	const struct board *former;

	request->asked = true;
	ask_for_former(request);
	former = request->former.board;
	if (former && (former->mistakes || !strcmp(request->former.name, SIMULATOR)))
		former = NULL;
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
	    !install_fits(request, NULL))
		keep_answers(request);
	show_wiring(request);
}
