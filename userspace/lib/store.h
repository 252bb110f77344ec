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
/* Whether an attribute is a setting, and so is saved */
bool store_keeps(const char *attribute);

#endif
