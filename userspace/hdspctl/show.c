// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl show
 */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "hdspctl/commands.h"
#include "hdspctl/page.h"
#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/lines.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "lib/value.h"

#define PAGE_MS	2000

static struct {
	const char *align;
	const char *flash;
	const char *row;
	const char *notice;
	const char *file;
	const char *delay;
	const char *loop;
} given;

/* Return where a text ends, or else where its first so many characters do. */
static const char *show_after(const char *text, int characters)
{
	while (*text && characters--)
		utf8_next(&text);
	return text;
}

static void show_words(struct page *page, char **words)
{
	char *text = NULL, *plain;

	for (char **word = words; *word; word++)
		append_text(&text, "%s%s", word > words ? " " : "", *word);
	if (*text && text[strlen(text) - 1] == '\n')
		text[strlen(text) - 1] = '\0';

	plain = escapes_strip(must(strdup(text)), false);
	if (*show_after(plain, DISPLAY_MAX_CHARS))
		die("%s", display_explain(&page->display, NULL, EMSGSIZE));
	free(plain);

	for (char *rest = text; rest;) {
		if (page->count == page_size(page))
			die("the text has more lines than %d; pipe it in with --delay",
			    page_size(page));
		page_add(page, escapes_strip(strsep(&rest, "\n"), true));
	}
	page_show(page);
	free(text);
}

/* Cut a line, so that a page of such lines stays within the driver's limit for a message. */
static char *show_fit(const struct page *page, const struct lines *lines, char *line,
		      const char *name)
{
	int limit = DISPLAY_MAX_CHARS / page->display.rows;
	const char *end = show_after(escapes_strip(line, false), limit);

	if (*end || lines->cut)
		complain("%s:%d: the line is cut to %d characters", name, lines->number, limit);
	line[end - line] = '\0';

	return line;
}

/* With a delay, the lines come page by page. Without, the newest are shown as they arrive. */
static void show_lines(struct page *page, FILE *file, const char *name, bool regular, int delay_ms)
{
	static struct lines lines;
	long long due = 0;
	char *line;

	lines = (struct lines) {
		.file = file,
		.glyphs = regular ? LINES_GLYPHS_POSSIBLE : LINES_GLYPHS_LIKELY,
	};
	do {
		line = lines_next(&lines);
		if (ferror(file))
			die("cannot read %s: %s", name, strerror(errno));
		if (line)
			page_add(page, show_fit(page, &lines, line, name));

		if (delay_ms < 0) {
			if (line || !lines.number)
				page_show(page);
		} else if (line ? page->count == page_size(page) : page->count || !lines.number) {
			sleep_ms(due - now_ms());
			due = now_ms() + page_show(page) + delay_ms;
			page_empty(page);
		}
	} while (line);
	sleep_ms(due - now_ms());
}

static void show_file(struct page *page, int delay_ms)
{
	bool named = given.file && strcmp(given.file, "-") != 0;
	const char *name = named ? given.file : "standard input";
	FILE *file = named ? fopen(name, "re") : stdin;
	struct stat status;
	bool regular;

	if (!file)
		die("cannot open %s: %s", name, strerror(errno));

	/* cppcheck-suppress nullPointerRedundantCheck ; die() does not return */
	regular = !fstat(fileno(file), &status) && S_ISREG(status.st_mode);
	if (given.loop && !regular)
		die_usage("--loop needs a regular file, which %s is not", name);
	if (given.notice && regular)
		die_usage("--for takes TEXT or a pipe; a file is shown page by page, by --delay");

	do
		show_lines(page, file, name, regular, delay_ms < 0 && regular ? PAGE_MS : delay_ms);
	while (given.loop && !fseek(file, 0, SEEK_SET));
	fclose(file);
}

static enum align show_alignment(const char *word)
{
	if (!word || !strcmp(word, "left"))
		return ALIGN_LEFT;
	if (!strcmp(word, "center") || !strcmp(word, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(word, "right"))
		return ALIGN_RIGHT;
	die_usage("--align is '%s'; give left, center or right", word);
}

static int show_run(const char *wanted, char **words)
{
	struct page page = { .align = show_alignment(given.align), .flash = given.flash };
	int notice_ms = command_seconds("--for", given.notice);
	int delay_ms = command_seconds("--delay", given.delay);

	if (words[0] && given.file)
		die_usage("give either text or --file, not both");
	if ((words[0] || given.notice) && (given.delay || given.loop))
		die_usage("%s is for the pages of a file, not for %s",
			  given.loop ? "--loop" : "--delay", words[0] ? "TEXT" : "a notice");
	if (given.loop && !delay_ms)
		die_usage("--loop needs a --delay above 0");

	page.display = display_find(wanted);
	page.one_row = given.row;
	if (given.row && value_number(given.row, 0, page.display.rows - 1, &page.first))
		die_usage("--row is '%s'; rows count from 0, and the last is %d", given.row,
			  page.display.rows - 1);

	/* The driver brings the earlier text back, however this program ends. */
	if (given.notice)
		display_borrow(&page.display);

	if (words[0])
		show_words(&page, words);
	else
		show_file(&page, delay_ms);
	sleep_ms(notice_ms);

	page_empty(&page);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[OPTION]... [TEXT]...",
	.summary = "Show text",
	.help = "With no TEXT, standard input is shown: a file page by page, a pipe as it comes.\n",
	.flags = {
		{ "align", "WHERE", "left, center or right", &given.align },
		{ "flash", NULL, "make the text flash", &given.flash },
		{ "row", "N", "change only this row; the top one is 0", &given.row },
		{ "for", "SECONDS", "show a notice, and then the earlier text again",
		  &given.notice },
		{ "file", "FILE", "page through a file in UTF-8, UTF-16 or Windows-1252",
		  &given.file },
		{ "delay", "SECONDS", "time for each page, by default 2; makes a pipe page too",
		  &given.delay },
		{ "loop", NULL, "repeat the file until Ctrl-C", &given.loop },
	},
	.max_words = INT_MAX,
	.run = show_run,
};
