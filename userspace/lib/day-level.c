// SPDX-License-Identifier: GPL-2.0-only
/*
 * While the status display has dimmed a display for the night, the day's brightness is
 * kept in a file. So it comes back even if that program is killed and started again.
 * The level that it was dimmed to follows, and tells whether the user has set another.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/value.h"

/* Its length is fixed, since others can only write over it: the folder is sticky. */
#define CONTENT		"%3d %3d\n"
#define OVERRIDDEN	999

const char *day_level_attribute(const struct display *display)
{
	return display_has(display, "brightness") ? "brightness" : "enabled";
}

int day_level_max(const struct display *display)
{
	return display_has(display, "brightness") ? display_number(display, "max_brightness") : 1;
}

static char *day_level_path(const struct display *display)
{
	return format_text(RUN_FOLDER "/%s.day-brightness", display->name);
}

static int day_level_load(const struct display *display, int *night)
{
	char *path = day_level_path(display), *text, *rest;
	int day = -1;
	size_t size;

	text = file_head(RUN_FOLDER, basename(path), 16, &size);
	if (text) {
		value_number(strtok_r(text, " ", &rest) ?: "", 0, day_level_max(display), &day);
		value_number(rest, 0, OVERRIDDEN, night);
	}
	free(text);
	free(path);

	return day;
}

static void day_level_complain(int error)
{
	if (error)
		complain("cannot keep the day's brightness in " RUN_FOLDER ": %s", strerror(error));
}

/* Return 0 or an error number. */
static int day_level_update(const struct display *display, int day, int night)
{
	char *path = day_level_path(display);
	int fd = open(path, O_WRONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
	int error = fd < 0 || dprintf(fd, CONTENT, day, night) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	free(path);

	return error;
}

void day_level_remember(const struct display *display, int day, int night)
{
	char *path = day_level_path(display), *text = format_text(CONTENT, day, night);
	int error = file_replace(RUN_FOLDER, basename(path), text);

	if (!error && chmod(path, 0664))
		error = errno;
	day_level_complain(error);
	free(text);
	free(path);
}

void day_level_forget(const struct display *display)
{
	char *path = day_level_path(display);

	unlink(path);
	free(path);
}

int day_level_read(const struct display *display)
{
	int night;

	return day_level_load(display, &night);
}

bool day_level_is_dark(const struct display *display)
{
	int night = -1, day = day_level_load(display, &night);

	return day > 0 && !night && !display_number(display, day_level_attribute(display));
}

void day_level_overridden(const struct display *display)
{
	int day = day_level_read(display);

	if (day >= 0)
		day_level_update(display, day, OVERRIDDEN);
}

int day_level_settle(const struct display *display)
{
	int now = display_number(display, day_level_attribute(display)), night = now;
	int day = day_level_load(display, &night);

	if (day < 0)
		return now;
	if (night == now)
		return day;

	day_level_complain(day_level_update(display, now, now));
	return now;
}
