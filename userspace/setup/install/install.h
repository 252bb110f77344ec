/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_INSTALL_INSTALL_H
#define SETUP_INSTALL_INSTALL_H

#include "setup/board/board.h"
#include "setup/install/changes.h"

/* That of a board that has no file to be named after */
#define INSTALL_FIRST_NAME	"display"

/**
 * struct request - what the user wants done
 * @name: the name of the board
 * @board: what it is, unless it is to be removed
 * @file: its board file
 * @unwired: it is not connected yet
 * @yes: go on without asking
 * @dry_run: only say what would be done
 * @level_shifter: the user has confirmed that there is one
 * @keep_file: in a removal, the board file stays
 */
struct request {
	char *name;
	struct board *board;
	struct content file;
	bool unwired;
	bool yes;
	bool dry_run;
	bool level_shifter;
	bool keep_file;
};

/* install.c */

/* Return the name that a board gets from its file. */
char *install_name(const char *path);
/* End the program unless this user can change what this machine boots with. */
void install_begin(const struct request *request);
/* These return the exit status. */
int install_board(const struct request *request);
int install_remove(const struct request *request);

/* boot-lines.c */

/* A board that a stock line of config.txt describes, and the one after it */
struct stock_line {
	struct board *board;
	struct stock_line *next;
};

/* Return the boards of all such lines. */
struct stock_line *boot_lines_stock(void);
/* Give a board its line, and turn the stock lines for the same display into comments. */
void boot_lines_add(struct change **changes, const char *name, const struct board *board);
/* Undo that. */
void boot_lines_remove(struct change **changes, const char *name);

/* load.c */

/* Load an installed board and greet the user, or say to reboot. Return false if that fails. */
bool load_board(const char *name, const struct board *board, bool replaces);
/* Unload one that was loaded so. Return false if it was not. */
bool load_undo(const char *name);

/* questions.c */

/* Ask for yes or no, which is the default. */
bool ask_yes(const char *question);
/* Ask what the user has, and fill in @request's name, board, file and unwired. */
void ask_for_board(struct request *request);

#endif
