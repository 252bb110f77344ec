// SPDX-License-Identifier: GPL-2.0-only
/*
 * The choice of the next pattern. A pattern is changed at random, step by step, and keeps each
 * change that makes it no worse. It is judged on a sample of the suspects, the jury: if one of
 * its leads were true, how many others could get the same answer?
 *
 * No pattern may overload a part under any suspect, since the answers against one may be wrong.
 * Asking them all is slow, so each step asks only the guards, which have objected before. The
 * result goes before them all, and those that object become guards for another round.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "setup/pins/search.h"

#define RANDOM_SAMPLE	100
#define MAX_SAMPLE	600
#define MAX_LEADS	24
/* A round ends after so many steps without a gain. */
#define PATIENCE	300
#define LONG_PATIENCE	3000
#define ROUNDS		4
#define OBJECTIONS	8
#define OPENINGS	3
/* So many questions are about the text. A dead display should not pass them. */
#define TEXT_FIRST	2

/* What each weighs. A sound display has to be easy to read, even if that takes a question more. */
#define COST_UNCLEAR_IF_SOUND	1000000
#define COST_RIVAL		1000
#define COST_MISSED_RIVAL	100
#define COST_SETTING		40
#define COST_UNCLEAR		10
#define COST_NO_CAPITAL		1

/**
 * struct jury - the suspects by which a pattern is judged
 * @search: where they are from
 * @question: what the pattern is for
 * @sound: that is to confirm the sound board
 * @members: the sample; the leads come first
 * @count: its size
 * @leads: how many of those there are
 * @doubles: room for the members that the search does not have
 */
struct jury {
	struct search *search;
	const struct question *question;
	bool sound;
	const struct suspect *members[MAX_SAMPLE];
	int count;
	int leads;
	struct suspect doubles[MAX_DOUBLES];
};

static int pick(struct search *search, int limit)
{
	return rand_r(&search->seed) % limit;
}

/* Of the suspects with so many misses, add each with one fault, and some of the others. */
static void jury_add(struct jury *jury, int misses)
{
	struct search *search = jury->search;
	int left = search_count(search, misses);

	for_each_suspect(suspect, search) {
		bool single = suspect < search->suspects + search->singles;

		if (suspect->misses != misses || suspect == jury->question->confirms)
			continue;
		/* What only a later question shows is no fault of the text, and once is enough. */
		if (jury->sound && misses && suspect->missed >= TEXT_FIRST)
			continue;
		if (jury->count < MAX_SAMPLE && (single || pick(search, left) < RANDOM_SAMPLE))
			jury->members[jury->count++] = suspect;
	}
}

static void jury_gather_equals(struct jury *jury)
{
	jury_add(jury, 0);
	jury->leads = jury->count < MAX_LEADS ? jury->count : MAX_LEADS;

	for (int i = 0; i < jury->leads; i++) {
		int other = i + pick(jury->search, jury->count - i);
		const struct suspect *lead = jury->members[other];

		jury->members[other] = jury->members[i];
		jury->members[i] = lead;
	}
}

static void jury_gather_rivals(struct jury *jury, const struct suspect *lead)
{
	int doubles = jury->sound ? 0 : search_doubles(jury->search, lead, jury->doubles);

	jury->leads = 1;
	jury->members[jury->count++] = lead;
	for (int i = 0; i < doubles; i++)
		jury->members[jury->count++] = &jury->doubles[i];
	jury_add(jury, 0);

	if (!jury->sound || jury->search->asked < jury->search->thorough)
		jury_add(jury, 1);
}

static int look_cost(const struct jury *jury, int code, int look)
{
	/* With D7 wired, there is no room for much else than code 0, which shows a triangle. */
	if (!code && rig_has(&jury->search->rig, LINE_D7))
		return 0;
	if (look == LOOK_DARK)
		return COST_NO_CAPITAL;
	if (strchr(LOOKS_CLEAR, toupper(look)))
		return islower(look) ? COST_NO_CAPITAL : 0;
	/* A D5 that stays high changes no digit, and only the case of a letter. */
	if (look == '@' && jury->search->rig.rom == ROM_ASCII)
		return COST_UNCLEAR;
	return jury->sound ? COST_UNCLEAR_IF_SOUND : COST_UNCLEAR;
}

/* Return the cost of being hard to read. */
static int jury_read(const struct jury *jury, const struct suspect *lead,
		     const struct pattern *pattern)
{
	const struct rig *rig = &jury->search->rig;
	int settings = pattern->blink + pattern->cursor + (pattern->level != rig->top_level);
	int cost = settings * COST_SETTING;
	struct pattern text = { .level = rig->top_level };
	struct outlook outlook;

	/* Judge the bare text, or the steps would hide it rather than mend it. */
	memcpy(text.codes, pattern->codes, sizeof(text.codes));
	outlook = model_predict(rig, lead, &text);
	for (int cell = 0; cell < rig->digits; cell++)
		cost += look_cost(jury, text.codes[cell], outlook.cells[cell]);
	return cost;
}

