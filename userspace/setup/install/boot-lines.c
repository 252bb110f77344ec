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
#include "setup/board/stock.h"
#include "setup/install/install.h"
#include "setup/machine/firmware.h"
#include "setup/machine/installed.h"
#include "setup/machine/parameters.h"

/* The last section may be for another model, so ours starts anew. */
#define HEADING		"# Added by hdspctl setup%s[all]%s"
/* This goes before a stock line that the board of a name replaces. */
#define REPLACED	"#" INSTALLED_PREFIX "%s# "

/* A file that has lines for the firmware, with those that it includes */
struct source {
	char *path;
	const struct config_txt *config;
};

/* Return them, with one without a path after them. config.txt is the last. */
static const struct source *boot_sources(void)
{
	static struct config_txt custom;
	static struct source sources[3];
	struct source *source = sources;

	if (source->path)
		return sources;

	if (!strcmp(firmware_own_file(), FIRMWARE_CUSTOM)) {
		firmware_read(&custom, FIRMWARE_CUSTOM);
		*source++ = (struct source) { format_text(FIRMWARE_CUSTOM), &custom };
	}
	*source = (struct source) { format_text("%s/config.txt", firmware_folder()),
				   firmware_config() };

	for (source = sources; source->path; source++)
		if (source->config->garbled)
			die("%s has NUL bytes, as UTF-16 does; save it as plain text first",
			    source->config->garbled);
	return sources;
}

/* Return the board of a line, if that loads a stock overlay here; or NULL. */
static struct board *boot_stock_board(const struct config_txt *config,
				      const struct config_txt_line *line)
{
	const char *value = config_txt_value(line, "dtoverlay") ?: "";
	size_t length = strcspn(value, ",:");
	char *name = must(strndup(value, length));
	const struct stock *stock = stock_named(name);

	free(name);
	return stock ? parameters_board(config, line, stock->overlay,
					value + length + !!value[length]) :
		       NULL;
}

struct stock_line *boot_lines_stock(void)
{
	struct stock_line *lines = NULL;

	for (const struct source *source = boot_sources(); source->path; source++) {
		for (int i = 0; i < source->config->count; i++) {
			struct stock_line line = {
				boot_stock_board(source->config, &source->config->lines[i]), lines,
			};

			if (line.board)
				lines = memcpy(must(malloc(sizeof(line))), &line, sizeof(line));
		}
	}
	return lines;
}

/* Put a text in place of some bytes of a file. */
static void boot_splice(struct change *change, size_t at, size_t length, const char *text)
{
	const char *old = change->after.bytes ?: "";
	char *bytes = format_text("%.*s%s%s", (int)at, old, text, old + at + length);

	free(change->after.bytes);
	change->after = (struct content) { bytes, strlen(bytes) };
}

static void boot_comment_out(struct change **changes, const struct config_txt_line *line,
			     const char *name)
{
	struct change *change = changes_for(changes, line->file);
	const char *at = change->after.bytes ?: "";
	char *mark = format_text(REPLACED, name);

	for (int number = 1; number < line->number && strchr(at, '\n'); number++)
		at = strchr(at, '\n') + 1;
	if (strncmp(at + strspn(at, " \t"), line->text, strlen(line->text)) != 0)
		die("%s has changed meanwhile; nothing was changed, so try again", line->file);

	boot_splice(change, at - change->after.bytes, 0, mark);
	append_text(&change->edits, "take out line %d, which is for the same display: %s\n",
		    line->number, line->text);
	free(mark);
}

/* Whether a dtparam line goes with its overlay. Left behind, it would go to the one above. */
static bool boot_is_for(const struct config_txt_line *line, const char *overlay)
{
	const char *list = config_txt_value(line, "dtparam");
	int ours = parameters_count(overlay, list), all = 1;

	for (const char *comma = list; (comma = strchr(comma, ',')); comma++)
		all++;
	if (ours && ours < all)
		die("%s:%d has parameters of %s among others; give those a dtparam= line first",
		    line->file, line->number, overlay);
	return ours;
}

