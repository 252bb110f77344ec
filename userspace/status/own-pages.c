// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's own pages: a file each, whose lines take turns. Anyone in the group
 * can put anything there, so every step has a bound and none waits.
 */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/escapes.h"
#include "lib/file.h"
#include "lib/lines.h"
#include "lib/report.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/slides.h"

#define MAX_ENTRIES	256
#define MAX_BYTES	4096
#define MAX_LINES	8
#define MAX_CHARACTERS	120

static int own_pages_compare(const void *a, const void *b)
{
	return strverscmp(((const struct config_page *)a)->name,
			  ((const struct config_page *)b)->name);
}

/* A name that starts with a dot is for a file that is still being written. */
void own_pages_list(struct config_pages *list)
{
	DIR *folder = opendir(OWN_PAGES);
	const struct dirent *entry;

	*list = (struct config_pages) { 0 };
	// cppcheck-suppress readdirCalled
	for (int seen = 0; folder && seen < MAX_ENTRIES && (entry = readdir(folder)); seen++) {
		struct config_page *page = &list->pages[list->count];

		if (list->count == CONFIG_MAX_PAGES || entry->d_name[0] == '.' ||
		    (entry->d_type != DT_REG && entry->d_type != DT_UNKNOWN) ||
		    strlen(entry->d_name) >= sizeof(page->name))
			continue;

		page->kind = PAGE_OWN;
		memcpy(page->name, entry->d_name, strlen(entry->d_name));
		list->count++;
	}
	if (folder)
		closedir(folder);
	qsort(list->pages, list->count, sizeof(*list->pages), own_pages_compare);
}

void own_pages_parse(char *data, size_t size, struct slides *slides)
{
	struct lines *lines = lines_open(data, size);
	char *line;

	lines->glyphs = LINES_GLYPHS_LIKELY;
	while (slides->count < MAX_LINES && (line = lines_next(lines))) {
		const char *end = escapes_advance(escapes_strip(line, true), MAX_CHARACTERS);

		if (line[strspn(line, " ")])
			slides_add(slides, format_text("%.*s%s", (int)(end - line), line,
						     *end ? "…" : ""), 0, 0);
	}
	lines_close(lines);
}

void own_pages_read(const char *name, struct slides *slides)
{
	static bool warned;
	size_t size;
	char *data = file_head(OWN_PAGES, name, MAX_BYTES + 1, &size);

	if (!data) {
		if (errno == EACCES && !warned) {
			complain("cannot read " OWN_PAGES "/%s; allow that with chmod +r", name);
			warned = true;
		}
		return;
	}

	/* Cut before a character of UTF-8, or its line would be taken for Windows-1252. */
	if (size > MAX_BYTES)
		for (size = MAX_BYTES; size > MAX_BYTES - 3 && (data[size] & 0xc0) == 0x80;)
			size--;
	own_pages_parse(data, size, slides);
	free(data);
}

/* On an installed system, systemd has made the folders, and given them to the group. */
int own_pages_watch(void)
{
	int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

	mkdir(RUN_FOLDER, 0755);
	mkdir(OWN_PAGES, 0755);
	if (fd >= 0 &&
	    inotify_add_watch(fd, OWN_PAGES, IN_MODIFY | IN_ATTRIB | IN_MOVE | IN_DELETE) < 0) {
		close(fd);
		fd = -1;
	}
	return fd;
}
