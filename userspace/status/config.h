/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_CONFIG_H
#define STATUS_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

#include "lib/page-name.h"

#define CONFIG_MAX_PAGES	32
#define CONFIG_MAX_NAME		PAGE_MAX_NAME
#define CONFIG_MAX_WORD		256
#define CONFIG_NIGHT_LEVEL	"1"
#define CONFIG_FOR_EVER		(-1)

/**
 * struct config_page - a page that the settings name
 * @name: that of a built-in page, or of a file
 * @line: where the settings name it
 * @value: what a key such as PAGE_seconds gives it
 */
struct config_page {
	char name[CONFIG_MAX_NAME];
	int line;
	int value;
};

struct config_pages {
	int count;
	struct config_page pages[CONFIG_MAX_PAGES];
};

/* A setting that a key gives to all pages, and the same key after a page's name to that one */
struct config_each {
	int all;
	struct config_pages others;
};

/**
 * struct config - the settings of the status display
 * @shown: the pages in their order; empty for all that there are
 * @ms: how long a page stays
 * @max_age: the seconds after which a page of the user's is out of date; 0 for never
 * @hold_ms: how long another program's text stays, or CONFIG_FOR_EVER
 * @clock_format: for strftime(); empty to have one chosen by the width
 * @date_format: the same
 * @clock_flash: the clock's colons flash
 * @fahrenheit: the unit of the temperature
 * @night_from: when the night begins, in minutes after midnight
 * @night_to: when it ends; if that is the same, there is none
 * @night_brightness: as for value_level()
 * @night_brightness_line: where that was set, or 0
 * @night_wake_ms: how long a dark night is lit for a button or new text; 0 for not at all
 * @last_word: what stays on the display after power-off
 */
struct config {
	struct config_pages shown;
	struct config_each ms;
	struct config_each max_age;
	int hold_ms;
	char clock_format[CONFIG_MAX_NAME];
	char date_format[CONFIG_MAX_NAME];
	bool clock_flash;
	bool fahrenheit;
	int night_from;
	int night_to;
	char night_brightness[16];
	int night_brightness_line;
	int night_wake_ms;
	char last_word[CONFIG_MAX_WORD];
};

/* Fill in the defaults, and then what the data says. Report mistakes, and return how many. */
int config_parse(const char *path, char *data, size_t size, struct config *config);
int config_for_page(const struct config_each *setting, const char *page);

#endif
