// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parts of a page.
 */
#include <stdlib.h>

#include "status/parts.h"

void parts_add(struct parts *parts, char *text, int least_ms, int most_ms)
{
	if (!text || parts->count == PARTS_MAX) {
		free(text);
		return;
	}
	parts->least_ms[parts->count] = least_ms;
	parts->most_ms[parts->count] = most_ms;
	parts->texts[parts->count++] = text;
}

void parts_free(struct parts *parts)
{
	while (parts->count)
		free(parts->texts[--parts->count]);
}
