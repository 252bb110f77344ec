// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl show --page: text that goes into a page of the status display.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hdspctl/own-page.h"
#include "hdspctl/page.h"
#include "lib/escapes.h"
#include "lib/file.h"
#include "lib/lines.h"
#include "lib/page-name.h"
#include "lib/report.h"

/*
 * Return NULL, or why not. Others can write to the folder above, so a link in place of the
 * folder is not followed.
 */
static char *own_page_enter_folder(void)
{
	char *why = NULL;
	int folder;

	page_make_folder();
	folder = open(OWN_PAGES, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (folder < 0 || fchdir(folder))
		why = format_text("cannot use the folder " OWN_PAGES ": %s", strerror(errno));
	else if (eaccess(".", W_OK) && errno == EACCES)
		why = format_text("no permission for " OWN_PAGES "; use sudo, or join the group that has it");
	if (folder >= 0)
		close(folder);

	return why;
}

void own_page_require(void)
{
	char *why = own_page_enter_folder();

	if (why)
		die("%s", why);
}

static void own_page_warn_of_cuts(const char *name, const struct page *page, size_t size)
{
	if (size > PAGE_MAX_BYTES) {
		complain("the page '%s' has %zu bytes, of which only the first %d are read", name,
			 size, PAGE_MAX_BYTES);
		return;
	}

	for (int i = 0; i < page->count; i++)
		if (*escapes_advance(page->rows[i], PAGE_MAX_CHARS))
			complain("line %d of the page '%s' is cut to %d characters", i + 1, name,
				 PAGE_MAX_CHARS);
}

char *own_page_write(const char *name, const struct page *page)
{
	const char *look = page->flash ? ESCAPE_FLASH : "";
	char *text = NULL, *why = own_page_enter_folder();
	int error;

	if (why)
		return why;

	for (int i = 0; i < page->count; i++)
		if (page->rows[i][strspn(page->rows[i], " ")])
			append_text(&text, "%s%s\n", look, page->rows[i]);

	/* Never write an empty file: the status display would keep the old text for a minute. */
	if (!text)
		text = copy_text("\n");

	error = file_replace(".", name, text);
	if (error)
		why = format_text("cannot write " OWN_PAGES "/%s: %s", name, strerror(error));
	else
		own_page_warn_of_cuts(name, page, strlen(text));
	free(text);

	return why;
}

void own_page_place(struct page *page, const char *name)
{
	if (!*name || strchr(name, '/') || strlen(name) >= PAGE_MAX_NAME)
		die_usage("--page is '%.80s'; give a name of 1 to %d bytes, with no /", name,
			  PAGE_MAX_NAME - 1);
	if (page_name_is_draft(name))
		die_usage("--page is '%s', which is passed over as a draft; give another name",
			  name);

	page->display.rows = PAGE_MAX_LINES;
}

bool own_page_read(struct page *page, FILE *file, const char *name)
{
	struct lines lines = { .file = file, .glyphs = LINES_GLYPHS_POSSIBLE };
	char *line;

	while ((line = lines_next(&lines))) {
		if (!*escapes_strip(line, false))
			continue;
		if (page->count == PAGE_MAX_LINES) {
			complain("%s:%d: a page has only %d lines, so it ends before this one",
				 name, lines.number, PAGE_MAX_LINES);
			break;
		}
		page_add(page, line);
	}
	if (ferror(file))
		die("cannot read %s: %s", name, strerror(errno));

	return lines.number;
}
