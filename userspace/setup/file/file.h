/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FILE_FILE_H
#define SETUP_FILE_FILE_H

#include <stddef.h>

#include "setup/board/board.h"

/* read.c */

/* Return a board file's content, or end the program. */
char *board_file_content(const char *path, size_t *size);
/* Read and check such content. A line that is no setting is reported at once. */
struct board *board_parse(const char *path, char *data, size_t size);
/* The same, but report the findings, and end the program if there is a mistake. */
struct board *board_require(const char *path, char *data, size_t size);
/* Read a value of i2c_address. Return NULL or, as lib/value.h does, what would be valid. */
const char *board_read_address(const char *value, int *address);

/* key-list.c: print the keys that a board takes, and which of them are missing. */
void board_print_keys(const struct board *board);

/* write.c */

/* Return a sound board as a file. */
char *board_text(const struct board *board, bool with_label);
/* The key that a signal has in such a file */
const char *board_key(const struct board *board, enum signal signal);

/* correct.c */

/**
 * struct correction - a board file with other lines for some pins
 * @text: the whole file, or NULL if it cannot be edited safely
 * @changed: only its new lines
 */
struct correction {
	char *text;
	char *changed;
};

/* Change the content of the file that has given @said, so that it has the wires of @right. */
struct correction board_correct(const struct board *said, const struct board *right, char *data,
				size_t size);

#endif
