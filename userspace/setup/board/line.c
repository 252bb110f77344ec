// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a board file spells lines: GPIO17, pin11, GPA3, P13, Q9, gpio1:6 or a bare number, and
 * lists and ranges of those.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/board/board.h"

#define LETTERS		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define DIGITS		"0123456789"
#define BLANKS		" \t"
/* The brackets and quotes come with a list that was copied from a program. */
#define SEPARATORS	BLANKS ",[](){}'\""
#define MAX_DIGITS	4

/* A line as it was typed: a word, which may be empty or a label, and a number */
struct name {
	char word[LINE_MAX_LABEL + 1];
	bool is_label;
	int digits;
	unsigned int number;
};

/* The list that is being read, and the next of its wires */
struct list {
	struct board *board;
	enum numbering numbering;
	struct wire wire;
};

static void PRINTF(2, 3) list_mistake(const struct list *list, const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_list(format, arguments);
	va_end(arguments);
	board_mistake(list->board, list->wire.file_line, "%s: %s", list->wire.key, text);
	free(text);
}

/* QA to QH have a letter for their number. */
static bool line_take_output(const char **text, struct name *name)
{
	const char *at = *text;

	if (toupper((unsigned char)at[0]) != 'Q' || !at[1] || !strchr("ABCDEFGHabcdefgh", at[1]) ||
	    strspn(at + 2, LETTERS DIGITS "_:'"))
		return false;

	*name = (struct name) { "Q", .digits = 1, .number = toupper((unsigned char)at[1]) - 'A' };
	*text = at + 2;
	return true;
}

/* Take a name off a text. Return false if the text does not start with one. */
static bool line_take(const char **text, struct name *name)
{
	const char *at = *text, *after;
	size_t length = strspn(at, LETTERS DIGITS "_");

	if (line_take_output(text, name))
		return true;

	*name = (struct name) { .is_label = at[length] == ':' && length && !strchr(DIGITS, *at) };
	if (!name->is_label)
		length = strspn(at, LETTERS);
	if (length > LINE_MAX_LABEL)
		return false;

	memcpy(name->word, at, length);
	at += length;
	if (name->is_label)
		at++;
	if (length)
		at += strspn(at, BLANKS "_");

	name->digits = (int)strspn(at, DIGITS);
	after = at + name->digits;
	if (!name->digits || name->digits > MAX_DIGITS || strspn(after, LETTERS ":"))
		return false;
	/* A number such as 3.3 is no line. With two dots, as in 3..5, it starts a range. */
	if (strspn(after, ".") == 1)
		return false;

	name->number = atoi(at);
	*text = after;
	return true;
}

static bool line_take_dash(const char **text)
{
	static const char * const dashes[] = { "-", "–", "—", "−", "...", "..", "to " };
	const char *at = *text + strspn(*text, BLANKS);

	for (size_t i = 0; i < ARRAY_SIZE(dashes); i++) {
		if (!strncmp(at, dashes[i], strlen(dashes[i]))) {
			at += strlen(dashes[i]);
			*text = at + strspn(at, BLANKS);
			return true;
		}
	}
	return false;
}

/* Return the number of the expander's line that has this name, or -1. */
static int line_of_expander(const struct expander *expander, const struct name *name)
{
	unsigned int number = name->number;
	char *spelled;
	int line = -1;

	if (!*name->word || (expander->chain && value_is(name->word, "q")))
		return number < expander_lines(expander) ? (int)number : -1;
	if (expander->chain)
		return -1;

	/* PA3 is short for GPA3. The port of P03 is its first digit. */
	if (value_is(name->word, "p"))
		spelled = format_text("P%0*u", name->digits, number);
	else
		spelled = format_text("GP%c%u", name->word[strlen(name->word) - 1], number);

	for (int port = 0; port < 2; port++) {
		const char *bit = value_after(spelled, expander->ports[port]);

		if (bit && strlen(bit) == 1 && *bit < '8')
			line = port * 8 + *bit - '0';
	}
	free(spelled);

	return line;
}

