// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dimming for the night, and waking from it.
 */
#include <sys/param.h>

#include "lib/clock.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/value.h"
#include "status/config.h"
#include "status/night.h"

#define HALF_HOUR	1800
#define LOWEST_LEVEL	1

static bool night_is_at(const struct config *config, time_t when)
{
	struct tm local = local_time(when);
	int minute = local.tm_hour * 60 + local.tm_min;

	/* A clock that was never set says that it is just after midnight. */
	if (!clock_is_set())
		return config->night_to == VALUE_DAY_MINUTES;

	if (config->night_from <= config->night_to)
		return minute >= config->night_from && minute < config->night_to;
	return minute >= config->night_from || minute < config->night_to;
}

/*
 * Return the next moment with this time of day. If summer time begins or ends before that, the
 * moment may not exist, or may come twice. Then it is time to look again at each half hour.
 */
static time_t night_next(int minute, time_t now)
{
	struct tm local = local_time(now);
	int minutes = minute - (local.tm_hour * 60 + local.tm_min);
	time_t when;

	if (minutes <= 0)
		minutes += VALUE_DAY_MINUTES;
	when = now - local.tm_sec + minutes * 60;

	if (local_time(when).tm_gmtoff != local.tm_gmtoff)
		return sooner(when, now - now % HALF_HOUR + HALF_HOUR);
	return when;
}

void night_start(struct night *night, const struct display *display, const struct config *config)
{
	*night = (struct night) { display, config, .day_level = day_level_read(display) };
}

static int night_level_now(const struct night *night)
{
	return display_number(night->display, day_level_attribute(night->display));
}

/* hdspctl save may have changed the day's level since the evening. */
static int night_day_level(const struct night *night)
{
	int kept = day_level_read(night->display);

	return kept >= 0 ? kept : night->day_level;
}

/* The day's level is kept first, so that it comes back even if this program is killed. */
static int night_enter(struct night *night, enum night_state state, int level)
{
	night->state = state;
	night->day_level = night_day_level(night);

	/* The night only ever dims. */
	level = MIN(level, night->day_level);
	day_level_remember(night->display, night->day_level, level);

	return level;
}

static int night_begin(struct night *night, bool awake)
{
	const struct display *display = night->display;
	int level = 0;

	value_level(night->config->night_brightness, day_level_max(display), &level);
	if (level && !display_has(display, "brightness"))
		return -1;

	if (night->day_level < 0)
		night->day_level = night_level_now(night);

	if (level)
		return night_enter(night, NIGHT_DIM, level);
	if (awake)
		return night_enter(night, NIGHT_AWAKE, LOWEST_LEVEL);
	return night_enter(night, NIGHT_DARK, 0);
}

/* A level that the user has set during the night is left alone. */
static bool night_is_dark(const struct night *night)
{
	return night->state == NIGHT_DARK && !night_level_now(night);
}

bool night_wake(struct night *night)
{
	if (!night->config->night_wake_ms)
		return false;

	night->awake_until = now_ms() + night->config->night_wake_ms;
	return night_is_dark(night);
}

int night_end(struct night *night)
{
	int level = -1;

	if (night->day_level >= 0)
		level = night_day_level(night);
	night->state = NIGHT_NOT_BEGUN;
	night->day_level = -1;

	return level;
}

/* The time is read once. Otherwise a change could fall between two readings, and be slept over. */
int night_follow(struct night *night)
{
	const struct config *config = night->config;
	bool awake = now_ms() < night->awake_until;
	time_t now = now_seconds();
	bool is_night = night_is_at(config, now);

	if (config->night_from != config->night_to)
		night->next_change = night_next(is_night ? config->night_to : config->night_from,
						now);

	if (!is_night)
		return night_end(night);
	if (night->state == NIGHT_NOT_BEGUN)
		return night_begin(night, awake);
	if (awake && night_is_dark(night))
		return night_enter(night, NIGHT_AWAKE, LOWEST_LEVEL);

	if (!awake && night->state == NIGHT_AWAKE) {
		if (night_level_now(night) == LOWEST_LEVEL)
			return night_enter(night, NIGHT_DARK, 0);
		night->state = NIGHT_DARK;
	}
	return -1;
}
