// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order of the modules. Each is told to show a mark of its own all over, and the user says
 * which mark is where.
 */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/report.h"
#include "setup/diagnosis/loan.h"
#include "setup/diagnosis/pattern.h"

/* From these come the 16 characters that marks are made of. */
#define CHARACTERS	"ABCDEFGHJKMNPQRSTUVWXYZ23456789+-*/=<>#$%&()"
#define BASE		16
#define MAX_ANSWER	(MAX_TYPED * MODEL_MAX_CELLS)
#define UNKNOWN		(-1)

/**
 * struct order - the check
 * @dialogue: what it is a part of
 * @count: how many modules there are
 * @width: the characters of a mark; two if there are more than BASE modules
 * @characters: those that the wiring can show
 * @codes: what has to be written for each
 * @driven_by: for each place from the left, the module as which it is written to, or UNKNOWN
 */
struct order {
	struct dialogue *dialogue;
	int count;
	int width;
	char characters[BASE];
	unsigned char codes[BASE];
	int driven_by[BOARD_MAX_MODULES];
};

/* Find characters and a brightness that come out right over the lines as they are. */
static bool order_prepare(struct order *order, const struct suspect *known, struct pattern *pattern)
{
	const struct rig *rig = &order->dialogue->search.rig;
	char shown[0x80];
	int found = 0;

	for (int code = 0; code < 0x80; code++) {
		struct outlook outlook;

		memset(pattern->codes, code, sizeof(pattern->codes));
		outlook = model_predict(rig, known, pattern);
		shown[code] = outlook.cells[0];
		if ((int)strspn(outlook.cells, (char []) { outlook.cells[0], '\0' }) < rig->digits)
			shown[code] = LOOK_ANY;
	}

	for (const char *each = CHARACTERS; *each && found < BASE; each++) {
		const char *code = memchr(shown, *each, sizeof(shown));

		if (code) {
			order->characters[found] = *each;
			order->codes[found++] = code - shown;
		}
	}
	return found == BASE;
}

/* Return which of the characters a mark has at a place. */
static int order_digit(const struct order *order, int mark, int place)
{
	return order->width == 2 && place % 2 == 0 ? mark / BASE : mark % BASE;
}

static int order_read_mark(const struct order *order, const char *looks)
{
	for (int mark = 0; mark < order->count; mark++)
		if (looks[0] == order->characters[order_digit(order, mark, 0)] &&
		    looks[order->width - 1] == order->characters[order_digit(order, mark, 1)])
			return mark;
	return UNKNOWN;
}

/* Drop the blanks that a user has put between @count modules. If a mark is missing, they stay. */
static void order_close_gaps(const struct order *order, int count, char *answer)
{
	char closed[MAX_ANSWER];
	int length = 0;

	memset(closed, LOOK_ANY, sizeof(closed));
	for (int i = 0; i < MAX_ANSWER; i++)
		if (answer[i] != LOOK_DARK && answer[i] != LOOK_ANY)
			closed[length++] = answer[i];
	if (length == count * order->width || length == count * order->dialogue->search.rig.digits)
		memcpy(answer, closed, sizeof(closed));
}

/* Ask for the marks of some places. A user may also type each of their cells. */
static void order_ask(const struct order *order, int first, int count, int *marks)
{
	int digits = order->dialogue->search.rig.digits, step = order->width;
	char expected[MAX_TYPED + 1] = "", answer[MAX_ANSWER], *statement;

	for (int i = 0; i < count * order->width; i++)
		expected[i] = order->characters[order_digit(order, first + i / order->width, i)];

	if (order->width == 1)
		statement = format_text("Each module has one character all over. Taking one of each, the display should read %s.",
					expected);
	else
		statement = format_text("Taking the first two cells of modules %d to %d, the display should read %s.",
					first, first + count - 1, expected);
	pattern_ask(order->dialogue, statement, expected, answer, sizeof(answer));
	free(statement);
	order_close_gaps(order, count, answer);

	if (answer[(count - 1) * digits] != LOOK_ANY && answer[count * order->width] != LOOK_ANY)
		step = digits;
	for (int i = 0; i < count; i++)
		marks[first + i] = order_read_mark(order, &answer[i * step]);
}

/* Have each module show the mark that @given names, and ask which mark is at each place. */
static void order_step(const struct order *order, const struct pattern *pattern, const int *given,
		       int *marks)
{
	int digits = order->dialogue->search.rig.digits, at_once = MAX_TYPED / order->width;
	unsigned char codes[BOARD_MAX_MODULES * MODEL_MAX_CELLS];

	for (int cell = 0; cell < order->count * digits; cell++)
		codes[cell] = order->codes[order_digit(order, given[cell / digits], cell)];
	loan_show(order->dialogue->display, pattern, codes);

	for (int first = 0; first < order->count; first += at_once) {
		int left = order->count - first;

		order_ask(order, first, left < at_once ? left : at_once, marks);
	}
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
	/* The answers say nothing of a line that picked no module, so give it an unused input. */
	for (int line = 0; line < lines; line++) {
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
		print_line("Unplug the Pi, and wire them as hdspctl board --svg draws them.");
		return VERDICT_FAULTY;
	}
	return pattern_give_up();
}

enum verdict order_check(struct dialogue *dialogue, const struct suspect *known)
{
	struct order order = { dialogue, .count = dialogue->board->modules.value };
	struct pattern pattern = { .level = dialogue->search.rig.top_level };
	int given[BOARD_MAX_MODULES], marks[BOARD_MAX_MODULES];
	size_t size = order.count * sizeof(*given);

	if (order.count == 1)
		return VERDICT_SOUND;

	order.width = order.count > BASE ? 2 : 1;
	while (!order_prepare(&order, known, &pattern))
		if (--pattern.level <= 0)
			return pattern_give_up();

	for (int module = 0; module < order.count; module++)
		given[module] = module;
	order_step(&order, &pattern, given, order.driven_by);
	if (!memcmp(given, order.driven_by, size))
		return VERDICT_SOUND;

	if (board_has_decoder(dialogue->board) ? !order_mend_decoder(&order) :
						 !order_is_whole(&order))
		return order_give_up(&order);
	if (!board_has_decoder(dialogue->board))
		order_move_strobes(&order);

	print_line("The modules are in another order:");
	order_describe(&order);
	print_line("To confirm that:");
	for (int place = 0; place < order.count; place++)
		if (order.driven_by[place] != UNKNOWN)
			given[order.driven_by[place]] = place;
	order_step(&order, &pattern, given, marks);

	for (int place = 0; place < order.count; place++)
		if (order.driven_by[place] != UNKNOWN && marks[place] != place)
			return pattern_give_up();
	return VERDICT_CROSSED;
}
