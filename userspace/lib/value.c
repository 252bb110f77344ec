// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one reader of values as people type them, on the command line and in every file.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/report.h"
#include "lib/value.h"

#define BLANKS	" \t\n"
#define DIGITS	"0123456789"

/* Messages use the first name of each. */
static const struct unit {
	const char *names;
	long long ns;
} units[] = {
	{ "w week weeks", 7 * 86400 * UNIT_S },
	{ "d day days", 86400 * UNIT_S },
	{ "h hr hrs hour hours", 3600 * UNIT_S },
	{ "m min mins minute minutes", 60 * UNIT_S },
	{ "s sec secs second seconds", UNIT_S },
	{ "ms msec millisecond milliseconds", UNIT_MS },
	{ "us µs μs usec microsecond microseconds", 1000 },
	{ "ns nsec nanosecond nanoseconds", UNIT_NS },
};

static PRINTF(1, 2) const char *valid_is(const char *format, ...)
{
	static char text[256];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	return text;
}

static const char *skip_blanks(const char *text)
{
	return text + strspn(text, BLANKS);
}

/* Return the place among @words of the word that is @length long, or -1. */
static int find_word(const char *word, size_t length, const char *words)
{
	for (int place = 0; *words; place++) {
		size_t each = strcspn(words, " ");

		if (each == length && !strncasecmp(words, word, length))
			return place;
		words = skip_blanks(words + each);
	}
	return -1;
}

static int find_text(const char *text, const char *words)
{
	size_t length;

	text = skip_blanks(text);
	length = strcspn(text, BLANKS);
	return *skip_blanks(text + length) ? -1 : find_word(text, length, words);
}

