/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_OWN_PAGES_H
#define STATUS_OWN_PAGES_H

#include <stdbool.h>

#include "lib/page-name.h"

struct config;
struct config_pages;
struct slides;

/* Read the files again, and report what has newly gone wrong with any of them. */
void own_pages_scan(const struct config *config);
/* The pages that this found, in the order of their names */
const struct config_pages *own_pages_found(void);
bool own_pages_has(const char *name);
/* Add what it found in one of those, or in one that the settings name, to the slides. */
void own_pages_make(const struct config *config, const char *name, struct slides *slides);
/* Return a file that has input when a page changes; or -1. */
int own_pages_watch(void);
/* Call this after any input, and before the scan: the folder may have been made anew. */
void own_pages_renew_watch(int fd);

#endif
