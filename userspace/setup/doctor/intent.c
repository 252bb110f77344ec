// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a line of config.txt was meant to say. It is read as leniently as a person would read
 * it, and written out again. If the two differ, the firmware has not understood it.
 */
#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/value.h"
#include "setup/board/stock.h"
#include "setup/displays/installed.h"
#include "setup/displays/overlays.h"
#include "setup/doctor/intent.h"
#include "setup/firmware/firmware.h"

#define KEY		"dtoverlay"
#define BLANKS		" \t"
/* What people put between a name and a parameter, in place of the comma */
#define JOINTS		"._-+/|"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Drop quotes and a comment, and put commas for blanks. A label may hold anything. */
static char *intent_list(const char *text, bool *comment)
{
	char *list = must(calloc(strlen(text) + 1, 1)), *end = list, *parameter = list;

	for (text += strspn(text, ",:=;\"'" BLANKS); *text; text++) {
		const char *next = text + strspn(text, BLANKS);
		bool label = value_after(parameter, "label=");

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

/* Return the part in a name such as hdlo-2416 or hpdl1414-gpio, or NULL. */
static const struct part *intent_part(const char *name, char number[PART_MAX_NUMBER])
{
	char *start = must(strndup(name, (strrchr(name, '-') ?: name) - name));
	const struct part *part = part_find(name, number) ?: part_find(start, number);

	free(start);
	return part;
}

/* From a name such as hdsp, hdlo-2416 or hdlx-pca9555, work out a stock overlay. */
static const char *intent_stock(const char *name, struct intent *intent)
{
	const char *given = strstr(intent->list, "part=");
	char *typed = given ? must(strndup(given + 5, strcspn(given + 5, ","))) : NULL;
	const char *dash = strrchr(name, '-');
	const struct expander *expander = dash ? expander_named(dash + 1) : NULL;
	char number[PART_MAX_NUMBER], *list = NULL;
	const struct part *part = typed ? part_find(typed, number) : intent_part(name, number);

	if (part && !typed)
		append_text(&list, "part=%s,", number);
	free(typed);
	if (!part)
		part = part_find(value_after(name, "hdsp") ? "hdsp-2112" : "hdlo-2416", number);
	if (expander && expander != USUAL_EXPANDER)
		append_text(&list, "expander=%s,", expander->name);

	append_text(&list, "%s", intent->list);
	if (*list && list[strlen(list) - 1] == ',')
		list[strlen(list) - 1] = '\0';
	free(intent->list);
	intent->list = list;

	return stock_for(part, expander || !fnmatch("*@(mcp|pc[af]|i2c)*", name, FNM_EXTMATCH) ||
			 strstr(list, "addr=") || strstr(list, "expander="))->overlay;
}

/* Return the overlay for a display that a name is, or was meant to be; or NULL. */
static char *intent_overlay(const char *name, bool dtparam, struct intent *intent)
{
	struct spelling spelling = { .typed = name };
	bool ours = value_after(name, "hdsp") || value_after(name, "hdlx");
	char number[PART_MAX_NUMBER];

	if (firmware_load(name))
		return ours ? format_text("%s", name) : NULL;

	for (const struct stock *stock = stocks; stock->overlay; stock++)
		spelling_offer(&spelling, stock->overlay);
	spelling_offer(&spelling, SIMULATOR);
	for (char **board = installed_names(); *board; board++) {
		char *overlay = format_text(INSTALLED_PREFIX "%s", *board);

		if (!strcasecmp(name, overlay))
			return overlay;
		/* A board may have the name of one of the Pi's parameters, such as audio. */
		if (!dtparam && !strcmp(name, *board))
			return overlay;
		spelling_offer(&spelling, overlay);
	}

	if (spelling.nearest || value_after(name, INSTALLED_PREFIX))
		return format_text("%s", spelling.nearest ?: name);
	if (ours || value_after(name, "hpdl") || intent_part(name, number))
		return format_text("%s", intent_stock(name, intent));
	return NULL;
}

/* Whether the firmware reads what follows an overlay's name as this list */
static bool intent_list_is(const char *text, const char *list)
{
	return strchr(",:", *text) && (!strpbrk(text, "\"';" BLANKS) || !strcmp(text + 1, list));
}

/*
 * Read a stock overlay's name that runs on: into one of its parameters or, as after tee -a, into
 * the next setting. Return false if the text is no such name.
 */
static bool intent_joined(const char *text, struct intent *intent)
{
	for (const struct stock *stock = stocks; stock->overlay; stock++) {
		const char *rest = value_after(text, stock->overlay);
		struct parameter next = { 0 };
		bool comment = false;

		if (!rest || strchr(",:=" BLANKS, *rest))
			continue;

		next.rest = rest + strspn(rest, JOINTS);
		if (config_txt_parameter(&next) &&
		    overlays_count_parameters(stock->overlay, next.text)) {
			*intent = (struct intent) {
				.overlay = copy_text(stock->overlay),
				.list = intent_list(rest + strspn(rest, JOINTS), &comment),
				.fault = copy_text("a comma has to follow the name of the overlay"),
			};
			return true;
		}
		if (isalpha((unsigned char)*rest) && rest[strcspn(rest, "=,:" BLANKS)] == '=') {
			*intent = (struct intent) {
				.overlay = copy_text(stock->overlay),
				.list = copy_text(""),
				.fault = copy_text("the next setting needs a line of its own"),
			};
			return true;
		}
	}
	return false;
}

/* Read a line from its key on. */
static bool intent_from(const char *start, struct intent *intent)
{
	size_t key_length = strcspn(start, "=:," BLANKS), length;
	char *key = must(strndup(start, key_length)), *name, *right;
	bool keyless = stock_named(key), dtparam = !strcmp(key, "dtparam"), comment = false;
	bool keyed = dtparam || spelling_distance(key, KEY) <= 2;
	const char *at = start, *fault = NULL;

	free(key);
	if (!keyed && !keyless)
		return false;
	if (keyed)
		at += key_length + strspn(at + key_length, "=:\"'" BLANKS);

	if (intent_joined(at, intent))
		return true;

	length = strcspn(at, ",:;=#\"'" BLANKS);
	name = must(strndup(at, length));
	if (length > 5 && !strcmp(name + length - 5, ".dtbo"))
		name[length - 5] = '\0';

	*intent = (struct intent) { .list = intent_list(at + length, &comment) };
	intent->overlay = intent_overlay(basename(name), dtparam, intent);
	free(name);
	if (!intent->overlay) {
		free(intent->list);
		return false;
	}

	right = format_text(KEY "=%s", intent->overlay);
	intent->guessed = strlen(intent->overlay) != length || strncmp(intent->overlay, at, length);
	if (strncmp(start, right, strlen(right)) != 0)
		fault = "the line has to start with " KEY "=, without blanks or quotes";
	else if (comment)
		fault = "a comment needs a line of its own";
	else if (!intent_list_is(at + length, intent->list))
		fault = "parameters need commas between them, and no blanks or quotes";
	free(right);

	/* This name has swallowed that of a parameter, whose value alone is of no use. */
	if (intent->guessed && at[length] == '=' &&
	    !overlays_count_parameters(intent->overlay, at + length + 1))
		*intent->list = '\0';

	if (intent->guessed)
		intent->fault = format_text("there is no overlay '%.*s'", (int)MIN(length, 50), at);
	else if (fault)
		intent->fault = format_text("%s", fault);
	return true;
}

bool intent_read(const struct config_entry *entry, struct intent *intent)
{
	const char *start = entry->text + strspn(entry->text, "#" BLANKS);
	const char *fault = KEY "= has to start its line, but something stands before it";

	/* tee -a adds to the last line of a file that does not end with a newline. */
	for (const char *at = start; *at && (at = strstr(at + 1, KEY "="));) {
		if ((*entry->text == '#' && isblank((unsigned char)at[-1])) ||
		    !intent_from(at, intent))
			continue;

		intent->runs_on = true;
		free(intent->fault);
		if (at - entry->text == 3 && value_after(entry->text, BYTE_ORDER_MARK))
			fault = "the file starts with a byte-order mark; save it without one";
		intent->fault = format_text("%s", fault);
		return true;
	}

	/* People copy the command "sudo dtoverlay ..." into config.txt, where it does nothing. */
	if (value_after(start, "sudo ") && intent_from(start + 5, intent)) {
		intent->fault = intent->fault ?: format_text("%s", fault);
		return true;
	}
	return intent_from(start, intent);
}

char *intent_line(const struct intent *intent)
{
	const char *list = intent->list;
	const char *label = strcasestr(list, "label=") ?: strcasestr(list, "lable=");

	if (!*list)
		return format_text(KEY "=%s", intent->overlay);
	if (!label)
		return format_text(KEY "=%s,%s", intent->overlay, list);
	return format_text(KEY "=%s,%.*slabel=...", intent->overlay, (int)(label - list), list);
}

void intent_free(struct intent *intent)
{
	free(intent->overlay);
	free(intent->list);
	free(intent->fault);
}

bool intent_mistake(const struct config_entry *entry, const char *format, ...)
{
	va_list arguments;
	char *what;

	va_start(arguments, format);
	what = format_list(format, arguments);
	va_end(arguments);
	print_line("%s:%d: %s", entry->file, entry->number, what);
	free(what);

	return false;
}
