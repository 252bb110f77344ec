// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one place where the status display sleeps. It has no periodic timer.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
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

static int events_signals(void)
{
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGHUP);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	return signalfd(-1, &stop, SFD_NONBLOCK | SFD_CLOEXEC);
}

void events_open(struct events *events, int writes, bool network, bool own_pages)
{
	struct pollfd *files = events->files;

	files[EVENT_STOP] = (struct pollfd) { .fd = events_signals(), .events = POLLIN };
	files[EVENT_CLOCK] = (struct pollfd) {
		.fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC),
		.events = POLLIN,
	};
	if (files[EVENT_STOP].fd < 0 || files[EVENT_CLOCK].fd < 0)
		die("cannot wait for signals and the time: %s", strerror(errno));

	/* Any of these may be -1, which poll() ignores. */
	files[EVENT_WRITE] = (struct pollfd) { .fd = writes, .events = POLLPRI };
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

static void events_drain(int fd)
{
	char ignored[4096];

	for (int i = 0; i < MAX_READS; i++)
		if (read(fd, ignored, sizeof(ignored)) <= 0 && errno != ENOBUFS)
			break;
}

unsigned int events_wait(struct events *events, long long until, time_t alarm)
{
	struct itimerspec timer = { .it_value.tv_sec = alarm };
	struct pollfd *files = events->files;
	long long ms = until - now_ms();
	unsigned int happened = 0;

	timerfd_settime(files[EVENT_CLOCK].fd,
			TFD_TIMER_ABSTIME | (alarm ? TFD_TIMER_CANCEL_ON_SET : 0), &timer, NULL);
	if (poll(files, EVENTS, !until ? -1 : ms > 0 ? (int)ms : 0) < 0)
		return 0;

	if (files[EVENT_NETWORK].revents || files[EVENT_OWN_PAGE].revents)
		sleep_ms(SETTLE_MS);
	for (enum event event = 0; event < EVENTS; event++) {
		if (files[event].revents)
			happened |= EVENT_BIT(event);
		if (files[event].revents && files[event].events == POLLIN)
			events_drain(files[event].fd);
	}
	return happened;
}
