// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one place where the status display sleeps. It has no periodic timer.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/report.h"
#include "status/events.h"
#include "status/own-pages.h"
#include "status/status.h"

/* Files and addresses change in bursts. One look after the burst is enough. */
#define SETTLE_MS	50
#define MAX_READS	64

/* The list ends with 0. */
static struct pollfd events_signals(const int *numbers)
{
	sigset_t set;

	sigemptyset(&set);
	while (*numbers)
		sigaddset(&set, *numbers++);
	sigprocmask(SIG_BLOCK, &set, NULL);

	return (struct pollfd) { signalfd(-1, &set, SFD_NONBLOCK | SFD_CLOEXEC), POLLIN, 0 };
}

/*
 * Return false if the clock has been set since the last call, and so perhaps after the alarm was
 * worked out. The kernel tells that only to a timer which had asked before.
 */
static bool events_set_alarm(struct events *events, time_t alarm)
{
	struct itimerspec timer = { .it_value.tv_sec = alarm };
	int flags = TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET;

	return !timerfd_settime(events->files[EVENT_CLOCK].fd, flags, &timer, NULL) ||
	       errno != ECANCELED;
}

void events_open(struct events *events, bool network, bool own_pages)
{
	struct pollfd *files = events->files;

	files[EVENT_STOP] = events_signals((const int []) { SIGTERM, SIGINT, SIGHUP, 0 });
	files[EVENT_TURN] = events_signals((const int []) { SIGUSR1, 0 });
	files[EVENT_CLOCK] = (struct pollfd) {
		.fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC),
		.events = POLLIN,
	};
	if (files[EVENT_STOP].fd < 0 || files[EVENT_TURN].fd < 0 || files[EVENT_CLOCK].fd < 0)
		die("cannot wait for signals and the time: %s", strerror(errno));
	events_set_alarm(events, 0);

	/* Any of these may be -1, which poll() ignores. */
	files[EVENT_WRITE] = (struct pollfd) { .fd = -1, .events = POLLPRI };
	files[EVENT_NETWORK] = (struct pollfd) {
		.fd = network ? address_watch() : -1,
		.events = POLLIN,
	};
	files[EVENT_OWN_PAGE] = (struct pollfd) {
		.fd = own_pages ? own_pages_watch() : -1,
		.events = POLLIN,
	};
	files[EVENT_HOSTNAME] = (struct pollfd) {
		.fd = open("/proc/sys/kernel/hostname", O_RDONLY | O_CLOEXEC),
		.events = POLLPRI,
	};
}

void events_watch_writes(struct events *events, int writes)
{
	events->files[EVENT_WRITE].fd = writes;
}

static void events_drain(int fd)
{
	char ignored[4096];

	for (int i = 0; i < MAX_READS; i++)
		if (read(fd, ignored, sizeof(ignored)) <= 0 && errno != ENOBUFS)
			break;
}

unsigned int events_wait(struct events *events, long long until, time_t alarm)
{
	struct pollfd *files = events->files;
	int ms = until ? (int)MAX(until - now_ms(), 0) : -1;
	unsigned int happened = 0;

	if (!events_set_alarm(events, alarm))
		return EVENT_BIT(EVENT_CLOCK);
	if (poll(files, EVENTS, ms) < 0)
		return 0;

	if (files[EVENT_NETWORK].revents || files[EVENT_OWN_PAGE].revents)
		sleep_ms(SETTLE_MS);
	for (enum event event = 0; event < EVENTS; event++) {
		if (files[event].revents)
			happened |= EVENT_BIT(event);
		if (files[event].revents && files[event].events == POLLIN)
			events_drain(files[event].fd);
	}
	if (files[EVENT_OWN_PAGE].revents)
		own_pages_renew_watch(files[EVENT_OWN_PAGE].fd);

	return happened;
}
