// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's own pages: a file each, whose lines take turns. Anyone in the group
 * can put anything there, so every step has a bound and none waits.
 */
#include <dirent.h>
#include <errno.h>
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
/* Any later time might not fit a time_t. */
#define LONGEST_SLEEP_MS	(400 * 86400000LL)
#define CENTURY		(100 * 365 * 86400.0)

/* "job >page" empties the page as the job starts, and fills it only as the job ends. */
#define EMPTIED_MS	60000

/**
 * struct own_page - what is known of a file
 * @name: its name
 * @data: its last content, or NULL
 * @size: how much that is
 * @status: that of the file with this content
 * @written_ms: when that was written, as now_ms(), which no step of the clock changes
 * @kept_until: if the file has been emptied since, when that content goes; otherwise 0
 */
struct own_page {
	char name[CONFIG_MAX_NAME];
	char *data;
	size_t size;
	struct stat status;
	long long written_ms;
	long long kept_until;
};

/**
 * struct scan - one look at the folder
 * @at_ms: when it was; 0, the boot, for none
 * @found: the files that count as pages
 * @count: how many files were read: those, and the ones that the settings name
 * @pages: their content
 * @faults: what is wrong, each between newlines; or NULL
 */
struct scan {
	long long at_ms;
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

/*
 * A file's times are those of a clock that may have been stepped since. But the file has changed
 * after the last scan, or after the boot, which bounds its age. To that comes the time by which
 * its writer has dated it back, as touch -d does.
 */
static long long own_pages_written_ms(const struct stat *status)
{
	double changed_ago = difftime(now_seconds(), status->st_ctime);
	double dated_back = difftime(status->st_ctime, status->st_mtime);
	double ago_ms = MIN(MAX(changed_ago, 0) * 1000, (double)(latest.at_ms - previous.at_ms));

	dated_back = MIN(MAX(dated_back, -CENTURY), CENTURY);
	return latest.at_ms - (long long)(ago_ms + dated_back * 1000);
}

static bool own_pages_same(const struct stat *a, const struct stat *b)
{
	return a->st_ino == b->st_ino && a->st_mtim.tv_sec == b->st_mtim.tv_sec &&
	       a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

static void own_pages_load(struct own_page *page, const struct own_page *before)
{
	char *path = format_text(OWN_PAGES "/%s", page->name);

	if (lstat(path, &page->status))
		page->written_ms = latest.at_ms;
	else if (before && own_pages_same(&before->status, &page->status))
		page->written_ms = before->written_ms;
	else
		page->written_ms = own_pages_written_ms(&page->status);

	page->data = file_head(OWN_PAGES, page->name, PAGE_MAX_BYTES + 1, &page->size);
	if (!page->data && errno == EACCES)
		own_pages_fault("cannot read %s; allow that with chmod +r, and have its script do so before the mv",
				path);
	else if (!page->data && (errno == EINVAL || errno == ELOOP))
		own_pages_fault("%s is not shown, since it is no plain file", path);
	else if (!page->data && errno != ENOENT)
		own_pages_fault("cannot read %s: %s", path, strerror(errno));
	free(path);

	/* Cut before a character of UTF-8, or its line would be taken for Windows-1252. */
	if (page->data && page->size > PAGE_MAX_BYTES)
		for (page->size = PAGE_MAX_BYTES;
		     page->size > PAGE_MAX_BYTES - 3 && (page->data[page->size] & 0xc0) == 0x80;)
			page->size--;
}

static void own_pages_read(const char *name)
{
	struct own_page *page, *before = own_pages_find(&previous, name);

	if (own_pages_find(&latest, name))
		return;

	page = &latest.pages[latest.count++];
	memcpy(page->name, name, strlen(name));
	own_pages_load(page, before);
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
	/* Two of the entries are . and .. */
	static char names[MAX_ENTRIES + 2][CONFIG_MAX_NAME];
	DIR *folder = opendir(OWN_PAGES);
	const struct dirent *entry;
	int count = 0;

	// cppcheck-suppress readdirCalled
	for (int seen = 0; folder && seen < MAX_ENTRIES + 2 && (entry = readdir(folder)); seen++) {
		const char *name = entry->d_name;

		if (page_name_is_draft(name))
			continue;

		if (strlen(name) >= CONFIG_MAX_NAME)
			own_pages_fault(OWN_PAGES "/%s is not shown; keep its name to %d bytes",
					name, CONFIG_MAX_NAME - 1);
		else
			memcpy(names[count++], name, strlen(name) + 1);
		if (pages_find(name))
			own_pages_fault("%s/%s has the name of a built-in page, which hides it from status.conf; rename it",
					OWN_PAGES, name);
	}
	// cppcheck-suppress readdirCalled
	if (folder && readdir(folder))
		own_pages_fault("%s has more than %d entries, so pages may be hidden; remove some",
				OWN_PAGES, MAX_ENTRIES);
	if (folder)
		closedir(folder);

	qsort(names, count, sizeof(*names), own_pages_compare);
	for (; list->count < count && list->count < CONFIG_MAX_PAGES; list->count++)
		memcpy(list->pages[list->count].name, names[list->count], CONFIG_MAX_NAME);
	if (count > CONFIG_MAX_PAGES)
		own_pages_fault("%s has more than %d pages; %s, and those after it, are shown only if status.conf names them",
				OWN_PAGES, CONFIG_MAX_PAGES, names[CONFIG_MAX_PAGES]);
}

void own_pages_scan(const struct config *config)
{
	previous = latest;
	latest = (struct scan) { .at_ms = now_ms() };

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

bool own_pages_has(const char *name)
{
	const struct own_page *page = own_pages_find(&latest, name);

	return page && page->data;
}

/* Return a time of day at which now_ms() will have passed a moment. */
static time_t own_pages_alarm(long long ms)
{
	return now_seconds() + 2 + (time_t)(MIN(ms - now_ms(), LONGEST_SLEEP_MS) / 1000);
}

void own_pages_make(const struct config *config, const char *name, struct slides *slides)
{
	const struct own_page *page = own_pages_find(&latest, name);
	long long max_age_ms = config_for_page(&config->max_age, name) * 1000LL;

	if (!own_pages_has(name))
		return;

	if (page->kept_until)
		slides->expires = own_pages_alarm(page->kept_until);
	if (max_age_ms && now_ms() >= page->written_ms + max_age_ms) {
		char *inert = utf8_make_inert(copy_text(name));

		slides_add(slides, format_text(ESCAPE_FLASH "%s out of date", inert), 0, 0);
		free(inert);
		return;
	}

	if (max_age_ms)
		slides->expires = sooner(slides->expires,
					 own_pages_alarm(page->written_ms + max_age_ms));
	slides_parse(slides, page->data, page->size);
}

/* From the top down, so that a folder which is made meanwhile is seen in the one above. */
void own_pages_renew_watch(int fd)
{
	inotify_add_watch(fd, "/run", IN_CREATE | IN_MOVED_TO);
	inotify_add_watch(fd, RUN_FOLDER, IN_CREATE | IN_MOVE | IN_DELETE);
	inotify_add_watch(fd, OWN_PAGES, IN_CREATE | IN_MODIFY | IN_ATTRIB | IN_MOVE | IN_DELETE);
}

int own_pages_watch(void)
{
	int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

	page_make_folder();
	own_pages_renew_watch(fd);
	return fd;
}
