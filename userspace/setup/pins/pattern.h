/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_PATTERN_H
#define SETUP_PINS_PATTERN_H

#include "lib/display.h"
#include "setup/pins/search.h"

/**
 * struct dialogue - a check of the wires
 * @display: where the patterns show
 * @board: how that is said to be wired
 * @found: the same with its wires as they have turned out to be
 * @command: how a command for this display starts, as from displays_command()
 * @asks: the user answers; otherwise each pattern is taken to be right
 * @delay_ms: then, as for await_step()
 * @search: the suspects
 */
struct dialogue {
	struct display *display;
	const struct board *board;
	struct board *found;
	const char *command;
	bool asks;
	int delay_ms;
	struct search search;
};

enum verdict {
	VERDICT_SOUND,
	/* The wires can stay, if the board is changed to be like the dialogue's found. */
	VERDICT_CROSSED,
	VERDICT_FAULTY,
};

/* pattern.c */

/* Set all but @found and @search. This tells the user what it finds. */
enum verdict pattern_run(struct dialogue *dialogue);
/*
 * Ask what some cells show, and return the keys of the answer. With @expected, say what that
 * should be. Blanks between the cells are dropped if that leaves @cells of them.
 */
char *pattern_ask(const struct dialogue *dialogue, const char *expected, int cells);

/* verdict.c: each says what has been found, and returns the verdict. */

/* For the suspects that have no miss */
enum verdict verdict_of_search(struct dialogue *dialogue);
/* For answers that fit no fault */
enum verdict verdict_of_none(const struct dialogue *dialogue);

/* order.c */

/* Find the order of the modules, once the lines that they share are known. */
enum verdict order_check(struct dialogue *dialogue, const struct suspect *known);
/* Whether writes arrive at any module but the first */
bool order_reaches_others(struct dialogue *dialogue);

#endif
