// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl show
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "hdspctl/commands.h"
#include "hdspctl/page.h"
#include "hdspctl/paging.h"
#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/report.h"
#include "lib/value.h"

/* How long a page or a notice stays, besides the time that it takes to scroll */
#define READING_MS	2000

static struct {
	const char *align;
	const char *flash;
	const char *row;
	const char *notice;
	const char *time;
	const char *wait;
	const char *file;
	const char *delay;
	const char *loop;
} given;

static void show_words(struct page *page, char **words)
{
	char *text = NULL, *plain;

	for (char **word = words; *word; word++)
		append_text(&text, "%s%s", word > words ? " " : "", *word);
	for (size_t length = strlen(text); length && text[length - 1] == '\n'; length--)
		text[length - 1] = '\0';

	plain = escapes_strip(must(strdup(text)), false);
	if (*escapes_advance(plain, DISPLAY_MAX_CHARS))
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

/* Return whether the input was shown page by page, so that it has had its time. */
static bool show_file(struct page *page, int delay_ms)
{
	bool named = given.file && strcmp(given.file, "-") != 0;
	struct paging paging = {
		.page = page,
		.name = named ? given.file : "standard input",
		.fd = named ? open(given.file, O_RDONLY | O_CLOEXEC) : STDIN_FILENO,
		.looping = given.loop,
	};
	struct stat status;

	if (paging.fd < 0)
		die("cannot open %s: %s", paging.name, strerror(errno));

	paging.regular = !fstat(paging.fd, &status) && S_ISREG(status.st_mode);
	paging.delay_ms = delay_ms < 0 && paging.regular ? READING_MS : delay_ms;
	if (given.loop && !paging.regular)
		die_usage("--loop needs a regular file, which %s is not", paging.name);
	if (given.time && paging.regular)
		die_usage("--for takes TEXT or a pipe; for the pages of a file, use --notice");

	do
		paging_run(&paging);
	while (given.loop && !lseek(paging.fd, 0, SEEK_SET));

	return paging.delay_ms >= 0;
}

/* Keep running for as long as the options say; @for_ms is -1 without --for. */
static void show_stay(const struct page *page, int for_ms)
{
	int scroll_ms = page_rewind(page);
	int needed_ms = given.notice ? scroll_ms + READING_MS : given.wait ? scroll_ms : 0;
	int ms = MAX(for_ms, needed_ms);

	if (ms < scroll_ms)
		complain("the text is cut off, since it needs %.1f s to scroll past; %s",
			 scroll_ms / 1000.0, "--notice gives it that time");
	sleep_ms(ms);
}

static enum align show_alignment(const char *word)
{
	int align = ALIGN_LEFT;

	if (word && value_is(word, "centre"))
		align = ALIGN_CENTER;
	else if (word)
		value_require("--align", word, value_choice(word, ALIGN_WORDS, &align));
	return align;
}

static int show_run(const char *wanted, char **words)
{
	struct page page = { .align = show_alignment(given.align), .flash = given.flash };
	int for_ms = command_seconds("--for", given.time);
	int delay_ms = command_seconds("--delay", given.delay);
	bool paged = false;

	if (words[0] && given.file)
		die_usage("give either text or --file, not both");
	if ((words[0] || given.time) && (given.delay || given.loop))
		die_usage("%s is for the pages of a file, not for %s",
			  given.loop ? "--loop" : "--delay", words[0] ? "TEXT" : "--for");
	if (given.loop && !delay_ms)
		die_usage("--loop needs a --delay above 0");

	page_place(&page, wanted, given.row);

	/* The driver brings the earlier text back, however this program ends. */
	if (given.time || given.notice)
		display_borrow(&page.display);

	if (words[0])
		show_words(&page, words);
	else
		paged = show_file(&page, delay_ms);
	if (!paged && (given.time || given.notice || given.wait))
		show_stay(&page, for_ms);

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
		{ "row", "N", PAGE_ROW_HELP, &given.row },
		{ "notice", NULL, "show it until it has been read, then the earlier text again",
		  &given.notice },
		{ "for", "TIME", "the same for a time, such as 5, 500ms or 2m", &given.time },
		{ "wait", NULL, "return only once the end of the text has been in view",
		  &given.wait },
		{ "file", "FILE", "page through a file in UTF-8, UTF-16 or Windows-1252",
		  &given.file },
		{ "delay", "TIME", "the time for each page, by default 2 s; makes a pipe page too",
		  &given.delay },
		{ "loop", NULL, "repeat the file until Ctrl-C", &given.loop },
	},
	.max_words = INT_MAX,
	.run = show_run,
};
