/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DOCTOR_INTENT_H
#define SETUP_DOCTOR_INTENT_H

#include "lib/memory.h"
#include "setup/firmware/config-txt.h"

/**
 * struct intent - what a line of config.txt was meant to load
 * @overlay: its name
 * @list: its parameters, with commas between them
 * @runs_on: it starts in the middle of the line
 * @guessed: the line names no overlay, and this one is only the nearest
 * @fault: why the firmware does not read the line so, or NULL if it does
 */
struct intent {
	char *overlay;
	char *list;
	bool runs_on;
	bool guessed;
	char *fault;
};

/* Return false if the line is not about a display. A # before it does not count. */
bool intent_read(const struct config_entry *entry, struct intent *intent);
/* Return the line as it should be, but for its label, which is private. */
char *intent_line(const struct intent *intent);
void intent_free(struct intent *intent);

/* Say what is wrong with a line. Return false, so that a check can end with this. */
bool intent_mistake(const struct config_entry *entry, const char *format, ...) PRINTF(2, 3);

#endif
