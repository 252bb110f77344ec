// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings of the status display. One that is wrong is left as it was.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "lib/keys.h"
#include "lib/lines.h"
#include "lib/memory.h"
#include "lib/utf8.h"
#include "lib/value.h"
#include "status/config.h"

#define DEFAULT_MS	3000
#define DEFAULT_HOLD_MS	60000
#define MIN_MS		100
#define MAX_LEVEL	255
#define DAY_MINUTES	(24 * 60)

#define SECONDS		"_seconds"
#define SOME_SECONDS	"seconds from 0.1, such as 2.5"

static const char * const page_names[PAGE_OWN] = {
	"hostname", "ip", "clock", "temperature", "load", "memory", "disk", "system",
};

/* Add a page to a list. Return false if there is no room, or no file can have that name. */
static bool config_add(struct config_pages *list, const char *name, size_t length, int line, int ms)
{
	struct config_page page = { .kind = PAGE_OWN, .line = line, .ms = ms };

	if (list->count == CONFIG_MAX_PAGES || !length || length >= sizeof(page.name) ||
	    *name == '.' || memchr(name, '/', length))
		return false;

	memcpy(page.name, name, length);
	for (enum page_kind kind = 0; kind < PAGE_OWN; kind++)
		if (!strcasecmp(page.name, page_names[kind]))
			page.kind = kind;
	list->pages[list->count++] = page;

	return true;
}

/* The functions for values return NULL, or what they expected. */

static const char *config_pages(struct config *config, const char *value, int line)
{
	struct config_pages list = { 0 };

	for (value += strspn(value, " \t,"); *value; value += strspn(value, " \t,")) {
		size_t length = strcspn(value, " \t,");

		if (!config_add(&list, value, length, line, 0))
			return "at most 32 pages, each a built-in one or the name of a file";
		value += length;
	}
	if (!list.count)
		return "at least one page";

	config->shown = list;
	return NULL;
}

static const char *config_seconds(int *ms, const char *value)
{
	int parsed;

	if (value_seconds(value, 0, &parsed) || parsed < MIN_MS)
		return SOME_SECONDS;

	*ms = parsed;
	return NULL;
}

static const char *config_page_seconds(struct config *config, const char *key, const char *value,
				       int line)
{
	int ms;

	if (config_seconds(&ms, value))
		return SOME_SECONDS;
	if (!config_add(&config->timed, key, strlen(key) - strlen(SECONDS), line, ms))
		return "at most 32 such lines, each for a page";
	return NULL;
}

static bool config_time(char *text, int *minutes)
{
	const char *hours = lines_trim(strsep(&text, ":"));
	int hour;

	if (!text || value_number(hours, 0, 24, &hour) ||
	    value_number(lines_trim(text), 0, hour == 24 ? 0 : 59, minutes))
		return false;

	*minutes += hour * 60;
	return true;
}

static const char *config_night(struct config *config, const char *value)
{
	char *copy = must(strdup(value)), *end = copy, *start = strsep(&end, "-");
	int from = 0, to = 0;
	bool valid = !strcasecmp(value, "never") ||
		     (end && config_time(start, &from) && config_time(end, &to));

	free(copy);
	if (!valid)
		return "times such as 22:00-07:00, or never";

	/* 0:00-24:00 is all day. */
	config->night_from = from % DAY_MINUTES;
	config->night_to = from ? to % DAY_MINUTES : to;
	return NULL;
}

static bool config_text(char *text, size_t size, const char *value)
{
	if (strlen(value) >= size)
		return false;

	utf8_make_inert(memcpy(text, value, strlen(value) + 1));
	return true;
}

static const char *config_night_brightness(struct config *config, const char *value, int line)
{
	int level;

	if (value_level(value, MAX_LEVEL, &level) ||
	    !config_text(config->night_brightness, sizeof(config->night_brightness), value))
		return "a level or a percentage";

	config->night_brightness_line = line;
	return NULL;
}

static const char *config_clock(struct config *config, const char *value)
{
	const struct tm some_time = { .tm_mday = 1 };
	char text[CONFIG_MAX_WORD];

	if (!strchr(value, '%') || !strftime(text, sizeof(text), value, &some_time) ||
	    !config_text(config->clock_format, sizeof(config->clock_format), value))
		return "a short format as for date(1), such as %H:%M:%S";
	return NULL;
}

static char *config_set(void *context, const char *key, const char *value, int line)
{
	const char *suffix = strrchr(key, '_'), *expected;
	struct config *config = context;

	if (!strcasecmp(key, "pages"))
		expected = config_pages(config, value, line);
	else if (!strcasecmp(key, "seconds"))
		expected = config_seconds(&config->ms, value);
	else if (!strcasecmp(key, "hold_seconds"))
		expected = !value_seconds(value, 0, &config->hold_ms) ? NULL : "seconds, or 0";
	else if (suffix && !strcasecmp(suffix, SECONDS))
		expected = config_page_seconds(config, key, value, line);
	else if (!strcasecmp(key, "clock_format"))
		expected = config_clock(config, value);
	else if (!strcasecmp(key, "night"))
		expected = config_night(config, value);
	else if (!strcasecmp(key, "night_brightness"))
		expected = config_night_brightness(config, value, line);
	else if (!strcasecmp(key, "last_word"))
		expected = config_text(config->last_word, sizeof(config->last_word), value) ?
			   NULL : "at most 255 bytes";
	else
		return format_text("there is no key '%.40s'; see hdspctl(1)", key);

	return expected ? format_text("%s is '%.40s'; expected %s", key, value, expected) : NULL;
}

int config_parse(const char *path, char *data, size_t size, struct config *config)
{
	/* In last_word a semicolon is text and starts no comment, as files of format 1 expect. */
	const struct keys keys = { path, config_set, config, "last_word" };

	*config = (struct config) {
		.ms = DEFAULT_MS,
		.hold_ms = DEFAULT_HOLD_MS,
		.night_brightness = CONFIG_NIGHT_LEVEL,
		.last_word = "Off",
	};
	return keys_parse(&keys, data, size);
}

int config_page_ms(const struct config *config, const struct config_page *page)
{
	for (int i = config->timed.count - 1; i >= 0; i--) {
		const struct config_page *timed = &config->timed.pages[i];

		if (timed->kind == page->kind &&
		    (page->kind != PAGE_OWN || !strcmp(timed->name, page->name)))
			return timed->ms;
	}
	return config->ms;
}

bool config_shows(const struct config *config, enum page_kind kind)
{
	for (int i = 0; i < config->shown.count; i++)
		if (config->shown.pages[i].kind == kind)
			return true;
	return !config->shown.count;
}
