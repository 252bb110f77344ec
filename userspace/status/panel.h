/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_PANEL_H
#define STATUS_PANEL_H

struct config;
struct display;

/* Show the pages until a signal says to stop, or the display goes. */
void panel_run(const struct display *display, const struct config *config);

#endif
