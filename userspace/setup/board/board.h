/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_BOARD_H
#define SETUP_BOARD_BOARD_H

#include <stdbool.h>

#include "lib/memory.h"
#include "setup/board/expanders.h"

#define BOARD_MAX_MODULES	64
#define BOARD_MIN_DATA_LINES	7
#define BOARD_MAX_NUMBER	99
#define BOARD_MAX_DELAY_NS	1000000
#define BOARD_FIRST_ADDRESS	0x20
#define BOARD_LAST_ADDRESS	0x27
#define BOARD_DEFAULT_BUS	"i2c1"
#define LINE_MAX_LABEL		31

/* Where a line is */
enum place {
	PLACE_UNKNOWN,
	PLACE_HEADER,
	PLACE_EXPANDER,
	PLACE_CONTROLLER,
};

/**
 * struct line - an output of the computer, or of the expander
 * @place: where it is
 * @number: its number there; on the header, that of the GPIO
 * @label: that of its controller in the device tree, with PLACE_CONTROLLER
 * @by_pin: the user has named it by its pin on the header
 */
struct line {
	enum place place;
	unsigned int number;
	char label[LINE_MAX_LABEL + 1];
	bool by_pin;
};

/**
 * struct wire - a line, and the pin of the display that it goes to
 * @signal: that pin
 * @index: its bit or, of a strobe, its module
 * @line: the line
 * @key: what the user has written before it, such as data or d3
 * @file_line: on which line of the file
 * @controller: the node of its GPIO controller, if it was read from the device tree
 * @owner: then, what the table of wires calls that controller
 * @chip: and its name in /dev, or NULL if it has no driver
 * @inverted: and whether its polarity is not that of the part
 */
struct wire {
	enum signal signal;
	int index;
	struct line line;
	char key[12];
	int file_line;

	const struct node *controller;
	const char *owner;
	const char *chip;
	bool inverted;
};

/* A number or a switch, and the line of the file that gives it; that is 0 if none does. */
struct setting {
	int value;
	int file_line;
};

static inline bool setting_is_given(const struct setting *setting)
{
	return setting->file_line != 0;
}

/* What a check has found, on which line of the file */
struct finding {
	int file_line;
	bool warning;
	char *text;
};

/**
 * struct board - a display and its wiring
 * @name: its file, or its path in the device tree
 * @node: its node, if it was read from the device tree
 * @beyond: then, what it has that a board file cannot say; or NULL
 * @part: what its modules are; NULL if a file does not say
 * @number: which of the part's numbers is printed on them
 * @title: that in upper case
 * @part_file_line: the line of the file that says so
 * @wires: in the order of enum signal, and then of their index
 * @count: how many there are
 * @lines: how many each signal has
 * @unread: which signals have a list that could not be read, so that their count is unknown
 * @wants_numbering: that is because of a bare number, and nothing says what those mean
 * @unknown_keys: its file has keys that are not understood, and that may stand for any pin
 * @in_doubt: which signals have no line here, though a #define in the file gives them one
 * @enable_pin: of two enables, the number of the pin that the file gives CE; or 0
 * @grounded_enable: the same for one that it has on ground
 * @joined: CE, or the enable of the decoder, is joined to WR
 * @joined_file_line: the line of the file that says so, or 0
 * @expander: its type, or NULL
 * @expander_file_line: the line of the file that names it
 * @expander_node: its node, if it is a GPIO controller in the device tree
 * @i2c_address: its address
 * @i2c_bus: the label or the path of its bus in the device tree
 * @bus_path: the path of that bus on this machine, once it has been looked up; or NULL
 * @share_expander: its other pins are left to other programs
 * @modules: how many there are; board_check() works it out from the strobes
 * @rows: how many rows they form
 * @reverse: the first strobe is that of the last module
 * @label: a name for the display, or NULL
 * @display_number: the N of hdspN that it claims
 * @brightness: the level to start with
 * @max_brightness: the highest level to allow
 * @delay_ns: added to each phase of the bus
 * @read_back: the data lines may be read
 * @findings: mistakes and warnings
 * @finding_count: how many
 * @mistakes: how many of them are mistakes
 *
 * A board file, an overlay's parameters and the device tree are all read into this. The
 * checks, the table, the picture, the overlay and the board file are all made from it.
 */
struct board {
	const char *name;
	const struct node *node;
	const char *beyond;
	const struct part *part;
	char number[PART_MAX_NUMBER];
	char title[PART_MAX_NUMBER];
	int part_file_line;

	struct wire *wires;
	int count;
	int lines[SIGNALS];
	bool unread[SIGNALS];
	bool wants_numbering;
	bool unknown_keys;
	bool in_doubt[SIGNALS];
	int enable_pin;
	int grounded_enable;
	bool joined;
	int joined_file_line;

	const struct expander *expander;
	int expander_file_line;
	const struct node *expander_node;
	struct setting i2c_address;
	char *i2c_bus;
	const char *bus_path;
	struct setting share_expander;

