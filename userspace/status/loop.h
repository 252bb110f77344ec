/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_LOOP_H
#define STATUS_LOOP_H

struct config;
struct display;

/* Show the pages until a signal says to stop, or the display goes. */
void loop_run(const struct display *display, const struct config *config);

#endif
