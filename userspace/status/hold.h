/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_HOLD_H
#define STATUS_HOLD_H

#include <stdbool.h>

struct display;

enum hold_state {
	HOLD_OURS,	/* the display shows what we wrote last */
	HOLD_THEIRS,	/* another program's text, which an earlier look found */
	HOLD_WRITTEN,	/* another program has just written */
	HOLD_CLEARED,	/* another program has just cleared the display */
	HOLD_GONE,	/* there is no display any more */
};

/**
 * struct hold - whose text is on the display
 * @fd: its count of writes, for poll()
 * @writes: that count as it was last seen
 * @own_write: that count after our last write
 * @own: our last text, as the driver reads it back; NULL before the first
 * @ours: that is what the display shows
 */
struct hold {
	int fd;
	unsigned int writes;
	unsigned int own_write;
	char *own;
	bool ours;
};

/* What is on the display at the start does not count as someone else's. */
void hold_start(struct hold *hold, const struct display *display);
enum hold_state hold_look(struct hold *hold, const struct display *display);
/* Call this after each write of our own. If it returns false, another has written too: look. */
bool hold_wrote(struct hold *hold, const struct display *display);

#endif
