/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGNOSIS_PATTERN_H
#define SETUP_DIAGNOSIS_PATTERN_H

struct display;

/* Show one pattern after the other. With a negative delay, each waits for Enter. */
void pattern_run(const struct display *display, int delay_ms);

#endif
