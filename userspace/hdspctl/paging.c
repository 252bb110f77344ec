// SPDX-License-Identifier: GPL-2.0-only
/*
 * Show the lines of a file or a pipe.
 *
 * The display is painted once for each read() from a pipe, so it keeps up with any
 * writer. Lines that come without a pause are a burst. Empty ones wait until text
 * follows them: at the end of a burst they would wipe out its text before it is seen.
 */
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "hdspctl/notices.h"
#include "hdspctl/outlet.h"
#include "hdspctl/page.h"
#include "hdspctl/paging.h"
#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/lines.h"
#include "lib/report.h"

/* All that a pipe holds, unless it was enlarged */
#define READ_BYTES	65536
/* A shell writes the lines of one printf one by one, but far sooner than this. */
#define PAUSE_MS	50

/**
 * struct pager - one pass through the input
 * @paging: what was asked for
 * @lines: the reader
 * @waiting: how many empty lines have not been added to the page
 * @fresh: lines have come since the display was last brought up to date
 * @burst_rows: how many rows this burst has added, from its first line of text on
 * @due: when the page that is shown has had its time
 */
struct pager {
	const struct paging *paging;
	struct lines lines;
	long long waiting;
	bool fresh;
	long long burst_rows;
	long long due;
};

static bool pager_turns_pages(const struct pager *pager)
{
	return pager->paging->delay_ms >= 0;
}

/* As a notice, such a page would only darken the display. */
static bool is_blank(const struct page *page)
{
	for (int i = 0; i < page->count; i++)
		if (*page->rows[i])
			return false;
	return true;
}

static void pager_turn(struct pager *pager)
{
	struct page *page = pager->paging->page;

	if (pager->paging->borrows && !pager->paging->looping && is_blank(page)) {
		page_empty(page);
		return;
	}

	sleep_ms(pager->due - now_ms());
	outlet_show(pager->paging->outlet, page);
	pager->due = now_ms() + page_rewind(page) + pager->paging->delay_ms;
	page_empty(page);
}

static void pager_give_notice(const struct paging *paging)
{
	if (is_blank(paging->page))
		page_empty(paging->page);
	else
		notices_add(paging->notices, paging->page);
}

static void pager_add(struct pager *pager, const char *row)
{
	struct notices *notices = pager->paging->notices;
	struct page *page = pager->paging->page;

	/* A notice does not start with the empty lines between two others. */
	if (notices && !*row && !page->count && pager->burst_rows)
		return;

	page_add(page, row);
	if (*row || pager->burst_rows)
		pager->burst_rows++;
	if (page->count < page_size(page))
		return;

	if (notices)
		pager_give_notice(pager->paging);
	else if (pager_turns_pages(pager))
		pager_turn(pager);
}

static void pager_add_waiting(struct pager *pager, long long most)
{
	for (; pager->waiting && most > 0; most--, pager->waiting--)
		pager_add(pager, "");
}

/* A line is cut, so that a page of such lines stays within the driver's limit for a message. */
static void pager_take(struct pager *pager, char *line)
{
	int limit = DISPLAY_MAX_CHARS / pager->paging->page->display.rows;
	const char *end = escapes_advance(escapes_strip(line, false), limit);

	if (*end || pager->lines.cut)
		complain("%s:%d: the line is cut to %d characters", pager->paging->name,
			 pager->lines.number, limit);
	line[end - line] = '\0';

	pager->fresh = true;
	if (*line) {
		pager_add_waiting(pager, pager->waiting);
		pager_add(pager, line);
	} else {
		pager->waiting++;
	}
}

/* Empty lines may fill up the page of a burst's text. Without text, they are meant to clear. */
static void pager_catch_up(struct pager *pager)
{
	struct page *page = pager->paging->page;
	int size = page_size(page);
	bool newest_only = !pager_turns_pages(pager) && !pager->paging->notices;
	int used = newest_only ? (int)(pager->burst_rows % size) : page->count;

	if (!pager->fresh)
		return;

	pager->fresh = false;
	if (!pager->burst_rows || pager->paging->looping)
		pager_add_waiting(pager, pager->waiting);
	else if (used)
		pager_add_waiting(pager, size - used);

	if (newest_only)
		outlet_show(pager->paging->outlet, page);
}

static void pager_end_burst(struct pager *pager)
{
	const struct paging *paging = pager->paging;

	pager->burst_rows = 0;
	if (paging->notices)
		pager_give_notice(paging);
	else if (paging->borrows && paging->page->count)
		pager_turn(pager);
	if (paging->notices || paging->borrows)
		pager->waiting = 0;
}

static bool pager_has_input(const struct pager *pager, long long ms)
{
	struct pollfd input = { .fd = pager->paging->fd, .events = POLLIN };

	return poll(&input, 1, (int)ms) != 0;
}

/* Wait for input. Meanwhile, what has had its time goes. */
static void pager_await(struct pager *pager)
{
	const struct paging *paging = pager->paging;

	if (paging->notices)
		notices_advance(paging->notices);
	if (paging->borrows && now_ms() >= pager->due)
		outlet_give_back(paging->outlet);
	if (pager_has_input(pager, PAUSE_MS))
		return;

	pager_end_burst(pager);
	while (paging->notices && !pager_has_input(pager, notices_advance(paging->notices)))
		;
	if (paging->borrows && !pager_has_input(pager, MAX(pager->due - now_ms(), 0)))
		outlet_give_back(paging->outlet);
}

/* The C library calls this once all that was read before has been used. */
static ssize_t pager_read(void *context, char *buffer, size_t size)
{
	struct pager *pager = context;

	if (!pager->paging->regular) {
		pager_catch_up(pager);
		pager_await(pager);
	}
	return read(pager->paging->fd, buffer, size);
}

void paging_run(const struct paging *paging)
{
	static char buffer[READ_BYTES];
	static struct pager pager;
	FILE *file = must(fopencookie(&pager, "r", (cookie_io_functions_t) { .read = pager_read }));
	char *line;

	setvbuf(file, buffer, _IOFBF, sizeof(buffer));
	pager = (struct pager) {
		.paging = paging,
		.lines.file = file,
		.lines.glyphs = paging->regular ? LINES_GLYPHS_POSSIBLE : LINES_GLYPHS_LIKELY,
	};
	while ((line = lines_next(&pager.lines)) && !ferror(file))
		pager_take(&pager, line);
	if (ferror(file))
		die("cannot read %s: %s", paging->name, strerror(errno));
	fclose(file);

	/* Empty input clears a display. But a job that has failed must not renew its page. */
	if (!pager.lines.number && !paging->outlet->own_page)
		pager_take(&pager, (char[]) { "" });
	pager_catch_up(&pager);
	if (pager_turns_pages(&pager) && paging->page->count)
		pager_turn(&pager);
	sleep_ms(pager.due - now_ms());

	pager_end_burst(&pager);
	for (int ms = 0; paging->notices && ms >= 0; ms = notices_advance(paging->notices))
		sleep_ms(ms);
}
