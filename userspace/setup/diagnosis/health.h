/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGNOSIS_HEALTH_H
#define SETUP_DIAGNOSIS_HEALTH_H

#include <stdbool.h>

struct display;

/* Say whether a display can show text, and if not, why. Return true if nothing is wrong. */
bool health_check(const struct display *display);

#endif
