// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for a board that is wired already: which line is each pin on? Each answer is
 * checked as it comes, as the last line of a board file.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/file/file.h"
#include "setup/install/install.h"
#include "setup/talk/ask.h"

/**
 * struct form - the answers so far
 * @usual: the board whose lines are offered
 * @settings: the lines of the file that name no pin
 * @answers: the list of each signal, or NULL
 */
struct form {
	const struct board *usual;
	char *settings;
	char *answers[SIGNALS];
};

static int count_lines(const char *text)
{
	int count = 0;

	for (; *text; text++)
		if (*text == '\n')
			count++;
	return count;
}

/* Return the answers as a file, in which that for @last is the last line. */
static char *form_text(const struct form *form, enum signal last)
{
	char *text = copy_text(form->settings);

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (form->answers[signal] && signal != last)
			append_text(&text, "%s = %s\n", board_key(form->usual, signal),
				    form->answers[signal]);
	if (last != SIGNALS)
		append_text(&text, "%s = %s\n", board_key(form->usual, last), form->answers[last]);
	return text;
}

static void form_ask_numbering(struct form *form)
{
	const char *question, *choices;
	char *answer;
	int place;

	if (form->usual->expander) {
		print_line("  A bare number can be that of a GPIO, or that of a pin on the header, or count the expander's lines from 0.");
		question = "  Which are yours: gpio, header or expander?";
		choices = "gpio header expander";
	} else {
		print_line("  A bare number can be that of a GPIO, or that of a pin on the header.");
		question = "  Which are yours: gpio or header?";
		choices = "gpio header";
	}

	do
		answer = ask(question, "");
	while (ask_again(value_choice(answer, choices, &place)));
	append_text(&form->settings, "numbering = %s\n", answer);
}

/* Say what is wrong with the answer for a signal. Return true if nothing is. */
static bool form_check(struct form *form, enum signal signal)
{
	char *text = form_text(form, signal);
	const struct board *board = board_parse("", text, strlen(text));
	bool well = true;

	if (board->wants_numbering) {
		form_ask_numbering(form);
		return form_check(form, signal);
	}

	for (int i = 0; i < board->finding_count; i++) {
		const struct finding *finding = &board->findings[i];

		if (finding->file_line != count_lines(text) ||
		    (finding->warning && signal != SIGNAL_RD))
			continue;
		print_line("  %s.", finding->text);
		if (!finding->warning)
			well = false;
	}

	if (well && signal_is_needed(signal) && !board->lines[signal]) {
		print_line("  That has to have a line.");
		return false;
	}
	return well;
}

static void form_ask(struct form *form, enum signal signal)
{
	bool joined = signal == SIGNAL_CE && form->usual->joined;
	char *question = format_text("%s (%s):", board_key(form->usual, signal),
				     signals[signal].meaning);
	char *usual = joined ? form->answers[SIGNAL_WR] : line_list(form->usual, signal);

	if (!*usual && !signal_is_needed(signal))
		usual = "none";
	do
		form->answers[signal] = ask(question, usual);
	while (!form_check(form, signal));
	free(question);
}

static const struct board *form_board(const struct form *form)
{
	char *text = form_text(form, SIGNALS);

	return board_parse("", text, strlen(text));
}

/* Ask for WR and CE, and for a decoder if it takes one. Return true if they pick each module. */
static bool form_try_strobes(struct form *form)
{
	const struct board *usual = form->usual, *board;
	int modules = usual->modules.value, strobes;

	form->answers[SIGNAL_CE] = NULL;
	form->answers[SIGNAL_SELECT] = NULL;
	form_ask(form, SIGNAL_WR);
	if (part_pin(usual->part, SIGNAL_CE, 0))
		form_ask(form, SIGNAL_CE);

	board = form_board(form);
	strobes = MAX(board->lines[SIGNAL_WR], board->lines[SIGNAL_CE]);
	if (strobes == modules && board_has_second_enable(usual)) {
		print_line("  The second enable counts as a decoder with one input.");
		form_ask(form, SIGNAL_SELECT);
	}
	if (strobes == modules)
		return true;

	print_line("  Those strobes are for %d, and the display has %d modules.", strobes, modules);
	if (strobes != 1 || !ask_yes("  Does a decoder pick the module?", board_has_decoder(usual)))
		return false;

	form_ask(form, SIGNAL_SELECT);
	if (!form_board(form)->lines[SIGNAL_SELECT])
		return false;

	/* For a part that has no CE, that is a further enable of the decoder. */
	if (!part_pin(usual->part, SIGNAL_CE, 0) && usual->lines[SIGNAL_CE])
		form_ask(form, SIGNAL_CE);
	return true;
}

static void form_ask_strobes(struct form *form)
{
	const struct board *usual = form->usual;

	if (usual->reverse.value)
		print_line("This board has reverse = yes, so its modules count from the right.");
	else if (usual->modules.value > 1)
		print_line("The modules count from the left.");

	append_text(&form->settings, "modules = %d\n", usual->modules.value);
	while (!form_try_strobes(form))
		print_line("  Give a line for each module.");
}

static void form_ask_address(struct board *settings)
{
	char *usual = format_text("0x%02x", settings->i2c_address.value);
	const char *valid;

	do {
		char *answer = ask("i2c_address (as its address pins are tied):", usual);

		valid = board_read_address(answer, &settings->i2c_address.value);
		free(answer);
	} while (ask_again(valid));
	free(usual);
}

char *ask_for_lines(const struct board *usual)
{
	struct board *settings = board_copy(usual);
	struct form form = { .usual = usual };
	struct line first = { .place = PLACE_HEADER, .number = 20 }, last;

	if (usual->expander)
		first = (struct line) { .place = PLACE_EXPANDER };
	last = first;
	last.number += 6;

	print_line("Give the lines of each pin, as GPIO17, pin11, or a range such as %s-%s.",
		   line_name(usual, &first), line_name(usual, &last));
	print_line("Enter keeps what is shown. Type none for a pin that is tied off.");

	if (board_on_i2c(usual))
		form_ask_address(settings);
	for (enum signal signal = 0; signal < SIGNALS; signal++)
		board_disconnect(settings, signal, 0);
	form.settings = board_text(settings, true);

	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		if (signal == SIGNAL_WR)
			form_ask_strobes(&form);
		else if (signal != SIGNAL_CE && board_has_pin(usual, signal))
			form_ask(&form, signal);
	}
	return form_text(&form, SIGNALS);
}
