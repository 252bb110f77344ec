// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a line of config.txt was meant to say. It is read as leniently as a person would read
 * it, and written out again. If the two differ, the firmware has not understood it.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "setup/diagnosis/intent.h"
#include "setup/machine/installed.h"
#include "setup/machine/parameters.h"

#define KEY		"dtoverlay"
#define SIMULATOR	"hdsp-sim"
#define BLANKS		" \t"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

static bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

/* Drop quotes and a comment, and put commas for blanks. A label may hold anything. */
static char *intent_list(const char *text, bool *comment)
{
	char *list = must(calloc(strlen(text) + 1, 1)), *end = list, *parameter = list;

	for (text += strspn(text, ",:=;\"'" BLANKS); *text; text++) {
		const char *next = text + strspn(text, BLANKS);
		bool label = starts_with(parameter, "label=");

		*comment = *next == '#' && (!label || next > text);
		if (*comment)
			break;

		if (*text == ',' || (!label && strchr(";" BLANKS, *text))) {
			if (end == parameter || (*text != ',' && (end[-1] == '=' || *next == '=')))
				continue;
			*end++ = ',';
			parameter = end;
		} else if (label || !strchr("\"'", *text)) {
			*end++ = *text;
		}
	}
	if (end > list && end == parameter)
		end[-1] = '\0';
	return list;
}

/* From a name such as hdsp, hdlo-2416 or hdlx-pca9555, work out a stock overlay. */
static const char *intent_stock(const char *name, struct intent *intent)
{
	const char *given = strstr(intent->list, "part=");
	char *typed = given ? must(strndup(given + 5, strcspn(given + 5, ","))) : NULL;
	const struct expander *expander = expander_find(strrchr(name, '-') ?: "");
	char number[PART_MAX_NUMBER], *list = NULL;
	const struct part *part = part_find(typed ?: name, number);

	if (part && !typed)
		append_text(&list, "part=%s,", number);
	free(typed);
	if (!part)
		part = part_find(starts_with(name, "hdsp") ? "hdsp-2112" : "hdlo-2416", number);
	if (expander && expander != expanders)
		append_text(&list, "expander=%s,", expander->name);

	append_text(&list, "%s", intent->list);
	if (*list && list[strlen(list) - 1] == ',')
		list[strlen(list) - 1] = '\0';
	free(intent->list);
	intent->list = list;

	return stock_for(part, expander || strstr(name, "mcp") || strstr(name, "i2c") ||
			 strstr(list, "addr=") || strstr(list, "expander="))->overlay;
}

/* Return the overlay for a display that a name is, or was meant to be; or NULL. */
static char *intent_overlay(const char *name, struct intent *intent)
{
	struct spelling spelling = { .typed = name };
	bool ours = starts_with(name, "hdsp") || starts_with(name, "hdlx");
	char number[PART_MAX_NUMBER];

	if (overlay_is_present(name))
		return ours ? format_text("%s", name) : NULL;

	for (const struct stock *stock = stocks; stock->overlay; stock++)
		spelling_offer(&spelling, stock->overlay);
	spelling_offer(&spelling, SIMULATOR);
	for (char **board = installed_names(); *board; board++) {
		char *overlay = format_text(INSTALLED_PREFIX "%s", *board);

		if (!strcmp(name, *board) || !strcasecmp(name, overlay))
			return overlay;
		spelling_offer(&spelling, overlay);
	}

	if (spelling.nearest || starts_with(name, INSTALLED_PREFIX))
		return format_text("%s", spelling.nearest ?: name);
	if (ours || starts_with(name, "hpdl") || part_find(name, number))
		return format_text("%s", intent_stock(name, intent));
	return NULL;
}

/* Whether the firmware reads what follows an overlay's name as this list */
static bool intent_list_is(const char *text, const char *list)
{
	return strchr(",:", *text) && (!strpbrk(text, "\"';" BLANKS) || !strcmp(text + 1, list));
}

/* Read a line from its key on. */
static bool intent_from(const char *start, struct intent *intent)
{
	size_t key_length = strcspn(start, "=:," BLANKS), length;
	char *key = must(strndup(start, key_length)), *name, *right;
	bool keyless = stock_named(key), comment = false;
	bool keyed = spelling_distance(key, KEY) <= 2 || !strcmp(key, "dtparam");
	const char *at = keyless ? start :
				   start + key_length + strspn(start + key_length, "=:\"'" BLANKS);

	length = strcspn(at, ",:;=#\"'" BLANKS);
	name = must(strndup(at, length));
	if (length > 5 && !strcmp(name + length - 5, ".dtbo"))
		name[length - 5] = '\0';

	*intent = (struct intent) { .list = intent_list(at + length, &comment) };
	intent->overlay = keyed || keyless ? intent_overlay(name, intent) : NULL;
	right = format_text(KEY "=%s", intent->overlay ?: "");

	if (!intent->overlay)
		free(intent->list);
	else if (strlen(intent->overlay) != length || strncmp(intent->overlay, at, length))
		intent->fault = format_text("there is no overlay '%.*s'",
					    length < 30 ? (int)length : 30, at);
	else if (strncmp(start, right, strlen(right)) != 0)
		intent->fault = format_text("the line has to start with " KEY
					    "=, without blanks or quotes");
	else if (comment)
		intent->fault = format_text("a comment needs a line of its own");
	else if (!intent_list_is(at + length, intent->list))
		intent->fault =
			format_text("parameters need commas between them, and no blanks or quotes");
	free(right);
	free(name);
	free(key);

	return intent->overlay;
}

bool intent_read(const struct config_txt_line *line, struct intent *intent)
{
	const char *start = line->text + strspn(line->text, "#" BLANKS);
	const char *fault = KEY "= has to start a line, but here it runs on from another";

	/* tee -a adds to the last line of a file that does not end with a newline. */
	for (const char *at = start; *at && (at = strstr(at + 1, KEY "="));) {
		if ((*line->text == '#' && isblank((unsigned char)at[-1])) ||
		    !intent_from(at, intent))
			continue;

		intent->runs_on = true;
		free(intent->fault);
		if (at - line->text == 3 && starts_with(line->text, BYTE_ORDER_MARK))
			fault = "the file starts with a byte-order mark; save it without one";
		intent->fault = format_text("%s", fault);
		return true;
	}
	return intent_from(start, intent);
}

char *intent_line(const struct intent *intent)
{
	const char *label = strcasestr(intent->list, "label=") ?:
								 strcasestr(intent->list, "lable=");

	return format_text(KEY "=%s%s%.*s%s", intent->overlay, *intent->list ? "," : "",
			   label ? (int)(label - intent->list) : (int)strlen(intent->list),
			   intent->list, label ? "label=..." : "");
}

void intent_free(struct intent *intent)
{
	free(intent->overlay);
	free(intent->list);
	free(intent->fault);
}
