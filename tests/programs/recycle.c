// SPDX-License-Identifier: GPL-2.0-only
/*
 * recycle SEED: scroll a random text of built-in glyphs over one row of HDSP,
 * and check the dots of every cell in every frame.
 */
#include <assert.h>
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

#define LENGTH		150
#define MAX_CELLS	64
#define STEP_MS		200

/* Each takes two bytes, and the ROM has none of them. */
static const char letters[] = "àáâãçèéêëìíîïòóôõùúûýÿćčďęłńřśšźž";
static const char spelled[] = "aaaaceeeeiiiioooouuuyyccdelnrsszz";

#define LETTERS		(sizeof(spelled) - 1)
static_assert(sizeof(letters) - 1 == 2 * LETTERS, "a spelling for each letter");

struct dots {
	char rows[7][5];
};

static int cells;

static void look(struct dots *frame)
{
	const char *text = get(SIM "dots");

	for (int row = 0; row < 7; row++)
		for (int cell = 0; cell < cells; cell++, text += 6)
			memcpy(frame[cell].rows[row], text, 5);
}

static struct dots alone(const char *bytes, int count)
{
	struct dots frame[MAX_CELLS];
	char text[8];

	snprintf(text, sizeof(text), "%.*s\n", count, bytes);
	put(DEV, text);
	look(frame);

	return frame[0];
}

static bool same(const struct dots *a, const struct dots *b)
{
	return !memcmp(a, b, sizeof(*a));
}

static struct dots glyphs[LETTERS], plain[LETTERS];

/* The first sixteen different letters must have their glyphs, and the others their spellings. */
static void check(const size_t *window, int offset)
{
	struct dots frame[MAX_CELLS];
	int rank[LETTERS] = { 0 }, seen = 0;

	look(frame);
	for (int cell = 0; cell < cells; cell++) {
		size_t letter = window[cell];

		if (!rank[letter])
			rank[letter] = ++seen;
		if (!same(&frame[cell], rank[letter] <= 16 ? &glyphs[letter] : &plain[letter]))
			errx(1, "at offset %d, cell %d is not %.2s:\n%s", offset, cell,
			     &letters[2 * letter], get(SIM "dots"));
	}
}

int main(int argc, char **argv)
{
	char message[2 * LENGTH + 1] = "";
	size_t text[LENGTH];

	cells = atoi(get(SYS "num_chars"));
	if (argc != 2 || cells > MAX_CELLS)
		errx(2, "usage: recycle SEED");
	srandom(atoi(argv[1]));

	for (size_t i = 0; i < LETTERS; i++) {
		glyphs[i] = alone(&letters[2 * i], 2);
		plain[i] = alone(&spelled[i], 1);
		if (same(&glyphs[i], &plain[i]))
			errx(1, "%.2s has no glyph", &letters[2 * i]);
	}

	for (size_t i = 0; i < LENGTH; i++) {
		text[i] = pick(LETTERS);
		memcpy(&message[2 * i], &letters[2 * text[i]], 2);
	}
	put(SYS "scroll_step_ms", "200");
	put(DEV, message);

	for (int offset = 0; offset + cells <= LENGTH; offset++) {
		char *before = strdup(get(SIM "dots"));

		check(&text[offset], offset);
		for (int waited = 0; !strcmp(before, get(SIM "dots")); waited++) {
			if (waited == 20)
				errx(1, "it stopped at offset %d", offset);
			pause_ms(STEP_MS / 2);
		}
		free(before);
	}
	return 0;
}
