/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_DAY_LEVEL_H
#define LIB_DAY_LEVEL_H

#include <stdbool.h>

#define RUN_FOLDER	"/run/hdsp"

struct display;

/* The attribute that dims a display: "brightness" or, where that is missing, "enabled" */
const char *day_level_attribute(const struct display *display);
int day_level_max(const struct display *display);

/* For the status display, as the night begins and ends */
void day_level_remember(const struct display *display, int day, int night);
void day_level_forget(const struct display *display);
/* Return the brightness that a display goes back to in the morning, or -1 by day. */
int day_level_read(const struct display *display);
/* Whether a display shows nothing, and it is the night that has made it so */
bool day_level_is_dark(const struct display *display);

/* Note that the user has set a brightness, which may happen to be the night's. */
void day_level_overridden(const struct display *display);
/* Return the brightness to save. If the user has set one at night, it becomes the day's. */
int day_level_settle(const struct display *display);

#endif
