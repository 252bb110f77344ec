// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl self-test
 */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hdspctl/commands.h"
#include "lib/clock.h"
#include "lib/display.h"
#include "lib/report.h"

#define BAR		"##############################"
#define BAR_WIDTH	((int)sizeof(BAR) - 1)

static void self_test_wait(const struct display *display)
{
	struct pollfd file = { .fd = display_watch(display, "self_test"), .events = POLLPRI };
	int expected = display_number(display, "self_test_ms");
	bool terminal = isatty(STDERR_FILENO);
	long long start = now_ms();
	char state[16];

	while (pread(file.fd, state, sizeof(state), 0) >= 7 && !strncmp(state, "running", 7)) {
		long long done = (now_ms() - start) * BAR_WIDTH / expected;

		if (terminal)
			fprintf(stderr, "\r[%-*.*s]", BAR_WIDTH,
				done < BAR_WIDTH ? (int)done : BAR_WIDTH - 1, BAR);
		poll(&file, 1, terminal ? expected / BAR_WIDTH : -1);
	}
	if (terminal)
		fputs("\r[" BAR "]\n", stderr);

	close(file.fd);
}

static int self_test_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	char *result;

	display_set_number(&display, "self_test", 1);
	self_test_wait(&display);

	result = display_get(&display, "self_test");
	if (!strncmp(result, "failed", 6))
		die("failed: module%s; check its wires, then replace it", result + 6);

	if (!strcmp(result, "unverified"))
		puts("unverified: the result cannot be read back; every LED should have lit");
	else
		puts(result);
	free(result);

	return EXIT_SUCCESS;
}

const struct command self_test_command = {
	.name = "self-test",
	.usage = "",
	.summary = "Run the self test",
	.help = "The exit status is 1 if a module fails. Without read-back, watch the LEDs.\n",
	.run = self_test_run,
};
