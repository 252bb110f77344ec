// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dimming for the night.
 */
#include <sys/param.h>

#include "lib/clock.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/value.h"
#include "status/config.h"
#include "status/status.h"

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

/* Return the next moment with this time of day. */
static time_t night_next(int minute, time_t now)
{
	time_t when = now;

	for (int days = 0; when <= now && days < 3; days++) {
		struct tm local = local_time(now);

		local = (struct tm) {
			.tm_year = local.tm_year, .tm_mon = local.tm_mon,
			.tm_mday = local.tm_mday + days, .tm_hour = minute / 60,
			.tm_min = minute % 60, .tm_isdst = -1,
		};
		when = mktime(&local);
	}
	return when;
}

time_t night_next_change(const struct config *config)
{
	time_t now = now_seconds();

	if (config->night_from == config->night_to)
		return 0;
	return night_next(night_is_at(config, now) ? config->night_to : config->night_from, now);
}

int night_follow(const struct display *display, const struct config *config, int *day_level,
		 bool stopping)
{
	bool night = !stopping && night_is_at(config, now_seconds());
	int level = *day_level;

	if (night == (*day_level >= 0) || !display_has(display, "brightness"))
		return -1;

	/* hdspctl save may have changed the day's level since the evening. */
	if (!night) {
		int kept = day_level_read(display);

		*day_level = -1;
		return kept >= 0 ? kept : level;
	}

	*day_level = display_number(display, "brightness");

	/* The night only ever dims. */
	value_level(config->night_brightness, display_number(display, "max_brightness"), &level);
	level = MIN(level, *day_level);
	day_level_remember(display, *day_level, level);

	return level;
}
