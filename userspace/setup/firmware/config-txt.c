// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Raspberry Pi's config.txt, as far as it takes to tell which lines apply.
 */
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/lines.h"
#include "lib/memory.h"
#include "setup/firmware/config-txt.h"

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

/* The one reader of dtoverlay= and dtparam= */
static void config_txt_split(struct config_entry *entry)
{
	if (!strncmp(entry->text, "dtparam=", strlen("dtparam="))) {
		entry->parameters = entry->text + strlen("dtparam=");
	} else if (!strncmp(entry->text, "dtoverlay=", strlen("dtoverlay="))) {
		const char *name = entry->text + strlen("dtoverlay=");
		size_t length = strcspn(name, ",: \t");

		entry->overlay = must(strndup(name, length));
		entry->parameters = name[length] ? name + length + 1 : "";
	}
}

/* Return true if a line is a filter. One that runs on after its bracket is left for doctor. */
static bool config_txt_take_filter(struct config_txt *config, char *text)
{
	char *end = strchr(text, ']');

	if (*text != '[' || !end || memchr(end, '=', strcspn(end, "#")))
		return false;

	end[1] = '\0';
	config_txt_filter(config, text);
	return true;
}

void config_txt_parse(struct config_txt *config, const char *path, char *text)
{
	const char *start = text;

	for (int number = 1; text; number++) {
		struct config_entry entry = {
			.file = path,
			.number = number,
			.offset = text - start,
		};

		entry.text = strsep(&text, "\n");
		entry.length = strcspn(entry.text, "\r");
		entry.text[entry.length] = '\0';
		entry.text = lines_trim(entry.text);
		if (!*entry.text || config_txt_take_filter(config, entry.text))
			continue;

		entry.section = config->other_model ?: config->condition;
		entry.unsure = !config->other_model && config->condition &&
			      strcmp(config->condition, "[none]") != 0;
		config_txt_split(&entry);
		config->entries = must(reallocarray(config->entries, config->count + 1,
						    sizeof(entry)));
		config->entries[config->count++] = entry;

		if (config->include && config_txt_included(&entry))
			config->include(config, &entry);
	}
}

bool config_txt_may_apply(const struct config_entry *entry)
{
	return !entry->section || entry->unsure;
}

const char *config_txt_included(const struct config_entry *entry)
{
	const char *rest = entry->text + strnlen(entry->text, strlen("include"));

	if (strncmp(entry->text, "include", strlen("include")) != 0 || !strspn(rest, " \t"))
		return NULL;
	return rest + strspn(rest, " \t");
}

const char *config_txt_value(const struct config_entry *entry, const char *key)
{
	size_t length = strlen(key);

	if (!config_txt_may_apply(entry) || strncmp(entry->text, key, length) != 0 ||
	    entry->text[length] != '=')
		return NULL;
	return entry->text + length + 1;
}

/* An overlay is a file on FAT, where case does not count. */
bool config_txt_names(const struct config_entry *entry, const char *overlay)
{
	return entry->overlay && !strcasecmp(entry->overlay, overlay);
}

bool config_txt_is_ours(const struct config_entry *entry)
{
	return entry->overlay && !fnmatch("@(hdsp|hdlx)-*", entry->overlay, FNM_EXTMATCH);
}

const struct config_entry *config_txt_more(const struct config_txt *config,
					   const struct config_entry *entry)
{
	while (++entry < config->entries + config->count)
		if (entry->parameters && config_txt_may_apply(entry))
			return entry->overlay ? NULL : entry;
	return NULL;
}

char *config_txt_list(const struct config_txt *config, const struct config_entry *entry,
		      const char *list)
{
	char *all = copy_text(list);

	while ((entry = config_txt_more(config, entry)))
		append_text(&all, ",%s", entry->parameters);
	return all;
}

bool config_txt_parameter(struct parameter *parameter)
{
	const char *text = parameter->rest, *equals;
	int length;

	if (!text || !*text)
		return false;

	length = (int)strcspn(text, ",");
	parameter->rest = text[length] ? text + length + 1 : NULL;
	snprintf(parameter->text, sizeof(parameter->text), "%.*s", length, text);

	equals = strchrnul(parameter->text, '=');
	memcpy(parameter->name, parameter->text, sizeof(parameter->name));
	parameter->name[equals - parameter->text] = '\0';
	parameter->value = *equals ? equals + 1 : "true";
	return true;
}
