// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a board can work. These are the rules of kernel/bus/wiring.c, said before a
 * reboot and in the words of the file. The tests in random-boards.sh hold the two together.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/report.h"
#include "setup/board/board.h"

#define MAX_SELECT_LINES	6
/* A file with more is of another kind. */
#define MAX_FINDINGS		50

/* Keep the findings in the order of their lines. */
static void board_add_finding(struct board *board, int file_line, bool warning, char *text)
{
	struct finding finding = { file_line, warning, text };
	int place = board->finding_count;

	if (!finding.warning)
		board->mistakes++;
	if (place == MAX_FINDINGS) {
		free(finding.text);
		return;
	}

	board->findings = must(reallocarray(board->findings, place + 1, sizeof(finding)));
	for (; place && board->findings[place - 1].file_line > finding.file_line; place--)
		board->findings[place] = board->findings[place - 1];
	board->findings[place] = finding;
	board->finding_count++;
}

void board_mistake(struct board *board, int file_line, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	board_add_finding(board, file_line, false, format_list(format, arguments));
	va_end(arguments);
}

void board_warning(struct board *board, int file_line, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	board_add_finding(board, file_line, true, format_list(format, arguments));
	va_end(arguments);
}

void board_report(const struct board *board)
{
	for (int i = 0; i < board->finding_count; i++) {
		const struct finding *finding = &board->findings[i];

		complain("%s:%d: %s%s", board->name, MAX(finding->file_line, 1),
			 finding->warning ? "warning: " : "", finding->text);
	}
	if (board->finding_count == MAX_FINDINGS)
		complain("%s may have more mistakes; is it the right file?", board->name);
}

/* Return the last wire of a signal, which is the one to blame for a wrong count; or NULL. */
static const struct wire *check_last(const struct board *board, enum signal signal)
{
	const struct wire *last = NULL;

	for_each_wire(wire, board)
		if (wire->signal == signal)
			last = wire;
	return last;
}

/* A CE on the lines of WR is joined to it, and so has no wires of its own. */
static void check_joined(struct board *board)
{
	bool same = board->lines[SIGNAL_CE] && board->lines[SIGNAL_CE] == board->lines[SIGNAL_WR];

	for (int i = 0; same && i < board->lines[SIGNAL_CE]; i++)
		same = line_is(&board_wire(board, SIGNAL_CE, i)->line,
			       &board_wire(board, SIGNAL_WR, i)->line);

	/* A line for CE on a part without that pin is a mistake, which check_count() reports. */
	if (same && board->part && !part_pin(board->part, SIGNAL_CE, 0) &&
	    !board->lines[SIGNAL_SELECT])
		return;

	if (same && board->part && board->part->enable_leads)
		board_warning(board, check_last(board, SIGNAL_CE)->file_line,
			      "an %s needs CE low before WR falls; tie CE low, or give it a line",
			      board->title);
	if (same) {
		board->joined_file_line = check_last(board, SIGNAL_CE)->file_line;
		board_disconnect(board, SIGNAL_CE, 0);
	}

	/* The CE of an eight-digit part has to pulse. */
	board->joined = same || (board->part && part_digits(board->part) == 8 &&
				 !board->lines[SIGNAL_CE]);
}

static void check_data_or_address(struct board *board, enum signal signal)
{
	const struct wire *last = check_last(board, signal);
	const char *pin = signals[signal].pin;
	int least = signal == SIGNAL_DATA ? BOARD_MIN_DATA_LINES : part_address_lines(board->part);
	int missing = 0, most = least;

	while (part_pin(board->part, signal, most))
		most++;
	while (board_wire(board, signal, missing))
		missing++;

	/* The list of keys says what is missing then. */
	if (board->unknown_keys && missing < least)
		return;

	if (!last)
		board_mistake(board, board->part_file_line,
			      "the %s needs %s0 to %s%d; add %s = LINES",
			      board->title, pin, pin, least - 1, signals[signal].key);
	else if (last->index >= most)
		board_mistake(board, last->file_line,
			      "%s: the %s has no %s%d; give %s0 to %s%d only",
			      last->key, board->title, pin, most, pin, pin, most - 1);
	else if (missing < least)
		board_mistake(board, last->file_line,
			      "%s: %s%d has no line; the %s needs %s0 to %s%d",
			      signals[signal].key, pin, missing, board->title, pin,
			      pin, least - 1);
	else if (missing < last->index)
		board_mistake(board, last->file_line,
			      "%s: it needs %s%d too; wire both, or neither",
			      last->key, pin, missing);
}

