/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_PARTS_H
#define STATUS_PARTS_H

/* Enough for the name of a page and an IPv6 address on four cells */
#define PARTS_MAX	16

/**
 * struct parts - a page, as texts that take turns on one row
 * @count: how many there are; 0 if the page has nothing to show
 * @texts: those, which this owns
 * @least_ms: how long each has to stay at least, or 0
 * @most_ms: how long each may stay at most, or 0
 */
struct parts {
	int count;
	char *texts[PARTS_MAX];
	int least_ms[PARTS_MAX];
	int most_ms[PARTS_MAX];
};

/* The text is freed later, or at once if there is no room. NULL adds nothing. */
void parts_add(struct parts *parts, char *text, int least_ms, int most_ms);
void parts_free(struct parts *parts);

#endif
