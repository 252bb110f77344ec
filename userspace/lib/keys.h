/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_KEYS_H
#define LIB_KEYS_H

#include <stdbool.h>
#include <stddef.h>

#define KEYS_MAX_FILE	(64 << 10)

/**
 * struct keys - how to read a file of KEY = VALUE lines
 * @path: its name, for messages
 * @take: use one setting. Return NULL, or what is wrong with it, which is then freed.
 * @context: passed to @take and @other
 * @verbatim: a key in whose value a semicolon is text, or NULL
 * @like_c: but for that key, a line may end with a semicolon, and have the comments of C
 * @other: optional; gets each line that is no setting, and each #define, in place of a report
 */
struct keys {
	const char *path;
	char *(*take)(void *context, const char *key, const char *value, int line);
	void *context;
	const char *verbatim;
	bool like_c;
	void (*other)(void *context, const char *text, int line);
};

/* Report each mistake with its line, and go on. Return how many there were. */
int keys_parse(const struct keys *keys, char *data, size_t size);

#endif
