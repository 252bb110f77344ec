/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIRMWARE_PLANNED_H
#define SETUP_FIRMWARE_PLANNED_H

#include "setup/firmware/merge.h"

/* Return the device tree with all that config.txt asks for, other than displays of ours. */
const struct node *planned_tree(void);

#endif
