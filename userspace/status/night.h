/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_NIGHT_H
#define STATUS_NIGHT_H

#include <stdbool.h>
#include <time.h>

struct config;
struct display;

/* Return the level that the display has to be set to now, or -1. With @stopping, it is day. */
int night_follow(const struct display *display, const struct config *config, int *day_level,
		 bool stopping);
/* Return when the night next begins or ends, or 0 if there is none. */
time_t night_next_change(const struct config *config);

#endif
