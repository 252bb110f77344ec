// SPDX-License-Identifier: GPL-2.0-only
/*
 * Leftovers: the drafts of a run that was killed, or that lost its power.
 *
 * On FAT, a leftover may claim the clusters of the file that it was being renamed to, or some
 * that the table has as free. To delete it would then empty another file, and so would fsck once
 * we have put a file there. Nothing tells whether fsck has run since the cut. So a leftover on
 * FAT stays, and no file is changed that has a cluster in common with one.
 */
#include <fcntl.h>
#include <glob.h>
#include <linux/fs.h>
#include <linux/magic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "lib/report.h"
#include "setup/install/leftovers.h"

void leftovers_add(char ***leftovers, const char *path)
{
	char *pattern = format_text("%.*s/*" DRAFT_ENDING "*", (int)(strrchr(path, '/') - path),
				    path);
	glob_t found = { 0 };

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		size_t count = 0;

		while ((*leftovers)[count] && strcmp((*leftovers)[count], found.gl_pathv[i]) != 0)
			count++;
		if ((*leftovers)[count])
			continue;

		*leftovers = must(reallocarray(*leftovers, count + 2, sizeof(**leftovers)));
		(*leftovers)[count] = copy_text(found.gl_pathv[i]);
		(*leftovers)[count + 1] = NULL;
	}
	globfree(&found);
	free(pattern);
}

void leftovers_tidy(char **leftovers)
{
	struct statfs disk;

	for (; *leftovers; leftovers++) {
		if (statfs(*leftovers, &disk) || disk.f_type != MSDOS_SUPER_MAGIC)
			unlink(*leftovers);
		else
			print_line("%s is left from a run that was cut short. Delete it only after fsck.vfat has checked that partition.",
				   *leftovers);
	}
}

/* Return where a block of a file lies on its disk, or 0 if it has no such block. */
static int place_of(const char *path, int block)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		return 0;
	if (ioctl(fd, FIBMAP, &block))
		block = 0;
	close(fd);

	return block;
}

const char *leftover_within(char **leftovers, const char *path)
{
	for (; *leftovers; leftovers++) {
		int start = place_of(*leftovers, 0), place;

		for (int block = 0; start && (place = place_of(path, block)); block++)
			if (place == start)
				return *leftovers;
	}
	return NULL;
}
