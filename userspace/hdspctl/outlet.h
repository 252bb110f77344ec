/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_OUTLET_H
#define HDSPCTL_OUTLET_H

#include <stdbool.h>

#include "lib/display.h"

struct page;

/**
 * struct outlet - where the pages of "show" go
 * @display: a display
 * @loan: how long they stay there
 * @own_page: or, if this is not NULL, that page of the status display
 * @failing: the last page has failed, and that was reported
 */
struct outlet {
	struct display *display;
	enum display_loan loan;
	const char *own_page;
	bool failing;
};

/* Before a stream: end the program if the outlet cannot be used at all. */
void outlet_require(struct outlet *outlet);
/* Return false if the page is lost. The driver keeps one that has only failed on the bus. */
bool outlet_show(struct outlet *outlet, struct page *page);
/* End the notice that is up, if there is one. */
void outlet_give_back(struct outlet *outlet);

#endif
