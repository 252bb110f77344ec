/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_DAY_LEVEL_H
#define LIB_DAY_LEVEL_H

#define RUN_FOLDER	"/run/hdsp"

struct display;

/* Return the brightness that a display had before it was dimmed, or -1 if it is not. */
int day_level_read(const struct display *display);
void day_level_remember(const struct display *display, int level);
void day_level_forget(const struct display *display);

#endif
