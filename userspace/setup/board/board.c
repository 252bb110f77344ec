// SPDX-License-Identifier: GPL-2.0-only
/*
 * The description of a board, and what follows from it.
 */
#include <stdlib.h>
#include <string.h>

#include "setup/board/board.h"

struct board *board_new(const char *name)
{
	struct board *board = must(calloc(1, sizeof(*board)));

	board->name = name;
	board->wires = must(malloc(sizeof(*board->wires)));
	board->i2c_address.value = BOARD_FIRST_ADDRESS;
	board->i2c_bus = format_text(BOARD_DEFAULT_BUS);
	board->rows.value = 1;
	return board;
}

struct board *board_copy(const struct board *board)
{
	struct board *copy = must(malloc(sizeof(*copy)));

	*copy = *board;
	copy->wires = must(calloc(board->count + 1, sizeof(*board->wires)));
	memcpy(copy->wires, board->wires, board->count * sizeof(*board->wires));
	copy->i2c_bus = copy_text(board->i2c_bus);
	copy->label = board->label ? copy_text(board->label) : NULL;
	copy->findings = NULL;
	copy->finding_count = 0;

	return copy;
}

void board_free(struct board *board)
{
	for (int i = 0; i < board->finding_count; i++)
		free(board->findings[i].text);
	free(board->findings);
	free(board->label);
	free(board->i2c_bus);
	free(board->wires);
	free(board);
}

bool board_set_part(struct board *board, const char *typed)
{
	board->part = part_find(typed, board->number);
	memcpy(board->title, board->number, sizeof(board->title));
	to_upper_case(board->title);

	return board->part;
}

/* Return how many wires come before this one. */
static int board_position(const struct board *board, enum signal signal, int index)
{
	int position = 0;

	for_each_wire(wire, board)
		if (wire->signal < signal || (wire->signal == signal && wire->index < index))
			position++;
	return position;
}

const struct wire *board_wire(const struct board *board, enum signal signal, int index)
{
	for_each_wire(wire, board)
		if (wire->signal == signal && wire->index == index)
			return wire;
	return NULL;
}

void board_connect(struct board *board, const struct wire *wire)
{
	int position = board_position(board, wire->signal, wire->index);

	if (!board_wire(board, wire->signal, wire->index)) {
		board->wires = must(reallocarray(board->wires, board->count + 1, sizeof(*wire)));
		memmove(board->wires + position + 1, board->wires + position,
			(board->count++ - position) * sizeof(*wire));
		board->lines[wire->signal]++;
	}
	board->wires[position] = *wire;
}

void board_move(struct board *board, const struct wire *wire, const struct line *line)
{
	board->wires[board_position(board, wire->signal, wire->index)].line = *line;
}

bool board_same_wires(const struct board *a, const struct board *b)
{
	for_each_wire(wire, a) {
		const struct wire *other = board_wire(b, wire->signal, wire->index);

		if (!other || !line_is(&wire->line, &other->line))
			return false;
	}
	return a->count == b->count && a->reverse.value == b->reverse.value;
}

void board_disconnect(struct board *board, enum signal signal, int index)
{
	int first = board_position(board, signal, index);
	int end = board_position(board, signal + 1, 0);

	memmove(board->wires + first, board->wires + end,
		(board->count - end) * sizeof(*board->wires));
	board->count -= end - first;
	board->lines[signal] -= end - first;
}

bool line_is(const struct line *a, const struct line *b)
{
	return a->place != PLACE_UNKNOWN && a->place == b->place && a->number == b->number &&
	       !strcmp(a->label, b->label);
}

const struct wire *board_wire_on(const struct board *board, const struct line *line)
{
	for_each_wire(wire, board)
		if (line_is(&wire->line, line))
			return wire;
	return NULL;
}

bool board_uses(const struct board *board, enum place place)
{
	for_each_wire(wire, board)
		if (wire->line.place == place)
			return true;
	return false;
}

