// SPDX-License-Identifier: GPL-2.0-only
/*
 * A circuit in words: the notes under its picture, and what its table of wires leaves out.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/picture/circuit.h"

static void PRINTF(2, 3) add_note(struct circuit *circuit, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	circuit->notes[circuit->note_count++] = format_list(format, arguments);
	va_end(arguments);
}

static void note_supply(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	int rating = circuit_supply(board);

	if (board->part->most_ma)
		add_note(circuit, "At full brightness this takes up to %d mA at 5 V.",
			 circuit_current(board));
	else
		add_note(circuit,
			 "Allow %d mA at 5 V. That is the most of any like part, since no figure for this one is known.",
			 circuit_current(board));
	if (!rating)
		return;

	add_note(circuit,
		 "That is too much for the Pi's header. The modules need a supply of 5 V and at least %d.%d A.",
		 rating / 1000, rating % 1000 / 100);
	add_note(circuit,
		 "Run thick wires for 5 V and ground from it straight to the modules. Join its ground to the Pi's, but not its 5 V.");
	add_note(circuit,
		 "Switch it on and off together with the Pi, as with one power strip: signals can damage a module that has no supply.");
}

/* Siemens rates a lit cursor for a minute. Only a Pi's upper lines are low from power-up on. */
static bool cursor_may_stay_lit(const struct board *board)
{
	const struct wire *enable = board_wire(board, SIGNAL_CUE, 0);

	if (!enable || !value_after(board->number, "dl"))
		return false;
	return enable->line.place != PLACE_HEADER || enable->line.number < HEADER_PULLED_UP;
}

static bool may_get_3v3(const struct board *board)
{
	for_each_wire(wire, board)
		if (wire->line.place != PLACE_EXPANDER && !signal_is_chain(wire->signal))
			return true;
	return !circuit_expander_on_5v(board);
}

static void note_part(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	add_note(circuit,
		 "A module that is turned round gets 5 V on the wrong pins. Find its pin 1 in its datasheet.");
	if (board->part->mark)
		add_note(circuit, "The %s has %s.", board->title, board->part->mark);
	if (part_pin(board->part, SIGNAL_RD, 0) && !board->lines[SIGNAL_RD])
		add_note(circuit,
			 "Check that RD goes to 5 V, and to no line. If it does not, the part can send 5 V into the Pi.");
	if (board->lines[SIGNAL_RD] && !board->read_back.value)
		add_note(circuit,
			 "RD is safer on 5 V than on a line: if it falls, the part drives 5 V into the data lines.");
	if (circuit_shares_clock(board))
		add_note(circuit,
			 "Join CLK of all modules, so that they flash in step. Only M0 may have CLS on 5 V, since that makes CLK an output.");
	if (part_digits(board->part) == 8 && !board_levels(board) && !board->lines[SIGNAL_RST])
		add_note(circuit, "With neither A3 nor RST wired, it may start dim or flashing.");
	if (board_reads_computer(board))
		add_note(circuit,
			 "In a read the part drives 5 V, so the Pi's data lines need a two-way level shifter.");
	if (cursor_may_stay_lit(board))
		add_note(circuit,
			 "Until the driver loads, CUE may light a cursor, which is rated for 60 s. If one stays lit, unplug the Pi.");
	if (board->part->weak_inputs && may_get_3v3(board))
		add_note(circuit,
			 "3.3 V is marginal for this part. If characters are wrong, put two 74HCT245 on 5 V just before the module's pins: the B side to the module, the A side to the wires that went there, DIR on 5 V and OE on ground.");
}

static bool has_doubt(const struct chip *chip)
{
	for (int i = 0; i < chip->count; i++)
		if (!strcmp(chip->pins[i].net, NET_IN_DOUBT))
			return true;
	return false;
}

static const char *decoder_enabled(const struct board *board)
{
	bool strobed = board->joined || board_decoded_signal(board) == SIGNAL_WR;

	if (strobed && board->lines[SIGNAL_CE])
		return "while WR and CE are low";
	if (strobed)
		return "while WR is low";
	return board->lines[SIGNAL_CE] ? "while CE is low" : "all the time";
}

static void note_decoder(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	if (board->lines[SIGNAL_SELECT] > DECODER_INPUTS) {
		add_note(circuit,
			 "A decoder of your own, with active-low outputs, makes %s-M0 and on of SEL0 to SEL%d.",
			 signals[board_decoded_signal(board)].pin, board->lines[SIGNAL_SELECT] - 1);
		add_note(circuit, "Its first output is for M%d. It is enabled %s.",
			 board_module(board, 0), decoder_enabled(board));
	}
	add_note(circuit,
		 "The T in 74HCT138 matters: on 5 V, a plain 74HC does not promise to take 3.3 V as high.");
}

static void note_chain(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	if (board->expander->unknown_supply)
		add_note(circuit,
			 NET_REGISTERS " is the supply of the %s, which depends on its family. Take it from its datasheet, and check that it then takes the Pi's lines as high.",
			 board->expander->title);
	else if (board->expander->five_volts)
		add_note(circuit, "The %s and its like run on 5 V, and take 3.3 V as high.",
			 board->expander->title);
	else
		add_note(circuit,
			 "The %s runs on 3.3 V, since on 5 V it does not promise to take 3.3 V as high. A board that has it on 5 V needs a 74HCT.",
			 board->expander->title);

	if (board->expander->ripples)
		add_note(circuit,
			 "In its datasheet, SER is called A or DSA, and SRCLK is CLK or CP.");
	else if (!board->lines[SIGNAL_OE])
		add_note(circuit,
			 "With OE on ground, its outputs are junk until the driver loads. A line for oe prevents that.");
}