const char *value_after(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

const char *value_skip(const char *text, const char *prefix)
{
	return value_after(text, prefix) ?: text;
}

bool value_is(const char *text, const char *words)
{
	return find_text(text, words) >= 0;
}

const char *value_choice(const char *text, const char *words, int *place)
{
	const char *valid;
	char *list = NULL;

	if (value_is(text, words)) {
		*place = find_text(text, words);
		return NULL;
	}

	for (const char *rest; *words; words = rest) {
		int length = (int)strcspn(words, " ");

		rest = skip_blanks(words + length);
		if (list)
			append_text(&list, *rest ? ", " : " or ");
		append_text(&list, "%.*s", length, words);
	}
	valid = valid_is("%s", list ?: "nothing");
	free(list);

	return valid;
}

/* These two take a number and the blanks around it off a text. They return -1 if there is none. */

static long long take_whole(const char **text)
{
	const char *start = skip_blanks(*text);
	long long number;
	char *end;

	if (!isdigit((unsigned char)*start))
		return -1;

	number = strtoll(start, &end, strncasecmp(start, "0x", 2) ? 10 : 16);
	*text = skip_blanks(end);
	return number;
}

/* A comma is a decimal point, but for 1,000, which is one to some and a thousand to others. */
static double take_decimal(const char **text)
{
	const char *at = skip_blanks(*text);
	double number = 0, scale = 1;
	bool digits = false;

	for (; isdigit((unsigned char)*at); at++, digits = true)
		number = number * 10 + (*at - '0');
	if (*at == '.' || (*at == ',' && (!number || strspn(at + 1, DIGITS) != 3)))
		for (at++; isdigit((unsigned char)*at); at++, digits = true)
			number += (*at - '0') / (scale *= 10);

	*text = skip_blanks(at);
	return digits ? number : -1;
}

const char *value_number(const char *text, int min, int max, int *number)
{
	long long whole = take_whole(&text);

	if (whole < 0 || *text || whole < min || whole > max)
		return min == max ? valid_is("%d", min) :
				    valid_is("a whole number from %d to %d", min, max);

	*number = (int)whole;
	return NULL;
}

const char *value_switch(const char *text, bool *on)
{
	if (value_is(text, "on yes true 1"))
		*on = true;
	else if (value_is(text, VALUE_NONE " 0"))
		*on = false;
	else
		return "on or off";
	return NULL;
}

const char *value_percent(const char *text, double *percent)
{
	/* Scripts print small numbers as 1e-05, which only strtod() reads. */
	char *copy = copy_text(text), *comma = strchr(copy, ','), *end;
	double number;
	bool valid;

	if (comma)
		*comma = '.';
	number = strtod(copy, &end);
	valid = end > copy && (!*skip_blanks(end) || value_is(end, "%"));
	free(copy);
	if (!valid || !(number >= 0 && number <= 100))
		return "a percentage from 0 to 100";

	*percent = number;
	return NULL;
}

const char *value_level(const char *text, int max, int *level)
{
	double percent;

	/* A sign would read as a step up or down. */
	if (strchr(text, '%') && !strchr("+-", *text) && !value_percent(text, &percent))
		*level = (int)((percent * max + 50) / 100) ?: percent && max;
	else if (value_is(text, "max full"))
		*level = max;
	else if (value_is(text, "off"))
		*level = 0;
	else if (value_number(text, 0, max, level))
		return valid_is("0 to %d, a percentage, off or max", max);
	return NULL;
}

/* Return the nanoseconds of a text, or -1. */
static double time_ns(const char *text, long long bare)
{
	double total = 0;

	for (bool first = true; first || *text; first = false) {
		double number = take_decimal(&text);
		size_t length = strcspn(text, BLANKS DIGITS);
		long long ns = first && !*text ? bare : 0;

		for (size_t i = 0; i < ARRAY_SIZE(units); i++)
			if (find_word(text, length, units[i].names) >= 0)
				ns = units[i].ns;
		if (number < 0 || !ns)
			return -1;

		total += number * (double)ns;
		text = skip_blanks(text + length);
	}
	return total;
}

/* Return a time in the largest unit that leaves it whole, as in "100ms". */
static char *time_text(long long ns)
{
	const struct unit *unit = units;

	while (ns % unit->ns)
		unit++;
	return format_text("%lld%.*s", ns / unit->ns, ns ? (int)strcspn(unit->names, " ") : 0,
			   unit->names);
}

const char *value_time(const char *text, long long bare, long long unit, int min, int max,
		       int *time)
{
	double count = time_ns(text, bare) / (double)unit;
	const struct unit *named = units;
	const char *valid;
	char *from, *to;

	/* Less than one of the bare unit would become 0, which often means never. */
	if (count >= 0 && count + 0.5 >= min && count <= max &&
	    (bare > unit || !count || count >= 1)) {
		*time = (int)(count + 0.5);
		return NULL;
	}

	while (named->ns > bare)
		named++;
	from = time_text(min * unit);
	to = time_text(max * unit);
	valid = valid_is("a time from %s to %s, as %lld to %lld %s or with a unit", from, to,
			 (min * unit + bare - 1) / bare, max * unit / bare,
			 strrchr(named->names, ' ') + 1);
	free(to);
	free(from);

	return valid;
}

const char *value_seconds(const char *text, int min_ms, int *ms)
{
	return value_time(text, UNIT_S, UNIT_MS, min_ms, VALUE_DAY_MS, ms);
}

/* Take the first of some words that a text starts with off it. Return its place, or -1. */
static int take_word(const char **text, const char *words)
{
	for (int place = 0; *words; place++) {
		size_t length = strcspn(words, " ");

		if (!strncasecmp(*text, words, length)) {
			*text = skip_blanks(*text + length);
			return place;
		}
		words = skip_blanks(words + length);
	}
	return -1;
}

/* Return the minutes after midnight, or -1. */
static int take_time_of_day(const char **text)
{
	long long hour = take_whole(text), minute = 0;
	int mark = take_word(text, ": . h"), half;

	/* 22.5 could be five past or half past. */
	if (!mark || (mark > 0 && strspn(*text, DIGITS) == 2))
		minute = take_whole(text);
	take_word(text, "h");

	half = take_word(text, "am pm");
	if (half >= 0)
		hour = hour < 1 || hour > 12 ? -1 : hour % 12 + 12 * half;

	if (hour < 0 || hour > 24 || minute < 0 || minute > (hour == 24 ? 0 : 59))
		return -1;
	return (int)(hour * 60 + minute);
}

const char *value_hours(const char *text, int *from, int *to)
{
	int first = 0, last = 0;

	if (!value_is(text, VALUE_NONE)) {
		first = take_time_of_day(&text);
		last = take_word(&text, "- – — − to") < 0 ? -1 : take_time_of_day(&text);
		if (first < 0 || last < 0 || *text)
			return "two times of day such as 22:00-07:00 or 22-7, or off";
	}

	*from = first % VALUE_DAY_MINUTES;
	*to = first ? last % VALUE_DAY_MINUTES : last;
	return NULL;
}

const char *value_cells(const char *text, int count, char **list)
{
	char *cells;

	if (value_is(text, "all on yes true")) {
		*list = format_text("0-%d", count - 1);
		return NULL;
	}

	cells = copy_text("");
	text = value_is(text, VALUE_NONE) ? "" : skip_blanks(text);
	while (*text) {
		long long first = take_whole(&text), last = first;

		if (*text == '-') {
			text++;
			last = take_whole(&text);
		}
		if (first < 0 || last < first || last >= count) {
			free(cells);
			return valid_is("a list within 0-%d, such as 0-1,3, or all, or none",
					count - 1);
		}
		append_text(&cells, "%s%lld-%lld", *cells ? "," : "", first, last);
		text += strspn(text, "," BLANKS);
	}

	*list = cells;
	return NULL;
}

const char *value_or(const char *valid, const char *word)
{
	char *copy;

	if (!valid)
		return NULL;

	copy = copy_text(valid);
	valid = valid_is("%s, or %s", copy, word);
	free(copy);

	return valid;
}

char *value_refusal(const char *name, const char *text, const char *valid)
{
	return valid ? format_text("%s is '%.40s'; give %s", name, text, valid) : NULL;
}

void value_require(const char *name, const char *text, const char *valid)
{
	if (valid)
		die_usage("%s", value_refusal(name, text, valid));
}
