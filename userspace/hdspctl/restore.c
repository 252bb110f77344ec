// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl restore
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "hdspctl/commands.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/keys.h"
#include "lib/report.h"
#include "lib/store.h"

static char *restore_setting(void *display, const char *key, const char *value, int line)
{
	int error;

	if (!store_keeps(key))
		return format_text("'%.40s' is not a setting", key);

	error = display_try(display, key, *value ? value : "\n");
	if (error == EINVAL)
		return format_text("%s cannot be '%.40s' on this display", key, value);
	if (error == EACCES || error == ENODEV)
		die("%s", display_explain(display, key, error));

	/* An empty glyph slot is no error on a display that has no slots. */
	return error && (*value || error != ENOENT) ? display_explain(display, key, error) : NULL;
}

static int restore_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	struct keys keys = { .take = restore_setting, .context = &display };
	char *name = store_name(&display, true), *data, *path;
	int mistakes = 0;
	size_t size;

	/* Settings that were saved before the display had a label are under its node's name. */
	if (!file_exists(STORE_FOLDER, name)) {
		free(name);
		name = store_name(&display, false);
	}
	path = format_text(STORE_FOLDER "/%s", name);
	keys.path = path;

	data = file_head(STORE_FOLDER, name, KEYS_MAX_FILE + 1, &size);
	if (!data && errno == ENOENT)
		print_line("Nothing is saved for %s.", display.name);
	else if (!data)
		die("cannot read %s: %s", path,
		    errno == EINVAL || errno == ELOOP ? "it is no regular file" : strerror(errno));
	else if (size > KEYS_MAX_FILE)
		die("%s is larger than %d KiB; type hdspctl save to make it anew", path,
		    KEYS_MAX_FILE >> 10);
	else
		mistakes = keys_parse(&keys, data, size);
	free(data);
	free(path);
	free(name);

	return mistakes ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command restore_command = {
	.name = "restore",
	.usage = "",
	.summary = "Apply the settings and glyphs that were saved",
	.help = "A damaged line is reported, and the rest applies.\n",
	.run = restore_run,
};
