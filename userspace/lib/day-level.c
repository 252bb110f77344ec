// SPDX-License-Identifier: GPL-2.0-only
/*
 * While the status display has dimmed a display for the night, the day's brightness is
 * kept in a file. So it comes back even if that program is killed and started again.
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"

static char *day_level_file(const struct display *display)
{
	return format_text("%s.day-brightness", display->name);
}

int day_level_read(const struct display *display)
{
	char *name = day_level_file(display), *text;
	int level = -1;
	size_t size;

	text = file_head(RUN_FOLDER, name, 16, &size);
	if (text && display_has(display, "brightness"))
		value_number(text, 0, display_number(display, "max_brightness"), &level);
	free(text);
	free(name);

	return level;
}

void day_level_remember(const struct display *display, int level)
{
	char *name = day_level_file(display), *text = format_text("%d", level);
	int error = file_replace(RUN_FOLDER, name, text);

	if (error)
		complain("cannot keep the day's brightness in " RUN_FOLDER ": %s", strerror(error));
	free(text);
	free(name);
}

void day_level_forget(const struct display *display)
{
	char *name = day_level_file(display), *path = format_text(RUN_FOLDER "/%s", name);

	unlink(path);
	free(path);
	free(name);
}
