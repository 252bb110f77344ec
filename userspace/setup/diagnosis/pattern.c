// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl pins --pattern: show a pattern, ask what the display shows, and strike out each suspect
 * that would have shown something else, until one is left. The lines that all modules share are
 * checked on the first module.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/clock.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "lib/value.h"
#include "setup/diagnosis/loan.h"
#include "setup/diagnosis/pattern.h"
#include "setup/talk/ask.h"

#define MAX_QUESTIONS	10
#define MAX_CONFIRMS	3
#define MAX_NAMED	12
#define SEE_WALK	"hdspctl pins --walk finds it, with a multimeter."

void pattern_ask(const struct dialogue *dialogue, const char *statement, const char *expected,
		 char *answer, int room)
{
	char *question = format_text("%s What does it show?", statement), *typed = NULL;
	const char *rest = expected;

	if (dialogue->asks) {
		typed = ask_line(question, "that");
		if (*typed && !value_is(typed, "that"))
			rest = typed;
	} else {
		print_line("%s", statement);
		await_step(dialogue->delay_ms);
	}

	memset(answer, LOOK_ANY, room);
	for (int cell = 0; cell < room && *rest; cell++) {
		unsigned int character = utf8_next(&rest);

		answer[cell] = character < ' ' || character > '~' ? LOOK_SYMBOL :
								    look_of((char)character);
	}
	free(typed);
	free(question);
}

/* Show a pattern, and ask whether it looks as it would for a suspect. */
static void pattern_step(struct dialogue *dialogue, const struct suspect *expected)
{
	struct search *search = &dialogue->search;
	const struct pattern *pattern = &dialogue->last;
	struct outlook outlook = model_predict(&search->rig, expected, pattern);
	const char *what = dialogue->board->modules.value > 1 ? "first module" : "display";
	char answer[MODEL_MAX_CELLS], *statement;

	for (char *cell = outlook.cells; *cell; cell++) {
		if (*cell == LOOK_STALE)
			*cell = search->before[cell - outlook.cells];
		if (*cell < ' ')
			*cell = LOOK_SYMBOL;
	}

	if (pattern->blink)
		statement = format_text("The %s should blink. In its darker phase it should read %s.",
					what, outlook.cells);
	else
		statement = format_text("The %s should read %s.", what, outlook.cells);
	if (pattern->cursor)
		append_text(&statement, " A block counts as ?, even if it flashes.");

	loan_show(dialogue->display, pattern, NULL);
	pattern_ask(dialogue, statement, outlook.cells, answer, search->rig.digits);
	search_learn(search, pattern, answer);
	free(statement);

	/* A part in its self test would miss the next pattern. */
	for_each_suspect(suspect, search) {
		if (!suspect->misses && model_predict(&search->rig, suspect, pattern).testing) {
			loan_await_test();
			break;
		}
	}
}

static void pattern_narrow(struct dialogue *dialogue)
{
	struct search *search = &dialogue->search;
	int left = search->count, fruitless = 0;

	while (left > 1 && fruitless < 2 && search->questions < MAX_QUESTIONS &&
	       search_choose(search, NULL, &dialogue->last)) {
		int before = left;

		pattern_step(dialogue, search->suspects);
		left = search_count(search, 0);
		fruitless = left == before ? fruitless + 1 : 0;
	}
}

/* Return text such as "D3 (pin 24)". */
static char *pin_text(const struct board *board, const struct wire *wire)
{
	return format_text("%s (%s)", wire_name(board, wire), wire_target(board, wire));
}

static void describe_deafness(const struct board *board)
{
	char *strobes = NULL;

	for_each_wire(wire, board) {
		bool strobe = wire->signal == SIGNAL_WR || wire->signal == SIGNAL_CE;
		bool of_first = board->lines[wire->signal] == 1 ||
				!board_module(board, wire->index);

		if ((strobe && of_first) || wire->signal == SIGNAL_SELECT ||
		    signal_is_chain(wire->signal))
			append_text(&strobes, "%s, ", pin_text(board, wire));
	}
	print_line("  No write arrives: check %sthe supply, and the pins that are tied off.",
		   strobes);
	free(strobes);
}

static void describe_part(const struct board *board, enum rom rom)
{
	if (rom == ROM_KATAKANA)
		print_line("  The part has Katakana, so it is an HDSP-212x, and no %s.",
			   board->title);
	else if (rom == ROM_UPPER_CASE)
		print_line("  The part has only capitals, so it is one with segments, and no %s.",
			   board->title);
	else
		print_line("  The part has lower case, which the %s has not.", board->title);
	print_line("  Put the number that is printed on it after part= in the board file or in config.txt.");
}