static bool line_on_expander(struct list *list, const struct name *name, struct line *line)
{
	const struct expander *expander = list->board->expander;
	int number = expander ? line_of_expander(expander, name) : -1;

	if (number >= 0) {
		*line = (struct line) { .place = PLACE_EXPANDER, .number = number };
		return true;
	}

	/* A wrong type has been reported already. */
	if (!expander && list->board->expander_file_line)
		return false;

	if (!expander)
		list_mistake(list, "%s%0*u is a pin of an expander; name that, as in expander = %s",
			     name->word, name->digits, name->number,
			     (expander_with_lines(name->word) ?: USUAL_EXPANDER)->name);
	else if (expander->chain)
		list_mistake(list, "a chain of %s has no pin %s%u; give Q0 to Q%u", expander->title,
			     name->word, name->number, expander_lines(expander) - 1);
	else
		list_mistake(list, "the %s has no pin %s%0*u; give %s0 to %s7 or %s0 to %s7%s",
			     expander->title, name->word, name->digits, name->number,
			     expander->ports[0], expander->ports[0], expander->ports[1],
			     expander->ports[1], *name->word ? "" : ", which are 0 to 15");
	return false;
}

/* Work out the line of a name. A pin of the header keeps the pin's number, for ranges. */
static bool line_resolve(struct list *list, const struct name *name, struct line *line)
{
	const char * const bare_words[] = { "gpio", "pin", "pa", "" };
	const char *word = *name->word ? name->word : bare_words[list->numbering];
	unsigned int number = name->number;

	*line = (struct line) { .place = PLACE_HEADER, .number = number };
	if (name->is_label) {
		/* The controller of the header has the label gpio. */
		if (strcmp(word, "gpio") != 0 || number >= HEADER_GPIOS) {
			line->place = PLACE_CONTROLLER;
			memcpy(line->label, name->word, sizeof(line->label));
		}
		return true;
	}

	line->by_pin = value_is(word, "pin");
	if (value_is(word, "gpa gpb pa pb p q"))
		return line_on_expander(list, name, line);

	/* To say this once will do. */
	if (!*word && list->board->wants_numbering)
		return false;

	list->board->wants_numbering |= !*word;
	if (!*word)
		list_mistake(list,
			     "GPIO %u and header pin %u are different lines; write GPIO%u or pin%u, or add numbering = %s",
			     number, number, number, number,
			     list->board->expander ? "gpio, header or expander" : "gpio or header");
	else if (line->by_pin && (!number || number > HEADER_PINS))
		list_mistake(list, "the header has pins 1 to %d, and no pin %u", HEADER_PINS,
			     number);
	else if (!line->by_pin && !value_is(word, "gpio bcm"))
		list_mistake(list, "%s%u is no line; write it as GPIO17, pin11 or GPA3", word,
			     number);
	else if (!line->by_pin && number >= HEADER_GPIOS)
		list_mistake(list, "the header has GPIO 0 to %d, and no GPIO %u%s",
			     HEADER_GPIOS - 1, number,
			     number <= HEADER_PINS ? "; is it the number of a pin?" : "");
	else
		return true;
	return false;
}

static void line_add(struct list *list, const struct line *line)
{
	struct line *added = &list->wire.line;

	*added = *line;
	if (line->by_pin && header_gpio((int)line->number) < 0) {
		const char *name = header_package[line->number - 1];

		list_mistake(list,
			     "header pin %u is %s, and no GPIO; check whether you mean a pin or a GPIO number",
			     line->number, strcmp(name, "GND") ? name : "ground");
		*added = (struct line) { PLACE_UNKNOWN };
	} else if (line->by_pin) {
		added->number = header_gpio((int)line->number);
	}

	/* A list may have thousands of lines. To say that it is too long, one more will do. */
	if (list->wire.index <= BOARD_MAX_MODULES)
		board_connect(list->board, &list->wire);
	list->wire.index++;
}

/* The end of a range may leave out what it has in common with the start: GPA0-6, P10-7. */
static void line_complete(const struct name *first, struct name *last)
{
	if (*last->word)
		return;

	memcpy(last->word, first->word, sizeof(last->word));
	last->is_label = first->is_label;
	if (!first->is_label && value_is(first->word, "p") && last->digits == 1) {
		last->number += first->number / 10 * 10;
		last->digits++;
	}
}

/* Whether a name in brackets is another way to say which line this is */
static bool line_is_also(const struct board *board, const struct line *line,
			 const struct name *name)
{
	bool any = !*name->word;
	char *spelled;
	int pin;

	if (line->place == PLACE_HEADER && line->by_pin)
		return (any || value_is(name->word, "gpio bcm")) &&
		       header_gpio((int)line->number) == (int)name->number;
	if (!any && !value_is(name->word, "pin"))
		return false;
	if (line->place == PLACE_HEADER)
		return header_pin(line->number) == (int)name->number;
	if (line->place != PLACE_EXPANDER)
		return false;

	spelled = line_pin_name(board, line);
	pin = package_pin(board->expander->package, spelled);
	free(spelled);
	return pin == (int)name->number;
}

