/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_ESCAPES_H
#define LIB_ESCAPES_H

#include <stdbool.h>

#define ESCAPE_FLASH	"\033[5m"
#define ESCAPE_STEADY	"\033[0m"

/*
 * Drop escape sequences and controls in place, and return the text. A tab
 * becomes a space. With @looks, what only changes how text looks stays: the
 * sequences for flashing, and the bytes 1 to 7 that show the user's glyphs.
 */
char *escapes_strip(char *text, bool looks);

/* Return what follows @count characters. Sequences count for none, and are passed whole. */
const char *escapes_advance(const char *text, int count);

#endif
