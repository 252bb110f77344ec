// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files of settings: lines of KEY = VALUE or KEY: VALUE, as people type and save
 * them. A value may be in quotes. A comment starts with # or ; at the start of a
 * line, or after a blank.
 */
#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/keys.h"
#include "lib/lines.h"
#include "lib/report.h"
#include "lib/value.h"

/* A file with this many mistakes is of another kind, and need not fill the log. */
#define MAX_REPORTS	20

/* Cut a value out of the rest of its line. Return NULL if something follows its quotes. */
static char *keys_value(char *rest, const char *comment_marks)
{
	char *value = lines_trim(rest);
	char *end = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;

	if (end) {
		*end++ = '\0';
		end = lines_trim(end);
		return !*end || strchr("#;", *end) ? value + 1 : NULL;
	}

	for (end = value; *end; end++)
		if (strchr(comment_marks, *end) && isblank((unsigned char)end[-1]))
			break;
	*end = '\0';
	return lines_trim(value);
}

/* Whether a line is KEY: VALUE. A colon may also be part of a value, or of a key before an =. */
static bool keys_has_colon(const char *line)
{
	line += strcspn(line, ":= \t");
	line += strspn(line, " \t");
	return *line == ':' && (isblank((unsigned char)line[1]) || !strchr(line, '='));
}

/* Blank out what C takes as comments, and a last semicolon. A comment may span lines. */
static void keys_strip_c(char *line, bool *in_comment)
{
	for (char *c = line; *c; c++) {
		bool starts_word = c == line || isblank((unsigned char)c[-1]);

		if (!*in_comment && (!strncmp(c, "//", 2) || (strchr("#;", *c) && starts_word))) {
			*c = '\0';
			break;
		}
		if (!strncmp(c, *in_comment ? "*/" : "/*", 2)) {
			*in_comment = !*in_comment;
			memset(c, ' ', 2);
		} else if (*in_comment) {
			*c = ' ';
		}
	}

	line = lines_trim(line);
	if (*line && line[strlen(line) - 1] == ';')
		line[strlen(line) - 1] = '\0';
}

/* Whether a line has a value in which the marks of C are text: the verbatim one, or a path */
static bool keys_is_text(const struct keys *keys, const char *line)
{
	const char *value = line + strcspn(line, ":=");

	value += strspn(value, ":= \t");
	if (isalpha((unsigned char)line[strspn(line, " \t")]) && *value == '/' && value[1] != '*')
		return true;
	return keys->verbatim && value_after(line + strspn(line, " \t"), keys->verbatim);
}

/* With a blank after the #, it may be prose, unless a name and a number follow. */
static bool keys_is_define(const char *line)
{
	line += strspn(line, " \t");
	return !fnmatch("#define[ \t]*", line, 0) ||
	       !fnmatch("#+([ \t])define+([ \t])+([![:blank:]])+([ \t])*([[:alpha:]_])[0-9]*", line,
			FNM_EXTMATCH);
}

static char *keys_line(const struct keys *keys, const struct lines *lines, char *line,
		       bool *in_comment)
{
	char *key, *value;

	if (lines->cut || lines->binary)
		return format_text("this is not a line of text");

	/* A no-break space comes with text that was copied from a web page. */
	for (char *space = line; (space = strstr(space, "\u00a0"));)
		memset(space, ' ', 2);
	if (keys->other && !*in_comment && keys_is_define(line))
		keys->other(keys->context, lines_trim(line), lines->number);
	if (keys->like_c && (*in_comment || !keys_is_text(keys, line)))
		keys_strip_c(line, in_comment);

	line = lines_trim(line);
	if (!*line || *line == '#' || *line == ';')
		return NULL;

	key = lines_trim(strsep(&line, keys_has_colon(line) ? ":" : "="));
	if (!line && keys->other) {
		keys->other(keys->context, key, lines->number);
		return NULL;
	}
	if (!line)
		return format_text("expected KEY = VALUE");

	value = keys_value(line, keys->verbatim && !strcasecmp(key, keys->verbatim) ? "#" : "#;");
	if (!value)
		return format_text("expected nothing after the quote");
	return keys->take(keys->context, key, value, lines->number);
}

int keys_parse(const struct keys *keys, char *data, size_t size)
{
	struct lines *lines = lines_open(data, size);
	bool in_comment = false;
	int mistakes = 0;
	char *line;

	while ((line = lines_next(lines))) {
		char *mistake = keys_line(keys, lines, line, &in_comment);

		if (mistake && ++mistakes <= MAX_REPORTS)
			complain("%s:%d: %s", keys->path, lines->number, mistake);
		free(mistake);
	}
	if (in_comment && ++mistakes <= MAX_REPORTS)
		complain("%s:%d: a comment that starts with /* has no end", keys->path,
			 lines->number);
	if (mistakes > MAX_REPORTS)
		complain("%s has %d more mistakes; is it the right file?", keys->path,
			 mistakes - MAX_REPORTS);
	lines_close(lines);

	return mistakes;
}
