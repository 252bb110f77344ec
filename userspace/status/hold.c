// SPDX-License-Identifier: GPL-2.0-only
/*
 * Give way to other programs, row by row.
 *
 * The driver says which rows they have written, and sees to it that our text
 * neither covers a notice nor ends one. So the pages go on beneath a notice.
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/memory.h"
#include "status/hold.h"

/* A script that clears a row may be about to write to it. */
#define CLEARED_MS	200
/* A shell writes a message line by line. */
#define SETTLE_MS	50

void hold_start(struct hold *hold, const struct display *display)
{
	*hold = (struct hold) {
		.display = display,
		.writes = display_watch(display, "writes"),
		.device = display_open_to_fill(display),
	};
}

void hold_stop(struct hold *hold)
{
	close(hold->device);
	close(hold->writes);
	free(hold->theirs);
	free(hold->ours);
}

static const char *next_line(const char *line)
{
	line = strchrnul(line, '\n');
	return *line ? line + 1 : line;
}

static bool line_is_blank(const char *line)
{
	return strspn(line, " ") == strcspn(line, "\n");
}

static bool lines_are_equal(const char *a, const char *b)
{
	size_t length = strcspn(a, "\n");

	return length == strcspn(b, "\n") && !memcmp(a, b, length);
}

/*
 * A blank row of a message is taken with the rest. One that was erased by itself is given back.
 * Return true if there is new text.
 */
static bool hold_take(struct hold *hold, const struct taken *taken, const char *message,
		      long long until)
{
	bool all_blank = !message[strspn(message, "\n ")];
	const char *line = message, *before = hold->theirs ?: "";
	bool is_new = false;

	for (int row = 0; row < hold->display->rows; row++) {
		bool written = taken->written >> row & 1;
		bool erased = taken->edited >> row & 1 && line_is_blank(line);
		bool was_theirs = hold->until[row];

		if (written && !line_is_blank(line) &&
		    !(was_theirs && lines_are_equal(line, before))) {
			is_new = true;
			hold->unseen |= taken->covered & 1ULL << row;
		}

		if (erased || (all_blank && (written || was_theirs)))
			hold->until[row] = now_ms() + CLEARED_MS;
		else if (written)
			hold->until[row] = until;
		if (line_is_blank(line))
			hold->unseen &= ~(1ULL << row);

		line = next_line(line);
		before = next_line(before);
	}
	return is_new;
}

/* Text that has come beneath a notice gets its time from when it shows. Return true if any does. */
static bool hold_uncover(struct hold *hold, long long until)
{
	unsigned long long shown = hold->unseen & ~hold->covered;

	for (int row = 0; row < hold->display->rows; row++)
		if (shown >> row & 1 && hold->until[row])
			hold->until[row] = until;
	hold->unseen &= hold->covered;

	return shown;
}

enum hold_news hold_look(struct hold *hold, long long until)
{
	enum hold_news news = HOLD_NOTHING;
	struct taken taken;

	/* After a read, poll() waits for the next change. */
	free(display_watched(hold->writes));
	if (!display_taken(hold->device, &taken))
		return HOLD_GONE;

	hold->covered = taken.covered;
	if (hold_uncover(hold, until))
		news = HOLD_NEW_TEXT;

	if (taken.written) {
		char *message;

		sleep_ms(SETTLE_MS);
		message = display_watched(hold->device);
		if (!message)
			return HOLD_GONE;

		if (hold_take(hold, &taken, message, until))
			news = HOLD_NEW_TEXT;
		else if (news == HOLD_NOTHING)
			news = HOLD_WRITTEN;
		free(hold->theirs);
		hold->theirs = message;
		free(hold->ours);
		hold->ours = NULL;
	}
	if (taken.lent)
		return HOLD_NEW_TEXT;

	return news;
}

int hold_expire(struct hold *hold, long long now)
{
	int free_rows = 0;

	for (int row = 0; row < hold->display->rows; row++) {
		if (hold->until[row] <= now && !(hold->covered >> row & 1))
			hold->until[row] = 0;
		if (!hold->until[row])
			free_rows++;
	}
	return free_rows;
}

long long hold_next_end(const struct hold *hold)
{
	long long end = 0;

	for (int row = 0; row < hold->display->rows; row++)
		if (hold->until[row] != HOLD_FOR_EVER && !(hold->covered >> row & 1))
			end = sooner_ms(end, hold->until[row]);
	return end;
}

int hold_fill(struct hold *hold, const char *lines)
{
	bool all_free = true;
	char *text;

	for (int row = 0; row < hold->display->rows; row++)
		if (hold->until[row])
			all_free = false;

	/* Only a new message undoes a shift that another has left. */
	text = copy_text(all_free ? "\f" : "");
	for (int row = 0; row < hold->display->rows; row++) {
		if (hold->until[row])
			continue;

		append_text(&text, DISPLAY_GOTO "\033[K%.*s" ESCAPE_STEADY, 0, row,
			    (int)strcspn(lines, "\n"), lines);
		lines = next_line(lines);
	}
	append_text(&text, "\n");

	if (hold->ours && !strcmp(text, hold->ours)) {
		free(text);
		return 0;
	}
	free(hold->ours);
	hold->ours = text;

	return display_fill(hold->device, text);
}
