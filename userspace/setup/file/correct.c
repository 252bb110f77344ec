// SPDX-License-Identifier: GPL-2.0-only
/*
 * Correcting a board file in place. Only the values of the lines that have to change do, so the
 * user's comments, keys and other lines stay.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/lines.h"
#include "setup/file/file.h"

/* @end is at a CR, a newline or the end of the text. */
static int line_ending_length(const char *end)
{
	if (!strncmp(end, "\r\n", 2))
		return 2;
	return *end ? 1 : 0;
}

/* Return the list that a line of the file has to have for @right, or NULL if it has that. */
static char *correct_list(const struct board *said, const struct board *right, int file_line)
{
	struct board *list = board_new(said->name);
	bool joined = file_line == said->joined_file_line, differs = false;
	char *text = NULL;

	list->expander = said->expander;
	for_each_wire(wire, said) {
		struct wire copy = { .signal = SIGNAL_DATA, .index = list->count };
		const struct line *line = &board_wire(right, wire->signal, wire->index)->line;

		if (joined ? wire->signal != SIGNAL_WR : wire->file_line != file_line)
			continue;

		/* Each line keeps the name that the file has for it. */
		copy.line = board_wire_on(said, line)->line;
		board_connect(list, &copy);
		differs |= !line_is(line, &wire->line);
	}

	if (differs)
		text = line_list(list, SIGNAL_DATA);
	board_free(list);
	return text;
}

static char *correct_value(const struct board *said, const struct board *right, int file_line)
{
	if (file_line == said->reverse.file_line && said->reverse.value != right->reverse.value)
		return copy_text(right->reverse.value ? "yes" : "no");
	return correct_list(said, right, file_line);
}

/* Return a line with another value, but with what stands before and after that. */
static char *correct_line(const char *line, const char *value)
{
	const char *start = line + strcspn(line, "=:"), *end;

	if (*start)
		start++;
	start += strspn(start, " \t");
	end = start + strcspn(start, "#;/");
	while (end > start && strchr(" \t", end[-1]))
		end--;

	return format_text("%.*s%s%s", (int)(start - line), line, value, end);
}

/* Return the file in bytes that can be edited: UTF-16 becomes UTF-8. */
static char *correct_decode(char *data, size_t size)
{
	struct lines *lines;
	char *text, *line;

	if (!memchr(data, '\0', size))
		return must(strndup(data, size));

	text = copy_text("");
	lines = lines_open(data, size);
	while ((line = lines_next(lines)))
		append_text(&text, "%s\n", line);
	lines_close(lines);

	return text;
}

struct correction board_correct(const struct board *said, const struct board *right, char *data,
				size_t size)
{
	struct correction correction = { copy_text(""), copy_text("") };
	char *old = correct_decode(data, size);
	const struct board *again;
	int file_line = 1;

	for (const char *rest = old; *rest; file_line++) {
		size_t length = strcspn(rest, "\r\n");
		int ending = line_ending_length(rest + length);
		char *line = must(strndup(rest, length));
		char *value = correct_value(said, right, file_line);

		if (value) {
			line = correct_line(line, value);
			append_text(&correction.changed, "%s\n", line);
		}
		append_text(&correction.text, "%s%.*s", line, ending, rest + length);
		rest += length + ending;
	}

	if (right->reverse.value && !setting_is_given(&said->reverse)) {
		append_text(&correction.text, "\nreverse = yes\n");
		append_text(&correction.changed, "reverse = yes\n");
	}
	free(old);

	/* The edits above may have missed an unusual spelling, so read the result back to check. */
	again = board_parse(said->name, correction.text, strlen(correction.text));
	if (again->mistakes || !board_same_wires(again, right))
		correction.text = NULL;
	return correction;
}
