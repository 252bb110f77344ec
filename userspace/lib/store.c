// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where a display's settings are saved, and which they are. Its number depends on
 * the order of probing, so a file is named for its label or for its node.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/display.h"
#include "lib/memory.h"
#include "lib/store.h"
#include "lib/value.h"

/* Leaves room for the rest of a name within the 255 bytes of a file system */
#define MAX_NAME	200

char *store_name_for(const char *label, const char *path)
{
	bool labelled = label && *label;
	char *name = format_text(labelled ? "label-" : "node");

	for (const char *c = labelled ? label : path; *c && strlen(name) < MAX_NAME; c++)
		if (isalnum((unsigned char)*c) || strchr("-_@.", *c))
			append_text(&name, "%c", *c);
		else if (*c == '/' && !labelled)
			append_text(&name, "-");
		else
			append_text(&name, "%%%02x", (unsigned char)*c);
	append_text(&name, ".conf");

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

bool store_keeps(const char *attribute)
{
	static const char * const settings[] = {
		"blink", "brightness", "cursor", "enabled", "flash", "refresh_ms", "scroll_step_ms",
		"wrap",
	};
	int slot;

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(settings[i], attribute))
			return true;
	return !strncmp(attribute, "udc/", 4) &&
	       !value_number(attribute + 4, 0, DISPLAY_GLYPH_SLOTS - 1, &slot);
}
