// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl clear
 */
#include <stdlib.h>

#include "hdspctl/commands.h"
#include "hdspctl/page.h"

#define NO_BREAK_SPACE	"\u00a0"

static const char *row;

static int clear_run(const char *wanted, char **words)
{
	struct page page = { 0 };

	page_place(&page, wanted, row);

	/* Only a change ends a notice, and the text beneath it may be blank already. */
	while (page.count < page_size(&page))
		page_add(&page, NO_BREAK_SPACE);
	page_try(&page);
	page_empty(&page);
	page_show(&page);

	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.usage = "[--row N]",
	.summary = "Remove the text",
	.flags = {
		{ "row", "N", PAGE_ROW_HELP, &row },
	},
	.run = clear_run,
};
