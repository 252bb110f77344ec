/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_OWN_PAGES_H
#define STATUS_OWN_PAGES_H

#include <stddef.h>

#include "lib/day-level.h"

#define OWN_PAGES	RUN_FOLDER "/pages"

struct config_pages;
struct slides;

/* List the user's pages by name. */
void own_pages_list(struct config_pages *list);
/* Add the lines of one, or of its content, to the slides of a page. */
void own_pages_read(const char *name, struct slides *slides);
void own_pages_parse(char *data, size_t size, struct slides *slides);
/* Return a file that has input when a page changes; or -1. */
int own_pages_watch(void);

#endif
