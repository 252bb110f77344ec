/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DOCTOR_ENTRIES_H
#define SETUP_DOCTOR_ENTRIES_H

#include <stdbool.h>

/* Say why config.txt has brought no display. */
void entries_explain_absence(void);
/* Report each line that is wrong, or whose display is not running. Return true if none is. */
bool entries_check_all(void);
/* Print the overlays and parameters of config.txt, without any value that may be private. */
void entries_report(void);

#endif
