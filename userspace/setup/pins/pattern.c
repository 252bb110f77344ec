// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl pins --pattern: show a pattern, ask what the display shows, and count a miss for each
 * suspect that would have shown something else. The lines that all modules share are checked on
 * the first module.
 *
 * A person makes slips. So the suspect that is left has to be confirmed by further patterns, and
 * if none is left, a doubtful pattern comes again. Once an answer has been odd, the questions no
 * longer say what to expect, and so a stray Enter cannot agree to anything.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/clock.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "lib/value.h"
#include "setup/pins/loan.h"
#include "setup/pins/pattern.h"
#include "setup/talk/ask.h"

#define MAX_DOUBTS	4
#define QUESTION	"What does it show?"
#define AGREEMENTS	"y yes ok okay same that"

/* Return the keys of a text, with or without its blanks. */
static char *text_keys(const char *text, bool blanks)
{
	char *keys = copy_text("");

	while (*text) {
		unsigned int character = utf8_next(&text);

		if (blanks || character != ' ')
			append_text(&keys, "%c", look_key(character));
	}
	return keys;
}

/* Return the cells that the user has typed, or has agreed to. */
static char *ask_cells(const char *expected)
{
	for (;;) {
		char *typed = ask_line(QUESTION, expected ? "Enter if the same" : "");
		char *word = text_keys(typed, false);
		bool agrees = !*typed || value_is(word, AGREEMENTS);
		bool has_cells = !agrees && !value_is(word, "n no");

		free(word);
		if (has_cells)
			return typed;
		free(typed);
		if (agrees && expected)
			return copy_text(expected);
		ask_again("its cells from the left, with _ for each dark one");
	}
}

char *pattern_ask(const struct dialogue *dialogue, const char *expected, int cells)
{
	char *typed, *keys;

	if (expected) {
		print_line("%s", "");
		print_line("    %s", expected);
		print_line("%s", "");
	}
	if (!dialogue->asks) {
		await_step(dialogue->delay_ms);
		return text_keys(expected, true);
	}

	typed = ask_cells(expected);
	keys = text_keys(typed, false);
	if ((int)strlen(keys) != cells) {
		free(keys);
		keys = text_keys(typed, true);
	}
	free(typed);
	return keys;
}

/* Return what a sound module shows. Its only symbols are the cursor, and code 0 of an HDSP. */
static char *pattern_text(const struct search *search, const struct pattern *pattern)
{
	struct outlook outlook = model_predict(&search->rig, search->suspects, pattern);
	char *text = copy_text("");

	for (int cell = 0; cell < search->rig.digits; cell++) {
		if (outlook.cells[cell] == LOOK_DARK)
			append_text(&text, "%c", KEY_DARK);
		else if (outlook.cells[cell] == LOOK_SYMBOL)
			append_text(&text, "█");
		else if (outlook.cells[cell] == LOOK_TRIANGLE)
			append_text(&text, "◀");
		else
			append_text(&text, "%c", outlook.cells[cell]);
	}
	return text;
}

/* Show a pattern, and put what the user sees into @answer. With @guided, say what to expect. */
static void pattern_show(struct dialogue *dialogue, const struct pattern *pattern, bool guided,
			 char *answer)
{
	bool several = dialogue->board->modules.value > 1;
	const char *what = several ? "first module" : "display";
	struct search *search = &dialogue->search;
	char *expected = guided ? pattern_text(search, pattern) : NULL, *keys;

	loan_show(dialogue->display, pattern, NULL);
	if (pattern->cursor)
		print_line("A block counts as ?, even if it flashes.");
	if (pattern->triangles)
		print_line("This time, type < for a triangle, and ? only for other symbols.");
	if (guided && pattern->blink)
		print_line("The %s should blink. In its darker phase it should read:", what);
	else if (guided)
		print_line("The %s should read:", what);
	else if (pattern->blink)
		print_line("If the %s blinks, read its darker phase.", what);
	else if (several)
		print_line("Read only the first module.");

	keys = pattern_ask(dialogue, expected, search->rig.digits);
	snprintf(answer, search->rig.digits + 1, "%s", keys);
	free(keys);
	free(expected);
}

/* A part in its self test would miss the next pattern. */
static void pattern_await_test(const struct search *search, const struct pattern *pattern)
{
	for_each_suspect(suspect, search) {
		if (!suspect->misses && model_predict(&search->rig, suspect, pattern).testing) {
			loan_await_test();
			return;
		}
	}
}

/* Ask a new question. Return false if none would tell anything. */
static bool pattern_go_on(struct dialogue *dialogue, const struct suspect *leader)
{
	struct search *search = &dialogue->search;
	struct question *question = search_next(search);
	bool sound = leader == search->suspects;

	question->confirms = NULL;
	if (sound || !search_choose(search, question)) {
		question->confirms = leader;
		if (!search_choose(search, question))
			return false;
	}

	print_line("%s", "");
	if (!question->confirms)
		print_line("Here is another pattern.");
	else if (!sound)
		print_line("Here is a pattern to make sure.");
	pattern_show(dialogue, &question->pattern, sound, question->answer);
	search_learn(search);
	pattern_await_test(search, &question->pattern);
	return true;
}

/* Ask a doubtful question again. Return false if there is none. */
static bool pattern_go_back(struct dialogue *dialogue)
{
	struct search *search = &dialogue->search;
	struct question *question = search_doubt(search);
	char answer[MODEL_MAX_CELLS + 1];

	if (!question)
		return false;

	print_line("%s", "");
	if (question == &search->questions[search->asked - 1])
		print_line("Here is that pattern again, in case of a slip. Take it cell by cell.");
	else
		print_line("Here is an earlier pattern again, in case of a slip.");
	pattern_show(dialogue, &question->pattern, false, answer);
	search_correct(search, question, answer);
	pattern_await_test(search, &question->pattern);
	return true;
}

/* Return whether some suspect fits every answer, and one slip cannot be the reason. */
static bool pattern_settle(struct dialogue *dialogue)
{
	struct search *search = &dialogue->search;
	int doubts = 0;

	while (search->asked < MAX_QUESTIONS) {
		const struct suspect *leader = search_leader(search);

		if (leader && pattern_go_on(dialogue, leader))
			continue;
		if (leader == search->suspects || (leader && !search_count(search, 1)))
			return true;
		if (++doubts > MAX_DOUBTS || !pattern_go_back(dialogue))
			break;
	}
	return false;
}

enum verdict pattern_run(struct dialogue *dialogue)
{
	struct display *display = dialogue->display;
	bool dims = display_has(display, "brightness");
	struct rig rig = model_rig(dialogue->board,
				   dims ? display_number(display, "max_brightness") : 0);
	enum verdict verdict;

	loan_begin(display);
	dialogue->found = board_copy(dialogue->board);
	search_start(&dialogue->search, &rig);
	/* A sound board gets five questions at most, and the order of the modules takes two. */
	dialogue->search.thorough = dialogue->board->modules.value > 1 ? 2 : 4;

	if (dialogue->asks) {
		print_line("This shows a few patterns, and works out the wiring from what you see.");
		print_line("Type the cells from the left, with _ for a dark one, and ? for anything that is not on your keyboard.");
	} else {
		print_line("Below, _ is a dark cell. On a terminal and without --delay, this asks what you see.");
	}
	if (pattern_settle(dialogue))
		verdict = verdict_of_search(dialogue);
	else
		verdict = verdict_of_none(dialogue);

	loan_end();
	free(dialogue->search.suspects);
	return verdict;
}
