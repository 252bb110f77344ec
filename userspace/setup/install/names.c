// SPDX-License-Identifier: GPL-2.0-only
/*
 * The name of a board. It goes into config.txt and into paths on FAT, so it is short and plain,
 * and two files may give the same one. Where a name is not just that of its file, a note beside
 * the installed board says which file it came from.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/displays/installed.h"
#include "setup/install/install.h"

#define MAX_NAME	24

/* Return a file's name without its folder, and without what the files of all boards have. */
static char *name_origin(const char *path)
{
	const char *start = basename(path), *dot = strrchr(start, '.');

	if (!strncmp(start, INSTALLED_PREFIX, strlen(INSTALLED_PREFIX)))
		start += strlen(INSTALLED_PREFIX);
	if (dot && value_is(dot, ".conf .dtbo"))
		return must(strndup(start, dot - start));
	return copy_text(start);
}

static char *name_plain(const char *text)
{
	char name[MAX_NAME + 1] = "";
	int length = 0;

	for (const char *c = text; *c && length < MAX_NAME; c++) {
		if (isascii(*c) && (isalnum(*c) || *c == '_'))
			name[length++] = (char)tolower(*c);
		else if (length && name[length - 1] != '-')
			name[length++] = '-';
	}
	while (length && name[length - 1] == '-')
		length--;

	if (!length)
		die("'%s' gives no name for a board, which takes letters from a to z, or digits",
		    text);
	return must(strndup(name, length));
}

/* Any ending of a file is left out of its name. */
static char *name_of_file(const char *path)
{
	char *origin = name_origin(path), *name;

	if (strchr(origin, '.') && !strcmp(strrchr(origin, '.'), strrchr(path, '.')))
		*strrchr(origin, '.') = '\0';
	name = name_plain(origin);
	free(origin);

	return name;
}

bool name_is_used(const char *name)
{
	return !access(installed_overlay(name), F_OK) || !access(installed_file(name), F_OK);
}

/* Return what the note of a board says, or NULL. */
static char *name_noted(const char *name)
{
	return file_value("", installed_note(name));
}

static char *name_by_note(const char *origin)
{
	for (char **name = installed_names(); *name; name++)
		if (name_noted(*name) && !strcmp(name_noted(*name), origin))
			return *name;
	return NULL;
}

/* Whether a file that no note names is a new text for the board that has its name */
static bool name_fits(const char *name, const char *origin, const struct board *board)
{
	const struct known_display *old = displays_installed(name);
	bool same_lines = !old || board_mostly_shared(old->planned, board);
	bool exact = !strcmp(name, origin);

	if (name_noted(name))
		return exact && same_lines;
	return exact || same_lines;
}

void name_choose(struct request *request, const char *path)
{
	char *origin = name_origin(path), *plain = name_of_file(path), *name = plain;

	if (file_is(path, installed_file(origin)) &&
	    (!strcmp(origin, plain) || !access(installed_overlay(origin), F_OK))) {
		request->name = origin;
		return;
	}

	request->name = name_by_note(origin);
	if (request->name)
		return;

	if (name_is_used(name) && !name_fits(name, origin, request->board)) {
		for (int number = 2; name_is_used(name); number++)
			name = format_text("%s-%d", plain, number);
		print_line("The name '%s' is that of a board from another file, so this one is '%s'.",
			   plain, name);
	}
	request->name = name;
	if (strcmp(name, origin) != 0)
		request->origin = origin;
}

/* Return the name of the board that has a label or a number, or NULL if no display has. */
static char *name_by_display(const char *typed)
{
	const struct known_display *display = displays_find(typed);

	if (!display)
		return NULL;
	if (!display->installed && display->entry)
		die("hdsp%d is no board of hdspctl setup; to remove it, take dtoverlay=%s out of %s, line %d",
		    display->number, display->entry->overlay, display->entry->file,
		    display->entry->number);
	if (!display->installed)
		die("hdsp%d is no board of hdspctl setup, and has no line in config.txt",
		    display->number);

	for_each_display(each) {
		const char *label = displays_board(each)->label;

		if (each != display && label && !strcmp(label, typed))
			die("'%s' may mean hdsp%d or hdsp%d; give the name of the board", typed,
			    display->number, each->number);
	}
	return copy_text(display->installed);
}

char *name_find(const char *typed)
{
	char *origin = name_origin(typed), *name = name_by_note(origin);

	if (*origin && name_is_used(origin))
		return origin;
	if (!name)
		name = name_by_display(typed);
	if (name)
		return name;

	name = name_plain(origin);
	if (name_noted(name))
		die("there is no board '%s'; the board '%s' came from the file %s", origin, name,
		    name_noted(name));
	return name;
}
