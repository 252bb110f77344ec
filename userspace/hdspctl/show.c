// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl show
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "hdspctl/commands.h"
#include "hdspctl/notices.h"
#include "hdspctl/outlet.h"
#include "hdspctl/own-page.h"
#include "hdspctl/page.h"
#include "hdspctl/paging.h"
#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/report.h"
#include "lib/value.h"

static struct {
	const char *align;
	const char *flash;
	const char *row;
	const char *page;
	const char *notice;
	const char *time;
	const char *on_top;
	const char *wait;
	const char *file;
	const char *delay;
	const char *loop;
} given;

static void show_take_words(struct page *page, char **words)
{
	char *text = NULL, *plain;

	for (char **word = words; *word; word++)
		append_text(&text, "%s%s", word > words ? " " : "", *word);
	for (size_t length = strlen(text); length && text[length - 1] == '\n'; length--)
		text[length - 1] = '\0';

	plain = escapes_strip(copy_text(text), false);
	if (*escapes_advance(plain, DISPLAY_MAX_CHARS))
		die("%s", display_explain(&page->display, NULL, EMSGSIZE));
	free(plain);

	for (char *rest = text; rest;) {
		if (page->count == page_size(page) && given.page)
			die("the text has more lines than the %d of a page", page_size(page));
		if (page->count == page_size(page))
			die("the text has more lines than %d; pipe it in with --delay",
			    page_size(page));
		page_add(page, escapes_strip(strsep(&rest, "\n"), true));
	}
	free(text);
}

static struct paging show_open(struct outlet *outlet, struct page *page)
{
	struct paging paging = {
		page, outlet, STDIN_FILENO, "standard input", .looping = given.loop,
	};
	struct stat status;

	if (given.file && strcmp(given.file, "-") != 0) {
		paging.name = given.file;
		paging.fd = open(given.file, O_RDONLY | O_CLOEXEC);
	}
	if (paging.fd < 0)
		die("cannot open %s: %s", paging.name, strerror(errno));

	paging.regular = !fstat(paging.fd, &status) && S_ISREG(status.st_mode);
	if (given.loop && !paging.regular)
		die_usage("--loop needs a regular file, which %s is not", paging.name);
	if (given.time && paging.regular)
		die_usage("--for takes TEXT or a pipe; for the pages of a file, use --notice");

	outlet_require(outlet);
	return paging;
}

static void show_input(struct outlet *outlet, struct page *page, int delay_ms,
		       const struct stay *stay)
{
	struct paging paging = show_open(outlet, page);
	bool borrows = outlet->loan != DISPLAY_LASTING;

	paging.delay_ms = delay_ms;
	if (delay_ms < 0 && paging.regular)
		paging.delay_ms = PAGE_READING_MS;

	if (borrows && paging.delay_ms < 0) {
		paging.notices = must(calloc(1, sizeof(*paging.notices)));
		paging.notices->stay = *stay;
		paging.notices->outlet = outlet;
	} else {
		paging.borrows = borrows;
	}

	do {
		paging_run(&paging);
	} while (given.loop && !lseek(paging.fd, 0, SEEK_SET));

	if (given.wait && !borrows && paging.delay_ms < 0)
		sleep_ms(stay_ms(stay, page));
	free(paging.notices);
}

static void show_in_page(struct outlet *outlet, struct page *page, char **words)
{
	struct paging paging;

	if (given.align || given.row || outlet->loan != DISPLAY_LASTING || given.wait ||
	    given.delay || given.loop)
		die_usage("--page goes only with TEXT, a pipe, --file and --flash");

	own_page_place(page, given.page);
	if (words[0]) {
		show_take_words(page, words);
		outlet_show(outlet, page);
		return;
	}

	paging = show_open(outlet, page);
	if (paging.regular) {
		if (own_page_read(page, must(fdopen(paging.fd, "r")), paging.name))
			outlet_show(outlet, page);
	} else {
		page->one_row = true;
		paging.delay_ms = -1;
		paging_run(&paging);
	}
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

static enum display_loan show_loan(void)
{
	if (given.on_top)
		return DISPLAY_ON_TOP;
	if (given.time || given.notice)
		return DISPLAY_NOTICE;
	return DISPLAY_LASTING;
}

static int show_run(const char *wanted, char **words)
{
	struct page page = { .align = show_alignment(given.align), .flash = given.flash };
	struct outlet outlet = { &page.display, show_loan(), .own_page = given.page };
	struct stay stay = { command_seconds("--for", given.time), given.notice, given.wait };
	int delay_ms = command_seconds("--delay", given.delay);
	const char *paging_flag = given.loop ? "--loop" : "--delay";

	if (words[0] && given.file)
		die_usage("give either text or --file, not both");
	if (words[0] && (given.delay || given.loop))
		die_usage("%s is for the pages of a file, not for TEXT", paging_flag);
	if (given.time && (given.delay || given.loop))
		die_usage("%s is for the pages of a file, not for --for", paging_flag);
	if (given.loop && !delay_ms)
		die_usage("--loop needs a --delay above 0");

	if (given.on_top && !given.time)
		stay.until_read = true;

	if (given.page) {
		show_in_page(&outlet, &page, words);
	} else if (words[0]) {
		page_place(&page, wanted, given.row);
		show_take_words(&page, words);
		/* The driver brings the earlier text back, however this program ends. */
		if (outlet_show(&outlet, &page) && (outlet.loan != DISPLAY_LASTING || given.wait))
			sleep_ms(stay_ms(&stay, &page));
	} else {
		page_place(&page, wanted, given.row);
		show_input(&outlet, &page, delay_ms, &stay);
	}

	page_empty(&page);
	return outlet.failing ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[OPTION]... [TEXT]...",
	.summary = "Show text",
	.help = "With no TEXT, standard input is shown: a file page by page, a pipe as it comes.\n"
		"With --notice, --for or --on-top, each line of a pipe is a notice of its own.\n",
	.flags = {
		{ "align", "WHERE", "left, center or right", &given.align },
		{ "flash", NULL, "make the text flash", &given.flash },
		{ "row", "N", PAGE_ROW_HELP, &given.row },
		{ "page", "NAME", "put it into that page of the status display", &given.page },
		{ "notice", NULL, "show it until it has been read, then the earlier text again",
		  &given.notice },
		{ "for", "TIME", "the same for a time, such as 5, 500ms or 2m", &given.time },
		{ "on-top", NULL, "a notice that keeps its time, whatever is written",
		  &given.on_top },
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
