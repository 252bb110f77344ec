/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_WALK_H
#define SETUP_PINS_WALK_H

struct known_display;

/* Drive one signal after the other. With a negative delay, each waits for Enter. */
void walk_lines(const struct known_display *display, int delay_ms);

#endif
