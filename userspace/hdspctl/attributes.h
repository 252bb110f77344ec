/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_ATTRIBUTES_H
#define HDSPCTL_ATTRIBUTES_H

#include <stdbool.h>

struct display;

enum attribute_type {
	ATTRIBUTE_WORDS,	/* one line, which may come from the device tree */
	ATTRIBUTE_ROWS,		/* the display's text, a line a row */
	ATTRIBUTE_GLYPH,
	ATTRIBUTE_CELLS,
	ATTRIBUTE_ACTION,
	/* Those from here on read as numbers. */
	ATTRIBUTE_LEVEL,
	ATTRIBUTE_SWITCH,
	ATTRIBUTE_TIME,
};

/**
 * struct attribute - what hdspctl knows about a file in /sys/class/misc/hdspN
 * @name: its name; "udc" stands for each file in that folder
 * @type: what its value is
 * @listed: hdspctl list prints it among the settings
 * @saved: hdspctl save stores it
 * @optional: some parts or wirings lack it
 */
struct attribute {
	const char *name;
	enum attribute_type type;
	bool listed;
	bool saved;
	bool optional;
};

/* A row without a name ends it. */
extern const struct attribute attributes[];

/* One that is not in the table is plain words. */
const struct attribute *attributes_find(const char *name);
/* The names of a display's attributes that can be used so, such as "udc/0"; then a NULL */
char **attributes_list(const struct display *display, bool writing);
void attributes_free(char **names);
/* Return the name as the driver spells it, or end the program with the cause. */
char *attributes_require(const struct display *display, const char *typed, bool writing);

char *attributes_get(const struct display *display, const char *name);
/* Return 0 or an error number. With EINVAL, @refusal says what is valid; the caller frees it. */
int attributes_try(const struct display *display, const char *name, const char *text,
		   char **refusal);
/* The same, but end the program if it fails. */
void attributes_set(const struct display *display, const char *name, const char *text);

#endif
