// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of a board's wires.
 */
#include <stdlib.h>

#include "lib/report.h"
#include "setup/board/board.h"

char *wire_name(const struct board *board, const struct wire *wire)
{
	const char *name = board_signal_name(board, wire->signal);

	if (wire->signal == SIGNAL_SELECT && board_has_second_enable(board))
		return copy_text(board->part->package[part_second_enable(board->part) - 1] + 1);
	if (signal_is_number(wire->signal))
		return format_text("%s%d", name, wire->index);
	if (board->lines[wire->signal] > 1)
		return format_text("%s (module %d)", name, board_module(board, wire->index));
	return copy_text(name);
}

/* Return its pin on the part, or 0 if it goes to a decoder or a shift register. */
static int wire_pin(const struct board *board, const struct wire *wire)
{
	if (wire->signal == SIGNAL_SELECT && board_has_second_enable(board))
		return part_second_enable(board->part);
	if (board_has_decoder(board) && wire->signal == board_decoded_signal(board))
		return 0;
	if (wire->signal == SIGNAL_CE)
		return board_enable_pin(board);
	return part_pin(board->part, wire->signal,
			signal_is_number(wire->signal) ? wire->index : 0);
}

char *wire_target(const struct board *board, const struct wire *wire)
{
	if (signal_is_chain(wire->signal))
		return format_text("the register's pin %d",
				   expander_pin(board->expander, wire->signal));
	if (wire_pin(board, wire))
		return format_text("pin %d", wire_pin(board, wire));
	return copy_text("the decoder");
}

static char *wire_output(const struct board *board, const struct line *line)
{
	char *name = line_pin_name(board, line), *text;
	int pin = package_pin(board->expander->package, name);

	if (board_on_chain(board))
		text = format_text("Q%u (register %u, %s, pin %d)", line->number,
				   line->number / REGISTER_LINES, name, pin);
	else
		text = format_text("%s (expander pin %d)", name, pin);
	free(name);
	return text;
}

char *wire_line(const struct board *board, const struct wire *wire)
{
	const struct line *line = &wire->line;

	if (line->place == PLACE_HEADER)
		return format_text("GPIO %u (header pin %d)", line->number,
				   header_pin(line->number));
	if (line->place == PLACE_EXPANDER && (board_on_chain(board) || !wire->owner))
		return wire_output(board, line);
	return format_text("%s line %u", wire->owner ?: line->label, line->number);
}

void board_print_wires(const struct board *board)
{
	if (board_owns_expander(board))
		print_line("%s, %s, on its own %s", board->name, board->number,
			   board->expander->name);
	else if (board_on_chain(board))
		print_line("%s, %s, behind %d × %s", board->name, board->number,
			   board_registers(board), board->expander->title);
	else
		print_line("%s, %s", board->name, board->number);
	print_line("%-16s %-8s %s", "signal", "pin", "line");

	for_each_wire(wire, board) {
		char *name = wire_name(board, wire), *line = wire_line(board, wire);

		if (wire_pin(board, wire))
			print_line("%-16s %-8d %s", name, wire_pin(board, wire), line);
		else if (signal_is_chain(wire->signal))
			print_line("%-16s %-8s %s", name, "register", line);
		else
			print_line("%-16s %-8s %s", name, "decoder", line);
		free(line);
		free(name);
	}
}
