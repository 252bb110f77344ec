// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parameters of the Raspberry Pi's trees and overlays. Each is a property of the node
 * __overrides__, and lists targets: a node's phandle, then a text such as "gpios:4" that says
 * what to change there. The Pi's documentation of device trees has the syntax.
 */
#include <ctype.h>
#include <libfdt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "lib/value.h"
#include "setup/firmware/config-txt.h"
#include "setup/firmware/override.h"

/* These give the size of a number: 1, 2, 4 or 8 bytes. */
#define SIZE_MARKS	".;:#"
#define MAX_OFFSET	4096

/* What is left of a parameter's property */
struct cursor {
	const char *at;
	const char *end;
};

static uint32_t take_cell(struct cursor *cursor)
{
	fdt32_t cell = 0;

	if (cursor->end - cursor->at < (ptrdiff_t)sizeof(cell)) {
		cursor->at = cursor->end;
		return 0;
	}
	memcpy(&cell, cursor->at, sizeof(cell));
	cursor->at += sizeof(cell);

	return fdt32_to_cpu(cell);
}

/* Take the text up to one of these characters, or to a NUL. Return that, and pass over it. */
static char take_text(struct cursor *cursor, const char *stops, char **text)
{
	size_t length = strcspn(cursor->at, stops);
	char stop = cursor->at[length];

	*text = must(strndup(cursor->at, length));
	cursor->at += length;
	if (cursor->at < cursor->end)
		cursor->at++;
	return stop;
}

/* A value that the overlay itself gives. An empty one stands for the cell or text after it. */
static char take_literal(struct cursor *cursor, const char *stops, bool is_text, char **value)
{
	char stop;

	if (*cursor->at == '\'') {
		cursor->at++;
		take_text(cursor, "'", value);
		if (*cursor->at == ',')
			cursor->at++;
		return ',';
	}

	stop = take_text(cursor, stops, value);
	if (**value || stop)
		return stop;

	free(*value);
	if (is_text)
		take_text(cursor, "", value);
	else
		*value = format_text("%u", take_cell(cursor));
	return stop;
}

/*
 * Look the user's value up in a table such as {a=1,b,=0}. An empty key is a default, of which
 * the first counts. Return NULL if there is no entry.
 */
static char *take_lookup(struct cursor *cursor, const char *given)
{
	char *found = NULL, *key, *value;
	bool exact = false;
	char stop = ',';

	while (stop != '}' && *cursor->at) {
		stop = take_text(cursor, "=,}", &key);
		if (stop == '}' && !*key) {
			free(key);
			break;
		}

		if (stop == '=')
			stop = take_literal(cursor, ",}", false, &value);
		else
			value = copy_text(given);
		if (*key ? !exact && !strcmp(key, given) : !found) {
			free(found);
			found = copy_text(value);
			exact = *key;
		}
		free(value);
		free(key);
	}
	if (cursor->at < cursor->end)
		cursor->at++;

	return found;
}

/* The firmware takes its words only in lower case. */
static bool is_word(const char *value, const char *words)
{
	for (const char *c = value; *c; c++)
		if (isupper((unsigned char)*c))
			return false;
	return value_is(value, words);
}

/* Return false if the firmware does not take a value as a number. */
static bool override_number(const char *value, unsigned long long *number)
{
	char *end;

	*number = strtoull(value, &end, 0);
	if (is_word(value, "y yes on true down"))
		*number = 1;
	else if (is_word(value, "up"))
		*number = 2;
	else if (*end && !is_word(value, "n no off false"))
		return false;
	return true;
}

/* A text such as "+1-2=3!4" switches fragments on, off, as the value says, or the other way. */
static void override_fragments(struct node *tree, const char *switches, const char *value)
{
	unsigned long long level;
	bool given = !override_number(value, &level) || level;

	while (*switches) {
		char sign = *switches, *rest;
		unsigned long number = strtoul(switches + 1, &rest, 0);
		bool on = sign == '+' || (sign == '=' && given) || (sign == '!' && !given);
		char *name = format_text("fragment@%lu", number);
		const struct node *fragment = node_child(tree, name);

		if (fragment && fragment->child)
			fragment->child->name = copy_text(on ? "__overlay__" : "__dormant__");
		free(name);
		switches = rest;
	}
}

