// SPDX-License-Identifier: GPL-2.0-only
/*
 * The boards that hdspctl setup has installed.
 */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/keys.h"
#include "setup/displays/bus.h"
#include "setup/displays/installed.h"
#include "setup/displays/overlays.h"
#include "setup/file/file.h"
#include "setup/machine/machine.h"

char *installed_file(const char *name)
{
	return format_text(INSTALLED_FOLDER "/%s.conf", name);
}

char *installed_overlay(const char *name)
{
	return format_text(INSTALLED_FOLDER "/" INSTALLED_PREFIX "%s.dtbo", name);
}

char *installed_note(const char *name)
{
	return format_text(INSTALLED_FOLDER "/%s.from", name);
}

char **installed_names(void)
{
	glob_t found = { 0 };
	char **names;

	if (machine.installed)
		return machine.installed;

	glob(INSTALLED_FOLDER "/" INSTALLED_PREFIX "*.dtbo", 0, NULL, &found);
	names = must(calloc(found.gl_pathc + 1, sizeof(*names)));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]) + strlen(INSTALLED_PREFIX);

		names[i] = must(strndup(name, strlen(name) - strlen(".dtbo")));
	}
	globfree(&found);

	machine.installed = names;
	return names;
}

struct board *installed_board(const char *name)
{
	char *path = installed_file(name), *data;
	struct board *board;
	size_t size;

	data = file_read(path, KEYS_MAX_FILE, &size);
	if (!data)
		return NULL;

	board = board_parse(path, data, size);
	free(data);
	if (board->mistakes)
		return NULL;

	bus_resolve(board);
	return board;
}

struct board *installed_overlay_board(const char *name)
{
	return *overlays_boards(node_read_file(installed_overlay(name)), installed_file(name), "");
}
