// SPDX-License-Identifier: GPL-2.0-only
/*
 * The slides of a page.
 */
#include <stdlib.h>

#include "status/slides.h"

void slides_add(struct slides *slides, char *text, int least_ms, int most_ms)
{
	if (!text || slides->count == SLIDES_MAX) {
		free(text);
		return;
	}
	slides->least_ms[slides->count] = least_ms;
	slides->most_ms[slides->count] = most_ms;
	slides->texts[slides->count++] = text;
}

void slides_free(struct slides *slides)
{
	while (slides->count)
		free(slides->texts[--slides->count]);
}
