/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_NIGHT_H
#define STATUS_NIGHT_H

#include <stdbool.h>
#include <time.h>

struct config;
struct display;

enum night_state {
	NIGHT_NOT_BEGUN,
	NIGHT_DIM,
	NIGHT_DARK,
	NIGHT_AWAKE,	/* a dark night that is lit for a while */
};

/**
 * struct night - how a display follows the hours of the night
 * @display: that display
 * @config: the hours and the levels
 * @state: what has been done to it
 * @day_level: the brightness to go back to, or -1 if it has not been left
 * @awake_until: the now_ms() until which a dark night is to be lit
 * @next_change: the time of day at which the night next begins or ends, or 0
 */
struct night {
	const struct display *display;
	const struct config *config;
	enum night_state state;
	int day_level;
	long long awake_until;
	time_t next_change;
};

void night_start(struct night *night, const struct display *display, const struct config *config);
/* There is something to see. Return true if it takes that to light the display. */
bool night_wake(struct night *night);

/* These return the level that the display has to be set to now, or -1. */
int night_follow(struct night *night);
int night_end(struct night *night);

#endif