bool board_has_pin(const struct board *board, enum signal signal)
{
	if (signal_is_chain(signal))
		return board_on_chain(board) && expander_pin(board->expander, signal);
	if (!board->part)
		return signal != SIGNAL_SELECT;
	return part_pin(board->part, signal, 0);
}

bool board_on_i2c(const struct board *board)
{
	return board->expander && !board->expander->chain;
}

bool board_on_chain(const struct board *board)
{
	return board->expander && board->expander->chain;
}

int board_registers(const struct board *board)
{
	unsigned int highest = 0;

	for_each_wire(wire, board)
		if (wire->line.place == PLACE_EXPANDER && wire->line.number > highest)
			highest = wire->line.number;
	return (int)(highest / REGISTER_LINES) + 1;
}

/* The select line of module 0 is always low, which is just what a second enable needs. */
bool board_has_second_enable(const struct board *board)
{
	return board->lines[SIGNAL_SELECT] == 1 && board->modules.value == 1 && board->part &&
	       part_second_enable(board->part) && (board->lines[SIGNAL_CE] || board->joined);
}

bool board_has_decoder(const struct board *board)
{
	return board->lines[SIGNAL_SELECT] && !board_has_second_enable(board);
}

int board_enable_pin(const struct board *board)
{
	return board->enable_pin ?: part_pin(board->part, SIGNAL_CE, 0);
}

enum signal board_decoded_signal(const struct board *board)
{
	return part_pin(board->part, SIGNAL_CE, 0) ? SIGNAL_CE : SIGNAL_WR;
}

bool board_owns_expander(const struct board *board)
{
	return board_on_i2c(board) && !board->share_expander.value &&
	       !board_uses(board, PLACE_HEADER) && !board_uses(board, PLACE_CONTROLLER);
}

/* The other buses are on different lines from model to model. */
int board_bus_gpio(const struct board *board)
{
	if (!board_on_i2c(board))
		return -1;
	if (!strcmp(board->i2c_bus, "i2c0"))
		return 0;
	return strcmp(board->i2c_bus, "i2c1") ? -1 : 2;
}

int board_module(const struct board *board, int index)
{
	return board->reverse.value ? board->modules.value - 1 - index : index;
}

int board_levels(const struct board *board)
{
	bool control = board->lines[SIGNAL_ADDRESS] > 3 || board->lines[SIGNAL_CU];

	if (control && board->part->levels)
		return board->part->levels;
	return board->lines[SIGNAL_BL] ? 1 : 0;
}

bool board_reads_computer(const struct board *board)
{
	for_each_wire(wire, board)
		if (wire->signal == SIGNAL_DATA && wire->line.place != PLACE_EXPANDER)
			return board->read_back.value;
	return false;
}

bool board_same_expander(const struct board *a, const struct board *b)
{
	if (!board_on_i2c(a) || !board_on_i2c(b) || a->i2c_address.value != b->i2c_address.value)
		return false;
	if (a->bus_path && b->bus_path)
		return !strcmp(a->bus_path, b->bus_path);
	return !strcmp(a->i2c_bus, b->i2c_bus);
}

/* Count the lines of a board, other than those of its expander, that another has too. */
static int board_shared_lines(const struct board *board, const struct board *other)
{
	int count = 0;

	for_each_wire(wire, board)
		if (wire->line.place != PLACE_EXPANDER && board_wire_on(other, &wire->line))
			count++;
	return count;
}

bool board_overlaps(const struct board *a, const struct board *b)
{
	return board_shared_lines(a, b) || board_same_expander(a, b);
}

bool board_mostly_shared(const struct board *a, const struct board *b)
{
	int shared = board_shared_lines(a, b);

	return (2 * shared > board_shared_lines(a, a) && 2 * shared > board_shared_lines(b, b)) ||
	       board_same_expander(a, b);
}

const char *board_signal_name(const struct board *board, enum signal signal)
{
	if (signal == SIGNAL_RST && board->part && part_digits(board->part) == 4)
		return "CLR";
	return signals[signal].pin;
}
