// SPDX-License-Identifier: GPL-2.0-only
/*
 * What hdspctl flash and hdspctl cursor share.
 */
#include <stdio.h>
#include <stdlib.h>

#include "hdspctl/attributes.h"
#include "hdspctl/cells.h"
#include "lib/display.h"

int cells_run(const char *wanted, const char *attribute, const char *word)
{
	struct display display = display_find(wanted);
	char *cells;

	if (word) {
		attributes_set(&display, attribute, word);
		return EXIT_SUCCESS;
	}

	cells = display_get(&display, attribute);
	puts(*cells ? cells : "none");
	free(cells);

	return EXIT_SUCCESS;
}
