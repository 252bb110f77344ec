// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz hdspctl's reader of glyphs, with and without a character to look for.
 */
#include <assert.h>
#include <stdlib.h>

#include "hdspctl/glyphs/glyph.h"

static void parse(const unsigned char *data, size_t size, int character)
{
	struct glyph_set set;
	char *error = glyph_parse((char *)data, size, character, &set);

	assert(error || (set.count > 0 && set.count <= GLYPH_SLOTS));
	for (int i = 0; !error && i < set.count; i++) {
		assert(set.slots[i] >= (set.count > 1 ? 0 : -1) && set.slots[i] < GLYPH_SLOTS);
		for (int row = 0; row < GLYPH_ROWS; row++)
			assert(set.glyphs[i].rows[row] < 1 << GLYPH_COLUMNS);
	}
	free(error);
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	parse(data, size, -1);
	parse(data, size, 'A');
	return 0;
}
