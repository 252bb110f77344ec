// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Raspberry Pi's config.txt, as far as it takes to tell which lines apply.
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/lines.h"
#include "lib/memory.h"
#include "setup/machine/config-txt.h"

#define CM	"Compute Module "

/* The model filters, and patterns for what follows "Raspberry Pi " in a board's name */
static const char * const filters[][2] = {
	{ "[pi1]", "@(Model *|" CM "Rev*)" },
	{ "[pi2]", "2 *" },
	{ "[pi3]", "@(3 *|" CM "3*)" },
	{ "[pi3+]", "@(3 *|" CM "3 )Plus*" },
	{ "[pi4]", "@(4*|" CM "4*)" },
	{ "[pi400]", "400*" },
	{ "[pi5]", "@(5*|" CM "5*)" },
	{ "[pi500]", "500*" },
	{ "[pi0]", "Zero*" },
	{ "[pi0w]", "Zero *W*" },
	{ "[pi02]", "Zero 2*" },
	{ "[cm1]", CM "Rev*" },
	{ "[cm3]", CM "3*" },
	{ "[cm3+]", CM "3 Plus*" },
	{ "[cm4]", CM "4?( *)" },
	{ "[cm4s]", CM "4S*" },
	{ "[cm5]", CM "5*" },
};

/* A model filter replaces the one before. Any other holds until [all]. */
static void config_txt_filter(struct config_txt *config, const char *filter)
{
	const char *board = strstr(config->model, "Raspberry Pi ");

	if (!strcmp(filter, "[all]")) {
		config->other_model = NULL;
		config->condition = NULL;
		return;
	}

	for (size_t i = 0; board && i < ARRAY_SIZE(filters); i++) {
		if (!strcmp(filter, filters[i][0])) {
			const char *model = board + strlen("Raspberry Pi ");
			bool other = fnmatch(filters[i][1], model, FNM_EXTMATCH);

			config->other_model = other ? filter : NULL;
			return;
		}
	}
	if (!config->condition || strcmp(config->condition, "[none]") != 0)
		config->condition = filter;
}

void config_txt_parse(struct config_txt *config, const char *path, char *text)
{
	for (int number = 1; text; number++) {
		struct config_txt_line line = { .file = path, .number = number };

		line.text = strsep(&text, "\n");
		line.length = strcspn(line.text, "\r");
		line.text[line.length] = '\0';
		line.text = lines_trim(line.text);
		if (*line.text == '[' && strchr(line.text, ']')) {
			char *end = strchr(line.text, ']');

			/* A line that runs on after its filter is kept, for doctor to name. */
			if (!memchr(end, '=', strcspn(end, "#"))) {
				end[1] = '\0';
				config_txt_filter(config, line.text);
				continue;
			}
		}
		if (!*line.text)
			continue;

		line.section = config->other_model ?: config->condition;
		line.unsure = !config->other_model && config->condition &&
			      strcmp(config->condition, "[none]") != 0;
		config->lines = must(reallocarray(config->lines, config->count + 1, sizeof(line)));
		config->lines[config->count++] = line;

		if (config->include && (!line.section || line.unsure) &&
		    !strncmp(line.text, "include ", 8))
			config->include(config, lines_trim(line.text + 8));
	}
}

const char *config_txt_value(const struct config_txt_line *line, const char *key)
{
	size_t length = strlen(key);

	if ((line->section && !line->unsure) || strncmp(line->text, key, length) != 0 ||
	    line->text[length] != '=')
		return NULL;
	return line->text + length + 1;
}
