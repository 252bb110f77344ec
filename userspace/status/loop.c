// SPDX-License-Identifier: GPL-2.0-only
/*
 * The status display's loop: when to turn the page, when to give way to
 * another program, and what to leave behind.
 */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-daemon.h>

#include "lib/clock.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "status/config.h"
#include "status/events.h"
#include "status/hold.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/screen.h"
#include "status/status.h"

/* A script that clears the display may be about to write to it. */
#define CLEARED_MS	200
#define FOR_EVER	LLONG_MAX

/**
 * struct loop - the state of the status display
 * @display: where it is
 * @config: its settings
 * @hold: whose text is there
 * @held_until: while that is another program's, when it may be replaced
 * @turn: its place in the round of the pages
 * @screen: what it last made of that
 * @until: when the next turn comes; 0 for never
 * @booting: the machine was starting at the last look
 * @address: the machine's address at the last look, or NULL
 * @day_level: during the night, the brightness to go back to; otherwise -1
 * @error: the last error of the display, which was reported
 */
struct loop {
	const struct display *display;
	const struct config *config;
	struct hold hold;
	long long held_until;
	struct turn turn;
	struct screen screen;
	long long until;
	bool booting;
	char *address;
	int day_level;
	int error;
};

/* The driver keeps what it is given while its bus is out, so that is no reason to stop. */
static void loop_put(struct loop *loop, const char *attribute, const char *value)
{
	int error = display_try(loop->display, attribute, value);
	char *why = error ? display_explain(loop->display, attribute, error) : NULL;

	if (error == ENOENT || error == ENODEV || error == EACCES || error == EPERM)
		die("%s", why);
	if (error && error != loop->error)
		complain("%s", why);
	loop->error = error;
	free(why);
}

static void loop_dim(struct loop *loop, bool stopping)
{
	int level = night_follow(loop->display, loop->config, &loop->day_level, stopping);
	char *text;

	if (level < 0)
		return;

	text = format_text("%d", level);
	loop_put(loop, day_level_attribute(loop->display), text);
	free(text);
	if (loop->day_level < 0)
		day_level_forget(loop->display);
}

/* A new address is shown next, and at once unless another program's text is there. */
static void loop_follow_address(struct loop *loop)
{
	char *address = address_find();

	if (address && (!loop->address || strcmp(address, loop->address) != 0) &&
	    screen_find_address(loop->config, loop->booting, &loop->screen.next))
		loop->until = now_ms();
	free(loop->address);
	loop->address = address;
}

/*
 * The first press of a button brings the pages back from under another program's text. Where all
 * pages are in view already, a press goes to their next slide.
 */
static void loop_turn_page(struct loop *loop)
{
	if (loop->hold.ours) {
		if (loop->screen.next_page != loop->turn.page)
			loop->screen.next = (struct turn) { .page = loop->screen.next_page };
		loop->until = now_ms();
	} else {
		loop->held_until = 0;
		loop->until = 0;
	}
}

/* Return true while another program's text has to stay. */
static bool loop_gives_way(struct loop *loop, enum hold_state state)
{
	const struct config *config = loop->config;
	long long now = now_ms();
	long long held = config->hold_ms == CONFIG_FOR_EVER ? FOR_EVER : now + config->hold_ms;

	if (state == HOLD_OURS)
		return false;

	if (state == HOLD_CLEARED)
		loop->held_until = now + CLEARED_MS;
	else if (state == HOLD_WRITTEN && config->hold_ms)
		loop->held_until = held;
	else if (state == HOLD_WRITTEN)
		loop->held_until = loop->until ?: now + config->ms.all;
	else if (now >= loop->held_until && display_is_borrowed(loop->display))
		loop->held_until = config->hold_ms ? held : now + config->ms.all;

	return now < loop->held_until;
}

static bool loop_state_is(const char *state, const char *name)
{
	return state && !strcmp(state, name);
}

