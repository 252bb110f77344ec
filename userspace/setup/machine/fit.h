/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_FIT_H
#define SETUP_MACHINE_FIT_H

#include "setup/board/board.h"

/*
 * Return true if a board can work on this machine. If it cannot, print why. @name and @then are
 * as for clash_check().
 */
bool fit_check(const struct board *board, const char *name, const char *then);
/* Say that a device on its bus has the address of its expander. */
void fit_refuse_address(const struct board *board, const struct node *device);

#endif
