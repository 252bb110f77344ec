// SPDX-License-Identifier: GPL-2.0-only
/*
 * tests/memcheck links this into the tools. A crash, or an abort by the C library's checks,
 * then leaves a report even where valgrind is not watching.
 */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>

static void crash_report(int number)
{
	dprintf(open("/dev/shm/reports/crash", O_WRONLY | O_CREAT | O_APPEND, 0666),
		"a tool has died of signal %d\n", number);
	signal(number, SIG_DFL);
	raise(number);
}

static void __attribute__((constructor(101))) crash_watch(void)
{
	signal(SIGABRT, crash_report);
	signal(SIGSEGV, crash_report);
}
