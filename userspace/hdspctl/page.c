// SPDX-License-Identifier: GPL-2.0-only
/*
 * Put rows of text on the display, aligned, in one write.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "hdspctl/page.h"
#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/report.h"
#include "lib/value.h"

/* How often to look whether a notice on top has gone */
#define COVERED_MS	100

void page_place(struct page *page, const char *wanted, const char *row)
{
	page->display = display_find(wanted);
	page->one_row = row;
	if (row && value_number(row, 0, page->display.rows - 1, &page->first))
		die_usage("--row is '%s'; rows count from 0, and the last is %d", row,
			  page->display.rows - 1);
}

int page_size(const struct page *page)
{
	return page->one_row ? 1 : page->display.rows;
}

void page_add(struct page *page, const char *row)
{
	if (page->count == page_size(page)) {
		free(page->rows[0]);
		memmove(page->rows, page->rows + 1, --page->count * sizeof(*page->rows));
	}
	page->rows[page->count++] = copy_text(row);
}

void page_empty(struct page *page)
{
	while (page->count)
		free(page->rows[--page->count]);
}

static int page_indent(const struct page *page, const char *row)
{
	int spare;

	if (page->align == ALIGN_LEFT)
		return 0;

	spare = MAX(0, page->display.columns - display_measure(&page->display, row).cells);
	return page->align == ALIGN_CENTER ? spare / 2 : spare;
}

int page_try(const struct page *page)
{
	char *text = format_text(ESCAPE_STEADY);
	int error;

	if (page->one_row)
		append_text(&text, DISPLAY_GOTO "\033[K", 0, page->first);
	else
		append_text(&text, "\f");

	/* The driver pads up to the position, with blanks that do not flash. */
	for (int i = 0; i < page->count; i++)
		append_text(&text, DISPLAY_GOTO "%s%s", page_indent(page, page->rows[i]),
			    page->first + i, page->flash ? ESCAPE_FLASH : "", page->rows[i]);
	append_text(&text, "\n");
	error = display_try(&page->display, NULL, text);
	free(text);

	return error;
}

void page_show(const struct page *page)
{
	int error = page_try(page);

	if (error)
		die("%s", display_explain(&page->display, NULL, error));
}

static int page_try_rewind(const struct page *page)
{
	return display_rewind(&page->display, page->one_row ? page->first : DISPLAY_MAX_ROWS);
}

void page_await_view(const struct page *page)
{
	while (page_try_rewind(page) == -EBUSY)
		sleep_ms(COVERED_MS);
}

int page_rewind(const struct page *page)
{
	int ms = page_try_rewind(page);

	if (ms >= 0)
		return ms;

	/* It is covered; or, after an update, the earlier driver is loaded until the next boot. */
	ms = 0;
	for (int i = 0; i < page->count; i++) {
		struct extent extent = display_measure(&page->display, page->rows[i]);

		ms = MAX(ms, extent.scroll_ms);
	}
	return ms;
}
