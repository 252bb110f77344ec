// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which attributes a display has. The driver is asked, so a new one
 * needs no change here.
 */
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "hdspctl/attributes.h"
#include "lib/display.h"
#include "lib/report.h"

static mode_t attributes_mode(const struct display *display, const char *name)
{
	char *path = format_text("%s/%s", display->folder, name);
	struct stat status;
	mode_t mode = !lstat(path, &status) && S_ISREG(status.st_mode) ? status.st_mode : 0;

	free(path);
	return mode;
}

static int attributes_compare(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

char **attributes_list(const struct display *display)
{
	char *pattern = format_text("%s/{*,udc/*}", display->folder), **names;
	glob_t found = { 0 };
	size_t count = 0;

	glob(pattern, GLOB_BRACE, NULL, &found);
	names = must(calloc(found.gl_pathc + 1, sizeof(*names)));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = found.gl_pathv[i] + strlen(display->folder) + 1;

		/* Every device has these two; they are not the driver's. */
		if (attributes_mode(display, name) && strcmp(name, "dev") != 0 &&
		    strcmp(name, "uevent") != 0)
			names[count++] = must(strdup(name));
	}
	qsort(names, count, sizeof(*names), attributes_compare);
	globfree(&found);
	free(pattern);

	return names;
}

bool attributes_readable(const struct display *display, const char *name)
{
	return attributes_mode(display, name) & 0400;
}

void attributes_require(const struct display *display, const char *name, bool writing)
{
	static const char * const optional[] = {
		"brightness", "max_brightness", "actual_brightness", "self_test", "self_test_ms",
		"wrap",
	};
	bool found = false, may_lack = !strncmp(name, "udc/", 4) && !display_has(display, "udc");
	char **names = attributes_list(display);

	for (char **each = names; *each; each++) {
		found |= !strcmp(*each, name);
		free(*each);
	}
	free(names);
	for (size_t i = 0; i < ARRAY_SIZE(optional); i++)
		may_lack |= !strcmp(optional[i], name);

	if (!found && may_lack)
		die("%s", display_explain(display, name, ENOENT));
	if (!found)
		die_usage("there is no attribute '%s'; hdspctl get lists them", name);
	if (!(attributes_mode(display, name) & (writing ? 0200 : 0400)))
		die_usage("%s can only be %s", name, writing ? "read" : "set");
}
