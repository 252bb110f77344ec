// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings of the status display. One that is wrong is left as it was.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "lib/keys.h"
#include "lib/memory.h"
#include "lib/spelling.h"
#include "lib/utf8.h"
#include "lib/value.h"
#include "status/config.h"

#define DEFAULT_MS	3000
#define DEFAULT_HOLD_MS	60000
#define MIN_MS		100
#define MAX_AGE		(400 * 86400)
#define MAX_LEVEL	255

#define FOR_EVER	"never forever infinity"

/**
 * struct setting - one line of the file
 * @config: where it goes
 * @page: the name before the key, as in clock_seconds; or NULL
 * @value: what follows the =
 * @line: its number
 */
struct setting {
	struct config *config;
	const char *page;
	const char *value;
	int line;
};

/* Add a page to a list. Return false if there is no room, or no file can have that name. */
static bool config_add(struct config_pages *list, const char *name, size_t length, int line,
		       int value)
{
	struct config_page page = { .line = line, .value = value };

	if (list->count == CONFIG_MAX_PAGES || !length || length >= sizeof(page.name) ||
	    *name == '.' || memchr(name, '/', length))
		return false;

	memcpy(page.name, name, length);
	list->pages[list->count++] = page;

	return true;
}

static bool config_text(char *text, size_t size, const char *value)
{
	if (strlen(value) >= size)
		return false;

	utf8_make_inert(memcpy(text, value, strlen(value) + 1));
	return true;
}

/* The functions for values return NULL, or what would be valid. */

static const char *config_pages(const struct setting *setting)
{
	struct config_pages list = { 0 };
	const char *value = setting->value;

	for (value += strspn(value, " \t,"); *value; value += strspn(value, " \t,")) {
		size_t length = strcspn(value, " \t,");

		if (!config_add(&list, value, length, setting->line, 0))
			return "at most 32 pages, each a built-in one or the name of a file";
		value += length;
	}
	if (!list.count)
		return "at least one page";

	setting->config->shown = list;
	return NULL;
}

static const char *config_each(const struct setting *setting, struct config_each *each, int value)
{
	const char *page = setting->page;

	if (!page)
		each->all = value;
	else if (!config_add(&each->others, page, strlen(page), setting->line, value))
		return "at most 32 such lines, each for a page";
	return NULL;
}

static const char *config_seconds(const struct setting *setting)
{
	int ms;

	return value_seconds(setting->value, MIN_MS, &ms) ?:
	       config_each(setting, &setting->config->ms, ms);
}

static const char *config_max_age(const struct setting *setting)
{
	const char *valid = NULL;
	int seconds = 0;

	if (!value_is(setting->value, VALUE_NONE " " FOR_EVER))
		valid = value_time(setting->value, UNIT_S, UNIT_S, 0, MAX_AGE, &seconds);
	return value_or(valid, "never") ?: config_each(setting, &setting->config->max_age, seconds);
}

/* As for any time-out, "never" means that it does not run out. */
static const char *config_hold(const struct setting *setting)
{
	int *ms = &setting->config->hold_ms;

	if (value_is(setting->value, FOR_EVER))
		*ms = CONFIG_FOR_EVER;
	else if (value_is(setting->value, VALUE_NONE))
		*ms = 0;
	else
		return value_or(value_seconds(setting->value, 0, ms), "never");
	return NULL;
}

static const char *config_night(const struct setting *setting)
{
	return value_hours(setting->value, &setting->config->night_from,
			   &setting->config->night_to);
}

static const char *config_night_brightness(const struct setting *setting)
{
	struct config *config = setting->config;
	int level;

	if (value_level(setting->value, MAX_LEVEL, &level) ||
	    !config_text(config->night_brightness, sizeof(config->night_brightness),
			 setting->value))
		return "a level, a percentage from 0 to 100, or off";

	config->night_brightness_line = setting->line;
	return NULL;
}

static const char *config_night_wake(const struct setting *setting)
{
	int *ms = &setting->config->night_wake_ms;

	if (!value_is(setting->value, VALUE_NONE))
		return value_or(value_seconds(setting->value, 0, ms), "off");

	*ms = 0;
	return NULL;
}

static const char *config_temperature_unit(const struct setting *setting)
{
	bool fahrenheit = value_is(setting->value, "F °F ℉ Fahrenheit");

	if (!fahrenheit && !value_is(setting->value, "C °C ℃ Celsius centigrade"))
		return "C or F";

	setting->config->fahrenheit = fahrenheit;
	return NULL;
}

/*
 * date(1) has some conversions that strftime() lacks, and would copy as they are. Like the readers
 * of lib/value.h, this returns NULL or what would be valid, which lasts until the next call.
 */
