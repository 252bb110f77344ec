/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DIAGNOSIS_BOOT_H
#define SETUP_DIAGNOSIS_BOOT_H

#include <stdbool.h>

/* Say why config.txt has brought no display. */
void boot_explain_absence(void);
/* Report each line that is wrong, or whose display is not running. Return true if none is. */
bool boot_check_lines(void);
/* Print the overlays and parameters of config.txt, without any value that may be private. */
void boot_report(void);

#endif
