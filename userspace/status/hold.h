/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_HOLD_H
#define STATUS_HOLD_H

#include <limits.h>

#include "lib/display.h"

#define HOLD_FOR_EVER	LLONG_MAX

/* What other programs have done since the last look */
enum hold_news {
	HOLD_NOTHING,
	HOLD_WRITTEN,	/* they have cleared a row, or written the same again */
	HOLD_NEW_TEXT,	/* they have written other text, or a notice */
	HOLD_GONE,	/* there is no display any more */
};

/**
 * struct hold - which rows of a display other programs have taken
 * @display: that display
 * @writes: its count of writes, for poll()
 * @device: its device, through which we fill the other rows
 * @until: for each row that is taken, the now_ms() at which it is free; otherwise 0
 * @covered: the rows that a notice covers; none of them becomes free meanwhile
 * @unseen: those of them that have got new text beneath it
 * @theirs: the lasting message at the last look, or NULL
 * @ours: our last write, while all of it is still there; otherwise NULL
 */
struct hold {
	const struct display *display;
	int writes;
	int device;
	long long until[DISPLAY_MAX_ROWS];
	unsigned long long covered;
	unsigned long long unseen;
	char *theirs;
	char *ours;
};

/* What is on the display at the start does not count as someone else's. */
void hold_start(struct hold *hold, const struct display *display);
/* This takes our text off the display. So does the end of the program, however that comes. */
void hold_stop(struct hold *hold);

/* Rows that others have written are theirs until this time. */
enum hold_news hold_look(struct hold *hold, long long until);
/* Free the rows whose time is up at @now, and return how many are free. */
int hold_expire(struct hold *hold, long long now);
/* Return when the next row becomes free, or 0. */
long long hold_next_end(const struct hold *hold);
/* Put a line into each free row, unless they are there. Return 0 or an error number. */
int hold_fill(struct hold *hold, const char *lines);

#endif
