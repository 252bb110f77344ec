/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DOCTOR_HEALTH_H
#define SETUP_DOCTOR_HEALTH_H

#include "setup/displays/displays.h"

/* Say whether a display can show text, and if not, why. Return true if nothing is wrong. */
bool health_check(const struct known_display *known);
/* Report each two displays that claim one number. Return true if none do. */
bool health_check_numbers(void);

#endif
