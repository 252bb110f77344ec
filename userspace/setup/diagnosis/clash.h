/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGNOSIS_CLASH_H
#define SETUP_DIAGNOSIS_CLASH_H

#include <stdbool.h>

struct wiring;

/* Report each other device that uses a line of a display. Return true if there is none. */
bool clash_check(const struct wiring *wiring);

#endif
