/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_INSTALL_CHANGES_H
#define SETUP_INSTALL_CHANGES_H

#include <stdbool.h>
#include <stddef.h>

#define CHANGES_BACKUP	".hdsp-backup"

/* What a file holds; @bytes is NULL if there is no such file. A NUL follows them. */
struct content {
	char *bytes;
	size_t size;
};

/**
 * struct change - what is to become of a file
 * @path: the file
 * @is_link: it is a link that is to go, and its content is where it points
 * @before: what it holds now
 * @after: what it will hold
 * @edits: lines that tell of each edit, if it is a file of the user's; it then gets a backup
 * @draft: the path of the new file, once that is written; or NULL
 * @backup_draft: the same for its backup
 * @next: the change that is made after this one
 */
struct change {
	char *path;
	bool is_link;
	struct content before;
	struct content after;
	char *edits;
	char *draft;
	char *backup_draft;
	struct change *next;
};

/* Return the change for a file. A new one goes at the end of the list, and changes nothing. */
struct change *changes_for(struct change **changes, const char *path);
void changes_put(struct change **changes, const char *path, const char *bytes, size_t size);
/* Have a file removed. Of a link, only that goes. */
void changes_remove(struct change **changes, const char *path);

bool change_is_idle(const struct change *change);
/* Say what would be done. Return false if that is nothing. */
bool changes_print(const struct change *changes);
/* Deal with the drafts that an earlier run has left in the folders of these files. */
void changes_tidy(const struct change *changes);
/* Do it, or end the program. */
void changes_apply(struct change *changes);

#endif