static void check_count(struct board *board, enum signal signal)
{
	const struct wire *last = check_last(board, signal);
	bool decoded = board->lines[SIGNAL_SELECT];
	bool strobe = signal == SIGNAL_WR || signal == SIGNAL_CE;
	int most = strobe && !decoded ? BOARD_MAX_MODULES : 1;

	if (signal == SIGNAL_SELECT)
		most = MAX_SELECT_LINES;

	if (!last && signal == SIGNAL_WR && !board->unknown_keys)
		board_mistake(board, board->part_file_line, "the %s needs WR; add wr = LINE",
			      board->title);
	else if (last && signal != SIGNAL_SELECT && !(strobe && decoded) &&
		 !part_pin(board->part, signal, 0))
		board_mistake(board, last->file_line, "%s: the %s has no %s pin; take it out",
			      last->key, board->title,
			      board_signal_name(board, signal));
	else if (last && board->lines[signal] > most && most == 1 && strobe)
		board_mistake(board, last->file_line,
			      "%s: give one line, since the decoder picks the module", last->key);
	else if (last && board->lines[signal] > most && most == 1)
		board_mistake(board, last->file_line, "%s: give one line, which all modules share",
			      last->key);
	else if (last && board->lines[signal] > most)
		board_mistake(board, last->file_line, "%s: give at most %d lines", last->key, most);
}

static void check_line_twice(struct board *board, const struct wire *first,
			     const struct wire *second, const char *line)
{
	const struct wire *later = first->file_line > second->file_line ? first : second;
	const struct wire *other = later == second ? first : second;
	const char *hint = "";

	if (board_on_chain(board) && first->line.place == PLACE_EXPANDER &&
	    first->line.number < REGISTER_LINES)
		hint = ". QA to QH are those of the first register; the second starts at Q8";

	if (!strcmp(first->key, second->key))
		board_mistake(board, second->file_line, "%s: %s is in the list twice%s",
			      second->key, line, hint);
	else
		board_mistake(board, later->file_line,
			      "%s: %s is the line of %s too; give each its own%s", later->key, line,
			      other->key, hint);
}

static void check_lines(struct board *board)
{
	int sda = board_bus_gpio(board);

	for_each_wire(wire, board) {
		const struct wire *first = board_wire_on(board, &wire->line);
		char *line = wire_line(board, wire);
		int gpio = wire->line.place == PLACE_HEADER ? (int)wire->line.number : -2;

		if (first && first != wire) {
			check_line_twice(board, first, wire, line);
		} else if (sda >= 0 && (gpio == sda || gpio == sda + 1)) {
			board_mistake(board, wire->file_line,
				      "%s: the expander's bus needs %s for %s; use another line",
				      wire->key, line, gpio == sda ? "SDA" : "SCL");
		} else if (gpio == 0 || gpio == 1) {
			board_warning(board, wire->file_line,
				      "%s: at boot, a Pi's firmware reads the EEPROM of a HAT through %s",
				      wire->key, line);
		}
		free(line);
	}
}