static bool keys_overlap(const uint64_t *a, const uint64_t *b, int cells)
{
	for (int cell = 0; cell < cells; cell++)
		if (!(a[cell] & b[cell]))
			return false;
	return true;
}

/*
 * Return the cost of a pattern, or any figure above @limit as soon as it is clear that it is more.
 * @tells gets whether it would rule anything out.
 */
static int jury_judge(const struct jury *jury, const struct pattern *pattern, int limit,
		      bool *tells)
{
	const struct search *search = jury->search;
	uint64_t keys[MAX_SAMPLE][MODEL_MAX_CELLS];
	int cost = 0;

	*tells = false;
	for (int i = 0; i < jury->count && cost <= limit; i++) {
		const struct suspect *member = jury->members[i];
		struct outlook outlook = model_predict(&search->rig, member, pattern);

		/* The sound board's answer would be right, whatever stray cursors might do. */
		outlook.stray_cursors &= !jury->sound;
		search_expect(search, jury->question, &outlook, keys[i]);
		if (i < jury->leads)
			cost += jury_read(jury, member, pattern);

		for (int lead = 0; lead < jury->leads && lead < i; lead++) {
			if (keys_overlap(keys[lead], keys[i], search->rig.digits))
				cost += member->misses ? COST_MISSED_RIVAL : COST_RIVAL;
			else
				*tells = true;
		}
	}
	return cost;
}

static void change_settings(struct search *search, struct pattern *pattern)
{
	const struct rig *rig = &search->rig;
	bool may_darken = search->asked >= TEXT_FIRST;

	pattern->level = rig->top_level;
	pattern->cursor = false;
	pattern->blink = false;

	switch (pick(search, 5)) {
	case 0:
		if (rig->has_control && rig->top_level <= 8 && search->asked)
			pattern->level = 1 + pick(search, rig->top_level);
		break;
	case 1:
		if (may_darken && rig->can_darken)
			pattern->level = 0;
		break;
	case 2:
		pattern->cursor = search->asked && rig_has(rig, LINE_CU) && rig_has(rig, LINE_CUE);
		break;
	case 3:
		pattern->blink = may_darken && rig->has_control && rig_has(rig, LINE_BL);
		break;
	}
}

static void change_code(struct search *search, struct pattern *pattern)
{
	unsigned char *code = &pattern->codes[pick(search, search->rig.digits)];
	unsigned char *other = &pattern->codes[pick(search, search->rig.digits)];
	unsigned char old = *code;
	int kind = pick(search, 10);

	if (kind == 0 && search->rig.has_glyphs) {
		*code = GLYPH_CODE + pick(search, 2) * pick(search, GLYPH_SLOTS);
	} else if (kind == 1 && rig_has(&search->rig, LINE_D7)) {
		*code = 0;
	} else if (kind == 2) {
		*code = *other;
		*other = old;
	} else if (kind < 6 && old < GLYPH_CODE) {
		*code ^= 1 << pick(search, 7);
	} else {
		*code = pick(search, GLYPH_CODE);
	}
}

/* Put a suspect first among the guards. It takes the place of the one at @place. */
static void guards_promote(struct search *search, const struct suspect *suspect, int place)
{
	memmove(search->guards + 1, search->guards, place * sizeof(*search->guards));
	search->guards[0] = suspect;
}

static bool guards_object(struct search *search, const struct pattern *pattern)
{
	for (int i = 0; i < MAX_GUARDS && search->guards[i]; i++) {
		if (model_overloads(&search->rig, search->guards[i], pattern)) {
			guards_promote(search, search->guards[i], i);
			return true;
		}
	}
	return false;
}

/* Whether a pattern would overload any suspect at all. Some of those become guards. */
static bool suspects_object(struct search *search, const struct pattern *pattern)
{
	int objections = 0;

	for (int i = 0; i < search->loads && objections < OBJECTIONS; i++) {
		/* Neighbours in the list are much alike, so go through it by a large prime. */
		const struct suspect *suspect = &search->suspects[i * 1000003LL % search->loads];

		if (model_overloads(&search->rig, suspect, pattern)) {
			guards_promote(search, suspect, MAX_GUARDS - 1);
			objections++;
		}
	}
	return objections;
}

/* Few codes are easy enough to read for a sound board, and giving up must not be bad luck. */
static int jury_patience(const struct jury *jury, bool tells)
{
	if (!tells || (jury->sound && jury->search->asked))
		return LONG_PATIENCE;
	return PATIENCE;
}

