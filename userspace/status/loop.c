// SPDX-License-Identifier: GPL-2.0-only
/*
 * The status display's loop: when to turn the page, when to give way to
 * another program, and what to leave behind.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <systemd/sd-daemon.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/report.h"
#include "status/config.h"
#include "status/events.h"
#include "status/hold.h"
#include "status/night.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/screen.h"
#include "status/status.h"

/* How often to look for a display that has gone */
#define RETURN_MS	1000

/**
 * struct loop - the state of the status display
 * @display: where it is
 * @config: its settings
 * @hold: the rows that other programs have taken
 * @rows: how many are left
 * @night: its brightness
 * @screen: what it last made, which has its place in the round of the pages
 * @until: when the next turn comes; 0 for never
 * @booting: the machine was starting at the last look
 * @address: the machine's address at the last look, or NULL
 * @error: the last error of the display, which was reported
 */
struct loop {
	const struct display *display;
	const struct config *config;
	struct hold hold;
	int rows;
	struct night night;
	struct screen screen;
	long long until;
	bool booting;
	char *address;
	int error;
};

/* The driver keeps what it is given while its bus is out, so that is no reason to stop. */
static void loop_check(struct loop *loop, const char *attribute, int error)
{
	char *why = error ? display_explain(loop->display, attribute, error) : NULL;

	if (error == ENOENT || error == EACCES || error == EPERM)
		die("%s", why);
	if (error && error != loop->error)
		complain("%s", why);
	loop->error = error;
	free(why);
}

