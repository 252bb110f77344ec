// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl restore
 */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/keys.h"
#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/store.h"

static char *restore_unknown(const char *key)
{
	struct spelling spelling = { .typed = key };

	for (const struct attribute *each = attributes; each->name; each++)
		if (each->saved && each->type != ATTRIBUTE_GLYPH)
			spelling_offer(&spelling, each->name);
	if (spelling.nearest)
		return format_text("'%.40s' is not a setting; did you mean %s?", key,
				   spelling.nearest);
	return format_text("'%.40s' is not a setting", key);
}

static char *restore_setting(void *display, const char *key, const char *value, int line)
{
	char *name, *mistake = NULL;
	int error;

	if (!attributes_find(key)->saved)
		return restore_unknown(key);

	name = copy_text(key);
	for (char *c = name; *c; c++)
		*c = (char)tolower((unsigned char)*c);

	error = attributes_try(display, name, value, &mistake);
	if (error == EACCES || error == ENODEV || error == EROFS)
		die("%s", display_explain(display, name, error));

	/* An empty glyph slot is no error on a display that has no slots. */
	if (error && error != EINVAL && (*value || error != ENOENT))
		mistake = display_explain(display, name, error);
	free(name);

	return mistake;
}

/* Settings that were saved before the display had a label are under its node's name. */
static char *restore_name(const struct display *display)
{
	char *name = store_name_shared(display);

	for (int by_label = 1; by_label >= 0 && !file_exists(STORE_FOLDER, name); by_label--) {
		free(name);
		name = store_name(display, by_label);
	}
	return name;
}

/* Return how many mistakes were reported. */
static int restore_display(struct display *display)
{
	char *name = restore_name(display), *path = format_text(STORE_FOLDER "/%s", name), *data;
	const struct keys keys = { .path = path, .take = restore_setting, .context = display };
	int mistakes = 1;
	size_t size;

	data = file_head(STORE_FOLDER, name, KEYS_MAX_FILE + 1, &size);
	if (!data && errno == ENOENT) {
		print_line("Nothing is saved for %s.", display->name);
		mistakes = 0;
	} else if (!data) {
		complain("cannot read %s: %s", path,
			 errno == EINVAL || errno == ELOOP ? "it is no regular file" :
							     strerror(errno));
	} else if (size > KEYS_MAX_FILE) {
		complain("%s is larger than %d KiB; type hdspctl save to make it anew", path,
			 KEYS_MAX_FILE >> 10);
	} else {
		mistakes = keys_parse(&keys, data, size);
	}
	free(data);
	free(path);
	free(name);

	return mistakes;
}

static int restore_run(const char *wanted, char **words)
{
	struct display *displays;
	int count = display_find_all(wanted, &displays), mistakes = 0;

	for (int i = 0; i < count; i++)
		mistakes += restore_display(&displays[i]);
	free(displays);

	return mistakes ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command restore_command = {
	.name = "restore",
	.usage = "",
	.summary = "Apply the settings and glyphs that were saved",
	.help = "A damaged line is reported, and the rest applies.\n"
		"Without -d, every display is restored.\n",
	.run = restore_run,
};