/* Tables write a line as GPIO 17 (11) or GPB0 (1), with the number of its pin. Pass over that. */
static void line_skip_gloss(struct list *list, const char **text, const struct line *line)
{
	const char *start = *text + strspn(*text, BLANKS), *at = value_after(start, "(");
	struct name name;

	if (!at)
		return;

	at = value_skip(at, "header ");
	if (!line_take(&at, &name) || *at != ')')
		return;

	if (line_is_also(list->board, line, &name))
		*text = at + 1;
	else
		board_warning(list->board, list->wire.file_line,
			      "%s: %.*s is not the pin of the line before it, so it counts as a further line",
			      list->wire.key, (int)(at + 1 - start), start);
}

/* Read a line or a range. Return false if the rest of the list is not worth reading. */
static bool line_read_item(struct list *list, const char **text)
{
	const char *start = *text;
	struct name first, last;
	struct line line, end;
	bool named = line_take(text, &first);

	last = first;
	if (!named || (line_take_dash(text) && !line_take(text, &last))) {
		list_mistake(list,
			     "'%.*s' is no line; write it as GPIO17, pin11, GPA3 or GPIO20-GPIO26",
			     (int)strnlen(start, 24), start);
		return false;
	}

	line_complete(&first, &last);
	if (!line_resolve(list, &first, &line) || !line_resolve(list, &last, &end))
		return false;
	if (line.place != end.place || line.by_pin != end.by_pin || strcmp(line.label, end.label)) {
		list_mistake(list, "the ends of '%.*s' are not of one kind; list its lines",
			     (int)(*text - start), start);
		return false;
	}

	line_add(list, &line);
	while (line.number != end.number) {
		line.number += line.number < end.number ? 1 : -1;
		line_add(list, &line);
	}
	line_skip_gloss(list, text, &end);

	return true;
}

void line_read_list(struct board *board, enum numbering numbering, const struct wire *first,
		    const char *text)
{
	struct list list = { board, numbering, *first };

	while (*(text += strspn(text, SEPARATORS))) {
		if (!line_read_item(&list, &text)) {
			board->unread[first->signal] = true;
			return;
		}
	}
}

char *line_name(const struct board *board, const struct line *line)
{
	if (line->place == PLACE_HEADER && line->by_pin)
		return format_text("pin%d", header_pin(line->number));
	if (line->place == PLACE_HEADER)
		return format_text("GPIO%u", line->number);
	if (line->place == PLACE_EXPANDER && board_on_chain(board))
		return format_text("Q%u", line->number);
	if (line->place == PLACE_EXPANDER)
		return format_text("%s%u", board->expander->ports[line->number / 8 % 2],
				   line->number % 8);
	return format_text("%s:%u", *line->label ? line->label : "?", line->number);
}

char *line_pin_name(const struct board *board, const struct line *line)
{
	if (board_on_chain(board))
		return format_text("Q%c", 'A' + line->number % REGISTER_LINES);
	return line_name(board, line);
}

/* Return how many lines of a signal, from this wire on, go up or down in steps of one. */
static int line_run(const struct board *board, const struct wire *first)
{
	int left = board->lines[first->signal] - first->index, count = 1;
	struct line next = first->line;

	for (; count < left && !first[count].line.by_pin && !next.by_pin; count++) {
		next.number += first[1].line.number > first->line.number ? 1 : -1;
		if (!line_is(&first[count].line, &next))
			break;
	}
	return count;
}

char *line_list(const struct board *board, enum signal signal)
{
	char *list = copy_text("");

	for (int index = 0; index < board->lines[signal];) {
		const struct wire *wire = board_wire(board, signal, index);
		int run = line_run(board, wire);
		char *first = line_name(board, &wire->line);
		char *last = line_name(board, &wire[run - 1].line);

		append_text(&list, "%s%s", index ? " " : "", first);
		if (run > 2)
			append_text(&list, "-%s", last);
		else
			run = 1;
		free(last);
		free(first);
		index += run;
	}
	return list;
}
