// SPDX-License-Identifier: GPL-2.0-only
/*
 * What hdspctl flash and hdspctl cursor share.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "hdspctl/cells.h"
#include "lib/display.h"
#include "lib/report.h"

int cells_run(const char *wanted, const char *attribute, const char *word)
{
	struct display display = display_find(wanted);
	int last = display.rows * display.columns - 1;
	char *cells;

	if (!word) {
		cells = display_get(&display, attribute);
		puts(*cells ? cells : "none");
	} else {
		if (!strcasecmp(word, "all"))
			cells = format_text("0-%d", last);
		else if (!strcasecmp(word, "none") || !strcasecmp(word, "off"))
			cells = must(strdup(""));
		else
			cells = must(strdup(word));
		if (!display_set(&display, attribute, cells))
			die_usage("the cells are '%s'; give a list within 0-%d, all or none",
				  word, last);
	}

	free(cells);
	return EXIT_SUCCESS;
}
