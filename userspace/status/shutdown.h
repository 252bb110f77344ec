/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_SHUTDOWN_H
#define STATUS_SHUTDOWN_H

struct display;

/* Return what a display says while the machine stops. */
char *shutdown_text(const struct display *display);
/* Replace that text on every display that has it. The action is systemd's, such as poweroff. */
void shutdown_last_word(const char *last_word, const char *action);

#endif
