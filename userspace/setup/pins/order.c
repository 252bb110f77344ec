// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order of the modules. Each is told to show a mark of its own, and the user says which mark
 * is where. That is done twice, with other marks, and a third time if the two disagree.
 */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/report.h"
#include "setup/pins/loan.h"
#include "setup/pins/pattern.h"

/* The marks are the first of these that the wiring can show, and no two look alike. */
#define CHARACTERS	LOOKS_CLEAR "12568#$%&*+-/<=>()"
#define MARKS		16
/* No question asks for more modules. */
#define AT_ONCE		16
#define TURNS		3
#define UNKNOWN		(-1)

/**
 * struct order - the check
 * @dialogue: what it is a part of
 * @count: how many modules there are
 * @guided: the questions say what to expect
 * @pattern: the brightness to show the marks at
 * @marks: the characters
 * @codes: what has to be written for each
 * @driven_by: for each place from the left, the module as which it is written to, or UNKNOWN
 */
struct order {
	struct dialogue *dialogue;
	int count;
	bool guided;
	struct pattern pattern;
	char marks[MARKS];
	unsigned char codes[MARKS];
	int driven_by[BOARD_MAX_MODULES];
};

/*
 * Give the cells of a module the code of a mark. With D7 wired, any code but 0 may turn into a
 * dense glyph, and a part is rated for only one of those.
 */
static void order_fill(const struct rig *rig, unsigned char *cells, int code)
{
	memset(cells, rig_has(rig, LINE_D7) ? 0 : code, rig->digits);
	cells[0] = code;
}

/* Find marks that come out right over the lines as they are, at the pattern's brightness. */
static bool order_find_marks(struct order *order, const struct suspect *known)
{
	const struct rig *rig = &order->dialogue->search.rig;
	unsigned char shown[GLYPH_CODE] = { 0 };
	int found = 0;

	for (int code = 0; code < GLYPH_CODE; code++) {
		struct outlook outlook;

		order_fill(rig, order->pattern.codes, code);
		outlook = model_predict(rig, known, &order->pattern);
		shown[code] = outlook.clearing ? LOOK_ANY : outlook.cells[0];
	}

	for (const char *each = CHARACTERS; *each && found < MARKS; each++) {
		const unsigned char *code = memchr(shown, *each, sizeof(shown));

		if (code) {
			order->marks[found] = *each;
			order->codes[found++] = code - shown;
		}
	}
	return found == MARKS;
}

/* Return the number of the mark that a key stands for, or UNKNOWN. */
static int order_read_mark(const struct order *order, char key)
{
	for (int mark = 0; mark < MARKS; mark++)
		if (look_keys(order->marks[mark]) & key_bit(key))
			return mark;
	return UNKNOWN;
}

/* Ask for the marks at @count places from @first on, where those of @given should be. */
static void order_ask(const struct order *order, int first, int count, const int *given, int *seen)
{
	int digits = order->dialogue->search.rig.digits, step = 1, length;
	char expected[AT_ONCE + 1] = "", *keys;

	for (int i = 0; i < count; i++)
		expected[i] = order->marks[given[first + i]];

	print_line("%s", "");
	if (count == order->count)
		print_line("Read only the first cell of each module, from the left.");
	else
		print_line("Read only the first cell of modules %d to %d, counted from 0 at the left.",
			   first, first + count - 1);
	if (order->guided)
		print_line("Together they should read:");
	keys = pattern_ask(order->dialogue, order->guided ? expected : NULL, count);

	/* A user may also type every cell, with or without a blank after each module. */
	length = (int)strlen(keys);
	if (length > (count - 1) * digits && length > count)
		step = length > count * digits ? digits + 1 : digits;
	for (int i = 0; i < count; i++) {
		seen[first + i] = UNKNOWN;
		if (i * step < length)
			seen[first + i] = order_read_mark(order, keys[i * step]);
	}
	free(keys);
}

