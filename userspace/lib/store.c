// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where a display's settings are saved. Its number can change, so
 * a file is named for its label or for its node.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/display.h"
#include "lib/memory.h"
#include "lib/store.h"

/* Leaves room for the rest of a name within the 255 bytes of a file system */
#define MAX_NAME	200
#define MAX_SHARED	240
#define SUFFIX		".conf"

char *store_name_for(const char *label, const char *path)
{
	bool labelled = label && *label;
	const char *identity = labelled ? label : path;
	char *name = copy_text(labelled ? "label-" : "node");

	for (const char *c = identity; *c && strlen(name) < MAX_NAME; c++)
		if (isalnum((unsigned char)*c) || strchr("-_@.", *c))
			append_text(&name, "%c", *c);
		else if (*c == '/' && !labelled)
			append_text(&name, "-");
		else
			append_text(&name, "%%%02x", (unsigned char)*c);
	append_text(&name, SUFFIX);

	return name;
}

char *store_name(const struct display *display, bool by_label)
{
	char *label = by_label ? display_get(display, "label") : NULL;
	char *node = display_node(display);
	char *name = store_name_for(label, node + strlen(NODE_ROOT));

	free(node);
	free(label);
	return name;
}

char *store_name_shared(const struct display *display)
{
	char *node = store_name(display, false), *label = store_name(display, true);
	int length = (int)(strlen(node) - strlen(SUFFIX));
	char *name = format_text("%.*s+%.*s" SUFFIX, length, node,
				 MIN(MAX_SHARED - length, (int)(strlen(label) - strlen(SUFFIX))),
				 label);

	free(label);
	free(node);
	return name;
}
