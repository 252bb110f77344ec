// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's own pages: a file each, whose lines take turns. Anyone in the group
 * can put anything there, so every step has a bound and none waits.
 */
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/escapes.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/slides.h"

#define MAX_ENTRIES	256
#define MAX_BYTES	4096

/* "job >page" empties the page as the job starts, and fills it only as the job ends. */
#define EMPTIED_MS	60000

/* The names of drafts and backups, by editors, mktemp and habit */
#define DRAFTS \
	"@(.*|*~|#*#|tmp.??????*|*.tmp?([.0-9]*)|*.@(new|old|bak|orig|part|save|swp))"

/**
 * struct own_page - what is known of a file
 * @name: its name
 * @data: its last content, or NULL
 * @size: how much that is
 * @written: when that was written
 * @kept_until: if the file has been emptied since, when that content goes; otherwise 0
 */
struct own_page {
	char name[CONFIG_MAX_NAME];
	char *data;
	size_t size;
	time_t written;
	long long kept_until;
};

/**
 * struct scan - one look at the folder
 * @found: the files that count as pages
 * @count: how many files were read: those, and the ones that the settings name
 * @pages: their content
 * @faults: what is wrong, each between newlines; or NULL
 */
struct scan {
	struct config_pages found;
	int count;
	struct own_page pages[2 * CONFIG_MAX_PAGES];
	char *faults;
};

static struct scan latest, previous;

/* A fault is reported once, however many scans find it. */
static void PRINTF(1, 2) own_pages_fault(const char *format, ...)
{
	va_list arguments;
	char *fault, *line;

	va_start(arguments, format);
	fault = format_list(format, arguments);
	va_end(arguments);

	line = format_text("\n%s\n", fault);
	if (!previous.faults || !strstr(previous.faults, line))
		complain("%s", fault);
	append_text(&latest.faults, "%s", line);
	free(line);
	free(fault);
}

static struct own_page *own_pages_find(struct scan *scan, const char *name)
{
	for (int i = 0; i < scan->count; i++)
		if (!strcmp(scan->pages[i].name, name))
			return &scan->pages[i];
	return NULL;
}

static void own_pages_load(struct own_page *page)
{
	char *path = format_text(OWN_PAGES "/%s", page->name);
	struct stat status;

	page->written = lstat(path, &status) ? now_seconds() : status.st_mtime;
	page->data = file_head(OWN_PAGES, page->name, MAX_BYTES + 1, &page->size);
	if (!page->data && errno == EACCES)
		own_pages_fault("cannot read %s; allow that with chmod +r, %s", path,
				"and have its script do so before the mv");
	else if (!page->data && (errno == EINVAL || errno == ELOOP))
		own_pages_fault("%s is not shown, since it is no plain file", path);
	else if (!page->data && errno != ENOENT)
		own_pages_fault("cannot read %s: %s", path, strerror(errno));
	free(path);

	/* Cut before a character of UTF-8, or its line would be taken for Windows-1252. */
	if (page->data && page->size > MAX_BYTES)
		for (page->size = MAX_BYTES;
		     page->size > MAX_BYTES - 3 && (page->data[page->size] & 0xc0) == 0x80;)
			page->size--;
}

static void own_pages_read(const char *name)
{
	struct own_page *page, *before = own_pages_find(&previous, name);

	if (own_pages_find(&latest, name))
		return;

	page = &latest.pages[latest.count++];
	memcpy(page->name, name, strlen(name));
	own_pages_load(page);
	if (!page->data || page->size || !before || !before->size)
		return;

	before->kept_until = before->kept_until ?: now_ms() + EMPTIED_MS;
	if (now_ms() < before->kept_until) {
		free(page->data);
		*page = *before;
		before->data = NULL;
	}
}

static int own_pages_compare(const void *a, const void *b)
{
	return strverscmp(a, b);
}

static void own_pages_list(struct config_pages *list)
{
	static char names[MAX_ENTRIES][CONFIG_MAX_NAME];
	DIR *folder = opendir(OWN_PAGES);
	const struct dirent *entry;
	int count = 0;

	// cppcheck-suppress readdirCalled
	for (int seen = 0; folder && seen < MAX_ENTRIES && (entry = readdir(folder)); seen++) {
		const char *name = entry->d_name;

		if (!fnmatch(DRAFTS, name, FNM_EXTMATCH))
			continue;

		if (strlen(name) >= CONFIG_MAX_NAME)
			own_pages_fault(OWN_PAGES "/%s is not shown; keep its name to %d bytes",
					name, CONFIG_MAX_NAME - 1);
		else
			memcpy(names[count++], name, strlen(name) + 1);
		if (pages_find(name))
			own_pages_fault(OWN_PAGES "/%s has the name of a built-in page, %s", name,
					"which hides it from status.conf; rename it");
	}
	if (folder)
		closedir(folder);

	qsort(names, count, sizeof(*names), own_pages_compare);
	for (; list->count < count && list->count < CONFIG_MAX_PAGES; list->count++)
		memcpy(list->pages[list->count].name, names[list->count], CONFIG_MAX_NAME);
	if (count > CONFIG_MAX_PAGES)
		own_pages_fault(OWN_PAGES " has more than %d pages; %s, and those after it, %s",
				CONFIG_MAX_PAGES, names[CONFIG_MAX_PAGES],
				"are shown only if status.conf names them");
}

void own_pages_scan(const struct config *config)
{
	previous = latest;
	latest = (struct scan) { 0 };

	own_pages_list(&latest.found);
	for (int i = 0; i < latest.found.count; i++)
		own_pages_read(latest.found.pages[i].name);
	for (int i = 0; i < config->shown.count; i++)
		if (!pages_find(config->shown.pages[i].name))
			own_pages_read(config->shown.pages[i].name);

	for (int i = 0; i < previous.count; i++)
		free(previous.pages[i].data);
	free(previous.faults);
}

const struct config_pages *own_pages_found(void)
{
	return &latest.found;
}

void own_pages_make(const struct config *config, const char *name, struct slides *slides)
{
	const struct own_page *page = own_pages_find(&latest, name);
	int max_age = config_for_page(&config->max_age, name);
	time_t now = now_seconds();

	if (!page || !page->data)
		return;

	if (page->kept_until)
		slides->expires = now + 2 + (time_t)((page->kept_until - now_ms()) / 1000);
	if (max_age && page->written <= now - max_age) {
		char *inert = utf8_make_inert(must(strdup(name)));

		slides_add(slides, format_text(ESCAPE_FLASH "%s out of date", inert), 0, 0);
		free(inert);
		return;
	}

	/* A time in the future may be too large to add to. */
	if (max_age)
		slides->expires = sooner(slides->expires, MIN(page->written, now) + max_age);
	slides_parse(slides, page->data, page->size);
}

/* On an installed system, systemd has made the folders, and given them to the group. */
int own_pages_watch(void)
{
	unsigned int changes = IN_CREATE | IN_MODIFY | IN_ATTRIB | IN_MOVE | IN_DELETE;
	int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

	mkdir(RUN_FOLDER, 0755);
	mkdir(OWN_PAGES, 0755);
	if (fd >= 0 && inotify_add_watch(fd, OWN_PAGES, changes) < 0) {
		close(fd);
		fd = -1;
	}
	return fd;
}