static void boot_replace_stock(struct change **changes, const struct config_txt *config,
			       const char *name, const struct board *board)
{
	for (const struct config_txt_line *line = config->lines;
	     line < config->lines + config->count; line++) {
		const struct board *stock = boot_stock_board(config, line);

		if (!stock || !board_overlaps(stock, board))
			continue;

		boot_comment_out(changes, line, name);
		for (const struct config_txt_line *more = line;
		     (more = parameters_next(config, more));)
			if (boot_is_for(more, stock->name))
				boot_comment_out(changes, more, name);
	}
}

static const char *boot_newline(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

/* Whether only the lines of boards follow our last heading */
static bool boot_ends_with_ours(const char *text, const char *heading)
{
	const char *line = NULL, *start = "dtoverlay=" INSTALLED_PREFIX;

	for (const char *at = text; (at = strstr(at, heading)); at++)
		line = at + strlen(heading);
	while (line && !strncmp(line, start, strlen(start)) && strchr(line, '\n'))
		line = strchr(line, '\n') + 1;
	return line && !*line;
}

static void boot_append(struct change *change, const char *line)
{
	const char *text = change->after.bytes ?: "", *newline = boot_newline(text);
	char *heading = format_text(HEADING, newline, newline), *more;
	size_t size = strlen(text);

	more = format_text("%s%s%s%s", size && text[size - 1] != '\n' ? newline : "",
			   boot_ends_with_ours(text, heading) ? "" : heading, line, newline);
	boot_splice(change, size, 0, more);
	append_text(&change->edits, "add at its end, under [all]: %s\n", line);
	free(more);
	free(heading);
}

void boot_lines_add(struct change **changes, const char *name, const struct board *board)
{
	char *wanted = format_text("dtoverlay=" INSTALLED_PREFIX "%s", name);

	for (const struct source *source = boot_sources(); source->path; source++) {
		const struct config_txt *config = source->config;
		bool present = false;

		for (int i = 0; i < config->count; i++)
			present |= !config->lines[i].section &&
				   !strcmp(config->lines[i].text, wanted);

		boot_replace_stock(changes, config, name, board);
		if (!present)
			boot_append(changes_for(changes, source->path), wanted);
	}
	free(wanted);
}

static void boot_undo(struct change *change, const char *name)
{
	char *ours = format_text("dtoverlay=" INSTALLED_PREFIX "%s", name);
	char *mark = format_text(REPLACED, name), *heading;
	const char *newline = boot_newline(change->after.bytes);

	for (size_t at = 0; at < change->after.size;) {
		const char *line = change->after.bytes + at, *text = line + strspn(line, " \t");
		size_t length = strcspn(line, "\n") + !!strchr(line, '\n');

		if (!strncmp(text, ours, strlen(ours)) && strchr(" \t\r\n", text[strlen(ours)])) {
			append_text(&change->edits, "take out: %s\n", ours);
			boot_splice(change, at, length, "");
		} else if (!strncmp(line, mark, strlen(mark))) {
			append_text(&change->edits, "bring back: %.*s\n",
				    (int)(strcspn(line, "\r\n") - strlen(mark)),
				    line + strlen(mark));
			boot_splice(change, at, strlen(mark), "");
		} else {
			at += length;
		}
	}

	/* If anything follows the heading, it needs that [all]. */
	heading = format_text(HEADING, newline, newline);
	if (change->edits && change->after.size >= strlen(heading) &&
	    !strcmp(change->after.bytes + change->after.size - strlen(heading), heading))
		boot_splice(change, change->after.size - strlen(heading), strlen(heading), "");
	free(heading);
	free(mark);
	free(ours);
}

void boot_lines_remove(struct change **changes, const char *name)
{
	for (const struct source *source = boot_sources(); source->path; source++)
		for (int i = 0; i < source->config->count; i++)
			if (strstr(source->config->lines[i].text, INSTALLED_PREFIX))
				boot_undo(changes_for(changes, source->config->lines[i].file),
					  name);
}