static void override_integer(struct node *node, const char *property, const char *place,
			     unsigned long long number)
{
	size_t size = 1U << (strchr(SIZE_MARKS, *place) - SIZE_MARKS);
	unsigned long offset = strtoul(place + 1, NULL, 10);
	fdt64_t bytes = cpu_to_fdt64(number);
	const char *at = strchr(node->name, '@');
	bool is_reg = !strcmp(property, "reg");

	/* The address in a node's name follows reg, even if there is no such property. */
	if (is_reg && !offset && at)
		node->name = format_text("%.*s@%x", (int)(at - node->name), node->name,
					 (unsigned int)number);
	if (offset < MAX_OFFSET && (!is_reg || node_property(node, property)))
		node_patch(node, property, offset, (char *)&bytes + sizeof(bytes) - size, size);
}

/* Take an escape of C off a text that starts after its backslash. Return -1 for a wrong one. */
static int take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", codes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;
	unsigned int code;
	int length = 0;

	if (letter) {
		++*text;
		return codes[letter - letters];
	}
	if (sscanf(*text, "x%2x%n", &code, &length) != 1 &&
	    sscanf(*text, "%3o%n", &code, &length) != 1)
		return -1;

	*text += length;
	return code <= UCHAR_MAX ? (int)code : -1;
}

static bool override_string(struct node *node, const char *property, const char *value)
{
	char *bytes;
	size_t size = 0;

	if (!strcmp(property, "status") && is_word(value, "y yes on true enable 1"))
		value = "okay";
	else if (!strcmp(property, "status") && is_word(value, "n no off false 0"))
		value = "disabled";

	bytes = must(calloc(strlen(value) + 1, 1));
	while (*value) {
		int code = (unsigned char)*value++;

		if (code == '\\')
			code = take_escape(&value);
		if (code < 0) {
			free(bytes);
			return false;
		}
		bytes[size++] = (char)code;
	}

	if (!strcmp(property, "name"))
		node->name = copy_text(bytes);
	else
		node_set(node, property, bytes, size + 1);
	free(bytes);
	return true;
}

/* @place is what follows the name of the property. Strings of bytes, with [, name no lines. */
static bool override_property(struct node *node, const char *property, const char *place,
			      const char *value)
{
	unsigned long long number;

	if (!*place)
		return override_string(node, property, value);
	if (*place == '[')
		return true;
	if (!override_number(value, &number))
		return false;

	if (*place == '?')
		node_set(node, property, number ? "" : NULL, 0);
	else if (*place == '!')
		node_set(node, property, number ? NULL : "", 0);
	else
		override_integer(node, property, place, number);
	return true;
}

/* Return the value for a target: that of its table, its own, or else the user's. */
static char *take_value(struct cursor *cursor, char stop, const char *place, const char *given)
{
	char *value;

	if (stop == '{')
		return take_lookup(cursor, given);
	if (stop != '=')
		return copy_text(given);

	take_literal(cursor, "", !*place, &value);
	return value;
}

bool override_exists(const struct node *tree, const char *name)
{
	return node_property(node_child(tree, "__overrides__"), name);
}

/* The firmware stops at the first target that does not take the value. */
bool override_apply(struct node *tree, const char *name, const char *given,
		    override_notice *notice, void *context)
{
	const struct property *targets = node_property(node_child(tree, "__overrides__"), name);
	struct cursor cursor;
	bool taken = true;

	if (!targets)
		return false;

	cursor = (struct cursor) { targets->value, targets->value + targets->size };
	while (taken && cursor.at < cursor.end) {
		uint32_t phandle = take_cell(&cursor);
		struct node *node = node_by_phandle(tree, phandle);
		char *target, *property, *value;
		char stop = take_text(&cursor, phandle ? "={" : "", &target);
		const char *place = target + strcspn(target, SIZE_MARKS "?![");

		property = must(strndup(target, place - target));
		value = take_value(&cursor, stop, place, given);
		if (!phandle) {
			override_fragments(tree, target, given);
		} else if (node) {
			taken = value && override_property(node, property, place, value);
			if (taken && notice)
				notice(context, node, property);
		}
		free(value);
		free(property);
		free(target);
	}
	return taken;
}

void override_apply_list(struct node *tree, const char *list)
{
	struct parameter each = { .rest = list };

	while (config_txt_parameter(&each))
		override_apply(tree, each.name, each.value, NULL, NULL);
}