static const char *config_conversions(const char *format)
{
	static char valid[CONFIG_MAX_WORD];
	const struct tm some_time = { .tm_mday = 1 };

	while ((format = strchr(format, '%'))) {
		const char *last = format + 1 + strspn(format + 1, "_-^#+:0123456789");
		char conversion[CONFIG_MAX_NAME], text[CONFIG_MAX_WORD];

		if ((*last == 'E' || *last == 'O') && isalpha((unsigned char)last[1]))
			last++;
		snprintf(conversion, sizeof(conversion), "%.*s", (int)(last + 1 - format), format);
		if (isalpha((unsigned char)*last) &&
		    strftime(text, sizeof(text), conversion, &some_time) && strchr(text, '%')) {
			snprintf(valid, sizeof(valid),
				 "a format without %s, which is not supported", conversion);
			return valid;
		}
		format = *last ? last + 1 : last;
	}
	return NULL;
}

/* A format may be copied from a command line, as in: date +'%H:%M' */
static const char *config_format(const struct setting *setting, char result[CONFIG_MAX_NAME])
{
	const char *short_format = "a format as for date(1) of up to 63 bytes, such as %H:%M:%S";
	char copy[CONFIG_MAX_NAME], text[CONFIG_MAX_WORD], *format = copy;
	const struct tm some_time = { .tm_mday = 1 };
	const char *valid;

	if (!strchr(setting->value, '%') || !config_text(copy, sizeof(copy), setting->value))
		return short_format;

	if (*format == '+') {
		char *last = ++format + strlen(copy) - 2;

		if (strchr("'\"", *format) && *last == *format) {
			*last = '\0';
			format++;
		}
	}

	if (!strftime(text, sizeof(text), format, &some_time))
		return short_format;

	valid = config_conversions(format);
	if (!valid)
		config_text(result, CONFIG_MAX_NAME, format);
	return valid;
}

static const char *config_clock_format(const struct setting *setting)
{
	return config_format(setting, setting->config->clock_format);
}

static const char *config_date_format(const struct setting *setting)
{
	return config_format(setting, setting->config->date_format);
}

static const char *config_clock_flash(const struct setting *setting)
{
	return value_switch(setting->value, &setting->config->clock_flash);
}

static const char *config_last_word(const struct setting *setting)
{
	return config_text(setting->config->last_word, CONFIG_MAX_WORD, setting->value) ?
	       NULL : "at most 255 bytes";
}

static const struct key {
	const char *name;
	const char *(*take)(const struct setting *setting);
	bool after_page;
} known_keys[] = {
	{ "pages", .take = config_pages },
	{ "hold_seconds", .take = config_hold },
	{ "seconds", config_seconds, .after_page = true },
	{ "max_age", config_max_age, .after_page = true },
	{ "clock_format", .take = config_clock_format },
	{ "clock_flash", .take = config_clock_flash },
	{ "date_format", .take = config_date_format },
	{ "temperature_unit", .take = config_temperature_unit },
	{ "night", .take = config_night },
	{ "night_brightness", .take = config_night_brightness },
	{ "night_wake", .take = config_night_wake },
	{ "last_word", .take = config_last_word },
};

static char *config_set(void *config, const char *key, const char *value, int line)
{
	struct spelling spelling = { .typed = key };

	for (size_t i = 0; i < ARRAY_SIZE(known_keys); i++) {
		const struct key *each = &known_keys[i];
		int before = (int)strlen(key) - (int)strlen(each->name);
		bool has_page = each->after_page && before > 0 && key[before - 1] == '_';

		if ((!before || has_page) && !strcasecmp(key + before, each->name)) {
			char *page = has_page ? must(strndup(key, before - 1)) : NULL;
			const struct setting setting = { config, page, value, line };
			char *refusal = value_refusal(key, value, each->take(&setting));

			free(page);
			return refusal;
		}
		spelling_offer(&spelling, each->name);
	}

	if (spelling.nearest)
		return format_text("there is no key '%.40s'; did you mean %s?", key,
				   spelling.nearest);
	return format_text("there is no key '%.40s'; see hdspctl(1)", key);
}

int config_parse(const char *path, char *data, size_t size, struct config *config)
{
	/* In last_word a semicolon is text and starts no comment, as files of format 1 expect. */
	const struct keys keys = { path, config_set, config, .verbatim = "last_word" };

	*config = (struct config) {
		.ms.all = DEFAULT_MS,
		.hold_ms = DEFAULT_HOLD_MS,
		.night_brightness = CONFIG_NIGHT_LEVEL,
		.last_word = "Off",
	};
	return keys_parse(&keys, data, size);
}

int config_for_page(const struct config_each *setting, const char *page)
{
	for (int i = setting->others.count - 1; i >= 0; i--)
		if (!strcasecmp(setting->others.pages[i].name, page))
			return setting->others.pages[i].value;
	return setting->all;
}
