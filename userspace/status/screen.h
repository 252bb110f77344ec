/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_SCREEN_H
#define STATUS_SCREEN_H

#include <stdbool.h>
#include <time.h>

struct config;
struct display;

/**
 * struct turn - a place in the round of the pages
 * @page: the page on the top row, counted in the list of those that are shown
 * @slide: which of their slides the pages on the display have reached
 */
struct turn {
	int page;
	int slide;
};

/**
 * struct screen - what the display shows at one turn
 * @text: a line for each row; the caller frees it
 * @ms: how long it stays; -1 if only an event or the clock can change it
 * @expires: the time of day at which it has to be made again, or 0
 * @turn: that turn
 * @next: the turn that follows
 * @next_page: the page that follows, whatever slides these have left
 */
struct screen {
	char *text;
	int ms;
	time_t expires;
	struct turn turn;
	struct turn next;
	int next_page;
};

/*
 * Fill so many @rows. While the machine is @booting, the pages are only a word that says so,
 * and the address.
 */
struct screen screen_make(const struct display *display, const struct config *config, int rows,
			  struct turn turn, bool booting);
/* Set a turn to the page with the address. Return false if that is not shown. */
bool screen_find_address(const struct config *config, bool booting, struct turn *turn);

#endif