static void jury_improve(const struct jury *jury, struct pattern *pattern)
{
	bool tells;
	int least = jury_judge(jury, pattern, INT32_MAX, &tells);

	for (int idle = 0; least && idle < jury_patience(jury, tells); idle++) {
		struct pattern changed = *pattern;
		bool changed_tells;
		int cost;

		if (!pick(jury->search, 5))
			change_settings(jury->search, &changed);
		for (int codes = pick(jury->search, 3); codes; codes--)
			change_code(jury->search, &changed);
		if (!memcmp(&changed, pattern, sizeof(changed)))
			continue;

		cost = jury_judge(jury, &changed, least, &changed_tells);
		if (cost > least || (cost == least && !changed_tells) ||
		    guards_object(jury->search, &changed))
			continue;

		if (cost < least)
			idle = 0;
		least = cost;
		tells = changed_tells;
		*pattern = changed;
	}
}

/* Give code 0 to the cell that is missed least. Return false if all have it. */
static bool jury_lighten(const struct jury *jury, struct pattern *pattern)
{
	int least = INT32_MAX, spare = -1;

	for (int cell = 0; cell < MODEL_MAX_CELLS; cell++) {
		struct pattern lighter = *pattern;
		bool tells;
		int cost;

		if (!pattern->codes[cell])
			continue;
		lighter.codes[cell] = 0;
		cost = jury_judge(jury, &lighter, least, &tells);
		if (cost < least) {
			least = cost;
			spare = cell;
		}
	}
	if (spare >= 0)
		pattern->codes[spare] = 0;
	return spare >= 0;
}

/* Change a pattern into one that overloads no suspect. Return whether that tells anything. */
static bool jury_choose(const struct jury *jury, struct pattern *pattern)
{
	struct search *search = jury->search;
	bool tells;

	for (int round = 0; ; round++) {
		if (round < ROUNDS)
			jury_improve(jury, pattern);
		jury_judge(jury, pattern, INT32_MAX, &tells);
		if (!tells)
			return false;
		if (!suspects_object(search, pattern))
			return true;
		while (guards_object(search, pattern))
			if (!jury_lighten(jury, pattern))
				return false;
	}
}

/*
 * With D7 wired, only a handful of the patterns that are easy to read overload no suspect, and
 * random steps would not find one. So the first ones are given. Two place each data line.
 */
static bool choose_opening(struct search *search, struct pattern *pattern)
{
	static const unsigned char with_glyphs[OPENINGS][MODEL_MAX_CELLS] = {
		{ 'H', 'A', GLYPH_CODE, ' ', 'P', 'D', '@', GLYPH_CODE },
		{ GLYPH_CODE, 'D', 'H', ' ', 'r', GLYPH_CODE, 'A', '@' },
		{ GLYPH_CODE, 'P', ' ', 'A', 'f', GLYPH_CODE, '@', 'H' },
	};
	static const unsigned char without_glyphs[OPENINGS][MODEL_MAX_CELLS] = {
		{ 0, 'C', '4' },
		{ 0, 0, 0, 'P', '*' },
		{ '9', 0, 0, 0, 0, 0, 'F' },
	};
	const struct rig *rig = &search->rig;

	if (!rig_has(rig, LINE_D7) || rig->rom != ROM_ASCII)
		return false;
	if (search->asked >= OPENINGS || search->asked >= search->thorough)
		return false;

	*pattern = (struct pattern) { .level = rig->top_level };
	if (rig->has_glyphs)
		memcpy(pattern->codes, with_glyphs[search->asked], MODEL_MAX_CELLS);
	else
		memcpy(pattern->codes, without_glyphs[search->asked], MODEL_MAX_CELLS);
	return !suspects_object(search, pattern);
}

bool search_choose(struct search *search, struct question *question)
{
	struct jury jury = { search, question, .sound = question->confirms == search->suspects };
	struct pattern *pattern = &question->pattern;
	const struct rig *rig = &search->rig;

	if (jury.sound && choose_opening(search, pattern))
		return true;

	if (question->confirms)
		jury_gather_rivals(&jury, question->confirms);
	else
		jury_gather_equals(&jury);
	if (jury.count == 1)
		return false;

	/* Each starts with code 0, which is the same in every order of the lines. */
	*pattern = (struct pattern) { .level = rig->top_level };
	if (jury_choose(&jury, pattern))
		return true;
	if (jury.sound || rig->digits != 8)
		return false;

	/* The others ask more of the user, so they are the last resort. */
	*pattern = (struct pattern) { .level = rig->top_level, .triangles = true };
	if (jury_choose(&jury, pattern))
		return true;
	*pattern = (struct pattern) { .level = rig->top_level, .patient = true };
	return rig->has_control && jury_choose(&jury, pattern);
}
