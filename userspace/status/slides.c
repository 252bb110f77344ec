// SPDX-License-Identifier: GPL-2.0-only
/*
 * The slides of a page.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/escapes.h"
#include "lib/lines.h"
#include "lib/memory.h"
#include "lib/page-name.h"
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

void slides_parse(struct slides *slides, char *data, size_t size)
{
	struct lines *lines = lines_open(data, size);
	char *line;

	lines->glyphs = LINES_GLYPHS_LIKELY;
	while (slides->count < PAGE_MAX_LINES && (line = lines_next(lines))) {
		const char *end = escapes_advance(escapes_strip(line, true), PAGE_MAX_CHARS);

		if (line[strspn(line, " ")])
			slides_add(slides, format_text("%.*s%s", (int)(end - line), line,
						       *end ? "…" : ""), 0, 0);
	}
	lines_close(lines);
}

void slides_free(struct slides *slides)
{
	while (slides->count)
		free(slides->texts[--slides->count]);
}
