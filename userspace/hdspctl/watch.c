// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl watch
 */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/report.h"
#include "lib/utf8.h"

/* A terminal has no glyph for one of the user's own. */
#define STAND_IN	"□"

static void watch_print(const char *view, const char *between_rows)
{
	while (*view) {
		const char *start = view;
		unsigned int c = utf8_next(&view);

		if (c == '\n')
			fputs(between_rows, stdout);
		else if (utf8_is_raw(c))
			fputs(STAND_IN, stdout);
		else
			fwrite(start, 1, view - start, stdout);
	}
}

static void watch_rule(const struct display *display, const char *left, const char *right)
{
	fputs(left, stdout);
	for (int column = 0; column < display->columns; column++)
		fputs("─", stdout);
	puts(right);
}

/* Lines are cut at the terminal's edge. If they wrapped, going back up would fall short. */
static void watch_draw(const struct display *display, const char *view, bool again)
{
	if (again)
		printf("\033[%dF", display->rows + 2);
	fputs("\033[?7l", stdout);
	watch_rule(display, "┌", "┐");
	fputs("│", stdout);
	watch_print(view, "│\n│");
	puts("│");
	watch_rule(display, "└", "┘");
	fputs("\033[?7h", stdout);
}

static int watch_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	struct pollfd file = { .fd = display_watch(&display, "view"), .events = POLLPRI };
	bool terminal = isatty(STDOUT_FILENO);
	static char *last;
	char *view;

	/* A frame goes out in one piece, so that Ctrl-C cannot leave the terminal half set. */
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
	while ((view = display_watched(file.fd))) {
		if (terminal) {
			watch_draw(&display, view, last);
		} else if (!last || strcmp(view, last) != 0) {
			watch_print(view, "|");
			putchar('\n');
		}
		free(last);
		last = view;

		if (fflush(stdout))
			die("cannot write the output");
		poll(&file, 1, -1);
	}
	die("%s has gone; run hdspctl doctor", display.device);
}

const struct command watch_command = {
	.name = "watch",
	.usage = "",
	.summary = "Show what the display shows, until Ctrl-C",
	.help = "Into a pipe or a file it prints a line for each change, with | between rows.\n",
	.run = watch_run,
};
