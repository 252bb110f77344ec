// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz the reader of the user's own pages. Their content has to stay text: the only
 * escapes that may come through are those that end in m, for flashing.
 */
#include <assert.h>
#include <string.h>

#include "status/slides.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	struct slides slides = { 0 };

	slides_parse(&slides, (char *)data, size);
	for (int i = 0; i < slides.count; i++) {
		assert(!strpbrk(slides.texts[i], "\b\f\n\r"));
		for (const char *c = slides.texts[i]; (c = strchr(c, '\033')); c++)
			assert(c[1] == '[' && c[2 + strspn(c + 2, "0123456789;:")] == 'm');
	}
	slides_free(&slides);

	return 0;
}
