/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DOCTOR_PROBE_H
#define SETUP_DOCTOR_PROBE_H

#include "setup/displays/displays.h"

enum module_state {
	MODULE_ABSENT,
	MODULE_STALE,
	MODULE_CURRENT,
};

/* Unless the installed module is the one that is loaded, say what to type. */
enum module_state probe_check_module(void);
/* Say why a display's node has no driver, and what to type. */
void probe_explain(const struct known_display *display);

/* Say that an expander, by the folder of its device, does not answer. */
void probe_silent_expander(const char *name, const char *device);

#endif
