// SPDX-License-Identifier: GPL-2.0-only
/*
 * How long a text stays; and notices from a stream, which wait for their turn.
 */
#include <string.h>
#include <sys/param.h>

#include "hdspctl/notices.h"
#include "lib/clock.h"
#include "lib/report.h"

int stay_ms(const struct stay *stay, const struct page *page)
{
	int scroll_ms, ms = MAX(stay->for_ms, 0);

	if (stay->until_read || stay->until_end)
		page_await_view(page);

	scroll_ms = page_rewind(page);
	if (stay->until_read)
		ms = MAX(ms, scroll_ms + PAGE_READING_MS);
	else if (stay->until_end)
		ms = MAX(ms, scroll_ms);

	if (ms < scroll_ms)
		complain("the text is cut off, since it needs %.1f s to scroll past; --notice gives it that time",
			 scroll_ms / 1000.0);
	return ms;
}

static void notices_drop_first(struct notices *notices)
{
	page_empty(notices->waiting);
	notices->count--;
	memmove(notices->waiting, notices->waiting + 1, notices->count * sizeof(struct page));
}

void notices_add(struct notices *notices, struct page *page)
{
	if (notices->count == NOTICES_MAX_WAITING) {
		notices_drop_first(notices);
		notices->dropped++;
	}

	notices->waiting[notices->count++] = *page;
	page->count = 0;
	if (notices->outlet->display->borrowed < 0)
		notices_advance(notices);
}

int notices_advance(struct notices *notices)
{
	long long now = now_ms();
	struct page *next = notices->waiting;

	if (now < notices->due)
		return (int)(notices->due - now);
	if (!notices->count) {
		outlet_give_back(notices->outlet);
		return -1;
	}

	if (notices->dropped)
		complain("more than %d notices were waiting, so the oldest %lld were dropped",
			 NOTICES_MAX_WAITING, notices->dropped);
	notices->dropped = 0;

	/* One that fails has its time too, or a short outage would take all that wait. */
	outlet_show(notices->outlet, next);
	notices->due = stay_ms(&notices->stay, next);
	notices->due += now_ms();
	notices_drop_first(notices);

	return (int)MAX(notices->due - now_ms(), 0);
}
