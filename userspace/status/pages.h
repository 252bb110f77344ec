/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_PAGES_H
#define STATUS_PAGES_H

#include <stdbool.h>

struct config;
struct config_page;
struct display;
struct slides;

/*
 * Fill in the slides of a page; none if the machine has nothing for it. With
 * @named, a page on a narrow display begins with its name.
 */
void pages_make(const struct display *display, const struct config *config,
		const struct config_page *page, bool named, struct slides *slides);
/* Whether what a page shows can change without any event, and so has to be looked at again */
bool pages_are_sampled(const struct config_page *page);
/* The seconds after which the clock shows another time: 1 or 60 */
int pages_clock_period(const struct config *config);

/* Take the first of these texts that fits, or else the last, and free the others. */
char *pages_choose(const struct display *display, char **choices);
#define PAGES_CHOOSE(display, ...)	pages_choose(display, (char *[]) { __VA_ARGS__, NULL })

#endif
