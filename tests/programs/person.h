/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PERSON_H
#define PERSON_H

#include <stdbool.h>

#define PERSON_QUESTION		"What does it show? "
#define PERSON_MAX_TYPED	16

enum mistake {
	MISTAKE_NONE,
	/* One cell is mistyped. */
	MISTAKE_SLIP,
	/* Enter, without a look */
	MISTAKE_ENTER,
	/* A dark cell is left out or, if there is none, any other. */
	MISTAKE_GAP,
};

/**
 * struct person - who answers the questions of pins --pattern
 * @mistake: the one mistake that is to be made
 * @after: after so many more answers
 * @confuses: now and then takes a character for one that looks like it
 * @lazy: never types the dark cells at the end
 * @agrees: presses Enter wherever that is an answer
 * @has_erred: has made the one mistake
 */
struct person {
	enum mistake mistake;
	int after;
	bool confuses;
	bool lazy;
	bool agrees;
	bool has_erred;
};

/* Return one who makes a mistake at one of the first @questions, by what srandom() has seeded. */
struct person person_careless(int questions);
/* Return what one makes of the seven rows of a glyph, as Unicode. */
unsigned int person_read_glyph(const unsigned char *rows);
/*
 * Return what is typed, which is valid until the next call. @screen is all that has appeared
 * since the last answer, and @cells what the @count cells show, as Unicode.
 */
const char *person_answer(struct person *person, const char *screen, const unsigned int *cells,
			  int count, int digits);

#endif
