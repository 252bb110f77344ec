// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes of a display. The driver is asked which there are, so "get" and
 * "set" serve a new one at once. The table adds how people may spell its value.
 */
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "hdspctl/attributes.h"
#include "hdspctl/glyphs/glyph.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/value.h"

const struct attribute attributes[] = {
	{ "brightness", ATTRIBUTE_LEVEL, .listed = true, .saved = true, .optional = true },
	{ "max_brightness", ATTRIBUTE_LEVEL, .listed = true, .optional = true },
	{ "actual_brightness", ATTRIBUTE_LEVEL, .listed = true, .optional = true },
	{ "flash", ATTRIBUTE_CELLS, .listed = true, .saved = true },
	{ "blink", ATTRIBUTE_SWITCH, .listed = true, .saved = true },
	{ "cursor", ATTRIBUTE_CELLS, .listed = true, .saved = true },
	{ "scroll_step_ms", ATTRIBUTE_TIME, .listed = true, .saved = true },
	{ "wrap", ATTRIBUTE_SWITCH, .listed = true, .saved = true, .optional = true },
	{ "refresh_ms", ATTRIBUTE_TIME, .listed = true, .saved = true },
	{ "self_test", ATTRIBUTE_ACTION, .listed = true, .optional = true },
	{ "enabled", ATTRIBUTE_SWITCH, .listed = true, .saved = true },
	{ "udc", ATTRIBUTE_GLYPH, .saved = true, .optional = true },
	{ "self_test_ms", ATTRIBUTE_TIME, .optional = true },
	{ "message", .type = ATTRIBUTE_ROWS },
	{ "view", .type = ATTRIBUTE_ROWS },
	{ "check", .type = ATTRIBUTE_ACTION },
	{ "reset", .type = ATTRIBUTE_ACTION },
	{ NULL, .type = ATTRIBUTE_WORDS }
};

const struct attribute *attributes_find(const char *name)
{
	const struct attribute *each;
	int slot;
	bool glyph = !strncasecmp(name, "udc/", 4) &&
		     !value_number(name + 4, 0, GLYPH_SLOTS - 1, &slot);

	for (each = attributes; each->name; each++)
		if (each->type == ATTRIBUTE_GLYPH ? glyph : !strcasecmp(each->name, name))
			break;
	return each;
}

static int attributes_compare(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

char **attributes_list(const struct display *display, bool writing)
{
	char *pattern = format_text("%s/{*,udc/*}", display->folder), **names;
	glob_t found = { 0 };
	size_t count = 0;

	glob(pattern, GLOB_BRACE, NULL, &found);
	names = must(calloc(found.gl_pathc + 1, sizeof(*names)));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = found.gl_pathv[i] + strlen(display->folder) + 1;
		struct stat status;

		/* Every device has those two; they are not the driver's. */
		if (!lstat(found.gl_pathv[i], &status) && S_ISREG(status.st_mode) &&
		    status.st_mode & (writing ? 0200 : 0400) && !value_is(name, "dev uevent"))
			names[count++] = copy_text(name);
	}
	qsort(names, count, sizeof(*names), attributes_compare);
	globfree(&found);
	free(pattern);

	return names;
}

void attributes_free(char **names)
{
	for (char **name = names; *name; name++)
		free(*name);
	free(names);
}

/* Return the attribute whose name is nearest to the typed one, or NULL. */
static char *attributes_nearest(const struct display *display, const char *typed, bool writing)
{
	char **names = attributes_list(display, writing), *nearest;
	struct spelling spelling = { .typed = typed };

	for (char **name = names; *name; name++)
		spelling_offer(&spelling, *name);
	nearest = spelling.nearest ? copy_text(spelling.nearest) : NULL;
	attributes_free(names);

	return nearest;
}

char *attributes_require(const struct display *display, const char *typed, bool writing)
{
	char *name = attributes_nearest(display, typed, writing), *other;
	const struct attribute *known = attributes_find(typed);

	if (name && !strcasecmp(name, typed))
		return name;

	other = attributes_nearest(display, typed, !writing);
	if (other && !strcasecmp(other, typed))
		die_usage(writing ? "%s can only be read" : "%s can only be set", other);
	if (known->optional && !display_has(display, known->name))
		die("%s", display_explain(display, known->name, ENOENT));
	if (name)
		die_usage("there is no attribute '%s'; did you mean %s?", typed, name);
	die_usage("there is no attribute '%s'; hdspctl get lists them", typed);
}

/* The file of the message holds only a page of it. */
char *attributes_get(const struct display *display, const char *name)
{
	return strcmp(name, "message") ? display_get(display, name) : display_message(display);
}

static const char *attributes_glyph(const char *text, char **value)
{
	char *copy = copy_text(text);
	struct glyph_set set;
	char *error = glyph_parse(copy, strlen(copy), -1, &set);
	bool sound = !error && set.count == 1 && !set.ambiguous;

	free(error);
	free(copy);
	if (value_is(text, VALUE_NONE))
		*value = copy_text("");
	else if (sound)
		*value = glyph_hex(&set.glyphs[0]);
	return *value ? NULL : "seven rows, each 00 to 1f in hex or five of # and a dot; or none";
}

/* Turn a value as people spell it into one for the driver. Return NULL, or what is valid. */
static const char *attributes_read(const struct display *display, const char *name,
				   const char *text, char **value)
{
	const char *valid = NULL;
	bool on = false;
	int number = 0;

	switch (attributes_find(name)->type) {
	case ATTRIBUTE_GLYPH:
		return attributes_glyph(text, value);
	case ATTRIBUTE_CELLS:
		return value_cells(text, display->rows * display->columns, value);
	case ATTRIBUTE_LEVEL:
		valid = value_level(text, display_number(display, "max_brightness"), &number);
		break;
	case ATTRIBUTE_SWITCH:
		valid = value_switch(text, &on);
		number = on;
		break;
	case ATTRIBUTE_TIME:
		if (!value_is(text, VALUE_NONE))
			valid = value_time(text, UNIT_MS, UNIT_MS, 0, VALUE_DAY_MS, &number);
		valid = value_or(valid, "off");
		break;
	case ATTRIBUTE_ACTION:
		valid = value_switch(text, &on) || !on ? "1 or on, which starts it" : NULL;
		number = 1;
		break;
	default:
		return "a value that the driver takes";
	}

	if (!valid)
		*value = format_text("%d", number);
	return valid;
}

/* What the driver takes as it is typed has the driver's meaning, as it has with echo. */
int attributes_try(const struct display *display, const char *name, const char *text,
		   char **refusal)
{
	int error = display_try(display, name, *text ? text : "\n");
	const char *valid = NULL;
	char *value = NULL;

	if (error == EINVAL)
		valid = attributes_read(display, name, text, &value);
	if (value)
		error = display_try(display, name, *value ? value : "\n");
	if (error == EINVAL)
		*refusal = value_refusal(name, text, valid ?: "a value that the driver takes");
	free(value);

	return error;
}

void attributes_set(const struct display *display, const char *name, const char *text)
{
	char *refusal;
	int error = attributes_try(display, name, text, &refusal);

	if (error == EINVAL)
		die_usage("%s", refusal);
	if (error)
		die("%s", display_explain(display, name, error));
	if (!strcmp(name, day_level_attribute(display)))
		day_level_overridden(display);
}
