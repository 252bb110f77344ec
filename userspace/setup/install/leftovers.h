/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_INSTALL_LEFTOVERS_H
#define SETUP_INSTALL_LEFTOVERS_H

/* A draft has this after the name of its file, and then perhaps a number. */
#define DRAFT_ENDING	".hdsp-new"

/* Add the drafts in the folder of a file to a list, which a NULL ends. */
void leftovers_add(char ***leftovers, const char *path);
/* Remove them or, where that is not safe, tell of them. */
void leftovers_tidy(char **leftovers);
/* Return one that starts within a file, or NULL. */
const char *leftover_within(char **leftovers, const char *path);

#endif
