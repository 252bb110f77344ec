// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the pages of "show" go. A stream may run for months, so a failure
 * does not end it. As in the driver, an outage gets one line.
 */
#include <errno.h>
#include <stdlib.h>

#include "hdspctl/outlet.h"
#include "hdspctl/own-page.h"
#include "hdspctl/page.h"
#include "lib/report.h"

void outlet_require(struct outlet *outlet)
{
	if (outlet->own_page)
		own_page_require();
	else
		display_require(outlet->display, outlet->loan);
}

/* This frees @why, which is NULL after a success. */
static void outlet_report(struct outlet *outlet, char *why)
{
	if (why && !outlet->failing)
		complain("%s", why);
	outlet->failing = why;
	free(why);
}

/* An open file stays with the display that has gone, even once that is back. */
static void outlet_drop_stale_loan(struct outlet *outlet)
{
	struct display *display = outlet->display;

	if (display->borrowed < 0 || display_try_borrow(display, outlet->loan) != ENODEV)
		return;

	complain("%s went away during a notice", display->name);
	display_give_back(display);
}

bool outlet_show(struct outlet *outlet, struct page *page)
{
	int error = 0;

	if (outlet->own_page) {
		outlet_report(outlet, own_page_write(outlet->own_page, page));
		return !outlet->failing;
	}

	outlet_drop_stale_loan(outlet);
	if (outlet->loan != DISPLAY_LASTING)
		error = display_try_borrow(outlet->display, outlet->loan);
	/* A page that has waited for its turn has an old copy of this. */
	page->display.borrowed = outlet->display->borrowed;
	if (!error)
		error = page_try(page);
	outlet_report(outlet, error ? display_explain(outlet->display, NULL, error) : NULL);

	return !error || display_is_bus_error(error);
}

void outlet_give_back(struct outlet *outlet)
{
	outlet_drop_stale_loan(outlet);
	display_give_back(outlet->display);
}