static void note_expander(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	add_note(circuit,
		 "ADDR0 to ADDR2 set the expander's address. Its datasheet calls them A0 to A2; they are not the module's.");
	if (circuit_expander_on_5v(board))
		add_note(circuit,
			 "The expander runs on 5 V, so SDA and SCL need a two-way level shifter.");
	if (board_bus_gpio(board) < 0)
		add_note(circuit, "SDA and SCL are those of %s, whose pins depend on the model.",
			 board->i2c_bus);
	if (board->expander->note)
		add_note(circuit, "%s", board->expander->note);
}

void circuit_add_notes(struct circuit *circuit)
{
	if (has_doubt(circuit->modules) || has_doubt(circuit->helpers))
		add_note(circuit,
			 "A pin with a ? has only a #define in the file, so do not tie it off yet. Give it a key if it has a line, or else take the #define out.");
	note_supply(circuit);
	note_part(circuit);
	if (board_has_decoder(circuit->board))
		note_decoder(circuit);
	if (board_on_chain(circuit->board))
		note_chain(circuit);
	if (board_on_i2c(circuit->board))
		note_expander(circuit);
}

static const char *net_in_words(const char *net)
{
	return strcmp(net, NET_GROUND) ? net : "ground";
}

static const char *pin_in_words(const struct pin *pin)
{
	return *pin->name == '/' ? pin->name + 1 : pin->name;
}

/* Print the pins of a chip that are on the nets of its supply. */
static void print_ties(const struct chip *chip, const char *name)
{
	static const char * const nets[] = {
		NET_5V, NET_3V3, NET_REGISTERS, NET_GROUND, NET_IN_DOUBT,
	};

	for (size_t net = 0; net < ARRAY_SIZE(nets); net++) {
		char *list = NULL;

		for (int i = 0; i < chip->count; i++)
			if (!strcmp(chip->pins[i].net, nets[net]))
				append_text(&list, "%s%s (%d)", list ? ", " : "",
					    pin_in_words(&chip->pins[i]), i + 1);
		if (list)
			print_line("%s, to %s: %s", name, net_in_words(nets[net]), list);
		free(list);
	}
}

void circuit_print_modules(const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	const struct pin *pins = circuit->modules[0].pins;
	int enable = part_pin(board->part, SIGNAL_CE, 0), second = part_second_enable(board->part);

	if (board->joined && board_has_decoder(board))
		print_line("The decoder's enable is joined to WR.");
	else if (board->joined && !board->in_doubt[SIGNAL_CE])
		print_line("Each module's CE is joined to WR.");
	if (second && !strcmp(pins[enable - 1].net, pins[second - 1].net) &&
	    !value_is(pins[enable - 1].net, NET_GROUND " " NET_IN_DOUBT))
		print_line("CE goes to both pin %d and pin %d of a module, unless your board has one of them on ground.",
			   enable, second);

	if (circuit_shares_clock(board)) {
		print_ties(&circuit->modules[0], "Module 0");
		print_ties(&circuit->modules[1], "Each other module");
	} else {
		print_ties(circuit->modules,
			   board->modules.value > 1 ? "Each module" : "The module");
	}
}

static void print_chain(const struct board *board)
{
	const struct expander *type = board->expander;
	const char *last = type->ripples ? "QH" : "QH'";

	print_line("SER goes to pin %d of register 0.", expander_pin(type, SIGNAL_SER));
	for (enum signal signal = SIGNAL_SRCLK; signal < SIGNALS; signal++)
		if (board->lines[signal])
			print_line("%s goes to pin %d of each register.", signals[signal].pin,
				   expander_pin(type, signal));
	if (board_registers(board) > 1)
		print_line("%s (%d) of each register goes to SER (%d) of the next.", last,
			   package_pin(type->package, last), expander_pin(type, SIGNAL_SER));
}

void circuit_print(const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	int sda = board_bus_gpio(board);

	putchar('\n');
	circuit_print_modules(circuit);
	for (const struct chip *chip = circuit->helpers;
	     chip < circuit->helpers + circuit->helper_count; chip++)
		if (!chip->generic)
			print_ties(chip, chip->name);

	if (board_on_chain(board))
		print_chain(board);
	if (sda >= 0)
		print_line("The expander, %sto the header: SDA (%d) to pin %d, SCL (%d) to pin %d",
			   circuit_expander_on_5v(board) ? "through the level shifter " : "",
			   package_pin(board->expander->package, "SDA"), header_pin(sda),
			   package_pin(board->expander->package, "SCL"), header_pin(sda + 1));
	print_ties(&circuit->header, "The Pi's header");

	for (const struct passive *passive = circuit->passives;
	     passive < circuit->passives + circuit->passive_count; passive++)
		print_line("From %s to %s: %s", passive->upper, net_in_words(passive->lower),
			   passive->value);
	for (int i = 0; i < circuit->note_count; i++)
		print_line("%s", circuit->notes[i]);
}
