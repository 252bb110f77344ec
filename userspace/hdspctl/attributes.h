/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_ATTRIBUTES_H
#define HDSPCTL_ATTRIBUTES_H

#include <stdbool.h>

struct display;

/* The names of a display's attributes, such as "brightness" and "udc/0", then a NULL */
char **attributes_list(const struct display *display);
/* End the program with the cause unless the display has this attribute, for this use. */
void attributes_require(const struct display *display, const char *name, bool writing);
bool attributes_readable(const struct display *display, const char *name);

#endif
