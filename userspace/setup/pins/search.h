/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PINS_SEARCH_H
#define SETUP_PINS_SEARCH_H

#include "setup/pins/model.h"

#define MAX_QUESTIONS	20
#define MAX_GUARDS	128
#define MAX_DOUBLES	(2 * MODEL_LINES)
/* So many misses rule a suspect out, even if one answer was a slip. */
#define RULED_OUT	2

/**
 * struct question - a pattern, and what was seen
 * @pattern: what was shown
 * @confirms: the suspect that it was chosen to confirm, or NULL
 * @answer: the keys that were typed. If they are too few, dark cells were left out.
 * @repeated: it has been shown again
 * @sure: and got the same answer
 * @before: for each cell, the keys for what it showed before
 * @right: the answer is that for a sound board
 */
struct question {
	struct pattern pattern;
	const struct suspect *confirms;
	char answer[MODEL_MAX_CELLS + 1];
	bool repeated;
	bool sure;
	uint64_t before[MODEL_MAX_CELLS];
	bool right;
};

/**
 * struct search - the suspects, and what the answers so far have said of them
 * @rig: what the driver does
 * @suspects: all of them. The sound board is the first, and those with one fault follow.
 * @singles: how many those are
 * @loads: the suspects after so many light the same dots as one before, only in other cells
 * @count: how many there are in all
 * @questions: those that have been answered, and then the next one
 * @asked: how many have been answered
 * @thorough: for so many, a sound board's text has to speak twice against each fault
 * @guards: suspects that a pattern would have overloaded, the latest first
 * @seed: for the choice of patterns, which is the same for the same answers
 */
struct search {
	struct rig rig;
	struct suspect *suspects;
	int singles;
	int loads;
	int count;
	struct question questions[MAX_QUESTIONS + 1];
	int asked;
	int thorough;
	const struct suspect *guards[MAX_GUARDS];
	unsigned int seed;
};

#define for_each_suspect(each, search) \
	for (struct suspect *each = (search)->suspects; each < search_end(search); each++)

static inline struct suspect *search_end(const struct search *search)
{
	return search->suspects + search->count;
}

/* suspects.c */

void search_start(struct search *search, const struct rig *rig);
/*
 * Put into @doubles each way in which a suspect could have a stuck pin as well, for all that its
 * confirmation has shown. Return how many; none, once each pin has been seen both high and low.
 */
int search_doubles(const struct search *search, const struct suspect *suspect,
		   struct suspect *doubles);

/* answers.c */

/* Return the next question, which has no pattern yet. */
struct question *search_next(struct search *search);
/* Put into @keys what a person may type for each cell of an outlook. */
void search_expect(const struct search *search, const struct question *question,
		   const struct outlook *outlook, uint64_t *keys);
/* Count a miss for each suspect that the answer to the next question does not fit. */
void search_learn(struct search *search);
/* Return the question whose answer is the likeliest to be a slip, or NULL if all were repeated. */
struct question *search_doubt(struct search *search);
/* Take a second answer to a question in place of the first. */
void search_correct(struct search *search, struct question *question, const char *answer);
/* Whether @other fits each answer that has confirmed a suspect */
bool search_confirms(const struct search *search, const struct suspect *suspect,
		     const struct suspect *other);
/* Return how many suspects have so many misses. */
int search_count(const struct search *search, int misses);
/* Return the first suspect without a miss, or NULL. */
const struct suspect *search_leader(const struct search *search);

/* choose.c */

/*
 * Give the next question the pattern that tells most about the suspects without a miss or, if it
 * confirms one, that tells that from its rivals. Return false if none would tell anything.
 */
bool search_choose(struct search *search, struct question *question);

#endif
