// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the Raspberry Pi's firmware looks for overlays. The scripts that install hdsp ask here
 * too, through hdspctl-setup boot.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "setup/firmware/firmware.h"
#include "setup/firmware/override.h"
#include "setup/machine/machine.h"
#include "setup/tree/tree.h"

#define USUAL_PREFIX	"overlays/"

/* Ubuntu's flash-kernel fills the boot folder anew for each kernel, and adds what is here. */
#define FLASH_KERNEL	"/usr/sbin/flash-kernel"
#define FLASH_OVERLAYS	"/etc/flash-kernel/dtbs/overlays/"

/* The last line that surely applies wins. */
static const char *firmware_setting(const char *key, const char *otherwise)
{
	const struct config_txt *config = firmware_config();

	for_each_entry(entry, config)
		if (!entry->section && config_txt_value(entry, key))
			otherwise = config_txt_value(entry, key);
	return otherwise;
}

static bool firmware_has(const char *os, const char *prefix, const char *name)
{
	char *relative = format_text("%s%s%s", os, prefix, name), *path = firmware_path(relative);
	bool exists = !access(path, F_OK);

	free(path);
	free(relative);
	return exists;
}

/* The firmware heeds os_prefix for overlays only if it finds a README among them. */
static char *firmware_place(const char *os, const char *prefix, const char *file)
{
	char *relative, *path;

	if (!firmware_has(os, prefix, "README"))
		os = "";
	relative = format_text("%s%s%s", os, prefix, file);
	path = firmware_path(relative);
	free(relative);

	return path;
}

static char *firmware_overlay_file(const char *file)
{
	bool upstream = !strcmp(firmware_setting("upstream_kernel", "0"), "1");
	const char *os = firmware_setting("os_prefix", upstream ? "upstream/" : "");

	return firmware_place(os, firmware_setting("overlay_prefix", USUAL_PREFIX), file);
}

char *firmware_overlay(const char *name)
{
	return firmware_overlay_file(format_text("%s.dtbo", name));
}

/*
 * The map renames some overlays, perhaps with parameters after the new name, and keeps others to
 * some models. Return what is loaded for a name here, or NULL if it is refused.
 */
static const char *firmware_map(const char *name)
{
	const struct node *entry;
	const char *own;

	if (!tree_platform())
		return name;
	if (!machine.overlay_map)
		machine.overlay_map = node_read_file(firmware_overlay_file("overlay_map.dtb"));

	entry = node_child(machine.overlay_map, name);
	own = node_string(entry, tree_platform());
	if (!entry || (own && !*own))
		return name;
	return own ?: node_string(entry, "renamed");
}

struct node *firmware_load(const char *name)
{
	const char *mapped = firmware_map(name);
	struct node *overlay;
	char *list;

	if (!mapped) {
		errno = ENOENT;
		return NULL;
	}

	list = copy_text(mapped);
	overlay = node_read_file(firmware_overlay(strsep(&list, ",")));
	if (overlay)
		override_apply_list(overlay, list);
	return overlay;
}

/* Add a text to a list, which then owns it, unless the list has it in some letter case. */
static void list_add(char ***list, char *text)
{
	size_t count = 0;

	for (; *list && (*list)[count]; count++) {
		if (!strcasecmp((*list)[count], text)) {
			free(text);
			return;
		}
	}
	*list = must(reallocarray(*list, count + 2, sizeof(**list)));
	(*list)[count] = text;
	(*list)[count + 1] = NULL;
}

/* Return the values of a key in all sections, with a NULL after them. */
static char **firmware_values(const struct config_txt *config, const char *key)
{
	char **values = must(calloc(1, sizeof(*values)));

	for_each_entry(entry, config) {
		struct config_entry anywhere = { .text = entry->text };
		const char *value = config_txt_value(&anywhere, key);

		if (value)
			list_add(&values, copy_text(value));
	}
	return values;
}

static char **firmware_os_prefixes(const struct config_txt *config)
{
	char **prefixes = firmware_values(config, "os_prefix");

	/* Ubuntu keeps the kernel before the current one in old/, to go back to. */
	for (size_t i = 0; prefixes[i]; i++)
		if (!strcmp(prefixes[i], "current/"))
			list_add(&prefixes, copy_text("old/"));
	for (char **value = firmware_values(config, "upstream_kernel"); *value; value++)
		if (!strcmp(*value, "1"))
			list_add(&prefixes, copy_text("upstream/"));
	return prefixes;
}

/* Add the places for one overlay_prefix. With @needed there is one, even if it has to be made. */
static void firmware_add_places(char ***places, char **os_prefixes, const char *prefix, bool needed)
{
	for (char **os = os_prefixes; *os; os++) {
		if (firmware_has(*os, prefix, "README")) {
			list_add(places, firmware_place(*os, prefix, ""));
			needed = false;
		}
	}
	if (needed || firmware_has("", prefix, "") || firmware_has("", prefix, "README"))
		list_add(places, firmware_place("", prefix, ""));
}

char **firmware_places(void)
{
	const struct config_txt *config = firmware_config_of_all();
	char **places = NULL, **prefixes = firmware_values(config, "overlay_prefix");
	char **os_prefixes = firmware_os_prefixes(config);
	bool usual = !firmware_setting("overlay_prefix", NULL);

	for (char **prefix = prefixes; *prefix; prefix++)
		firmware_add_places(&places, os_prefixes, *prefix, true);
	firmware_add_places(&places, os_prefixes, USUAL_PREFIX, usual);

	if (file_exists(machine.root, FLASH_KERNEL))
		list_add(&places, format_text("%s" FLASH_OVERLAYS, machine.root));
	return places;
}
