// SPDX-License-Identifier: GPL-2.0-only
/*
 * Numbers as users type them.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/number.h"

#define MAX_SECONDS	86400

static bool parse_with_unit(const char *text, const char *unit, int min, int max, int *number)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (!isdigit((unsigned char)*text) || strcmp(end + strspn(end, " "), unit) != 0 ||
	    value < min || value > max)
		return false;

	*number = (int)value;
	return true;
}

bool parse_number(const char *text, int min, int max, int *number)
{
	return parse_with_unit(text, "", min, max, number);
}

bool parse_seconds(const char *text, int *ms)
{
	char *end;
	double seconds = strtod(text, &end);

	if (!*text || text[strspn(text, "0123456789.")] || *end || seconds > MAX_SECONDS)
		return false;

	*ms = (int)(seconds * 1000 + 0.5);
	return true;
}

bool parse_level(const char *text, int max, int *level)
{
	int percent;

	if (!parse_with_unit(text, "%", 0, 100, &percent))
		return parse_number(text, 0, max, level);

	*level = (percent * max + 50) / 100;
	if (percent && !*level)
		*level = 1;
	return true;
}
