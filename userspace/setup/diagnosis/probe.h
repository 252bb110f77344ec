/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGNOSIS_PROBE_H
#define SETUP_DIAGNOSIS_PROBE_H

#include <stdbool.h>

/* Return true if the module is loaded, or else say what to type. */
bool probe_check_module(void);
bool probe_is_bound(const char *node);
/* Say why a node has no driver, and what to type. */
void probe_explain(const char *node);

/* Say that an expander, by the folder of its device, does not answer. */
void probe_silent_expander(const char *name, const char *device, const char *also);

#endif