/* Have each module show the mark that @given names, and ask which mark is at each place. */
static void order_show(struct order *order, const int *given, int *seen)
{
	const struct rig *rig = &order->dialogue->search.rig;
	unsigned char codes[BOARD_MAX_MODULES * MODEL_MAX_CELLS];

	for (int module = 0; module < order->count; module++)
		order_fill(rig, &codes[module * rig->digits], order->codes[given[module]]);
	loan_show(order->dialogue->display, &order->pattern, codes);

	for (int first = 0; first < order->count; first += AT_ONCE) {
		int left = order->count - first;

		order_ask(order, first, left < AT_ONCE ? left : AT_ONCE, given, seen);
	}
	if (memcmp(given, seen, order->count * sizeof(*seen)) != 0)
		order->guided = false;
}

/*
 * Find the module at each place. With more modules than marks, their numbers are shown digit by
 * digit. Each turn has other marks, so a module that just keeps an old one does not agree twice.
 */
static void order_take_turn(struct order *order, int turn, int *modules)
{
	int shift = turn * (MARKS / TURNS);

	memset(modules, 0, order->count * sizeof(*modules));
	for (int unit = 1; unit < order->count; unit *= MARKS) {
		int given[BOARD_MAX_MODULES], seen[BOARD_MAX_MODULES];

		for (int module = 0; module < order->count; module++)
			given[module] = (module / unit + shift) % MARKS;
		order_show(order, given, seen);

		for (int place = 0; place < order->count; place++) {
			if (modules[place] != UNKNOWN)
				modules[place] += (seen[place] + MARKS - shift) % MARKS * unit;
			if (seen[place] == UNKNOWN || modules[place] >= order->count)
				modules[place] = UNKNOWN;
		}
	}
}

/* Find what drives each place, by two turns that agree on it. Return false if no marks show. */
static bool order_find(struct order *order, const struct suspect *known)
{
	int first[BOARD_MAX_MODULES], second[BOARD_MAX_MODULES], *third = order->driven_by;
	size_t size = order->count * sizeof(*first);

	order->pattern.level = order->dialogue->search.rig.top_level;
	while (!order_find_marks(order, known))
		if (--order->pattern.level <= 0)
			return false;

	order_take_turn(order, 0, first);
	order_take_turn(order, 1, second);
	if (memcmp(first, second, size) != 0)
		order_take_turn(order, 2, third);

	for (int place = 0; place < order->count; place++) {
		if (first[place] == second[place])
			order->driven_by[place] = first[place];
		else if (third[place] != first[place] && third[place] != second[place])
			order->driven_by[place] = UNKNOWN;
	}
	return true;
}

/* Give the strobes of the module at each place the lines that have been seen to drive it. */
static void order_move_strobes(const struct order *order)
{
	const struct board *board = order->dialogue->board;

	for_each_wire(wire, board) {
		int module = board_module(board, wire->index);
		const struct wire *real;

		if (signal_is_number(wire->signal) || board->lines[wire->signal] == 1)
			continue;

		real = board_wire(board, wire->signal,
				  board_module(board, order->driven_by[module]));
		board_move(order->dialogue->found, wire, &real->line);
	}
}

/* Return the input of the decoder that a select line goes to, or UNKNOWN. */
static int order_input_of(const struct order *order, const struct board *as, int line)
{
	for (int place = 0; place < order->count; place++) {
		int output = board_module(as, place);

		if (order->driven_by[place] != UNKNOWN && !(output & (output - 1)) &&
		    board_module(order->dialogue->board, order->driven_by[place]) == 1 << line)
			return ffs(output) - 1;
	}
	return UNKNOWN;
}

