// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl list
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/programs.h"
#include "lib/report.h"
#include "lib/utf8.h"

static const char *json;

static const char * const features[] = { "brightness", "udc", "self_test", "wrap" };

static void list_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *start = text;
		unsigned int c = utf8_next(&text);

		if (c == '"' || c == '\\')
			printf("\\%c", (int)c);
		else if (utf8_is_control(c) || c == UTF8_INVALID)
			printf("\\u%04x", c);
		else
			fwrite(start, 1, text - start, stdout);
	}
	putchar('"');
}

static void list_json_text(const struct display *display, const char *name)
{
	char *value = attributes_get(display, name);

	printf(", \"%s\": ", name);
	list_json_string(value);
	free(value);
}

/* An attribute that the display lacks is null. */
static void list_json(const struct display *display)
{
	char *board = program_board_name(display->name);
	const char *comma = "";

	printf("  {\"name\": \"%s\", \"device\": \"%s\"", display->name, display->device);
	list_json_text(display, "label");
	if (board) {
		fputs(", \"board\": ", stdout);
		list_json_string(board);
	}
	free(board);
	list_json_text(display, "model");
	printf(", \"rows\": %d, \"columns\": %d, \"features\": [", display->rows, display->columns);
	for (size_t i = 0; i < ARRAY_SIZE(features); i++) {
		if (display_has(display, features[i])) {
			printf("%s\"%s\"", comma, features[i]);
			comma = ", ";
		}
	}
	putchar(']');

	for (const struct attribute *each = attributes; each->name; each++) {
		const char *name = each->name;

		if (!each->listed)
			continue;
		if (!display_has(display, name))
			printf(", \"%s\": null", name);
		else if (each->type >= ATTRIBUTE_LEVEL)
			printf(", \"%s\": %d", name, display_number(display, name));
		else
			list_json_text(display, name);
	}
	list_json_text(display, "message");
	putchar('}');
}

static void list_plain(const struct display *display)
{
	char *label = display_get(display, "label"), *model = display_get(display, "model");
	char *message = display_get(display, "message"), *rest = message;
	char *board = program_board_name(display->name);

	print_line("%s: %s, %d x %d%s%s", display->name, model, display->columns, display->rows,
		   *label ? ", " : "", label);
	if (board)
		print_line("  %-18s %s", "board", board);

	printf("  %-18s", "features");
	for (size_t i = 0; i < ARRAY_SIZE(features); i++)
		if (display_has(display, features[i]))
			printf(" %s", features[i]);
	puts(" flash blink cursor");

	for (const struct attribute *each = attributes; each->name; each++) {
		char *value = each->listed ? file_value(display->folder, each->name) : NULL;

		if (value)
			print_line("  %-18s %s", each->name, *value ? value : "none");
		free(value);
	}
	for (const char *name = "message"; rest; name = "")
		print_line("  %-18s %s", name, strsep(&rest, "\n"));

	free(board);
	free(message);
	free(model);
	free(label);
}

static int list_run(const char *wanted, char **words)
{
	struct display *displays;
	/* For a script, no display is an answer and not an error. */
	int count = json && !wanted ? display_list(&displays) : display_find_all(wanted, &displays);

	if (json)
		putchar('[');
	for (int i = 0; i < count; i++) {
		if (json) {
			puts(i ? "," : "");
			list_json(&displays[i]);
		} else {
			list_plain(&displays[i]);
		}
	}
	if (json)
		puts(count ? "\n]" : "]");

	free(displays);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.usage = "[--json]",
	.summary = "List the displays, their features and settings",
	.flags = {
		{ "json", NULL, "print an array of objects", &json },
	},
	.run = list_run,
};
