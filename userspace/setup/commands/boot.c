// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl-setup boot: what the scripts that install hdsp need to know of the Pi's firmware. They
 * ask here, so that config.txt has one reader. Users do not get this command through hdspctl.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/commands/commands.h"
#include "setup/displays/displays.h"
#include "setup/firmware/firmware.h"
#include "setup/machine/machine.h"

static const char *root;

static void boot_print_overlays(const struct config_txt *config)
{
	for_each_entry(entry, config)
		if (config_txt_is_ours(entry))
			puts(entry->overlay);
}

/* For hdspctl, which cannot read boards itself */
static void boot_print_boards(void)
{
	for_each_display(each)
		if (each->installed && each->bound)
			printf("hdsp%d %s\n", each->number, each->installed);
}

static int boot_run(const char *wanted, char **words)
{
	const struct config_txt *config;

	if (!words[0] || !value_is(words[0], "folder places overlays boards"))
		die_usage("give folder, places, overlays or boards");
	if (value_is(words[0], "boards")) {
		boot_print_boards();
		return EXIT_SUCCESS;
	}

	machine.root = root ?: "";
	config = firmware_config_of_all();
	if (config->fault)
		die("%s", config->fault);
	if (!firmware_folder())
		return EXIT_SUCCESS;

	if (value_is(words[0], "folder")) {
		puts(firmware_folder() + strlen(machine.root));
	} else if (value_is(words[0], "places")) {
		for (char **place = firmware_places(); *place; place++)
			puts(*place + strlen(machine.root));
	} else {
		boot_print_overlays(config);
		if (firmware_custom())
			boot_print_overlays(firmware_custom());
	}
	return EXIT_SUCCESS;
}

const struct command boot_command = {
	.name = "boot",
	.summary = "Answer the scripts that install hdsp",
	.usage = "folder | places | overlays | boards",
	.help = "Print the folder of config.txt, each path that may come before the name of an\n"
		"overlay, or the overlays of hdsp that are named. Without a firmware, print nothing.\n"
		"With boards, print each display that has its driver, and the name of its board.\n",
	.flags = {
		{ "root", "FOLDER", "look below this folder", &root },
	},
	.max_words = 1,
	.run = boot_run,
};
