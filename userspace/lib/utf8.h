/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_UTF8_H
#define LIB_UTF8_H

#include <stdbool.h>

#define UTF8_INVALID	0xfffd
#define UTF8_RAW	0xf000

/* Take a character off a string. A byte that is no part of one gives UTF8_INVALID. */
unsigned int utf8_next(const char **text);
/* Write a character, in up to four bytes, and return what follows it. */
char *utf8_put(char *out, unsigned int c);
bool utf8_is_control(unsigned int c);
/* Whether a character stands for a code of the display's chip, such as a user's glyph */
bool utf8_is_raw(unsigned int c);

/* Replace with ? whatever a terminal or the display would act on, and return the string. */
char *utf8_make_inert(char *text);

#endif
