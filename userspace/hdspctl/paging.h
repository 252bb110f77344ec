/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_PAGING_H
#define HDSPCTL_PAGING_H

#include <stdbool.h>

struct notices;
struct outlet;
struct page;

/**
 * struct paging - how to show the lines of a file or a pipe
 * @page: what they fill
 * @outlet: where that goes
 * @fd: where they come from
 * @name: that, for messages
 * @regular: it is a regular file, and so has all of its lines already
 * @looping: it will be shown again, so empty lines at its end are a pause
 * @delay_ms: the time for each page; or -1 to show only the newest lines, as they come
 * @borrows: with @delay_ms, the earlier text returns whenever the input pauses
 * @notices: without it, where each line or burst goes to be a notice; or NULL
 */
struct paging {
	struct page *page;
	struct outlet *outlet;
	int fd;
	const char *name;
	bool regular;
	bool looping;
	int delay_ms;
	bool borrows;
	struct notices *notices;
};

/* Return at the end of the input, when its last page has had its time. */
void paging_run(const struct paging *paging);

#endif
