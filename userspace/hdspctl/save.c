// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl save
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "hdspctl/attributes.h"
#include "hdspctl/commands.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/store.h"

static int save_run(const char *wanted, char **words)
{
	struct display display = display_find(wanted);
	char *text = format_text("# Settings of an hdsp display, from hdspctl save. Format 1.\n");
	char **names = attributes_list(&display), *file = store_name(&display, true);
	int day_level = day_level_read(&display), error;

	for (char **name = names; *name; name++) {
		char *value = store_keeps(*name) ? display_get(&display, *name) : NULL;

		/* While the status display has dimmed it for the night, the day's level counts. */
		if (day_level >= 0 && !strcmp(*name, "brightness"))
			append_text(&text, "brightness = %d\n", day_level);
		else if (value)
			append_text(&text, "%s =%s%s\n", *name, *value ? " " : "", value);
		free(value);
		free(*name);
	}

	error = file_replace(STORE_FOLDER, file, text);
	if (error)
		die("cannot write " STORE_FOLDER "/%s: %s%s", file, strerror(error),
		    error == EACCES ? "; use sudo" : "");
	if (day_level >= 0)
		print_line("The display is dimmed for the night; saved the day's brightness, %d.",
			   day_level);
	free(file);
	free(names);
	free(text);

	return EXIT_SUCCESS;
}

const struct command save_command = {
	.name = "save",
	.usage = "",
	.summary = "Keep the settings and your glyphs for the next boot",
	.help = "They go into " STORE_FOLDER ", and return whenever this display appears.\n",
	.run = save_run,
};
