// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stand-in for the person who reads a display to pins --pattern, and who makes mistakes.
 */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "common.h"
#include "person.h"

#define RANGE	"of modules "

/* Pairs of what is shown, and what may be typed for it. A model made this list. */
static const wchar_t * const mistaken[] = {
	L"5S", L"S5", L"0O", L"O0", L"DO", L"QO", L"1I", L"I1", L"1l", L"l1", L"|I", L"8B", L"B8",
	L"2Z", L"Z2", L"6G", L"G6", L"UV", L"VU", L")]", L"])", L"([", L"[(", L"})", L"{(", L".,",
	L",.", L":;", L";:", L"`'", L"'_", L"._", L"ÄA", L"äa", L"ÅA", L"åa", L"ÖO", L"öo",
	L"ÜU", L"üu", L"ÑN", L"ñn", L"Ø0", L"ÉE", L"ée", L"èe", L"çc", L"ßB", L"βB",
	L"αa", L"μu", L"◀<", L"→>", L"£L", L"¥Y", L"↑^",
};

struct person person_careless(int questions)
{
	return (struct person) {
		.mistake = MISTAKE_SLIP + pick(3),
		.after = pick(questions),
		.confuses = true,
		.lazy = !pick(4),
	};
}

unsigned int person_read_glyph(const unsigned char *rows)
{
	int lit = 0, unlike_t = 0;

	for (int row = 0; row < 7; row++) {
		lit += __builtin_popcount(rows[row]);
		unlike_t += __builtin_popcount(rows[row] ^ (row ? 0x04 : 0x1f));
	}
	if (!lit)
		return ' ';
	return unlike_t <= 1 ? 'T' : 0xfffd;
}

static char person_read(const struct person *person, const char *screen, unsigned int cell)
{
	if (cell == L'◀' && strstr(screen, "< for a triangle"))
		return '<';
	for (size_t pair = 0; pair < COUNT(mistaken) && person->confuses; pair++)
		if ((unsigned int)mistaken[pair][0] == cell && !pick(3))
			return (char)mistaken[pair][1];
	if (cell == ' ')
		return '_';
	return cell < 0x7f ? (char)cell : '?';
}

/* Put into @seen the cells that a question asks for. */
static void person_look(const struct person *person, const char *screen, const unsigned int *cells,
			int count, int digits, char *seen)
{
	int first = 0, last = digits - 1, step = 1, length = 0;
	char *range = strstr(screen, RANGE);

	if (strstr(screen, "first cell of")) {
		last = count / digits - 1;
		step = digits;
	}
	if (range) {
		first = (int)strtol(range + strlen(RANGE), &range, 10);
		last = (int)strtol(range + strlen(" to "), NULL, 10);
	}
	if (last - first >= PERSON_MAX_TYPED)
		errx(1, "%d cells are too many to type", last - first + 1);

	for (int i = first; i <= last; i++)
		seen[length++] = person_read(person, screen, cells[i * step]);
	seen[length] = '\0';
}

static void person_err(enum mistake mistake, char *typed)
{
	char *cell = &typed[pick(strlen(typed))], before = *cell;

	if (mistake == MISTAKE_ENTER)
		*typed = '\0';
	while (mistake == MISTAKE_SLIP && toupper(*cell) == toupper(before))
		*cell = (char)('!' + pick('z' - '!'));
	if (mistake == MISTAKE_GAP && strchr(typed, '_'))
		cell = strchr(typed, '_');
	if (mistake == MISTAKE_GAP)
		memmove(cell, cell + 1, strlen(cell));
}

const char *person_answer(struct person *person, const char *screen, const unsigned int *cells,
			  int count, int digits)
{
	static const char * const agreements[] = { "", "", "yes", "OK" };
	static char typed[PERSON_MAX_TYPED + 1], *question;
	bool insisted = strstr(screen, "Please give");
	const char *expected;

	/* Only the prompt comes again after an answer that is refused. */
	if (!insisted || !question) {
		free(question);
		question = strdup(screen);
	}
	person_look(person, question, cells, count, digits, typed);

	if (person->mistake && !person->after--) {
		person_err(person->mistake, typed);
		person->has_erred = true;
		return typed;
	}

	expected = strstr(question, "\n    ");
	if (expected && person->agrees)
		return "";
	if (expected && !strncmp(expected + 5, typed, strlen(typed)) && pick(2))
		return agreements[pick(COUNT(agreements))];

	for (size_t end = strlen(typed) - 1; person->lazy && !insisted && end; end--) {
		if (typed[end] != '_')
			break;
		typed[end] = '\0';
	}
	return typed;
}
