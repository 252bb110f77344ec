// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl doctor
 */
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/version.h"
#include "setup/commands/commands.h"
#include "setup/displays/displays.h"
#include "setup/doctor/entries.h"
#include "setup/doctor/health.h"
#include "setup/doctor/probe.h"
#include "setup/file/file.h"
#include "setup/tree/tree.h"

static const char *report;

/* The text and the label are left out, as are the machine's name and its addresses. */
static void doctor_report_display(const struct display *display)
{
	static const char * const attributes[] = {
		"model", "rows", "columns", "brightness", "max_brightness", "enabled", "self_test",
	};

	print_line("%s:", display->name);
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		char *value = file_value(display->folder, attributes[i]);

		if (value)
			print_line("  %s %s", attributes[i], value);
		free(value);
	}
}

static void doctor_report_board(const struct board *board)
{
	char *text = board_text(board, false);

	board_print_wires(board);
	if (board->beyond)
		print_line("As a board file, which cannot say that it has %s:", board->beyond);
	else
		print_line("As a board file:");
	for (char *rest = text; *rest;)
		print_line("  %s", strsep(&rest, "\n"));
	free(text);
}

static const char *doctor_loaded_version(void)
{
	const char *loaded = file_value("/sys/module/hdsp", "version");

	if (loaded)
		return loaded;
	return file_exists("/sys/module", "hdsp") ? "older than 0.2.0" : "none";
}

static void doctor_report(void)
{
	struct display *displays;
	int count = display_list(&displays);
	const char *release = file_value("/etc", "os-release") ?: "";
	const char *system = strstr(release, "PRETTY_NAME=");
	struct utsname kernel;

	uname(&kernel);
	system = system ? system + strlen("PRETTY_NAME=") : "unknown";
	print_line("hdspctl %s, %d-bit", version, (int)sizeof(long) * 8);
	print_line("Loaded module: %s", doctor_loaded_version());
	print_line("Board: %s", node_string(tree_running(), "model") ?: "unknown");
	print_line("System: %.*s", (int)strcspn(system, "\n"), system);
	print_line("Kernel: %s %s", kernel.release, kernel.machine);
	print_line("config.txt:");
	entries_report();

	for (int i = 0; i < count; i++)
		doctor_report_display(&displays[i]);
	for_each_display(each)
		if (each->running)
			doctor_report_board(each->running);
	print_line("Diagnosis:");
	free(displays);
}

static bool doctor_has_nodes(void)
{
	for_each_display(each)
		if (each->running)
			return true;
	return false;
}

/* Return true if a display that has a node is well. */
static bool doctor_check(const struct known_display *display, enum module_state module)
{
	if (display->bound)
		return health_check(display);

	if (module != MODULE_ABSENT)
		probe_explain(display);
	return false;
}

static int doctor_run(const char *wanted, char **words)
{
	const struct known_display *only = wanted ? displays_find(wanted) : NULL;
	enum module_state module;
	bool well;

	if (report)
		doctor_report();

	module = probe_check_module();
	well = module == MODULE_CURRENT;
	if (wanted && !only) {
		print_line("There is no display '%s'.", wanted);
		well = false;
	}

	if (!doctor_has_nodes()) {
		print_line("No overlay describes a display.");
		entries_explain_absence();
		well = false;
	} else if (!entries_check_all()) {
		well = false;
	}
	if (!health_check_numbers())
		well = false;

	for_each_display(each)
		if (each->running && (!only || each == only) && !doctor_check(each, module))
			well = false;

	if (report)
		print_line("Please add the number on the part, and what the display showed.");
	return well ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command doctor_command = {
	DOCTOR_COMMAND,
	.usage = "[--report]",
	.help = "The exit status is 1 if anything is wrong.\n",
	.flags = {
		{ "report", NULL, "also print what a board report needs, and nothing private",
		  &report },
	},
	.run = doctor_run,
};
