/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_LOAN_H
#define SETUP_PINS_LOAN_H

#include "lib/display.h"
#include "setup/pins/model.h"

/* Take a display for patterns. However the program ends, its text and its settings come back. */
void loan_begin(struct display *display);
/* Bring them back now. */
void loan_end(void);
void loan_await_test(void);
/* Show a pattern on each module or, with @codes, one of those in each cell. */
void loan_show(const struct display *display, const struct pattern *pattern,
	       const unsigned char *codes);

#endif
