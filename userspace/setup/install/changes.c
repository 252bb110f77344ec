// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changing several files so that a Pi can boot at every moment.
 *
 * First each new file is written beside the old one, and flushed. That takes the room, and
 * changes nothing. Then each is renamed over the old one, in the order of the list, so a file
 * is either wholly old or wholly new.
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/report.h"
#include "setup/install/changes.h"
#include "setup/install/leftovers.h"

#define MAX_FILE	(1 << 20)

static struct content content_copy(const char *bytes, size_t size)
{
	struct content content = { bytes ? must(calloc(size + 1, 1)) : NULL, size };

	if (bytes)
		memcpy(content.bytes, bytes, size);
	return content;
}

static struct content content_read(const struct change *change)
{
	struct content content = { 0 };
	char target[PATH_MAX];
	ssize_t size = change->is_link ? readlink(change->path, target, sizeof(target)) : -1;

	if (size >= 0)
		return content_copy(target, size);

	content.bytes = file_read(change->path, MAX_FILE, &content.size);
	if (!content.bytes && errno != ENOENT)
		die("cannot read %s: %s; nothing was changed", change->path, strerror(errno));
	return content;
}

static bool content_is(const struct content *a, const struct content *b)
{
	if (!a->bytes || !b->bytes)
		return a->bytes == b->bytes;
	return a->size == b->size && !memcmp(a->bytes, b->bytes, a->size);
}

bool change_is_idle(const struct change *change)
{
	return content_is(&change->before, &change->after);
}

/* The change takes over @path. */
static struct change *changes_add(struct change **changes, char *path, bool is_link)
{
	struct change *change;

	for (; *changes; changes = &(*changes)->next) {
		if (!strcmp((*changes)->path, path)) {
			free(path);
			return *changes;
		}
	}

	change = must(calloc(1, sizeof(*change)));
	change->path = path;
	change->is_link = is_link;
	change->before = content_read(change);
	change->after = content_copy(change->before.bytes, change->before.size);
	*changes = change;
	return change;
}

/* A link stays one, and the file behind it changes. */
struct change *changes_for(struct change **changes, const char *path)
{
	return changes_add(changes, realpath(path, NULL) ?: copy_text(path), false);
}

void changes_remove(struct change **changes, const char *path)
{
	struct stat status;
	struct change *change;

	if (!lstat(path, &status) && S_ISLNK(status.st_mode))
		change = changes_add(changes, copy_text(path), true);
	else
		change = changes_for(changes, path);
	free(change->after.bytes);
	change->after = (struct content) { 0 };
}

void changes_put(struct change **changes, const char *path, const char *bytes, size_t size)
{
	struct change *change = changes_for(changes, path);

	free(change->after.bytes);
	change->after = content_copy(bytes, size);
}

static bool change_has_backup(const struct change *change)
{
	return change->edits && change->before.bytes;
}

bool changes_print(const struct change *changes)
{
	bool any = false;

	for (const struct change *change = changes; change; change = change->next) {
		if (change_is_idle(change))
			continue;
		if (!any)
			print_line("This will:");
		any = true;

		if (change_has_backup(change))
			print_line("  change %s, and keep the old one as %s%s", change->path,
				   basename(change->path), CHANGES_BACKUP);
		else if (!change->after.bytes)
			print_line("  remove %s", change->path);
		else if (change->before.bytes)
			print_line("  replace %s", change->path);
		else
			print_line("  write %s", change->path);
		for (const char *edit = change->edits; edit && *edit; edit = strchr(edit, '\n') + 1)
			print_line("    %.*s", (int)strcspn(edit, "\n"), edit);
	}
	return any;
}

static void make_folders(const char *path)
{
	for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
		char *folder = must(strndup(path, slash - path));

		mkdir(folder, 0755);
		free(folder);
	}
}

/* Return the path of a new draft for a file, or for its backup. */
static char *draft_path(const char *path, const char *suffix)
{
	char *draft = format_text("%s%s" DRAFT_ENDING, path, suffix);

	for (int number = 2; !access(draft, F_OK); number++) {
		free(draft);
		draft = format_text("%s%s" DRAFT_ENDING "%d", path, suffix, number);
	}
	return draft;
}

/* Write a draft, with the owner and the mode of a file. Return 0 or an error number. */
static int write_draft(const char *draft, const char *path, const struct content *content)
{
	struct stat old;
	int fd, error = 0;

	make_folders(path);
	fd = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);
	if (fd < 0)
		return errno;

	/* FAT has neither owners nor modes, and refuses. */
	if (!stat(path, &old) && !fchown(fd, old.st_uid, old.st_gid))
		fchmod(fd, old.st_mode & ALLPERMS);

	for (size_t done = 0; done < content->size && !error;) {
		ssize_t written = write(fd, content->bytes + done, content->size - done);

		error = written < 0 ? errno : 0;
		done += written;
	}
	if (!error && fsync(fd))
		error = errno;
	close(fd);

	return error;
}

