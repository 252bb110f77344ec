// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the Raspberry Pi's firmware reads at boot, and where it finds it.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "setup/machine/firmware.h"
#include "setup/machine/node.h"

#define MAX_INCLUDES	16

/* Where both exist, the one in /boot is only a note that points to the other. */
const char *firmware_folder(void)
{
	if (file_exists("/boot/firmware", "config.txt"))
		return "/boot/firmware";
	return file_exists("/boot", "config.txt") ? "/boot" : NULL;
}

int firmware_read(struct config_txt *config, const char *path)
{
	size_t size;
	char *text = file_read(path, CONFIG_TXT_MAX_FILE, &size);

	if (!text)
		return errno;

	if (strlen(text) < size)
		config->garbled = path;
	config->model = config->model ?: file_value(NODE_ROOT, "model") ?: "";
	config_txt_parse(config, path, text);
	return 0;
}

static void firmware_include(struct config_txt *config, const char *name)
{
	static int count;

	if (count++ < MAX_INCLUDES)
		firmware_read(config, format_text("%s/%s", firmware_folder(), name));
}

const struct config_txt *firmware_config(void)
{
	static struct config_txt config;

	if (!config.include && firmware_folder()) {
		config.include = firmware_include;
		firmware_include(&config, "config.txt");
	}
	return &config;
}

char *firmware_own_file(void)
{
	const struct config_txt *config = firmware_config();

	for (int i = 0; i < config->count; i++)
		if (*config->lines[i].text == '#' && strstr(config->lines[i].text, FIRMWARE_CUSTOM))
			return format_text(FIRMWARE_CUSTOM);
	return firmware_folder() ? format_text("%s/config.txt", firmware_folder()) :
				   format_text("config.txt");
}

/* The last line that surely applies wins. */
static const char *firmware_setting(const char *key, const char *otherwise)
{
	const struct config_txt *config = firmware_config();

	for (int i = config->count - 1; i >= 0; i--)
		if (!config->lines[i].section && config_txt_value(&config->lines[i], key))
			return config_txt_value(&config->lines[i], key);
	return otherwise;
}

char *firmware_overlay(const char *name)
{
	bool upstream = !strcmp(firmware_setting("upstream_kernel", "0"), "1");
	const char *os = firmware_setting("os_prefix", upstream ? "upstream/" : "");
	const char *prefix = firmware_setting("overlay_prefix", "overlays/");
	char *readme = format_text("%s/%s%sREADME", firmware_folder(), os, prefix);

	/* Without that file, the firmware ignores os_prefix for overlays. */
	if (access(readme, F_OK))
		os = "";
	free(readme);

	return format_text("%s/%s%s%s.dtbo", firmware_folder(), os, prefix, name);
}