	struct setting modules;
	struct setting rows;
	struct setting reverse;
	char *label;
	struct setting display_number;
	struct setting brightness;
	struct setting max_brightness;
	struct setting delay_ns;
	struct setting read_back;

	struct finding *findings;
	int finding_count;
	int mistakes;
};

static inline const struct wire *board_end(const struct board *board)
{
	return board->wires + board->count;
}

#define for_each_wire(each, board) \
	for (const struct wire *each = (board)->wires; each < board_end(board); each++)

#define HEADER_LINE(gpio)	((struct line) { .place = PLACE_HEADER, .number = (gpio) })

/* board.c */

struct board *board_new(const char *name);
/* Return a board with the same wires and settings, and no findings. */
struct board *board_copy(const struct board *board);
void board_free(struct board *board);
/* Give it the part of a number. Return false if there is none. */
bool board_set_part(struct board *board, const char *typed);
/* Put a wire in its place. It replaces one of the same signal and index. */
void board_connect(struct board *board, const struct wire *wire);
/* Put the pin that a wire goes to on another line. */
void board_move(struct board *board, const struct wire *wire, const struct line *line);
/* Whether two boards have each pin on the same line, and count their modules alike */
bool board_same_wires(const struct board *a, const struct board *b);
/* Take away the wires of a signal, from this index on. */
void board_disconnect(struct board *board, enum signal signal, int index);
/* Return a wire, or NULL. */
const struct wire *board_wire(const struct board *board, enum signal signal, int index);
/* Return the wire on a line, or NULL. */
const struct wire *board_wire_on(const struct board *board, const struct line *line);
bool line_is(const struct line *a, const struct line *b);

/* Whether its part or its chain has a pin for a signal; of an unknown part, whether any has */
bool board_has_pin(const struct board *board, enum signal signal);
bool board_on_i2c(const struct board *board);
bool board_on_chain(const struct board *board);
/* Return how many shift registers it takes to have its lines. */
int board_registers(const struct board *board);
/* Whether a decoder picks the module */
bool board_has_decoder(const struct board *board);
/* Whether its one select line goes straight to the second enable of its one module instead */
bool board_has_second_enable(const struct board *board);
/* Return the number of the first pin that CE goes to, or 0 if the part has none. */
int board_enable_pin(const struct board *board);
/* Return the pin by which a decoder picks a module. */
enum signal board_decoded_signal(const struct board *board);
/* Whether the driver gets the expander to itself, and not as a GPIO controller */
bool board_owns_expander(const struct board *board);
bool board_uses(const struct board *board, enum place place);
/* Return the GPIO of the bus's SDA, which has SCL next to it; or -1 if that is not known. */
int board_bus_gpio(const struct board *board);
/* Return the place from the left of the module that a strobe picks; it works both ways. */
int board_module(const struct board *board, int index);
/* Return the highest level of brightness, or 0 if this wiring cannot set it. */
int board_levels(const struct board *board);
/* Whether the part would drive its 5 V into lines that are not the expander's */
bool board_reads_computer(const struct board *board);
/* Whether two boards have a line or their expander in common, and so cannot both work */
bool board_overlaps(const struct board *a, const struct board *b);
/* Whether that is so for their expander or for most lines of each, as if one were the other */
bool board_mostly_shared(const struct board *a, const struct board *b);
bool board_same_expander(const struct board *a, const struct board *b);

/* The datasheet's name for a signal; the parts with four digits call their reset CLR. */
const char *board_signal_name(const struct board *board, enum signal signal);

/* check.c */

void board_mistake(struct board *board, int file_line, const char *format, ...) PRINTF(3, 4);
void board_warning(struct board *board, int file_line, const char *format, ...) PRINTF(3, 4);
/* Find all that the driver would refuse, or that cannot work. */
void board_check(struct board *board);
/* Print the findings, as FILE:LINE: TEXT. */
void board_report(const struct board *board);

/* line.c */

/* What a bare number means */
enum numbering {
	NUMBERING_GPIO,
	NUMBERING_HEADER,
	NUMBERING_EXPANDER,
	NUMBERING_NONE,
};

/* Connect a list such as "GPIO20-GPIO26". Its wires are like @first, but for index and line. */
void line_read_list(struct board *board, enum numbering numbering, const struct wire *first,
		    const char *text);
/* Return a line as a board file has it, such as "GPIO17". */
char *line_name(const struct board *board, const struct line *line);
/* The same for all the lines of a signal */
char *line_list(const struct board *board, enum signal signal);
/* Return the name of an expander's line in its package, such as "GPA3" or "QB". */
char *line_pin_name(const struct board *board, const struct line *line);

/* table.c */

/* Return text such as "D3" or "CE (module 1)". */
char *wire_name(const struct board *board, const struct wire *wire);
/* Return text such as "pin 19", "the decoder" or "the register's pin 14". */
char *wire_target(const struct board *board, const struct wire *wire);
/* Return text such as "GPIO 17 (header pin 11)", "gpiochip2 line 3" or "GPA3". */
char *wire_line(const struct board *board, const struct wire *wire);
void board_print_wires(const struct board *board);

#endif
