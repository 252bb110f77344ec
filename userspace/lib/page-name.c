// SPDX-License-Identifier: GPL-2.0-only
/*
 * What hdspctl and the status display both know of the user's own pages.
 */
#include <fnmatch.h>
#include <sys/stat.h>

#include "lib/page-name.h"

/* As editors, mktemp and habit name them */
#define DRAFTS \
	"@(.*|*~|#*#|tmp.??????*|*.tmp?([.0-9]*)|*.@(new|old|bak|orig|part|save|swp))"

bool page_name_is_draft(const char *name)
{
	return !fnmatch(DRAFTS, name, FNM_EXTMATCH);
}

/* The group may write to it if it may write to the folder above, whose group it gets. */
void page_make_folder(void)
{
	mode_t mask = umask(0);
	struct stat above;

	mkdir(RUN_FOLDER, 0755);
	if (!stat(RUN_FOLDER, &above))
		mkdir(OWN_PAGES, 0755 | (above.st_mode & 0020));
	umask(mask);
}
