/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIRMWARE_CONFIG_TXT_H
#define SETUP_FIRMWARE_CONFIG_TXT_H

#include <stdbool.h>
#include <stddef.h>

/* The firmware ignores what a line has beyond this. */
#define CONFIG_TXT_MAX_LINE	98
#define CONFIG_TXT_MAX_FILE	(256 << 10)

/**
 * struct config_entry - an entry, which is one line, of the Raspberry Pi's config.txt
 * @file: the path of its file
 * @number: its place there, from 1
 * @offset: that of its first byte
 * @text: the line, without blanks around it
 * @length: its length with those blanks
 * @section: the filter, such as [pi5], that keeps it from applying here; or NULL
 * @unsure: that filter depends on something that cannot be known here
 * @overlay: the name after dtoverlay=, or NULL if this is no such line
 * @parameters: the list after that name, or after dtparam=; otherwise NULL
 */
struct config_entry {
	const char *file;
	int number;
	size_t offset;
	char *text;
	size_t length;
	const char *section;
	bool unsure;
	char *overlay;
	const char *parameters;
};

/**
 * struct config_txt - config.txt with the files that it includes; zero all but the first two
 * @model: the board, as the device tree names it
 * @include: optional; read the file that an include line names, through config_txt_parse()
 * @entries: the lines that are not empty, comments too
 * @count: how many there are
 * @files: how many files have been asked for
 * @fault: why some lines are missing, or NULL
 * @garbled: the path of a file that has NUL bytes, as UTF-16 does; or NULL
 * @other_model: the last model filter, if it is not for this board
 * @condition: the last other filter
 */
struct config_txt {
	const char *model;
	void (*include)(struct config_txt *config, const struct config_entry *entry);
	struct config_entry *entries;
	int count;
	int files;
	char *fault;
	const char *garbled;
	const char *other_model;
	const char *condition;
};

#define for_each_entry(each, config)					\
	for (const struct config_entry *each = (config)->entries;		\
	     each && each < (config)->entries + (config)->count; each++)

/**
 * struct parameter - a walk through a list of parameters; set @rest to the list
 * @rest: what is left of it, or NULL
 * @text: the parameter in hand, as it is written
 * @name: its name
 * @value: its value; the firmware takes a missing one as "true"
 */
struct parameter {
	const char *rest;
	char text[CONFIG_TXT_MAX_LINE + 1];
	char name[CONFIG_TXT_MAX_LINE + 1];
	const char *value;
};

/* Add the lines of a file. Its path and its text, which is changed, must stay. */
void config_txt_parse(struct config_txt *config, const char *path, char *text);
/* Whether the firmware reads a line here, as far as that can be known */
bool config_txt_may_apply(const struct config_entry *entry);
/* Return the file that an include line names, in whichever section; or NULL. */
const char *config_txt_included(const struct config_entry *entry);
/* Return the value if the line may apply and sets this key, or else NULL. */
const char *config_txt_value(const struct config_entry *entry, const char *key);
/* Whether a line names this overlay, in whichever section */
bool config_txt_names(const struct config_entry *entry, const char *overlay);
/* Whether it names an overlay of hdsp */
bool config_txt_is_ours(const struct config_entry *entry);
/* Return the next dtparam line that belongs to the same overlay as this line, or NULL. */
const struct config_entry *config_txt_more(const struct config_txt *config,
					   const struct config_entry *entry);
/* Return a list of parameters for an overlay's line, with those of such lines added. */
char *config_txt_list(const struct config_txt *config, const struct config_entry *entry,
		      const char *list);
/* Go to the next parameter. Return false at the end. */
bool config_txt_parameter(struct parameter *parameter);

#endif