/* Whether an order of the select lines explains it all, with the outputs as in the found board */
static bool order_move_selects(struct order *order)
{
	const struct board *board = order->dialogue->board;
	struct board *found = order->dialogue->found;
	int lines = board->lines[SIGNAL_SELECT], inputs[BOARD_MAX_MODULES];
	unsigned int used = 0;

	for (int line = 0; line < lines; line++) {
		inputs[line] = order_input_of(order, found, line);
		if (inputs[line] != UNKNOWN)
			used |= 1U << inputs[line];
	}
	/* A spare line picks no module, so give it an unused input. */
	for (int line = 0; line < lines; line++) {
		if (inputs[line] == UNKNOWN && 1 << line < order->count)
			return false;
		if (inputs[line] == UNKNOWN)
			inputs[line] = ffs((int)~used) - 1;
		used |= 1U << inputs[line];
	}
	if (used != (1U << lines) - 1)
		return false;

	for (int module = 0; module < order->count; module++) {
		int output = 0;

		for (int line = 0; line < lines; line++)
			output |= (board_module(board, module) >> line & 1) << inputs[line];
		if (output < order->count &&
		    order->driven_by[board_module(found, output)] != module)
			return false;
	}

	for (int line = 0; line < lines; line++)
		board_move(found, board_wire(board, SIGNAL_SELECT, inputs[line]),
			   &board_wire(board, SIGNAL_SELECT, line)->line);
	return true;
}

static bool order_mend_decoder(struct order *order)
{
	struct setting *reverse = &order->dialogue->found->reverse;

	if (order_move_selects(order))
		return true;

	reverse->value = !reverse->value;
	return order_move_selects(order);
}

/* Whether each place has shown the mark of another module than all other places */
static bool order_is_whole(const struct order *order)
{
	bool seen[BOARD_MAX_MODULES] = { false };

	for (int place = 0; place < order->count; place++) {
		int module = order->driven_by[place];

		if (module == UNKNOWN || seen[module])
			return false;
		seen[module] = true;
	}
	return true;
}

static void order_describe(const struct order *order)
{
	const struct board *board = order->dialogue->board;

	for_each_wire(wire, order->dialogue->found) {
		bool picks = wire->signal == SIGNAL_SELECT ||
			     (wire->signal <= SIGNAL_CE && board->lines[wire->signal] > 1);
		const struct wire *said = board_wire_on(board, &wire->line);

		if (picks && said->index != wire->index)
			print_line("  %s goes to %s, %s, and not to %s.", wire_line(board, said),
				   wire_name(board, wire), wire_target(board, wire),
				   wire_name(board, said));
	}
	if (order->dialogue->found->reverse.value != board->reverse.value)
		print_line("  The decoder's outputs go to the modules in the other direction.");
}

static enum verdict order_give_up(const struct order *order)
{
	for (int place = 0; place < order->count; place++)
		if (order->driven_by[place] == UNKNOWN)
			print_line("Module %d, counted from 0 at the left, has shown no module's character. Check its wires, and first those that pick it: WR, CE or the decoder's.",
				   place);
	if (board_has_decoder(order->dialogue->board) && order_is_whole(order)) {
		print_line("The decoder's outputs go to the modules in no order that a board file can say.");
		print_line("Unplug the Pi, and wire them as %s board --svg draws them.",
			   order->dialogue->command);
		return VERDICT_FAULTY;
	}
	return verdict_of_none(order->dialogue);
}

enum verdict order_check(struct dialogue *dialogue, const struct suspect *known)
{
	struct order order = { dialogue, .count = dialogue->board->modules.value, .guided = true };
	bool straight = true;

	if (order.count == 1)
		return VERDICT_SOUND;
	if (!order_find(&order, known))
		return verdict_of_none(dialogue);

	for (int place = 0; place < order.count; place++)
		straight &= order.driven_by[place] == place;
	if (straight)
		return VERDICT_SOUND;

	if (board_has_decoder(dialogue->board)) {
		if (!order_mend_decoder(&order))
			return order_give_up(&order);
	} else {
		if (!order_is_whole(&order))
			return order_give_up(&order);
		order_move_strobes(&order);
	}

	print_line("The modules are in another order:");
	order_describe(&order);
	return VERDICT_CROSSED;
}

bool order_reaches_others(struct dialogue *dialogue)
{
	struct order order = { dialogue, .count = dialogue->board->modules.value };

	if (order.count == 1 || !order_find(&order, dialogue->search.suspects))
		return false;

	for (int place = 1; place < order.count; place++)
		if (order.driven_by[place] != UNKNOWN)
			return true;
	return false;
}
