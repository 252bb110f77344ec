/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DESK_H
#define DESK_H

#include <stdbool.h>

#include "person.h"

#define DESK_MODULES	4
/* The lines, and the pins, are numbered from D0 to D7, and then from A0 to A4. */
#define DESK_A0		8
#define DESK_PINS	13
/* What a pin may be on in place of a line */
#define DESK_LOW	DESK_PINS
#define DESK_HIGH	(DESK_PINS + 1)

/**
 * struct kind - what a board file says
 * @part: its modules
 * @data: how many data lines it has
 * @address: and address lines
 * @reset: whether it has one for RST
 */
struct kind {
	const char *part;
	int data;
	int address;
	bool reset;
};

/**
 * struct desk - a board as it really is, and who sits at it
 * @kind: what its file says
 * @modules: how many it has
 * @line_at: for each pin, its line
 * @strobe_at: for each module from the left, which of the lines for WR it is on
 * @person: who answers
 * @aloud: print the dialogue
 * @questions: how many have been asked
 * @unclear: how many cells have shown something else than a letter or a digit that is hard to
 *	mistake, a triangle or nothing
 * @triangles: how many have shown a triangle in a question about the first module
 * @overloaded: a module has lit more dots than it is rated for
 */
struct desk {
	const struct kind *kind;
	int modules;
	int line_at[DESK_PINS];
	int strobe_at[DESK_MODULES];
	struct person person;
	bool aloud;

	int questions;
	int unclear;
	int triangles;
	bool overloaded;
};

/* Have the display that the tool sees be this one, with every dot lit in each of its glyphs. */
void desk_plug_in(struct desk *desk);
/* Whether a line since the last answer starts like this; a * stands for anything. */
bool desk_has_printed(const char *start);
int desk_digits(const struct kind *kind);

#endif
