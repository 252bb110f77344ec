// SPDX-License-Identifier: GPL-2.0-only
/*
 * From what a user has typed to a part. A number next to ours may be that of a real part with
 * another package or another bus, so a slip in its four digits gets no guess.
 */
#include <ctype.h>
#include <fnmatch.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/memory.h"
#include "lib/spelling.h"
#include "lib/value.h"
#include "setup/board/parts.h"

#define DIGITS		"0123456789"
#define NUMBER_DIGITS	4

/* Real parts, whose numbers are no slip for one of ours */
#define OTHER_PARTS	"@(dl1416|dl1814|hdsp20[01]|hdsp2[34][05]|hcms|pd[234]?3)*"
/* After the number, Avago names the bins of brightness and colour, as in -DE000. */
#define BIN_CODE	"[a-z][a-z0-9][0-9a-z][0-9][0-9]"
/* Siemens made the HDSP-211x too, with an S after the number. */
#define SECOND_SOURCE	"hdsp211[0-5]s"

char *number_squeeze(const char *text)
{
	char *squeezed = copy_text(text), *end = squeezed;

	for (; *text; text++)
		if (isascii(*text) && isalnum(*text))
			*end++ = (char)tolower(*text);
	*end = '\0';

	return squeezed;
}

/* Return the number alone, without its maker and what follows it. */
static char *number_bare(const char *typed)
{
	static const char * const makers[] = {
		"hewlettpackard", "agilent", "avago", "broadcom", "litronix", "siemens", "infineon",
		"osram",
	};
	char *squeezed = number_squeeze(typed), *bare, *end;
	const char *start = squeezed;

	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		start = value_skip(start, makers[i]);
	if (value_after(start, "hph"))
		start += strlen("hp");
	bare = copy_text(start);
	free(squeezed);

	end = bare + strcspn(bare, DIGITS);
	end += strspn(end, DIGITS);
	if (!fnmatch(BIN_CODE, end, 0))
		*end = '\0';
	/* Siemens has two colours that Avago has no number for, so take those as colour 2. */
	if (!fnmatch(SECOND_SOURCE, bare, 0)) {
		*end = '\0';
		if (end[-1] > '3')
			end[-1] = '2';
	}
	return bare;
}

/* A walk through all numbers; start with the first part, and its numbers as @rest. */
struct numbers {
	const struct part *part;
	const char *rest;
	char number[PART_MAX_NUMBER];
	char squeezed[PART_MAX_NUMBER];
};

static bool numbers_next(struct numbers *each)
{
	char *squeezed;
	int length;

	while (sscanf(each->rest, "%15s%n", each->number, &length) != 1) {
		each->part++;
		each->rest = each->part->numbers;
		if (!each->rest)
			return false;
	}
	each->rest += length;

	squeezed = number_squeeze(each->number);
	snprintf(each->squeezed, sizeof(each->squeezed), "%s", squeezed);
	free(squeezed);
	return true;
}

const struct part *part_find(const char *typed, char number[PART_MAX_NUMBER])
{
	struct numbers each = { .part = parts, .rest = parts->numbers };
	const struct part *found = NULL;
	char *wanted = number_bare(typed);

	*number = '\0';
	while (!found && numbers_next(&each)) {
		if (!strcmp(wanted, each.squeezed)) {
			memcpy(number, each.number, PART_MAX_NUMBER);
			found = each.part;
		}
	}
	free(wanted);

	return found;
}

/* Whether it stands for several, as DLx2416 and 2416 do */
static bool number_covers(const char *typed, const char *known)
{
	char *pattern = format_text("%s%s", isdigit((unsigned char)*typed) ? "+([a-z])" : "",
				    typed);
	bool covers;

	for (char *x = pattern; (x = strchr(x, 'x'));)
		*x = '?';
	if (isdigit((unsigned char)*typed))
		append_text(&pattern, "?(t)");
	covers = !fnmatch(pattern, known, FNM_EXTMATCH);
	free(pattern);

	return covers;
}

/* Return how many slips it takes to get from one to the other, or 0 if they may be two parts. */
static size_t number_slips(const char *typed, const char *known)
{
	const char *digits = typed + strcspn(typed, DIGITS);
	size_t count = strspn(digits, DIGITS), slips = spelling_distance(typed, known);

	if (count != NUMBER_DIGITS)
		return slips == 1;
	if (strncmp(digits, known + strcspn(known, DIGITS), count) != 0 || slips > 2)
		return 0;
	return slips;
}

char *part_candidates(const char *typed)
{
	struct numbers each = { .part = parts, .rest = parts->numbers };
	char *wanted = number_bare(typed), *covered = NULL, *nearest = NULL;
	size_t fewest = SIZE_MAX, rival = SIZE_MAX;

	while (fnmatch(OTHER_PARTS, wanted, FNM_EXTMATCH) && numbers_next(&each)) {
		size_t slips = number_slips(wanted, each.squeezed);

		if (number_covers(wanted, each.squeezed))
			append_text(&covered, "%s%s", covered ? ", " : "", each.number);
		if (!slips)
			rival = MIN(rival, spelling_distance(wanted, each.squeezed));
		if (!slips || slips > fewest)
			continue;

		if (slips < fewest) {
			free(nearest);
			nearest = NULL;
		}
		fewest = slips;
		append_text(&nearest, "%s%s", nearest ? ", " : "", each.number);
	}
	free(wanted);

	/* SLR2416 is as near to the SLR2016 as to the DLR2416, which has another package. */
	if (!covered && fewest < rival)
		return nearest;
	free(nearest);
	return covered;
}

char *part_refusal(const char *typed)
{
	char *bare = number_bare(typed), *candidates = part_candidates(typed), *refusal;

	if (candidates)
		to_upper_case(candidates);

	if (!fnmatch(OTHER_PARTS, bare, FNM_EXTMATCH))
		refusal = format_text("hdsp does not support the %.30s, which has another interface",
				      typed);
	else if (!candidates)
		refusal = format_text("there is no part '%.30s'; give the number that is printed on it, such as HDSP-2111 or HPDL-1414",
				      typed);
	else if (strchr(candidates, ','))
		refusal = format_text("'%.30s' may be any of %s; give the one that is printed on it",
				      typed, candidates);
	else
		refusal = format_text("there is no part '%.30s'; is it %s?", typed, candidates);
	free(candidates);
	free(bare);

	return refusal;
}

char *to_upper_case(char *text)
{
	for (char *c = text; *c; c++)
		*c = (char)toupper((unsigned char)*c);
	return text;
}
