// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl-status: the status display. Its unit starts it, and so does "hdspctl status",
 * with the same command line.
 */
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "lib/command.h"
#include "lib/day-level.h"
#include "lib/display.h"
#include "lib/file.h"
#include "lib/keys.h"
#include "lib/programs.h"
#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/value.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/status.h"

#define STATUS_CONFIG	"/etc/hdsp/status.conf"
/* With the name of a display, such as hdsp1, between them */
#define OWN_PREFIX	"/etc/hdsp/status-"
#define OWN_SUFFIX	".conf"
#define MIN_PREFIX	3

static struct {
	const char *config;
	const char *check;
	const char *final;
} given;

/* Return the file that has a display's settings. */
static char *status_path(const struct display *display)
{
	char *own;

	if (given.config)
		return copy_text(given.config);

	own = format_text(OWN_PREFIX "%s" OWN_SUFFIX, display->name);
	if (!access(own, F_OK))
		return own;

	free(own);
	return copy_text(STATUS_CONFIG);
}

/* Return how many mistakes there are. A wrong setting takes its default. */
static int status_configure(const char *path, struct config *config)
{
	size_t size = 0;
	char *data = file_read(path, KEYS_MAX_FILE, &size);
	int error = data || (!given.config && errno == ENOENT) ? 0 : errno;
	int mistakes = config_parse(path, data, size, config);

	if (error == EFBIG)
		complain("%s is larger than %d KiB; is it the right file?", path,
			 KEYS_MAX_FILE >> 10);
	else if (error)
		complain("cannot read %s: %s", path, strerror(error));
	free(data);

	return error ? mistakes + 1 : mistakes;
}

/* Return the built-in page that a name is short for, or NULL. */
static const char *status_page_shortened(const char *name)
{
	for (const struct builtin_page *page = builtin_pages; page->name; page++)
		if (!strcasecmp(name, page->title) ||
		    (strlen(name) >= MIN_PREFIX && !strncasecmp(name, page->name, strlen(name))))
			return page->name;
	return NULL;
}

/* Return the default page that a name is a slip for, or NULL. */
static const char *status_page_misspelt(const char *name)
{
	struct spelling spelling = { .typed = name };

	for (const struct builtin_page *page = builtin_pages; page->name; page++)
		if (!page->optional)
			spelling_offer(&spelling, page->name);
	return spelling.nearest;
}

/* Return the user's page that has this name in any letter case, or NULL. */
static const char *status_own_page(const char *name)
{
	const struct config_pages *found = own_pages_found();

	for (int i = 0; i < found->count; i++)
		if (!strcasecmp(found->pages[i].name, name))
			return found->pages[i].name;
	return NULL;
}

/* Without a list of pages, each of the user's own is shown. */
static bool status_would_show(const struct config *config, const char *name)
{
	for (int i = 0; i < config->shown.count; i++)
		if (!strcasecmp(config->shown.pages[i].name, name))
			return true;
	return !config->shown.count;
}

/*
 * A page whose file is missing stays in the list, since a script may write it later. So only
 * --check takes a slip of the pen for a mistake. Only @in_keys may a file's name be in another
 * letter case.
 */
static int status_check_name(const char *path, const struct config *config,
			     const struct config_page *page, bool in_keys)
{
	const char *own = status_own_page(page->name), *full = status_page_shortened(page->name);
	const char *meant = own ?: full;
	bool may_come;
	char *hint;

	if (pages_find_any(page->name) || file_exists(OWN_PAGES, page->name) || (own && in_keys))
		return 0;

	if (!meant)
		meant = status_page_misspelt(page->name);
	/* A short name such as temp may well be that of a page of the user's own. */
	may_come = meant == full && status_would_show(config, page->name);
	if (given.check && meant && !may_come) {
		complain("%s:%d: there is no page '%s'; did you mean %s?", path, page->line,
			 page->name, meant);
		return 1;
	}

	hint = meant ? format_text("; or did you mean %s?", meant) : NULL;
	complain("%s:%d: warning: the page '%s' is skipped until " OWN_PAGES "/%s exists%s", path,
		 page->line, page->name, page->name, hint ?: "");
	free(hint);
	return 0;
}

static int status_check_names(const char *path, const struct config *config,
			      const struct config_pages *list, bool in_keys)
{
	int mistakes = 0;

	for (int i = 0; i < list->count; i++)
		mistakes += status_check_name(path, config, &list->pages[i], in_keys);
	return mistakes;
}

