// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl bar
 */
#include <stdlib.h>
#include <string.h>

#include "hdspctl/commands.h"
#include "hdspctl/page.h"
#include "lib/report.h"

#define CELL_DOTS	5

/* The blocks come from the driver's font, so the user's glyphs stay as they are. */
static int bar_run(const char *wanted, char **words)
{
	static const char * const blocks[CELL_DOTS + 1] = { "", "▏", "▍", "▌", "▊", "█" };
	char *end = NULL, row[512 * sizeof("█")] = "";
	double percent = words[0] ? strtod(words[0], &end) : 0;
	struct page page = { 0 };
	int step, left;

	if (!end || end == words[0] || (*end && strcmp(end, "%") != 0) ||
	    !(percent >= 0 && percent <= 100))
		die_usage("give a percentage from 0 to 100");
	page.display = display_find(wanted);

	step = display_has(&page.display, "udc") ? CELL_DOTS : 1;
	left = (int)(percent * page.display.columns * step / 100 + 0.5);
	for (end = row; left > 0; left -= step)
		end = stpcpy(end, step == 1 ? "▒" : blocks[left < step ? left : step]);

	while (page.count < page.display.rows)
		page_add(&page, row);
	page_show(&page);
	page_empty(&page);

	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.usage = "PERCENT",
	.summary = "Show a bar graph",
	.max_words = 1,
	.run = bar_run,
};