/* Make the screen anew, turning the page if its time is up, and write it if it differs. */
static void loop_show(struct loop *loop)
{
	char *state = systemd_state(), *before = loop->screen.text;
	bool booting = loop_state_is(state, "initializing") || loop_state_is(state, "starting");
	bool turning = loop->until && now_ms() >= loop->until;

	if (booting != loop->booting)
		loop->turn = (struct turn) { 0 };
	else if (turning)
		loop->turn = loop->screen.next;
	turning |= booting != loop->booting;
	loop->booting = booting;

	if (loop_state_is(state, "stopping"))
		loop->screen = (struct screen) { shutdown_text(loop->display), .ms = -1 };
	else
		loop->screen = screen_make(loop->display, loop->config, loop->turn, booting);

	if (loop->screen.ms < 0)
		loop->until = 0;
	else if (turning || !loop->until)
		loop->until = now_ms() + loop->screen.ms;

	/* Asking systemd can take a while, and someone may have written meanwhile. */
	if (!loop_gives_way(loop, hold_look(&loop->hold, loop->display)) &&
	    (!loop->hold.ours || !before || strcmp(before, loop->screen.text) != 0)) {
		loop_put(loop, NULL, loop->screen.text);
		if (!hold_wrote(&loop->hold, loop->display))
			loop_gives_way(loop, hold_look(&loop->hold, loop->display));
	} else if (!loop->hold.ours) {
		/* This screen was not written, so it must not pass for shown. */
		*loop->screen.text = '\0';
	}
	free(before);
	free(state);
}

static bool loop_shows_own_pages(const struct config *config)
{
	for (int i = 0; i < config->shown.count; i++)
		if (!pages_find(config->shown.pages[i].name))
			return true;
	return !config->shown.count;
}

static unsigned int loop_wait(const struct loop *loop, struct events *events)
{
	time_t night = night_next_change(loop->config);

	if (loop->hold.ours)
		return events_wait(events, loop->until, sooner(night, loop->screen.expires));
	return events_wait(events, loop->held_until == FOR_EVER ? 0 : loop->held_until, night);
}

static void loop_stop(struct loop *loop, enum hold_state held)
{
	char *state = systemd_state(), *text = shutdown_text(loop->display);

	loop_dim(loop, true);
	if (loop_state_is(state, "stopping"))
		loop_put(loop, NULL, text);
	else if (held == HOLD_OURS)
		loop_put(loop, NULL, "\f");
	else
		display_withdraw(loop->display, loop->hold.own_write);
	free(text);
	free(state);
}

void loop_run(const struct display *display, const struct config *config)
{
	struct loop loop = {
		.display = display,
		.config = config,
		.day_level = day_level_read(display),
	};
	unsigned int happened = 0;
	enum hold_state held;
	struct events events;
	struct turn unused;

	hold_start(&loop.hold, display);
	events_open(&events, loop.hold.fd, screen_find_address(config, false, &unused),
		    loop_shows_own_pages(config));
	loop.address = address_find();

	for (bool first = true; ; first = false) {
		held = hold_look(&loop.hold, display);
		if (held == HOLD_GONE || happened & EVENT_BIT(EVENT_STOP))
			break;

		if (happened & EVENT_BIT(EVENT_NETWORK))
			loop_follow_address(&loop);
		if (happened & EVENT_BIT(EVENT_TURN))
			loop_turn_page(&loop);
		own_pages_scan(config);
		loop_dim(&loop, false);
		if (!loop_gives_way(&loop, held))
			loop_show(&loop);
		if (first)
			sd_notify(0, "READY=1");

		happened = loop_wait(&loop, &events);
	}

	sd_notify(0, "STOPPING=1");
	if (held == HOLD_GONE)
		day_level_forget(display);
	else
		loop_stop(&loop, held);

	free(loop.address);
	free(loop.screen.text);
	free(loop.hold.own);
}
