/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_EVENTS_H
#define STATUS_EVENTS_H

#include <poll.h>
#include <stdbool.h>
#include <time.h>

/* What the status display can be woken by */
enum event {
	EVENT_STOP,
	EVENT_TURN,
	EVENT_WRITE,
	EVENT_CLOCK,
	EVENT_NETWORK,
	EVENT_OWN_PAGE,
	EVENT_HOSTNAME,
	EVENTS
};

#define EVENT_BIT(event)	(1U << (event))

struct events {
	struct pollfd files[EVENTS];
};

/* Changes of the @network and of @own_pages are watched only if they can change the display. */
void events_open(struct events *events, bool network, bool own_pages);
/* This is the open attribute of that name, which the caller reads; or -1. */
void events_watch_writes(struct events *events, int writes);
/*
 * Sleep until an event, until now_ms() reaches @until, or until the time of day
 * reaches @alarm or is set. Either limit may be 0 for none. Return a bit for
 * each event.
 */
unsigned int events_wait(struct events *events, long long until, time_t alarm);

#endif
