/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DOCTOR_PARAMETERS_H
#define SETUP_DOCTOR_PARAMETERS_H

#include "setup/doctor/intent.h"

/*
 * Report each mistake in the parameters that a line was meant to have, in those of the dtparam
 * lines below it, and in the display that they describe. Return true if there is none.
 */
bool parameters_check(const struct config_entry *entry, const struct intent *intent);

#endif
