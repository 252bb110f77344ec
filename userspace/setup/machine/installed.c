// SPDX-License-Identifier: GPL-2.0-only
/*
 * The boards that hdspctl setup has installed, and what is left for another.
 */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/keys.h"
#include "setup/board/file.h"
#include "setup/board/overlay.h"
#include "setup/machine/bus.h"
#include "setup/machine/clash.h"
#include "setup/machine/installed.h"
#include "setup/machine/live.h"

char *installed_file(const char *name)
{
	return format_text(INSTALLED_FOLDER "/%s.conf", name);
}

char *installed_overlay(const char *name)
{
	return format_text(INSTALLED_FOLDER "/" INSTALLED_PREFIX "%s.dtbo", name);
}

char **installed_names(void)
{
	static char **names;
	glob_t found = { 0 };

	if (names)
		return names;

	glob(INSTALLED_FOLDER "/" INSTALLED_PREFIX "*.dtbo", 0, NULL, &found);
	names = must(calloc(found.gl_pathc + 1, sizeof(*names)));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]) + strlen(INSTALLED_PREFIX);

		names[i] = must(strndup(name, strlen(name) - strlen(".dtbo")));
	}
	globfree(&found);

	return names;
}

struct board *installed_board(const char *name)
{
	char *path = installed_file(name), *data;
	struct board *board;
	size_t size;

	data = file_read(path, KEYS_MAX_FILE, &size);
	board = data ? board_parse(path, data, size) : NULL;
	free(data);

	return board && !board->mistakes ? board : NULL;
}

struct board *installed_as(const struct board *live)
{
	for (char **name = installed_names(); *name && !live->mistakes; name++) {
		struct board *board = installed_board(*name);

		if (board && overlay_same(board, live))
			return board;
	}
	return NULL;
}

static void mark_board(struct wish *wish, const struct board *board, bool taken)
{
	int sda = board_bus_gpio(board), address = board->i2c_address.value;

	if (board->expander && !strcmp(board->i2c_bus, BOARD_DEFAULT_BUS) &&
	    address <= BOARD_LAST_ADDRESS)
		wish->taken_addresses[address] = taken;
	if (!taken)
		return;

	for (const struct wire *wire = board->wires; wire < board_end(board); wire++)
		if (wire->line.place == PLACE_HEADER)
			wish->taken_gpios[wire->line.number] = true;
	for (int i = 0; i < 2 && sda >= 0; i++)
		wish->taken_gpios[sda + i] = true;
}

void machine_mark_taken(struct wish *wish, bool displays)
{
	clash_mark_gpios(wish->taken_gpios);
	for (int address = BOARD_FIRST_ADDRESS; address <= BOARD_LAST_ADDRESS; address++)
		wish->taken_addresses[address] = bus_device(BOARD_DEFAULT_BUS, address);

	for (struct board **live = live_boards(); *live; live++)
		mark_board(wish, *live, displays);
	for (char **name = installed_names(); *name && displays; name++) {
		const struct board *board = installed_board(*name);

		if (board)
			mark_board(wish, board, true);
	}
}
