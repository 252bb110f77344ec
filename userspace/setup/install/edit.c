// SPDX-License-Identifier: GPL-2.0-only
/*
 * A board's line in config.txt. Every byte that is not ours stays as it is.
 *
 * Debian writes config.txt anew for each kernel, and adds the lines of another file. There
 * each edit is made in both: in the one for the next boot, and in the other to last.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/board/stock.h"
#include "setup/displays/installed.h"
#include "setup/displays/overlays.h"
#include "setup/firmware/firmware.h"
#include "setup/install/install.h"

/* The last section may be for another model, so ours starts anew. */
#define HEADING		"# Added by hdspctl setup%s[all]%s"
/* This goes before a stock line that the board of a name replaces. */
#define REPLACED	"#" INSTALLED_PREFIX "%s# "

void edit_require(const struct config_txt *config)
{
	if (config && config->fault)
		die("%s; nothing was changed", config->fault);
	if (config && config->garbled)
		die("%s has NUL bytes, as UTF-16 does; save it as plain text first",
		    config->garbled);
}

/* Return the lines of a file as it will be. */
static struct config_txt edit_parse(const struct change *change)
{
	struct config_txt config = { .model = firmware_config()->model ?: "" };

	config_txt_parse(&config, change->path, copy_text(change->after.bytes ?: ""));
	return config;
}

/* Put a text in place of some bytes of a file. */
static void edit_splice(struct change *change, size_t at, size_t length, const char *text)
{
	const char *old = change->after.bytes ?: "";
	char *bytes = format_text("%.*s%s%s", (int)at, old, text, old + at + length);

	free(change->after.bytes);
	change->after = (struct content) { bytes, strlen(bytes) };
}

static void edit_comment_out(struct change **changes, const struct config_entry *entry,
			     const char *name)
{
	struct change *change = changes_for(changes, entry->file);
	struct config_txt now = edit_parse(change);
	char *mark = format_text(REPLACED, name);

	for_each_entry(same, &now) {
		if (same->number != entry->number)
			continue;
		/* A file may be included twice. */
		if (value_after(same->text, mark))
			return;
		if (strcmp(same->text, entry->text) != 0)
			break;

		edit_splice(change, same->offset, 0, mark);
		append_text(&change->edits, "take out line %d, which the board '%s' replaces: %s\n",
			    entry->number, name, entry->text);
		return;
	}
	die("%s has changed meanwhile; nothing was changed, so try again", entry->file);
}

/* Whether a dtparam line goes with its overlay. Left behind, it would go to the one above. */
static bool edit_is_for(const struct config_entry *entry, const char *overlay)
{
	struct parameter each = { .rest = entry->parameters };
	int ours = overlays_count_parameters(overlay, entry->parameters), all = 0;

	while (config_txt_parameter(&each))
		all++;
	if (ours && ours < all)
		die("%s:%d has parameters of %s among others; give those a dtparam= line first",
		    entry->file, entry->number, overlay);
	return ours;
}

/* Return the board of a line that loads a stock overlay here, or NULL. */
static const struct board *edit_stock_board(const struct config_txt *config,
					    const struct config_entry *entry)
{
	if (!entry->overlay || !stock_is_ours(entry->overlay))
		return NULL;
	return *overlays_of_entry(config, entry);
}

/* Make a comment of an overlay's line, and of its parameters, for the board of a name. */
static void edit_replace(struct change **changes, const struct config_txt *config,
			 const struct config_entry *entry, const char *name)
{
	const struct config_entry *more = entry;

	edit_comment_out(changes, entry, name);
	while ((more = config_txt_more(config, more)))
		if (edit_is_for(more, entry->overlay))
			edit_comment_out(changes, more, name);
}

