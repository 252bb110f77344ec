/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_STORE_H
#define LIB_STORE_H

#include <stdbool.h>

#define STORE_FOLDER	"/var/lib/hdsp"

struct display;

/* Return the name of the file with a display's saved settings; by its label, if it has one. */
char *store_name(const struct display *display, bool by_label);
/* The same, for a label or NULL, and the path of a node within the device tree */
char *store_name_for(const char *label, const char *path);
/* The name for a display whose label another has too: by its node and its label */
char *store_name_shared(const struct display *display);

#endif
