// SPDX-License-Identifier: GPL-2.0-only
/*
 * After pins --pattern has found crossed wires: make the board say what is so.
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/report.h"
#include "setup/board/overlay.h"
#include "setup/board/stock.h"
#include "setup/commands/commands.h"
#include "setup/displays/bus.h"
#include "setup/displays/installed.h"
#include "setup/file/file.h"
#include "setup/firmware/firmware.h"
#include "setup/install/install.h"
#include "setup/talk/ask.h"

static void print_indented(const char *text)
{
	for (; *text; text = strchr(text, '\n') + 1)
		print_line("  %.*s", (int)strcspn(text, "\n"), text);
}

/* Return true if the file has been corrected, and installed again. */
static bool mend_installed(const struct known_display *display, const struct board *said,
			   const struct board *found)
{
	struct request request = { copy_text(display->installed), .former = display, .yes = true };
	size_t size;
	char *data = board_file_content(said->name, &size);
	struct correction correction = board_correct(said, found, data, size);

	if (!correction.text)
		correction.changed = board_text(found, true);
	print_line("The wires can stay, if %s has these lines in place of the old ones:",
		   said->name);
	print_indented(correction.changed);

	if (geteuid() || !correction.text ||
	    !ask_yes("Correct that file, and install it again?", false)) {
		print_line("To do that, edit it as root, and type: sudo hdspctl setup %s",
			   said->name);
		return false;
	}

	request.file = (struct content) { correction.text, strlen(correction.text) };
	request.board = board_parse(said->name, request.file.bytes, request.file.size);
	/* This board is already in use, so do not ask again whether it has a level shifter. */
	request.level_shifter = true;
	bus_resolve(request.board);
	install_begin(&request);

	return install_board(&request) == EXIT_SUCCESS;
}

/* The key of a stock overlay's wire is the name of its parameter. */
static void mend_stock(const struct config_entry *entry, const struct board *said,
		       const struct board *found)
{
	const struct config_entry *more;
	char *list = NULL;

	while ((more = config_txt_more(firmware_config(), entry)))
		entry = more;
	print_line("The wires can stay. Add this below line %d of %s, and reboot:", entry->number,
		   entry->file);

	for_each_wire(wire, said) {
		const struct line *right = &board_wire(found, wire->signal, wire->index)->line;

		if (!line_is(right, &wire->line))
			append_text(&list, "%s%s=%u", list ? "," : "", wire->key, right->number);
		if (list &&
		    (strlen(list) > CONFIG_TXT_MAX_LINE - 20 || wire + 1 == board_end(said))) {
			print_line("  dtparam=%s", list);
			free(list);
			list = NULL;
		}
	}
	if (firmware_custom())
		print_line("Add it below the same line in %s too, or a kernel update takes it away.",
			   FIRMWARE_CUSTOM);
}

bool mend_board(const struct known_display *display, const struct board *found)
{
	const struct board *file = display->installed ? installed_board(display->installed) : NULL;
	const struct config_entry *entry = display->entry;

	if (file && overlay_same(file, display->running))
		return mend_installed(display, file, found);

	if (entry && stock_named(entry->overlay) && displays_runs_as(display, display->planned)) {
		mend_stock(entry, display->planned, found);
		return false;
	}

	print_line("The wires can stay. Change your overlay to these lines, or keep them as a board file for hdspctl setup:");
	print_indented(board_text(found, true));
	return false;
}