static const char *edit_newline(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

/* Whether only the lines of boards follow our last heading */
static bool edit_ends_with_ours(const char *text, const char *heading)
{
	const char *rest = NULL;
	struct config_txt config = { .model = "" };

	for (const char *at = text; (at = strstr(at, heading)); at++)
		rest = at + strlen(heading);
	if (!rest || strchr(rest, '['))
		return false;

	config_txt_parse(&config, "", copy_text(rest));
	for_each_entry(entry, &config)
		if (!entry->overlay || !value_after(entry->overlay, INSTALLED_PREFIX))
			return false;
	return true;
}

static void edit_append(struct change *change, const char *overlay)
{
	const char *text = change->after.bytes ?: "", *newline = edit_newline(text);
	char *heading = format_text(HEADING, newline, newline), *more = NULL;
	size_t size = strlen(text);

	if (size && text[size - 1] != '\n')
		append_text(&more, "%s", newline);
	if (!edit_ends_with_ours(text, heading))
		append_text(&more, "%s", heading);
	append_text(&more, "dtoverlay=%s%s", overlay, newline);

	edit_splice(change, size, 0, more);
	append_text(&change->edits, "add at its end, under [all]: dtoverlay=%s\n", overlay);
	free(more);
	free(heading);
}

/* @path is the file that gets the line, unless @config has one that the firmware surely loads. */
static void edit_add_to(struct change **changes, const struct config_txt *config, const char *path,
			const struct request *request)
{
	char *overlay = format_text(INSTALLED_PREFIX "%s", request->name);
	const struct board *old = request->former ? request->former->planned : NULL;
	bool present = false;

	for_each_entry(entry, config)
		if (!entry->section && config_txt_names(entry, overlay) &&
		    !strpbrk(entry->text, " \t"))
			present = true;

	for_each_entry(entry, config) {
		const struct board *stock = old ? edit_stock_board(config, entry) : NULL;

		if (stock && overlays_same_node(stock, old))
			edit_replace(changes, config, entry, request->name);
	}
	if (!present)
		edit_append(changes_for(changes, path), overlay);
	free(overlay);
}

void edit_add(struct change **changes, const struct request *request)
{
	edit_add_to(changes, firmware_custom() ?: firmware_config(), firmware_own_file(), request);
	if (firmware_custom())
		edit_add_to(changes, firmware_config(), firmware_path("config.txt"), request);
}

/* From the end, so that each edit leaves the offsets of the lines above it right */
static void edit_undo(struct change *change, const char *name)
{
	char *overlay = format_text(INSTALLED_PREFIX "%s", name), *heading;
	char *mark = format_text(REPLACED, name);
	const char *newline = edit_newline(change->after.bytes ?: "");
	struct config_txt config = edit_parse(change);
	size_t size;

	for (int i = config.count - 1; i >= 0; i--) {
		const struct config_entry *entry = &config.entries[i];
		const char *start = change->after.bytes + entry->offset;
		const char *end = strchrnul(start, '\n');

		if (config_txt_names(entry, overlay)) {
			append_text(&change->edits, "take out: %s\n", entry->text);
			if (*end == '\n')
				end++;
			edit_splice(change, entry->offset, end - start, "");
		} else if (value_after(start, mark)) {
			append_text(&change->edits, "bring back: %s\n",
				    value_after(entry->text, mark) ?: "");
			edit_splice(change, entry->offset, strlen(mark), "");
		}
	}

	/* If anything follows the heading, it needs that [all]. */
	heading = format_text(HEADING, newline, newline);
	size = strlen(heading);
	if (change->edits && change->after.size >= size &&
	    !strcmp(change->after.bytes + change->after.size - size, heading))
		edit_splice(change, change->after.size - size, size, "");
	free(heading);
	free(mark);
	free(overlay);
}

/* A stock line that has come back stays a comment if another board now has its pins. */
static void edit_hand_over(struct change **changes, const struct change *change, const char *name)
{
	struct config_txt config = edit_parse(change);

	for_each_entry(entry, &config) {
		const struct board *stock = edit_stock_board(&config, entry);

		for_each_display(each) {
			if (stock && each->installed && strcmp(each->installed, name) != 0 &&
			    board_overlaps(each->planned, stock)) {
				edit_replace(changes, &config, entry, each->installed);
				break;
			}
		}
	}
}

static void edit_remove_from(struct change **changes, const struct config_txt *config,
			     const char *name)
{
	const char *done = NULL;

	edit_require(config);
	for_each_entry(entry, config) {
		struct change *change;

		if (entry->file == done)
			continue;

		done = entry->file;
		change = changes_for(changes, done);
		edit_undo(change, name);
		if (change->edits)
			edit_hand_over(changes, change, name);
	}
}

/* A card may have been in another model, for which other files are included. */
void edit_remove(struct change **changes, const char *name)
{
	if (firmware_custom())
		edit_remove_from(changes, firmware_custom(), name);
	edit_remove_from(changes, firmware_config_of_all(), name);
}