static void check_grid(struct board *board)
{
	int write = board->lines[SIGNAL_WR], enable = board->lines[SIGNAL_CE];
	int select = MIN(board->lines[SIGNAL_SELECT], MAX_SELECT_LINES);
	struct setting *modules = &board->modules;

	if (board->unread[SIGNAL_WR] || board->unread[SIGNAL_CE] || board->unread[SIGNAL_SELECT] ||
	    !write || (setting_is_given(modules) && !modules->value))
		return;

	if (select && !modules->value)
		board_mistake(board, check_last(board, SIGNAL_SELECT)->file_line,
			      "select: say how many modules the decoder has; add modules = NUMBER");
	else if (select && modules->value > 1 << select)
		board_mistake(board, check_last(board, SIGNAL_SELECT)->file_line,
			      "select: these lines reach only %d of the %d modules; add a line",
			      1 << select, modules->value);
	else if (!select && write > 1 && enable > 1 && write != enable)
		board_mistake(board, check_last(board, SIGNAL_CE)->file_line,
			      "ce has %d lines and wr has %d; give one shared line, or one for each module",
			      enable, write);
	else if (!select && modules->value && modules->value != MAX(write, enable))
		board_mistake(board, modules->file_line,
			      "modules is %d, but the strobes are for %d; give wr or ce a line for each module",
			      modules->value, MAX(write, enable));
	else if (!select)
		modules->value = MAX(write, enable);

	if (modules->value % board->rows.value)
		board_mistake(board, board->rows.file_line,
			      "rows: %d module%s cannot form %d equal rows", modules->value,
			      modules->value == 1 ? "" : "s", board->rows.value);
}

static void check_brightness(struct board *board)
{
	const struct setting *ceiling = &board->max_brightness, *start = &board->brightness;
	int levels = board_levels(board);
	const char *cure = "take it out";

	if (board->unread[SIGNAL_ADDRESS] || board->unread[SIGNAL_CU] || board->unread[SIGNAL_BL])
		return;

	if (board->part->levels)
		cure = part_digits(board->part) == 8 ? "it needs a line for A3" :
						       "it needs a line for CU or BL";
	else if (part_pin(board->part, SIGNAL_BL, 0))
		cure = "it needs a line for BL";

	if (!levels && setting_is_given(ceiling))
		board_mistake(board, ceiling->file_line,
			      "max_brightness: this board cannot be dimmed; %s", cure);
	else if (setting_is_given(ceiling) && (ceiling->value < 1 || ceiling->value > levels))
		board_mistake(board, ceiling->file_line, "max_brightness is %d; give 1 to %d",
			      ceiling->value, levels);
	else if (setting_is_given(ceiling))
		levels = ceiling->value;

	if (!levels && setting_is_given(start))
		board_mistake(board, start->file_line,
			      "brightness: this board cannot be dimmed; %s", cure);
	else if (setting_is_given(start) && start->value > levels)
		board_mistake(board, start->file_line, "brightness is %d; give 0 to %d",
			      start->value, levels);
}

static void check_read_back(struct board *board)
{
	const int *lines = board->lines, file_line = board->read_back.file_line;
	bool on_output = false;

	if (board_on_chain(board)) {
		board_mistake(board, file_line,
			      "read_back: nothing can be read back through a shift register; take it out");
		return;
	}
	if (!part_pin(board->part, SIGNAL_RD, 0)) {
		board_mistake(board, file_line, "read_back: the %s cannot be read; take it out",
			      board->title);
		return;
	}

	if (!lines[SIGNAL_RD] && !board->unread[SIGNAL_RD])
		board_mistake(board, file_line, "read_back: it needs a line for RD");
	if (lines[SIGNAL_ADDRESS] < 4 && !board->unread[SIGNAL_ADDRESS])
		board_mistake(board, file_line, "read_back: it needs a line for A3");
	if (lines[SIGNAL_CE] < (lines[SIGNAL_SELECT] ? 1 : MAX(lines[SIGNAL_WR], 1)) &&
	    !board->unread[SIGNAL_CE])
		board_mistake(board, file_line,
			      "read_back: it needs a CE for each module, apart from WR");

	for_each_wire(wire, board) {
		if (wire->signal == SIGNAL_DATA && wire->line.place == PLACE_EXPANDER)
			on_output |= board->expander->output_only & 1U << wire->line.number % 32;
	}
	if (board_reads_computer(board))
		board_warning(board, file_line,
			      "with read_back the part drives 5 V, which damages a Pi unless D0 to D7 go through a level shifter");
	if (on_output)
		board_warning(board, file_line,
			      "read_back makes the data lines inputs, which GPA7 and GPB7 of an MCP23017 must not be");
}

