// SPDX-License-Identifier: GPL-2.0-only
/*
 * The faults that pins --pattern can find: the data lines and those that pick a digit in any
 * order, any two shared lines swapped, any one of them stuck, another part, and no write at all.
 */
#include <stdlib.h>

#include "setup/pins/search.h"

static void suspects_add(struct search *search, const struct suspect *suspect)
{
	/* The list doubles whenever its length reaches a power of two. */
	if (!(search->count & (search->count - 1)))
		search->suspects = must(reallocarray(search->suspects, 2 * search->count + 1,
						     sizeof(*suspect)));
	search->suspects[search->count++] = *suspect;
}

static void swap_pins(struct suspect *suspect, int a, int b)
{
	unsigned char pin = suspect->pin_of[a];

	suspect->pin_of[a] = suspect->pin_of[b];
	suspect->pin_of[b] = pin;
}

static void suspects_add_singles(struct search *search)
{
	const struct rig *rig = &search->rig;
	const struct suspect sound = model_sound(rig);
	enum rom other = rig->digits == 8 ? ROM_KATAKANA : ROM_UPPER_CASE;
	struct suspect suspect = sound;

	suspects_add(search, &sound);
	suspect.rom = rig->rom == ROM_ASCII ? other : ROM_ASCII;
	suspects_add(search, &suspect);

	suspect = sound;
	suspect.deaf = true;
	suspects_add(search, &suspect);

	for (int line = 0; line < MODEL_LINES; line++) {
		if (!rig_has(rig, line))
			continue;

		suspect = sound;
		suspect.stuck_low = BIT(line);
		suspects_add(search, &suspect);
		suspect = sound;
		suspect.stuck_high = BIT(line);
		suspects_add(search, &suspect);

		for (int second = line + 1; second < MODEL_LINES; second++) {
			suspect = sound;
			swap_pins(&suspect, line, second);
			if (rig_has(rig, second))
				suspects_add(search, &suspect);
		}
	}
}

/* Whether a line is a bit of the character, or of the number of its cell */
static bool line_has_text(const struct rig *rig, int line)
{
	return rig_has(rig, line) && line < LINE_A0 + (rig->digits == 8 ? 3 : 2);
}

/* Add each order of the lines from @line down, each within its group. */
static void suspects_add_orders(struct search *search, struct suspect *suspect, int line, int swaps)
{
	while (line >= 0 && !line_has_text(&search->rig, line))
		line--;
	if (line < 0) {
		/* An order with one swap is already a suspect, as a single fault. */
		if (swaps > 1)
			suspects_add(search, suspect);
		return;
	}

	for (int other = line; other >= (line < LINE_A0 ? LINE_D0 : LINE_A0); other--) {
		swap_pins(suspect, line, other);
		suspects_add_orders(search, suspect, line - 1, other == line ? swaps : swaps + 1);
		swap_pins(suspect, line, other);
	}
	if (line == LINE_D7 && !search->loads)
		search->loads = search->count;
}

void search_start(struct search *search, const struct rig *rig)
{
	struct suspect suspect = model_sound(rig);

	*search = (struct search) { .rig = *rig, .seed = 1 };
	suspects_add_singles(search);
	search->singles = search->count;
	suspects_add_orders(search, &suspect, LINE_FL - 1, 0);
}

int search_doubles(const struct search *search, const struct suspect *suspect,
		   struct suspect *doubles)
{
	unsigned int stuck = suspect->stuck_low | suspect->stuck_high;
	int count = 0;

	for (int pin = 0; pin < MODEL_LINES; pin++) {
		struct suspect low = *suspect, high = *suspect;
		/* Without glyphs, D7 may just as well be tied low. */
		bool unused = pin == LINE_D7 && suspect->pin_of[pin] == pin &&
			      !search->rig.has_glyphs;

		if (!line_has_text(&search->rig, pin) || stuck & BIT(pin))
			continue;

		low.stuck_low |= BIT(pin);
		if (!unused && search_confirms(search, suspect, &low))
			doubles[count++] = low;
		high.stuck_high |= BIT(pin);
		if (search_confirms(search, suspect, &high))
			doubles[count++] = high;
	}
	return count;
}
