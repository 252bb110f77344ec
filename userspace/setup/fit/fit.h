/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIT_FIT_H
#define SETUP_FIT_FIT_H

#include "setup/displays/displays.h"

/*
 * Return true if a board can work on this machine. If it cannot, print why. @self and @then are
 * as for clash_check().
 */
bool fit_check(const struct board *board, const struct known_display *self, const char *then);

#endif
