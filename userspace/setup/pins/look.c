// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a person may type for a cell. Letter case does not count, and characters that are easily
 * taken for each other stand for each other.
 */
#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/pins/look.h"

/* The last group is that of marks so small that the cell passes for dark. */
static const char * const look_alikes[] = {
	"0OQD", "1Il|!", "2Z", "5Ss", "6Gb", "8B", "9gq", "UVuv", "([{", ")]}", ":;", "_.,'`\"",
};

char look_key(unsigned int character)
{
	switch (character) {
	case ' ':
		return KEY_DARK;
	case '`':
		return '\'';
	case '{':
		return '[';
	case '|':
		return 'I';
	case '}':
		return ']';
	case '^':
		return KEY_SYMBOL;
	default:
		if (character < ' ' || character > 'z')
			return KEY_SYMBOL;
		return (char)toupper((int)character);
	}
}

static uint64_t look_find_keys(unsigned char look)
{
	uint64_t keys = key_bit(look_key(look));

	if (look == LOOK_ANY)
		return UINT64_MAX;
	if (look == LOOK_SHAPELESS)
		return key_bit(KEY_SYMBOL) | key_bit(KEY_DARK);
	if (look & LOOK_LIKE(0))
		return key_bit(KEY_SYMBOL) | look_keys(look & ~LOOK_LIKE(0));

	for (size_t group = 0; group < ARRAY_SIZE(look_alikes); group++)
		if (strchr(look_alikes[group], look))
			for (const char *alike = look_alikes[group]; *alike; alike++)
				keys |= key_bit(look_key(*alike));
	return keys;
}

uint64_t look_keys(unsigned char look)
{
	static uint64_t known[UCHAR_MAX + 1];

	if (!known[look])
		known[look] = look_find_keys(look);
	return known[look];
}