static int status_check_night(const char *path, struct config *config,
			      const struct display *display)
{
	bool dims = display_has(display, "brightness");
	int max = day_level_max(display), level = 0;
	bool valid = !value_level(config->night_brightness, max, &level) && (dims || !level);

	if (valid || !config->night_brightness_line)
		return 0;

	if (dims)
		complain("%s:%d: night_brightness is %s; give 0 to %d, or a percentage", path,
			 config->night_brightness_line, config->night_brightness, max);
	else
		complain("%s:%d: %s; night_brightness can only be off", path,
			 config->night_brightness_line,
			 display_explain(display, "brightness", ENOENT));
	snprintf(config->night_brightness, sizeof(config->night_brightness), CONFIG_NIGHT_LEVEL);
	return 1;
}

/* The same as status_configure(), with the checks of the pages and of a display, if one is given */
static int status_load(const char *path, struct config *config, const struct display *display)
{
	int mistakes = status_configure(path, config);

	own_pages_scan(config);
	mistakes += status_check_names(path, config, &config->shown, false);
	mistakes += status_check_names(path, config, &config->ms.others, true);
	mistakes += status_check_names(path, config, &config->max_age.others, true);
	if (display)
		mistakes += status_check_night(path, config, display);

	return mistakes;
}

/* Check a file against the first display that reads it. That need not be there yet. */
static int status_check_file(const char *path, struct config *config)
{
	struct display *displays, *reader = NULL;
	int count = display_list(&displays), mistakes;

	for (int i = 0; i < count && !reader; i++) {
		char *its_path = status_path(&displays[i]);

		if (!strcmp(its_path, path))
			reader = &displays[i];
		free(its_path);
	}
	mistakes = status_load(path, config, reader);
	free(displays);

	return mistakes;
}

static int status_check_all(struct config *config)
{
	glob_t found = { 0 };
	int mistakes;

	if (given.config)
		return status_check_file(given.config, config);

	mistakes = status_check_file(STATUS_CONFIG, config);
	glob(OWN_PREFIX "*" OWN_SUFFIX, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (fnmatch(OWN_PREFIX "hdsp+([0-9])" OWN_SUFFIX, path, FNM_EXTMATCH))
			complain("warning: %s is not read; name it for a display's number, as in status-hdsp1.conf",
				 path);
		else
			mistakes += status_check_file(path, config);
	}
	globfree(&found);

	return mistakes;
}

/* Write it despite any mistake: it tells the user that the power can go off. */
static int status_final(struct config *config)
{
	struct display *displays;
	int count = display_list(&displays), mistakes = 0;

	for (int i = 0; i < count; i++) {
		char *path = status_path(&displays[i]);

		mistakes += status_configure(path, config);
		shutdown_last_word(&displays[i], config->last_word, given.final);
		free(path);
	}
	free(displays);

	return mistakes;
}

static int status_run(const char *wanted, char **words)
{
	static struct config config;
	struct display display;
	int mistakes;
	char *path;

	if (given.check && !wanted)
		return status_check_all(&config) ? EXIT_FAILURE : EXIT_SUCCESS;
	if (given.final && !given.check)
		return status_final(&config) ? EXIT_FAILURE : EXIT_SUCCESS;

	display = display_find(wanted);
	path = status_path(&display);
	mistakes = status_load(path, &config, &display);
	free(path);
	if (given.check)
		return mistakes ? EXIT_FAILURE : EXIT_SUCCESS;

	pages_use_locale();
	loop_run(&display, &config);
	return EXIT_SUCCESS;
}

static const struct command status_command = {
	STATUS_COMMAND,
	.usage = "[OPTION]...",
	.flags = {
		{ "config", "FILE", "read this in place of " STATUS_CONFIG, &given.config },
		{ "check", NULL, "only check the settings", &given.check },
		{ "final", "ACTION", "write the last word; for the end of a shutdown",
		  &given.final },
	},
	.run = status_run,
};

int main(int argc, char **argv)
{
	static const struct command_group groups[] = {
		{ "The status display", { &status_command } },
		{ NULL }
	};

	/* A button may be pressed before the loop listens for it. */
	signal(SIGUSR1, SIG_IGN);
	return command_run(groups, argc, argv);
}
