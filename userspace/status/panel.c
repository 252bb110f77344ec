// SPDX-License-Identifier: GPL-2.0-only
/*
 * The status display as a front panel: when to turn the page, when to give way to
 * another program, and what to leave behind.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-daemon.h>

#include "lib/clock.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "status/address.h"
#include "status/config.h"
#include "status/events.h"
#include "status/hold.h"
#include "status/night.h"
#include "status/panel.h"
#include "status/screen.h"
#include "status/shutdown.h"
#include "status/systemd.h"

/* A script that clears the display may be about to write to it. */
#define CLEARED_MS	200

/**
 * struct panel - the state of the status display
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
struct panel {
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
static void panel_put(struct panel *panel, const char *attribute, const char *value)
{
	int error = display_try(panel->display, attribute, value);
	char *why = error ? display_explain(panel->display, attribute, error) : NULL;

	if (error == ENOENT || error == ENODEV || error == EACCES || error == EPERM)
		die("%s", why);
	if (error && error != panel->error)
		complain("%s", why);
	panel->error = error;
	free(why);
}

static void panel_dim(struct panel *panel, bool stopping)
{
	int level = night_follow(panel->display, panel->config, &panel->day_level, stopping);
	char *text;

	if (level < 0)
		return;

	text = format_text("%d", level);
	panel_put(panel, "brightness", text);
	free(text);
	if (panel->day_level < 0)
		day_level_forget(panel->display);
}

/* A new address is shown next, and at once unless another program's text is there. */
static void panel_follow_address(struct panel *panel)
{
	char *address = address_find();

	if (address && (!panel->address || strcmp(address, panel->address) != 0) &&
	    screen_find_address(panel->config, panel->booting, &panel->screen.next))
		panel->until = now_ms();
	free(panel->address);
	panel->address = address;
}

/* Return true while another program's text has to stay. */
static bool panel_gives_way(struct panel *panel, enum hold_state state)
{
	const struct config *config = panel->config;
	long long now = now_ms();

	if (state == HOLD_OURS)
		return false;

	if (state == HOLD_CLEARED)
		panel->held_until = now + CLEARED_MS;
	else if (state == HOLD_WRITTEN && config->hold_ms)
		panel->held_until = now + config->hold_ms;
	else if (state == HOLD_WRITTEN)
		panel->held_until = panel->until ?: now + config->ms;
	else if (now >= panel->held_until && config->hold_ms && display_is_borrowed(panel->display))
		panel->held_until = now + config->hold_ms;

	return now < panel->held_until;
}

static bool panel_state_is(const char *state, const char *name)
{
	return state && !strcmp(state, name);
}

/* Make the screen anew, turning the page if its time is up, and write it if it differs. */
static void panel_show(struct panel *panel)
{
	char *state = systemd_state(), *before = panel->screen.text;
	bool booting = panel_state_is(state, "initializing") || panel_state_is(state, "starting");
	bool turning = panel->until && now_ms() >= panel->until;

	if (booting != panel->booting)
		panel->turn = (struct turn) { 0 };
	else if (turning)
		panel->turn = panel->screen.next;
	turning |= booting != panel->booting;
	panel->booting = booting;

	if (panel_state_is(state, "stopping"))
		panel->screen = (struct screen) { shutdown_text(panel->display), .ms = -1 };
	else
		panel->screen = screen_make(panel->display, panel->config, panel->turn, booting);

	if (panel->screen.ms < 0)
		panel->until = 0;
	else if (turning || !panel->until)
		panel->until = now_ms() + panel->screen.ms;

	/* Asking systemd can take a while, and someone may have written meanwhile. */
	if (!panel_gives_way(panel, hold_look(&panel->hold, panel->display)) &&
	    (!panel->hold.ours || !before || strcmp(before, panel->screen.text) != 0)) {
		panel_put(panel, NULL, panel->screen.text);
		if (!hold_wrote(&panel->hold, panel->display))
			panel_gives_way(panel, hold_look(&panel->hold, panel->display));
	} else if (!panel->hold.ours) {
		/* This screen was not written, so it must not pass for shown. */
		*panel->screen.text = '\0';
	}
	free(before);
	free(state);
}

/* The next time of day at which something changes, or 0 */
static time_t panel_alarm(const struct panel *panel)
{
	int period = panel->hold.ours ? panel->screen.clock_period : 0;
	time_t now = now_seconds(), night = night_next_change(panel->config);
	time_t tick = period ? now - now % period + period : 0;

	return tick && (!night || tick < night) ? tick : night;
}

static void panel_stop(struct panel *panel, enum hold_state held)
{
	char *state = systemd_state(), *text = shutdown_text(panel->display);

	panel_dim(panel, true);
	if (panel_state_is(state, "stopping"))
		panel_put(panel, NULL, text);
	else if (held == HOLD_OURS)
		panel_put(panel, NULL, "\f");
	free(text);
	free(state);
}

void panel_run(const struct display *display, const struct config *config)
{
	struct panel panel = {
		.display = display,
		.config = config,
		.day_level = day_level_read(display),
	};
	unsigned int happened = 0;
	enum hold_state held;
	struct events events;

	hold_start(&panel.hold, display);
	events_open(&events, panel.hold.fd, config_shows(config, PAGE_IP),
		    config_shows(config, PAGE_OWN));
	panel.address = address_find();

	for (bool first = true; ; first = false) {
		held = hold_look(&panel.hold, display);
		if (held == HOLD_GONE || happened & EVENT_BIT(EVENT_STOP))
			break;

		if (happened & EVENT_BIT(EVENT_NETWORK))
			panel_follow_address(&panel);
		panel_dim(&panel, false);
		if (!panel_gives_way(&panel, held))
			panel_show(&panel);
		if (first)
			sd_notify(0, "READY=1");

		happened = events_wait(&events, panel.hold.ours ? panel.until : panel.held_until,
				       panel_alarm(&panel));
	}

	sd_notify(0, "STOPPING=1");
	if (held == HOLD_GONE)
		day_level_forget(display);
	else
		panel_stop(&panel, held);
}
