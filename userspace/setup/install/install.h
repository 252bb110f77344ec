/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_INSTALL_INSTALL_H
#define SETUP_INSTALL_INSTALL_H

#include "lib/report.h"
#include "setup/board/board.h"
#include "setup/displays/displays.h"
#include "setup/install/changes.h"

/* That of a board that has no file to be named after */
#define INSTALL_FIRST_NAME	"display"

/* The first line of a board file that the questions keep for a board that is still to be wired */
#define INSTALL_UNWIRED		"# Not wired yet, so hdspctl setup does not start it.\n"

/**
 * struct request - what the user wants done
 * @name: the name of the board
 * @origin: the name of its file, if that has to be noted; or NULL
 * @board: what it is, unless it is to be removed
 * @file: its board file
 * @former: the display that it replaces, or that is to be removed; or NULL
 * @loaded_at: the place of that among the overlays that dtoverlay has loaded, or -1
 * @asked: the board comes from the questions
 * @picture: the picture that the questions have drawn, or NULL
 * @greeted: gets the name of the display, if that has been started and written to
 * @unwired: it is not connected yet
 * @yes: go on without asking
 * @dry_run: only say what would be done
 * @level_shifter: the user has confirmed that there is one
 * @keep_file: in a removal, the board file stays
 */
struct request {
	char *name;
	const char *origin;
	struct board *board;
	struct content file;
	const struct known_display *former;
	int loaded_at;
	bool asked;
	const char *picture;
	const char *greeted;
	bool unwired;
	bool yes;
	bool dry_run;
	bool level_shifter;
	bool keep_file;
};

/* names.c */

/* Give a request the name for its board's file: that of the board that it changes, or a new one. */
void name_choose(struct request *request, const char *path);
/* Return the name of the board that the user means by a name, a file, a label or a number. */
char *name_find(const char *typed);
bool name_is_used(const char *name);

/* install.c */

/* End the program unless this user can change what this machine boots with. */
void install_begin(const struct request *request);
/* These return the exit status. */
int install_board(struct request *request);
int install_remove(struct request *request);

/* edit.c */

/* End the program if such a file, which may be NULL, could not be read whole. */
void edit_require(const struct config_txt *config);
/* Give a board its line, and turn that of the display that it replaces into a comment. */
void edit_add(struct change **changes, const struct request *request);
/* Undo that. */
void edit_remove(struct change **changes, const char *name);

/* load.c */

/* Fill in @loaded_at, and say what else an unloading of the former display will restart. */
void load_plan(struct request *request);
/* Unload that display. Return false if dtoverlay has not loaded it. */
bool load_undo(const struct request *request);
/* Load an installed board and greet the user, or say to reboot. Return false if that fails. */
bool load_board(struct request *request);

/* questions.c */

/* Ask what the user has, and fill in @request. Its board then fits this machine. */
void ask_for_board(struct request *request);
/* Put that board into a file in the present folder, and end the program. */
void NORETURN keep_answers(const struct request *request);

/* ask-lines.c: ask for the line of each pin, offering those of @usual. Return a board file. */
char *ask_for_lines(const struct board *usual);

#endif
