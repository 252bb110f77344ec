/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_SLIDES_H
#define STATUS_SLIDES_H

#include <stddef.h>
#include <time.h>

/* Enough for the name of a page and an IPv6 address on four cells */
#define SLIDES_MAX	16

/**
 * struct slides - a page, as texts that take turns on one row
 * @count: how many there are; 0 if the page has nothing to show
 * @texts: those, which this owns
 * @least_ms: how long each has to stay at least, or 0
 * @most_ms: how long each may stay at most, or 0
 * @expires: the time of day at which the page has to be made again, or 0
 */
struct slides {
	int count;
	char *texts[SLIDES_MAX];
	int least_ms[SLIDES_MAX];
	int most_ms[SLIDES_MAX];
	time_t expires;
};

/* The text is freed later, or at once if there is no room. NULL adds nothing. */
void slides_add(struct slides *slides, char *text, int least_ms, int most_ms);
/* Add the lines of a user's file. */
void slides_parse(struct slides *slides, char *data, size_t size);
void slides_free(struct slides *slides);

#endif
