/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_CELLS_H
#define HDSPCTL_CELLS_H

#define CELLS_HELP	"CELLS is a list such as 0-3,7, or all, or none; off is none too.\n"

/* Print an attribute that is a list of cells or, if there is a word, set it. */
int cells_run(const char *wanted, const char *attribute, const char *word);

#endif
