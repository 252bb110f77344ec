// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl clear
 */
#include <stdlib.h>

#include "hdspctl/commands.h"
#include "hdspctl/page.h"

static const char *row;

static int clear_run(const char *wanted, char **words)
{
	struct page page = { 0 };

	page_place(&page, wanted, row);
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
