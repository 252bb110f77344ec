/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_PAGE_NAME_H
#define LIB_PAGE_NAME_H

#include <stdbool.h>

#include "lib/day-level.h"

/* Each file here is a page of the status display. */
#define OWN_PAGES	RUN_FOLDER "/pages"
/* The room for its name, with the NUL */
#define PAGE_MAX_NAME	64
/* How much of it is read, how many of its lines take turns, and how long each may be */
#define PAGE_MAX_BYTES	4096
#define PAGE_MAX_LINES	8
#define PAGE_MAX_CHARS	120

/* Whether a name is that of a draft or a backup, which is no page */
bool page_name_is_draft(const char *name);
/* Make the folder, if it is missing. On an installed system, systemd has, for the group. */
void page_make_folder(void);

#endif
