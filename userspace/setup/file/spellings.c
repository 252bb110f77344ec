// SPDX-License-Identifier: GPL-2.0-only
/*
 * The names that pins have in schematics and in programs, and the keys that they stand for.
 * Stored files rely on these. More are not worth adding: see key-list.c.
 */
#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "lib/value.h"
#include "setup/file/spellings.h"

#define C_TYPES		"const static constexpr unsigned int char byte short long auto uint8_t int8_t"
/* What a name has before or after it to say that it is a pin, or active low */
#define DECORATIONS	"n b bar l pin pins gpio"
#define ACTIVE_LOW	"wr ce rst clr fl rd cu bl oe"

/* A pattern, and the key for it. With a # in that, the name's last digit goes there. */
static const struct {
	const char *pattern;
	const char *key;
} synonyms[] = {
	{ "write", "wr" }, { "read", "rd" }, { "reset", "rst" }, { "clear", "clr" },
	{ "flash", "fl" }, { "blank?(ing)", "bl" }, { "chipenable", "ce" },
	{ "cursorselect", "cu" }, { "cursorenable", "cue" }, { "data[0-7]", "d#" },
	{ "ds", "ser" }, { "@(shcp|clock)", "srclk" }, { "@(stcp|latch)", "rclk" },
	{ "outputenable", "oe" }, { "vcc", "vdd" }, { "@(vss|ground)", "gnd" },
};

static char *key_of_synonym(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++) {
		char *key;

		if (fnmatch(synonyms[i].pattern, name, FNM_EXTMATCH))
			continue;

		key = copy_text(synonyms[i].key);
		if (strchr(key, '#'))
			*strchr(key, '#') = name[strlen(name) - 1];
		return key;
	}
	return NULL;
}

/* Return the letters and digits of a name, without the words that only decorate it. */
static char *key_core(const char *name)
{
	char *copy = must(strndup(name, strcspn(name, "["))), *kept = copy_text(""), *core;

	for (char *rest = copy; rest;) {
		const char *word = strsep(&rest, " \t");

		if (!value_is(word, C_TYPES))
			append_text(&kept, "_%s", word);
	}
	free(copy);

	copy = copy_text("");
	for (char *rest = kept; rest;) {
		const char *word = strsep(&rest, "_");

		if (!value_is(word, DECORATIONS))
			append_text(&copy, "%s", word);
	}
	core = number_squeeze(copy);
	free(copy);
	free(kept);

	/* As in wrPin and nWR */
	if (!fnmatch("?*pin?(s)", core, FNM_EXTMATCH))
		*strstr(core + 1, "pin") = '\0';
	if (*core == 'n' && value_is(core + 1, ACTIVE_LOW))
		memmove(core, core + 1, strlen(core));
	return core;
}

char *key_meant(const char *name)
{
	char *core = key_core(name), *key = key_of_synonym(core);

	if (!key)
		return core;
	free(core);
	return key;
}

/* Brackets hold a size in C, as in data[7], and the order of the bits in a schematic. */
void key_check_brackets(struct board *board, const char *name, enum signal signal, int file_line)
{
	const char *inside = strchr(name, '[');
	int first, last, numbers;

	if (!inside || board->unread[signal])
		return;

	numbers = sscanf(inside, "[%*[ A-Za-z]%9d%*[^]0-9]%9d", &first, &last);
	if (numbers < 1)
		numbers = sscanf(inside, "[%9d%*[^]0-9]%9d", &first, &last);

	if (numbers == 2 && first > last)
		board_mistake(board, file_line,
			      "%.30s counts down, but a list here counts up; write %s = LINES, with the lowest first",
			      name, signals[signal].key);
	else if ((numbers == 2 && (first || last + 1 != board->lines[signal])) ||
		 (numbers == 1 && (first != board->lines[signal] || first == 1)))
		board_warning(board, file_line, "%.30s: what is in the brackets is passed over",
			      name);
}

bool key_is_active_low(const char *name)
{
	return !fnmatch("@([/~!]*|n_*|*[#*]|*_@(n|b|l|bar))", name, FNM_EXTMATCH | FNM_CASEFOLD);
}
