/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_NUMBER_H
#define LIB_NUMBER_H

#include <stdbool.h>

/* Each returns false, and leaves its result alone, unless the whole text is such a number. */
bool parse_number(const char *text, int min, int max, int *number);
/* Up to a day */
bool parse_seconds(const char *text, int *ms);
/* A level, or a percentage of @max. Above 0 % is never dark. */
bool parse_level(const char *text, int max, int *level);

#endif
