/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DISPLAYS_INSTALLED_H
#define SETUP_DISPLAYS_INSTALLED_H

#include "lib/programs.h"
#include "setup/board/board.h"

/* The overlay of the board NAME is called so, with NAME after it. */
#define INSTALLED_PREFIX	"hdsp-board-"

/* Return the paths of the file and of the overlay that hdspctl setup keeps for a name. */
char *installed_file(const char *name);
char *installed_overlay(const char *name);
/* The same for the note that says which file a board came from, if its name does not tell */
char *installed_note(const char *name);

/* Return the installed boards' names, with a NULL after them. They are not to be freed. */
char **installed_names(void);
/* Return the board that such a file says today, or NULL if it is missing or has a mistake. */
struct board *installed_board(const char *name);
/* The same for its overlay, which is as the file was when it was installed, and has its number */
struct board *installed_overlay_board(const char *name);

#endif