/* Whatever lets RD and CE fall together makes the part drive its data lines. */
static void check_idle_read(struct board *board)
{
	const struct wire *read = board_wire(board, SIGNAL_RD, 0);

	if (read && part_pin(board->part, SIGNAL_RD, 0))
		board_warning(board, read->file_line,
			      "rd: take its wire off that line, tie RD to 5 V instead, and take rd out. If this line falls, as when a Pi cuts its 3.3 V at a halt, the part drives 5 V into the data lines");
}

static void check_chain_line(struct board *board, enum signal signal)
{
	const struct wire *last = check_last(board, signal);
	bool has_pin = expander_pin(board->expander, signal);

	if (board->unread[signal])
		return;

	if (!last && has_pin && signal != SIGNAL_OE && !board->unknown_keys)
		board_mistake(board, board->expander_file_line, "the %s needs %s; add %s = LINE",
			      board->expander->title, signals[signal].pin, signals[signal].key);
	else if (last && !has_pin)
		board_mistake(board, last->file_line, "%s: the %s has no %s pin; take it out",
			      last->key, board->expander->title, signals[signal].pin);
	else if (last && last->index)
		board_mistake(board, last->file_line, "%s: give one line, for the whole chain",
			      last->key);
	else if (last && last->line.place == PLACE_EXPANDER)
		board_mistake(board, last->file_line,
			      "%s: a chain cannot drive itself; give a line of the computer",
			      last->key);
}

static void check_chain(struct board *board)
{
	for (enum signal signal = PART_SIGNALS; signal < SIGNALS; signal++)
		check_chain_line(board, signal);

	for_each_wire(wire, board)
		if (board->expander->ripples && wire->line.place == PLACE_EXPANDER &&
		    !signal_may_ripple(wire->signal) && !signal_is_chain(wire->signal))
			board_mistake(board, wire->file_line,
				      "%s: the outputs of a %s move while it shifts, so only data and address may be on it; use a line of the computer, or a 74HC595",
				      wire->key, board->expander->title);
}

static void check_expander(struct board *board)
{
	const struct setting *address = &board->i2c_address;
	struct line first = { .place = PLACE_EXPANDER };
	char *example = line_name(board, &first);

	if (!board_uses(board, PLACE_EXPANDER) && !board->mistakes)
		board_mistake(board, board->expander_file_line,
			      "expander: no line is on it; name its pins, as in %s, or take it out",
			      example);
	if (address->value < BOARD_FIRST_ADDRESS || address->value > BOARD_LAST_ADDRESS)
		board_warning(board, address->file_line,
			      "the address pins of this expander give only 0x20 to 0x27");
	free(example);
}

static void check_part(struct board *board)
{
	for (enum signal signal = 0; signal < PART_SIGNALS; signal++) {
		if (board->unread[signal])
			continue;
		if (signal == SIGNAL_DATA || signal == SIGNAL_ADDRESS)
			check_data_or_address(board, signal);
		else
			check_count(board, signal);
	}

	check_brightness(board);
	if (board->read_back.value)
		check_read_back(board);
	else
		check_idle_read(board);
}

/* A file cannot give such values, but an overlay can. */
static void check_limits(struct board *board)
{
	if (board->delay_ns.value > BOARD_MAX_DELAY_NS)
		board_mistake(board, 0, "delay_ns is %d; give 0 to %d", board->delay_ns.value,
			      BOARD_MAX_DELAY_NS);
	if (board->display_number.value > BOARD_MAX_NUMBER)
		board_mistake(board, 0, "number is %d; give 0 to %d", board->display_number.value,
			      BOARD_MAX_NUMBER);
}

void board_check(struct board *board)
{
	check_joined(board);
	check_lines(board);
	check_grid(board);
	check_limits(board);
	if (board->part)
		check_part(board);
	if (board_on_chain(board))
		check_chain(board);
	if (board->expander)
		check_expander(board);
}
