/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_NOTICES_H
#define HDSPCTL_NOTICES_H

#include <stdbool.h>

#include "hdspctl/outlet.h"
#include "hdspctl/page.h"

#define NOTICES_MAX_WAITING	32

/**
 * struct stay - how long a text stays, by the options
 * @for_ms: the time of --for, or -1
 * @until_read: until it has scrolled to its end, and then for PAGE_READING_MS
 * @until_end: until it has scrolled to its end
 */
struct stay {
	int for_ms;
	bool until_read;
	bool until_end;
};

/**
 * struct notices - texts that each cover the display for their own time
 * @stay: that time
 * @outlet: where they go
 * @due: when that one ends
 * @count: how many wait
 * @dropped: how many have been dropped since the last one went up
 * @waiting: those that wait, oldest first
 */
struct notices {
	struct stay stay;
	struct outlet *outlet;
	long long due;
	int count;
	long long dropped;
	struct page waiting[NOTICES_MAX_WAITING];
};

/* Return how long a page that has just been shown has to stay. */
int stay_ms(const struct stay *stay, const struct page *page);

/* Take the rows out of a page. If too many notices wait, the oldest is dropped. */
void notices_add(struct notices *notices, struct page *page);
/* End the notice whose time is up, and show the next. Return the time until that ends, or -1. */
int notices_advance(struct notices *notices);

#endif
