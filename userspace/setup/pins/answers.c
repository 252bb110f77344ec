// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the answers say of the suspects. A person makes slips, so every answer is kept, and can be
 * replaced by a second one.
 */
#include <string.h>

#include "setup/pins/search.h"

void search_expect(const struct search *search, const struct question *question,
		   const struct outlook *outlook, uint64_t *keys)
{
	for (int cell = 0; cell < search->rig.digits; cell++) {
		if (outlook->cells[cell] == LOOK_STALE)
			keys[cell] = question->before[cell];
		else if (outlook->cells[cell] == LOOK_TRIANGLE && question->pattern.triangles)
			keys[cell] = key_bit(KEY_TRIANGLE);
		else
			keys[cell] = look_keys(outlook->cells[cell]);

		/* Stray cursors are random, so do not let them explain an answer that is right. */
		if (outlook->stray_cursors && !question->right)
			keys[cell] |= key_bit(KEY_SYMBOL);
		if (outlook->clearing)
			keys[cell] |= key_bit(KEY_DARK);
	}
}

/* Whether an answer has one of the keys of each cell, but for dark ones that it leaves out */
static bool answer_fits(const char *answer, const uint64_t *keys, int cells)
{
	if (!cells)
		return !*answer;
	if (*answer && *keys & key_bit(*answer) && answer_fits(answer + 1, keys + 1, cells - 1))
		return true;
	return *keys & key_bit(KEY_DARK) && (int)strlen(answer) < cells &&
	       answer_fits(answer, keys + 1, cells - 1);
}

static bool search_fits(const struct search *search, const struct question *question,
			const struct suspect *suspect)
{
	struct outlook outlook = model_predict(&search->rig, suspect, &question->pattern);
	uint64_t keys[MODEL_MAX_CELLS];

	search_expect(search, question, &outlook, keys);
	return answer_fits(question->answer, keys, search->rig.digits);
}

/* Return the keys for what a cell has shown. In a short answer, any key may be that cell's. */
static uint64_t answer_keys(const char *answer, int cell, int cells)
{
	uint64_t keys = key_bit(KEY_DARK);

	if ((int)strlen(answer) == cells)
		return look_keys(answer[cell]);
	for (; *answer; answer++)
		keys |= look_keys(*answer);
	return keys;
}

/* Note what a question leaves in the cells, for the one after it. */
static void search_pass_on(struct search *search, struct question *question)
{
	const struct pattern *pattern = &question->pattern;
	uint64_t hiding = 0;

	/* A stale cell that is blanked, or under a cursor, shows its character again afterwards. */
	if (pattern->blink || (search->rig.top_level && !pattern->level))
		hiding |= key_bit(KEY_DARK);
	if (pattern->cursor)
		hiding |= key_bit(KEY_SYMBOL);

	for (int cell = 0; cell < search->rig.digits; cell++) {
		uint64_t keys = answer_keys(question->answer, cell, search->rig.digits);

		question[1].before[cell] = keys & hiding ? question->before[cell] : keys;
	}
}

static void search_weigh(struct search *search, int number)
{
	struct question *question = &search->questions[number];

	question->right = false;
	question->right = search_fits(search, question, search->suspects);

	for_each_suspect(suspect, search) {
		if (suspect->misses == RULED_OUT || search_fits(search, question, suspect))
			continue;
		suspect->misses = question->sure ? RULED_OUT : suspect->misses + 1;
		suspect->missed = number;
	}
	search_pass_on(search, question);
}

struct question *search_next(struct search *search)
{
	struct question *question = &search->questions[search->asked];

	for (int cell = 0; cell < MODEL_MAX_CELLS && !search->asked; cell++)
		question->before[cell] = look_keys(LOOK_ANY);
	return question;
}

void search_learn(struct search *search)
{
	search_weigh(search, search->asked++);
}

/* An answer that has left no suspect comes first, then the one that alone stops most of them. */
struct question *search_doubt(struct search *search)
{
	int stopped[MAX_QUESTIONS] = { 0 }, last = search->asked - 1, most = -1;
	struct question *doubtful = NULL;

	if (!search_leader(search) && !search->questions[last].repeated)
		return &search->questions[last];

	for_each_suspect(suspect, search)
		if (suspect->misses == 1)
			stopped[suspect->missed]++;
	for (int number = last; number >= 0; number--) {
		if (!search->questions[number].repeated && stopped[number] > most) {
			most = stopped[number];
			doubtful = &search->questions[number];
		}
	}
	return doubtful;
}

void search_correct(struct search *search, struct question *question, const char *answer)
{
	int length = (int)strlen(answer);
	uint64_t keys[MODEL_MAX_CELLS];

	for (int cell = 0; cell < length; cell++)
		keys[cell] = look_keys(answer[cell]);
	question->repeated = true;
	question->sure = answer_fits(question->answer, keys, length);
	memcpy(question->answer, answer, length + 1);

	for (int i = 0; i < search->count; i++)
		search->suspects[i].misses = 0;
	for (int number = 0; number < search->asked; number++)
		search_weigh(search, number);
}

bool search_confirms(const struct search *search, const struct suspect *suspect,
		     const struct suspect *other)
{
	for (int number = 0; number < search->asked; number++) {
		const struct question *question = &search->questions[number];

		if (question->confirms == suspect && !search_fits(search, question, other))
			return false;
	}
	return true;
}

int search_count(const struct search *search, int misses)
{
	int count = 0;

	for_each_suspect(suspect, search)
		if (suspect->misses == misses)
			count++;
	return count;
}

const struct suspect *search_leader(const struct search *search)
{
	for_each_suspect(suspect, search)
		if (!suspect->misses)
			return suspect;
	return NULL;
}
