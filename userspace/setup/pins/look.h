/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_LOOK_H
#define SETUP_PINS_LOOK_H

#include <stdbool.h>
#include <stdint.h>

/* The look of a cell is the ASCII character that it shows, or one of these. */
#define LOOK_SYMBOL	'?'
#define LOOK_DARK	' '
/* A symbol or dark, as is a glyph that was never written */
#define LOOK_SHAPELESS	'\1'
/* What it showed before, since no write reaches it */
#define LOOK_STALE	'\2'
#define LOOK_ANY	'\3'
/* A symbol that could be taken for a character, as an Ä for an A */
#define LOOK_LIKE(character)	(0x80 | (character))
#define LOOK_TRIANGLE	LOOK_LIKE(KEY_TRIANGLE)

#define KEY_TRIANGLE	'<'
#define KEY_SYMBOL	'?'
#define KEY_DARK	'_'

/* The characters that are hard to take for another */
#define LOOKS_CLEAR	"ACDEFHJKMNPRTWXY3479"

/* Return the key that a typed character counts as. There are 64 keys. */
char look_key(unsigned int character);
/* Return the keys that a person may type for a look, as a set. */
uint64_t look_keys(unsigned char look);

static inline uint64_t key_bit(char key)
{
	return 1ULL << (key - ' ');
}

#endif