/* Flush the file system that a file is on. Return 0 or an error number. */
static int flush(const char *path)
{
	char *name = must(strndup(path, strrchr(path, '/') + 1 - path));
	int folder = open(name, O_RDONLY | O_DIRECTORY | O_CLOEXEC), error = 0;

	if (folder < 0 || syncfs(folder))
		error = errno;
	if (folder >= 0)
		close(folder);
	free(name);

	return error;
}

/*
 * Put a draft in its place or, for NULL, remove the file. Return 0 or an error number.
 *
 * FAT frees the old file's clusters as soon as nobody has that open, and writes its table before
 * the folder. A power cut between the two would leave a name without content. So the old file
 * stays open until the folder is on the disk.
 */
static int commit(const char *path, const char *suffix, const char *draft)
{
	char *file = format_text("%s%s", path, suffix);
	int old = open(file, O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
	int failed = draft ? rename(draft, file) : unlink(file);
	int error = failed ? errno : flush(file);

	if (old >= 0)
		close(old);
	free(file);

	return error;
}

static char **changes_leftovers(const struct change *changes)
{
	char **leftovers = must(calloc(1, sizeof(*leftovers)));

	for (const struct change *change = changes; change; change = change->next)
		leftovers_add(&leftovers, change->path);
	return leftovers;
}

void changes_tidy(const struct change *changes)
{
	leftovers_tidy(changes_leftovers(changes));
}

/* Remove the drafts of this run. */
static void changes_give_up(const struct change *changes)
{
	for (const struct change *change = changes; change; change = change->next) {
		if (change->draft)
			unlink(change->draft);
		if (change->backup_draft)
			unlink(change->backup_draft);
	}
}

static void NORETURN changes_fail(const struct change *changes, const char *path, int error,
				  const char *outcome)
{
	const char *cure = "";

	if (error == EROFS)
		cure = ". Mount it for writing, and try again";
	else if (error == ENOSPC)
		cure = ". Make room there, and try again";

	changes_give_up(changes);
	die("cannot change %s: %s; %s%s", path, strerror(error), outcome, cure);
}

/* End the program if a file, which may be NULL, has a cluster that a leftover claims too. */
static void changes_require_apart(const struct change *changes, char **leftovers, const char *path)
{
	const char *leftover = path ? leftover_within(leftovers, path) : NULL;

	if (!leftover)
		return;

	changes_give_up(changes);
	complain("the partition needs a repair: %s shares its place on the card with %s", leftover,
		 basename(path));
	die("nothing was changed; delete neither, but unmount that partition, type sudo fsck.vfat -a DEVICE, and mount it again");
}

void changes_apply(struct change *changes)
{
	char **leftovers = changes_leftovers(changes);
	int error = 0;

	umask(022);
	for (struct change *change = changes; change; change = change->next) {
		if (change_is_idle(change))
			continue;
		if (change->after.bytes) {
			change->draft = draft_path(change->path, "");
			error = write_draft(change->draft, change->path, &change->after);
		}
		if (!error && change_has_backup(change)) {
			change->backup_draft = draft_path(change->path, CHANGES_BACKUP);
			error = write_draft(change->backup_draft, change->path, &change->before);
		}
		if (error)
			changes_fail(changes, change->path, error, "nothing was changed");

		changes_require_apart(changes, leftovers, change->path);
		changes_require_apart(changes, leftovers,
				      format_text("%s" CHANGES_BACKUP, change->path));
		changes_require_apart(changes, leftovers, change->draft);
		changes_require_apart(changes, leftovers, change->backup_draft);
	}

	/* The user may have taken long to answer, with an editor open beside us. */
	for (const struct change *change = changes; change; change = change->next) {
		struct content now = content_read(change);

		if (!content_is(&now, &change->before)) {
			changes_give_up(changes);
			die("%s has changed meanwhile; nothing was changed, so try again",
			    change->path);
		}
		free(now.bytes);
	}

	for (const struct change *change = changes; change; change = change->next) {
		if (change_is_idle(change))
			continue;
		if (change_has_backup(change))
			error = commit(change->path, CHANGES_BACKUP, change->backup_draft);
		if (!error)
			error = commit(change->path, "", change->draft);
		if (error)
			changes_fail(changes, change->path, error,
				     "only the files above it in the list were changed");
	}
}
