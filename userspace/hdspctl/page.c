// SPDX-License-Identifier: GPL-2.0-only
/*
 * Put rows of text on the display, aligned, in one write.
 */
#include <stdlib.h>
#include <string.h>

#include "hdspctl/page.h"
#include "lib/escapes.h"
#include "lib/memory.h"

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
	page->rows[page->count++] = must(strdup(row));
}

void page_empty(struct page *page)
{
	while (page->count)
		free(page->rows[--page->count]);
}

static int page_indent(const struct page *page, int cells)
{
	int spare = page->display.columns - cells;

	if (spare < 0 || page->align == ALIGN_LEFT)
		return 0;
	return page->align == ALIGN_CENTER ? spare / 2 : spare;
}

int page_show(const struct page *page)
{
	char *text = format_text(ESCAPE_STEADY);
	int scroll_ms = 0;

	if (page->one_row)
		append_text(&text, DISPLAY_GOTO "\033[K", 0, page->first);
	else
		append_text(&text, "\f");

	for (int i = 0; i < page->count; i++) {
		struct extent extent = display_measure(&page->display, page->rows[i]);

		/* The driver pads up to the position, with blanks that do not flash. */
		append_text(&text, DISPLAY_GOTO "%s%s", page_indent(page, extent.cells),
			    page->first + i, page->flash ? ESCAPE_FLASH : "", page->rows[i]);
		if (extent.scroll_ms > scroll_ms)
			scroll_ms = extent.scroll_ms;
	}
	append_text(&text, "\n");
	display_write(&page->display, text);
	free(text);

	return scroll_ms;
}
