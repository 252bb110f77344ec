/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_PAGE_H
#define HDSPCTL_PAGE_H

#include <stdbool.h>

#include "lib/display.h"

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

#define ALIGN_WORDS	"left center right"
/* How long a page or a notice stays, besides the time that it takes to scroll */
#define PAGE_READING_MS	2000
#define PAGE_ROW_HELP	"change only this row; the top one is 0"

/**
 * struct page - rows that are shown at one time
 * @display: where
 * @align: where a short row goes
 * @flash: the text flashes
 * @one_row: the page is the row @first alone, and the other rows stay as they are
 * @first: the row of the display at which the page starts
 * @count: how many rows it has so far
 * @rows: those
 */
struct page {
	struct display display;
	enum align align;
	bool flash;
	bool one_row;
	int first;
	int count;
	char *rows[DISPLAY_MAX_ROWS];
};

/* Put a page on the display that -d names and, unless that is NULL, on the row of --row. */
void page_place(struct page *page, const char *wanted, const char *row);
/* How many rows a page holds */
int page_size(const struct page *page);
/* A row more than there is room for pushes out the first. */
void page_add(struct page *page, const char *row);
void page_empty(struct page *page);
void page_show(const struct page *page);
/* The same, but return 0 or an error number. */
int page_try(const struct page *page);
/* Have the page that is shown scroll from its start. Return the time until its end is in view. */
int page_rewind(const struct page *page);
/* Return once no notice on top covers it. */
void page_await_view(const struct page *page);

#endif