static void loop_dim(struct loop *loop, int level)
{
	const char *attribute;
	char *text;

	if (level < 0)
		return;

	attribute = day_level_attribute(loop->display);
	text = format_text("%d", level);
	loop_check(loop, attribute, display_try(loop->display, attribute, text));
	free(text);
	if (loop->night.day_level < 0)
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
 * The first press of a button lights a dark display, or brings the pages back if other programs
 * have taken every row. Where all pages are in view already, a press goes to their next slide.
 */
static void loop_press(struct loop *loop)
{
	struct screen *screen = &loop->screen;

	if (night_wake(&loop->night))
		return;

	if (!loop->rows) {
		hold_expire(&loop->hold, HOLD_FOR_EVER);
		loop->until = 0;
		return;
	}

	if (screen->next_page != screen->turn.page)
		screen->next = (struct turn) { .page = screen->next_page };
	loop->until = now_ms();
}

/* Until when another program's text stays, if it is written now */
static long long loop_hold_until(const struct loop *loop)
{
	const struct config *config = loop->config;

	if (config->hold_ms == CONFIG_FOR_EVER)
		return HOLD_FOR_EVER;
	if (config->hold_ms)
		return now_ms() + config->hold_ms;
	return loop->until ?: now_ms() + config->ms.all;
}

static bool loop_state_is(const char *state, const char *name)
{
	return state && !strcmp(state, name);
}

/* Make the screen anew, turning the page if its time is up, and write it if it differs. */
static void loop_show(struct loop *loop)
{
	char *state = systemd_state();
	bool booting = loop_state_is(state, "initializing") || loop_state_is(state, "starting");
	struct turn turn = loop->screen.turn;

	if (booting != loop->booting) {
		turn = (struct turn) { 0 };
		loop->until = 0;
	} else if (loop->until && now_ms() >= loop->until) {
		turn = loop->screen.next;
		loop->until = 0;
	}
	loop->booting = booting;

	free(loop->screen.text);
	if (loop_state_is(state, "stopping"))
		loop->screen = (struct screen) { shutdown_text(loop->display), .ms = -1 };
	else
		loop->screen = screen_make(loop->display, loop->config, loop->rows, turn, booting);

	/* The page that had asked for the time may be gone, or its row may be taken. */
	if (loop->screen.ms < 0)
		loop->until = 0;
	else
		loop->until = sooner_ms(loop->until, now_ms() + loop->screen.ms);

	loop_check(loop, NULL, hold_fill(&loop->hold, loop->screen.text ?: ""));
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
	long long until = hold_next_end(&loop->hold);
	time_t alarm = loop->night.next_change;

	if (loop->night.state == NIGHT_AWAKE)
		until = sooner_ms(until, loop->night.awake_until);
	if (loop->rows) {
		until = sooner_ms(until, loop->until);
		alarm = sooner(alarm, loop->screen.expires);
	}
	return events_wait(events, until, alarm);
}

static void loop_update(struct loop *loop)
{
	own_pages_scan(loop->config);
	loop_dim(loop, night_follow(&loop->night));
	loop->rows = hold_expire(&loop->hold, now_ms());
	if (loop->rows)
		loop_show(loop);
}

static void loop_stop(struct loop *loop)
{
	char *state = systemd_state(), *text = shutdown_text(loop->display);

	loop_dim(loop, night_end(&loop->night));
	if (loop_state_is(state, "stopping"))
		loop_check(loop, NULL, display_try(loop->display, NULL, text));
	free(text);
	free(state);
}

/* Return true if the display has gone, and false if a signal says to stop. */
static bool loop_serve(const struct display *display, const struct config *config,
		       struct events *events)
{
	struct loop loop = { .display = display, .config = config };
	enum hold_news news;
	unsigned int happened;

	hold_start(&loop.hold, display);
	night_start(&loop.night, display, config);
	events_watch_writes(events, loop.hold.writes);
	loop.address = address_find();
	loop_update(&loop);
	sd_notify(0, "READY=1");

	for (;;) {
		happened = loop_wait(&loop, events);
		news = hold_look(&loop.hold, loop_hold_until(&loop));
		if (news == HOLD_GONE || happened & EVENT_BIT(EVENT_STOP))
			break;
		/* That was our own write, or the end of a notice. */
		if (news == HOLD_NOTHING && happened == EVENT_BIT(EVENT_WRITE))
			continue;

		if (happened & EVENT_BIT(EVENT_NETWORK))
			loop_follow_address(&loop);
		if (happened & EVENT_BIT(EVENT_TURN))
			loop_press(&loop);
		if (news == HOLD_NEW_TEXT)
			night_wake(&loop.night);
		loop_update(&loop);
	}

	if (happened & EVENT_BIT(EVENT_STOP))
		sd_notify(0, "STOPPING=1");
	if (news == HOLD_GONE)
		day_level_forget(display);
	else
		loop_stop(&loop);

	events_watch_writes(events, -1);
	hold_stop(&loop.hold);
	free(loop.address);
	free(loop.screen.text);

	return !(happened & EVENT_BIT(EVENT_STOP));
}

/* Return false if a signal says to stop first. */
static bool loop_await_return(struct display *display, struct events *events)
{
	const struct display gone = *display;

	complain("%s has gone; waiting for it", gone.device);
	while (!(events_wait(events, now_ms() + RETURN_MS, 0) & EVENT_BIT(EVENT_STOP)))
		if (!eaccess(gone.device, R_OK | W_OK) && display_lookup(gone.name, display))
			return true;
	return false;
}

/* Return 0 if there is no device. Each binding makes a new one. */
static ino_t loop_inode(const struct display *display)
{
	struct stat status;

	return stat(display->device, &status) ? 0 : status.st_ino;
}

/*
 * A service's sandbox is tied to the display that has gone, so it ends, and udev starts another.
 * But that start does nothing while this one counts as running. So if the display has come back
 * before systemd was told, end with a failure, after which systemd starts another by itself.
 */
static void loop_end_service(const struct display *gone, ino_t former)
{
	ino_t inode;

	sd_notify(0, "STOPPING=1");
	inode = loop_inode(gone);
	if (inode && inode != former)
		die("%s has gone and come back", gone->device);
}

void loop_run(struct display *display, const struct config *config)
{
	ino_t inode = loop_inode(display);
	struct events events;
	struct turn unused;

	events_open(&events, screen_find_address(config, false, &unused),
		    loop_shows_own_pages(config));
	while (loop_serve(display, config, &events)) {
		if (getenv("NOTIFY_SOCKET")) {
			loop_end_service(display, inode);
			return;
		}
		if (!loop_await_return(display, &events))
			return;
	}
}
