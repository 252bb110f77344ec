/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_CONFIG_TXT_H
#define SETUP_MACHINE_CONFIG_TXT_H

#include <stdbool.h>
#include <stddef.h>

/* The firmware ignores what a line has beyond this. */
#define CONFIG_TXT_MAX_LINE	98
#define CONFIG_TXT_MAX_FILE	(256 << 10)

/**
 * struct config_txt_line - a line of the Raspberry Pi's config.txt
 * @file: the path of its file
 * @number: its place there, from 1
 * @text: the line, without blanks around it
 * @length: its length with those blanks
 * @section: the filter, such as [pi5], that keeps it from applying here; or NULL
 * @unsure: that filter depends on something that cannot be known here
 */
struct config_txt_line {
	const char *file;
	int number;
	char *text;
	size_t length;
	const char *section;
	bool unsure;
};

/**
 * struct config_txt - config.txt with the files that it includes; zero all but the first two
 * @model: the board, as the device tree names it
 * @include: optional; read the file that an include line names, through config_txt_parse()
 * @lines: the lines that are not empty, comments too
 * @count: how many there are
 * @garbled: the path of a file that has NUL bytes, as UTF-16 does; or NULL
 * @other_model: the last model filter, if it is not for this board
 * @condition: the last other filter
 */
struct config_txt {
	const char *model;
	void (*include)(struct config_txt *config, const char *name);
	struct config_txt_line *lines;
	int count;
	const char *garbled;
	const char *other_model;
	const char *condition;
};

/* Add the lines of a file. Its path and its text, which is changed, must stay. */
void config_txt_parse(struct config_txt *config, const char *path, char *text);
/* Return the value if the line applies here and sets this key, or else NULL. */
const char *config_txt_value(const struct config_txt_line *line, const char *key);

#endif