static void describe(const struct board *board, const struct suspect *suspect)
{
	if (suspect->deaf)
		describe_deafness(board);
	if (suspect->rom != board->part->rom)
		describe_part(board, suspect->rom);

	for (enum model_line line = 0; line < MODEL_LINES; line++) {
		const struct wire *wire = model_wire(board, line);

		if (suspect->stuck == line)
			print_line("  %s stays %s. Check that its wire from %s is in place, and touches no other.",
				   pin_text(board, wire), suspect->stuck_high ? "high" : "low",
				   wire_line(board, wire));
		if (suspect->pin_of[line] != line)
			print_line("  %s goes to %s, and not to %s.", wire_line(board, wire),
				   pin_text(board, model_wire(board, suspect->pin_of[line])),
				   pin_text(board, wire));
	}
}

static bool is_crossing(const struct board *board, const struct suspect *suspect)
{
	return !suspect->deaf && suspect->stuck == MODEL_LINES && suspect->rom == board->part->rom;
}

enum verdict pattern_give_up(void)
{
	print_line("The answers fit no fault that this check knows. Run it again, to rule out a typing slip.");
	print_line("It cannot name several faults at once, or a strobe such as WR or CE that is swapped.");
	print_line("hdspctl pins --walk checks each wire, with a multimeter.");
	return VERDICT_FAULTY;
}

/* A fault that is left beside the sound board changes nothing that can be seen. */
static enum verdict pattern_sound(struct dialogue *dialogue)
{
	enum verdict verdict = order_check(dialogue, dialogue->search.suspects);

	if (verdict != VERDICT_SOUND)
		return verdict;

	if (dialogue->asks && dialogue->board->modules.value > 1)
		print_line("The wires are right on the first module, and so is the order of the modules. The others' data and address wires were not checked.");
	else if (dialogue->asks)
		print_line("The wires are right.");
	print_line("No pattern shows it if %s, RD or CUE floats high, or WR and CE are swapped: see hdspctl pins --walk.",
		   board_signal_name(dialogue->board, SIGNAL_RST));
	return verdict;
}

static enum verdict pattern_several(const struct dialogue *dialogue)
{
	int named = 0;

	print_line("No pattern tells these faults apart:");
	for_each_suspect(suspect, &dialogue->search) {
		if (suspect->misses || ++named > MAX_NAMED)
			continue;
		if (named > 1)
			print_line("Or:");
		describe(dialogue->board, suspect);
	}
	if (named > MAX_NAMED)
		print_line("Or one of %d more.", named - MAX_NAMED);
	print_line(SEE_WALK);
	return VERDICT_FAULTY;
}

/* Each other suspect has to miss twice, so that one mistyped answer cannot have picked this one. */
static bool pattern_confirm(struct dialogue *dialogue, const struct suspect *winner)
{
	struct search *search = &dialogue->search;
	int confirms = 0;

	print_line("To confirm that:");
	do {
		search_choose(search, winner, &dialogue->last);
		pattern_step(dialogue, winner);
	} while (!winner->misses && search_count(search, 1) && ++confirms < MAX_CONFIRMS);

	return !winner->misses && !search_count(search, 1);
}

static enum verdict pattern_single(struct dialogue *dialogue)
{
	const struct board *board = dialogue->board;
	const struct suspect *winner = dialogue->search.suspects;

	while (winner->misses)
		winner++;

	print_line("This fits all answers:");
	describe(board, winner);
	if (!pattern_confirm(dialogue, winner))
		return pattern_give_up();
	if (!is_crossing(board, winner)) {
		print_line("That is so. Unplug the Pi before you touch a wire.");
		return VERDICT_FAULTY;
	}

	for (enum model_line line = 0; line < MODEL_LINES; line++)
		if (model_wire(board, line))
			board_move(dialogue->found, model_wire(board, winner->pin_of[line]),
				   &model_wire(board, line)->line);
	return order_check(dialogue, winner) == VERDICT_FAULTY ? VERDICT_FAULTY : VERDICT_CROSSED;
}

enum verdict pattern_run(struct dialogue *dialogue)
{
	struct display *display = dialogue->display;
	struct search *search = &dialogue->search;
	bool dims = display_has(display, "brightness");
	struct rig rig = model_rig(dialogue->board,
				   dims ? display_number(display, "max_brightness") : 0);
	enum verdict verdict;

	loan_begin(display);
	dialogue->found = board_copy(dialogue->board);
	*search = search_start(&rig);

	if (dialogue->asks) {
		print_line("Type what the display shows, from the left, or press Enter if it is as it should be.");
		print_line("Type _ for a dark cell, and ? for a character that is not on your keyboard.");
	} else {
		print_line("_ is a dark cell, and ? a symbol. On a terminal and without --delay, this asks what you see.");
	}
	pattern_narrow(dialogue);

	if (!search->suspects->misses)
		verdict = pattern_sound(dialogue);
	else if (!search_count(search, 0))
		verdict = pattern_give_up();
	else if (search_count(search, 0) > 1)
		verdict = pattern_several(dialogue);
	else
		verdict = pattern_single(dialogue);

	loan_end();
	free(search->suspects);
	return verdict;
}
