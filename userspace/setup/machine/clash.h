/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_CLASH_H
#define SETUP_MACHINE_CLASH_H

#include "setup/board/board.h"

/* Report each other device that uses a line of a display. Return true if there is none. */
bool clash_check(const struct board *board);
/* Mark the lines of the header that a device uses, other than a display. */
void clash_mark_gpios(bool taken[HEADER_GPIOS]);

#endif
