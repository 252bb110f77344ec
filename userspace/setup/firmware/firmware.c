// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the Raspberry Pi's config.txt is, and which files belong to it.
 */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "lib/value.h"
#include "setup/firmware/firmware.h"
#include "setup/machine/machine.h"
#include "setup/tree/tree.h"

#define MAX_FILES	32

/* Volumio, OSMC and older Ubuntu replace config.txt at each update, and include one of these. */
#define OWN_FILES	"userconfig.txt usercfg.txt config-user.txt"

/* Raspberry Pi OS leaves a note in /boot/config.txt, in words that are no setting. */
static bool firmware_is_note(const char *path)
{
	struct config_txt config = { 0 };

	firmware_read(&config, path);
	for_each_entry(entry, &config)
		if (*entry->text != '#' && !strchr(entry->text, '=') &&
		    strstr(entry->text, "moved"))
			return true;
	return false;
}

/* Why there is no config.txt where the note says that it is */
static char *firmware_why_moved(const char *boot, const char *folder)
{
	struct stat outer, inner;

	if (!stat(boot, &outer) && !stat(folder, &inner) && outer.st_dev == inner.st_dev)
		return format_text("%s/config.txt is only a note, and %s is not mounted; type: sudo mount %s",
				   boot, folder, folder);
	return format_text("%s/config.txt is only a note, and %s has no config.txt", boot, folder);
}

static void firmware_find(struct config_txt *config)
{
	char *boot = format_text("%s/boot", machine.root);
	char *folder = format_text("%s/firmware", boot), *note = format_text("%s/config.txt", boot);

	if (file_exists(folder, "config.txt") || (errno != ENOENT && errno != ENOTDIR))
		machine.boot = folder;
	else if (firmware_is_note(note))
		config->fault = firmware_why_moved(boot, folder);
	else if (!access(note, F_OK))
		machine.boot = boot;
	free(note);
}

const char *firmware_folder(void)
{
	firmware_config();
	return machine.boot;
}

/* Add a name to a path, as the folder spells it if it has such an entry. */
static void firmware_descend(char **path, const char *name)
{
	struct dirent **entries = NULL;
	int count = scandir(*path, &entries, NULL, alphasort);
	const char *spelled = name;

	for (int i = 0; i < count; i++)
		if (!strcasecmp(entries[i]->d_name, name))
			spelled = entries[i]->d_name;
	append_text(path, "/%s", spelled);

	for (int i = 0; i < count; i++)
		free(entries[i]);
	free(entries);
}

char *firmware_path(const char *name)
{
	char *path = copy_text(firmware_folder() ?: "/boot/firmware"), *copy = copy_text(name);
	size_t top = strlen(path);

	for (char *rest = copy; rest;) {
		const char *step = strsep(&rest, "/");

		if (!rest)
			firmware_descend(&path, step);
		else if (!strcmp(step, "..") && strlen(path) > top)
			*strrchr(path, '/') = '\0';
		else if (*step && !value_is(step, ". .."))
			firmware_descend(&path, step);
	}
	free(copy);

	return path;
}

void firmware_read(struct config_txt *config, const char *path)
{
	size_t size;
	char *text;

	if (config->fault)
		return;
	if (++config->files > MAX_FILES) {
		config->fault = format_text("%s is included too deeply, or includes itself", path);
		return;
	}

	text = file_read(path, CONFIG_TXT_MAX_FILE, &size);
	if (!text && errno != ENOENT)
		config->fault = format_text("cannot read %s: %s", path, strerror(errno));
	if (!text)
		return;

	if (strlen(text) < size)
		config->garbled = path;
	config->model = node_string(tree_running(), "model") ?: "";
	config_txt_parse(config, path, text);
}

static void firmware_include_all(struct config_txt *config, const struct config_entry *entry)
{
	firmware_read(config, firmware_path(config_txt_included(entry)));
}

static void firmware_include(struct config_txt *config, const struct config_entry *entry)
{
	if (config_txt_may_apply(entry))
		firmware_include_all(config, entry);
}

const struct config_txt *firmware_config(void)
{
	if (machine.config)
		return machine.config;

	machine.config = must(calloc(1, sizeof(*machine.config)));
	machine.config->include = firmware_include;
	firmware_find(machine.config);
	if (machine.boot)
		firmware_read(machine.config, firmware_path("config.txt"));
	return machine.config;
}

struct config_txt *firmware_config_of_all(void)
{
	struct config_txt *config = must(calloc(1, sizeof(*config)));

	config->include = firmware_include_all;
	config->fault = firmware_config()->fault;
	if (firmware_folder())
		firmware_read(config, firmware_path("config.txt"));
	return config;
}

const struct config_txt *firmware_custom(void)
{
	const struct config_txt *config = firmware_config();

	for_each_entry(entry, config) {
		if (!machine.custom && *entry->text == '#' &&
		    strstr(entry->text, FIRMWARE_CUSTOM)) {
			machine.custom = must(calloc(1, sizeof(*machine.custom)));
			firmware_read(machine.custom,
				      format_text("%s" FIRMWARE_CUSTOM, machine.root));
		}
	}
	return machine.custom;
}

char *firmware_own_file(void)
{
	const struct config_txt *config = firmware_config();

	if (firmware_custom())
		return format_text("%s" FIRMWARE_CUSTOM, machine.root);

	for_each_entry(entry, config) {
		const char *name = config_txt_included(entry);

		if (name && !entry->section && value_is(basename(name), OWN_FILES))
			return firmware_path(name);
	}
	return firmware_folder() ? firmware_path("config.txt") : copy_text("config.txt");
}
