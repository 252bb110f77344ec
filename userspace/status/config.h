/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_CONFIG_H
#define STATUS_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

#define CONFIG_MAX_PAGES	32
#define CONFIG_MAX_NAME		64
#define CONFIG_MAX_WORD		256
#define CONFIG_NIGHT_LEVEL	"1"
#define CONFIG_KINDS		"hostname, ip, clock, temperature, load, memory, disk, system"

enum page_kind {
	PAGE_HOSTNAME,
	PAGE_IP,
	PAGE_CLOCK,
	PAGE_TEMPERATURE,
	PAGE_LOAD,
	PAGE_MEMORY,
	PAGE_DISK,
	PAGE_SYSTEM,
	PAGE_OWN,	/* a file of the user's */
};

/**
 * struct config_page - a page that the settings name
 * @kind: what it shows
 * @name: for the user's own, the name of its file
 * @line: where the settings name it
 * @ms: in the list of times, how long it stays
 */
struct config_page {
	enum page_kind kind;
	char name[CONFIG_MAX_NAME];
	int line;
	int ms;
};

struct config_pages {
	int count;
	struct config_page pages[CONFIG_MAX_PAGES];
};

/**
 * struct config - the settings of the status display
 * @shown: the pages in their order; empty for all that there are
 * @timed: the pages that have a time of their own
 * @ms: the time for any other page
 * @hold_ms: how long another program's text stays
 * @clock_format: for strftime(); empty to have one chosen by the width
 * @night_from: when the night begins, in minutes after midnight
 * @night_to: when it ends; if that is the same, there is none
 * @night_brightness: as for value_level()
 * @night_brightness_line: where that was set, or 0
 * @last_word: what stays on the display after power-off
 */
struct config {
	struct config_pages shown;
	struct config_pages timed;
	int ms;
	int hold_ms;
	char clock_format[CONFIG_MAX_NAME];
	int night_from;
	int night_to;
	char night_brightness[8];
	int night_brightness_line;
	char last_word[CONFIG_MAX_WORD];
};

/* Fill in the defaults, and then what the data says. Report mistakes, and return how many. */
int config_parse(const char *path, char *data, size_t size, struct config *config);
bool config_shows(const struct config *config, enum page_kind kind);
/* How long a page stays */
int config_page_ms(const struct config *config, const struct config_page *page);

#endif
