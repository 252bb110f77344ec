// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a board to its circuit: what each pin of each chip is joined to, with the supply, the
 * pins that are tied off, and the resistors and capacitors. Documentation/wiring.md has the
 * reasons.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/picture/circuit.h"

/* The 5 V side of a net that goes through a level shifter */
#define SHIFTED			"-5V"
#define MODULES_A_RESERVOIR	4

/* In mA: what a module is taken to need if that is not known, and what the header should give */
#define EIGHT_DIGITS_MA		480
#define FOUR_DIGITS_MA		185
#define HEADER_MA		1000
#define SUPPLY_STEP_MA		500

static void PRINTF(2, 3) name_net(char net[MAX_NET], const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(net, MAX_NET, format, arguments);
	va_end(arguments);
}

static void add_passive(struct circuit *circuit, enum passive_kind kind, const char *value,
			int count, const char *upper, const char *lower)
{
	struct passive *passive = &circuit->passives[circuit->passive_count++];

	*passive = (struct passive) { .kind = kind, .value = value, .count = count };
	name_net(passive->upper, "%s", upper);
	name_net(passive->lower, "%s", lower);
}

static void PRINTF(3, 4) chip_start(struct chip *chip, const char * const *package,
				    const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(chip->title, sizeof(chip->title), format, arguments);
	va_end(arguments);

	chip->count = package_count(package);
	for (int i = 0; i < chip->count; i++)
		chip->pins[i].name = package[i];
}

static struct chip *add_helper(struct circuit *circuit, const char *name)
{
	struct chip *chip = &circuit->helpers[circuit->helper_count++];

	snprintf(chip->name, sizeof(chip->name), "%s", name);
	return chip;
}

/* Return the first pin of this name. It has to exist. */
static struct pin *chip_pin(struct chip *chip, const char *name)
{
	struct pin *pin = chip->pins;

	while (strcmp(pin->name, name) != 0)
		pin++;
	return pin;
}

/* Join each pin that has one of these names to a net. */
static void chip_join(struct chip *chip, const char *names, const char *net)
{
	for (int i = 0; i < chip->count; i++)
		if (value_is(chip->pins[i].name, names))
			name_net(chip->pins[i].net, "%s", net);
}

int circuit_current(const struct board *board)
{
	int each = part_digits(board->part) == 8 ? EIGHT_DIGITS_MA : FOUR_DIGITS_MA;

	return board->modules.value * (board->part->most_ma ?: each);
}

/* With a quarter to spare, and rounded up */
int circuit_supply(const struct board *board)
{
	int current = circuit_current(board);

	if (current <= HEADER_MA)
		return 0;
	return (current * 5 / 4 + SUPPLY_STEP_MA - 1) / SUPPLY_STEP_MA * SUPPLY_STEP_MA;
}

/* In a read, the part drives 5 V. An expander on 5 V takes that; other lines need a shifter. */
static bool wire_is_shifted(const struct board *board, const struct wire *wire)
{
	return board->read_back.value && wire->signal == SIGNAL_DATA &&
	       wire->line.place != PLACE_EXPANDER;
}

bool circuit_expander_on_5v(const struct board *board)
{
	for_each_wire(wire, board)
		if (wire->signal == SIGNAL_DATA && wire->line.place == PLACE_EXPANDER &&
		    board->read_back.value)
			return true;
	return board->expander && board->expander->five_volts;
}

static const char *expander_supply(const struct board *board)
{
	if (board->expander->unknown_supply)
		return NET_REGISTERS;
	return circuit_expander_on_5v(board) ? NET_5V : NET_3V3;
}

static bool bus_is_shifted(const struct board *board)
{
	return board_on_i2c(board) && circuit_expander_on_5v(board);
}

bool circuit_shares_clock(const struct board *board)
{
	return board->modules.value > 1 && package_pin(board->part->package, "CLK");
}

/* A 2416 has pins called CE1 and CE2, so the strobes of modules are CE-M1 and so on. */
static void wire_net(const struct board *board, const struct wire *wire, char net[MAX_NET])
{
	char *name = wire_name(board, wire);

	if (!signal_is_number(wire->signal) && board->lines[wire->signal] > 1)
		name_net(net, "%s-M%d", board_signal_name(board, wire->signal),
			 board_module(board, wire->index));
	else
		name_net(net, "%s", name);
	free(name);
}

/* Join an input to a wire or, without one, to a supply. */
static void pin_drive(const struct board *board, struct pin *pin, const struct wire *wire,
		      const char *otherwise)
{
	char net[MAX_NET];

	if (!wire) {
		name_net(pin->net, "%s", otherwise);
	} else if (wire_is_shifted(board, wire)) {
		wire_net(board, wire, net);
		name_net(pin->net, "%s" SHIFTED, net);
	} else {
		wire_net(board, wire, pin->net);
		pin->driver = wire;
	}
}

static void circuit_module_pin(const struct board *board, struct pin *pin, int module)
{
	int index;
	enum signal signal = pin_signal(pin->name, &index);
	bool idles_low = signal == SIGNAL_CE || signal == SIGNAL_CUE || signal == SIGNAL_DATA;

	if (signal == SIGNALS)
		return;
	if (board_has_decoder(board) && signal == board_decoded_signal(board)) {
		name_net(pin->net, "%s-M%d", signals[signal].pin, module);
		return;
	}

	if (board->in_doubt[signal] && !board_wire(board, signal, index)) {
		name_net(pin->net, NET_IN_DOUBT);
		return;
	}

	if (signal == SIGNAL_CE && board->joined)
		signal = SIGNAL_WR;
	if (!signal_is_number(signal) && board->lines[signal] > 1)
		index = board_module(board, module);
	pin_drive(board, pin, board_wire(board, signal, index), idles_low ? NET_GROUND : NET_5V);
}

static void circuit_module(struct circuit *circuit, int module)
{
	const struct board *board = circuit->board;
	struct chip *chip = &circuit->modules[module];
	int in_a_row = board->modules.value / board->rows.value;

	if (board->rows.value > 1)
		chip_start(chip, board->part->package, "%s, M%d, row %d", board->title, module,
			   module / in_a_row);
	else if (board->modules.value > 1)
		chip_start(chip, board->part->package, "%s, M%d", board->title, module);
	else
		chip_start(chip, board->part->package, "%s", board->title);

	chip_join(chip, "VDD CLS CE1 CE2", NET_5V);
	chip_join(chip, "GND", NET_GROUND);
	for (int i = 0; i < chip->count; i++)
		circuit_module_pin(board, &chip->pins[i], module);

	if (board_has_second_enable(board))
		pin_drive(board, &chip->pins[part_second_enable(board->part) - 1],
			  board_wire(board, SIGNAL_SELECT, 0), NULL);
	else if (board->grounded_enable)
		chip->pins[board->grounded_enable - 1] = (struct pin) {
			board->part->package[board->grounded_enable - 1], .net = NET_GROUND
		};
	if (circuit_shares_clock(board))
		chip_join(chip, "CLK", "CLK");
	if (module)
		chip_join(chip, "CLS", NET_GROUND);
}

static void circuit_decoder(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	struct chip *chip = add_helper(circuit, "The decoder");
	enum signal decoded = board_decoded_signal(board);
	bool strobed = board->joined || decoded == SIGNAL_WR;
	char output[8];

	chip_start(chip, decoder_package, "Decoder: 74HCT138");
	for (int i = 0; i < DECODER_INPUTS; i++)
		pin_drive(board, &chip->pins[i], board_wire(board, SIGNAL_SELECT, i), NET_GROUND);
	pin_drive(board, chip_pin(chip, "/G2A"), strobed ? board_wire(board, SIGNAL_WR, 0) : NULL,
		  NET_GROUND);
	pin_drive(board, chip_pin(chip, "/G2B"), board_wire(board, SIGNAL_CE, 0), NET_GROUND);
	chip_join(chip, "G1 VDD", NET_5V);
	chip_join(chip, "GND", NET_GROUND);

	for (unsigned char i = 0; i < board->modules.value; i++) {
		snprintf(output, sizeof(output), "/Y%d", i);
		name_net(chip_pin(chip, output)->net, "%s-M%d", signals[decoded].pin,
			 board_module(board, i));
	}
	add_passive(circuit, CAPACITOR, "100 nF, at the decoder", 1, NET_5V, NET_GROUND);
}

static void circuit_expander(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	struct chip *chip = add_helper(circuit, "The expander");
	const char *supply = expander_supply(board);
	int address = board->i2c_address.value;

	chip_start(chip, board->expander->package, "Expander: %s at 0x%02x", board->expander->title,
		   address);
	chip_join(chip, "VDD /RESET", supply);
	chip_join(chip, "GND", NET_GROUND);
	chip_join(chip, "ADDR0", address & 1 ? supply : NET_GROUND);
	chip_join(chip, "ADDR1", address & 2 ? supply : NET_GROUND);
	chip_join(chip, "ADDR2", address & 4 ? supply : NET_GROUND);
	chip_join(chip, "SDA", bus_is_shifted(board) ? "SDA" SHIFTED : "SDA");
	chip_join(chip, "SCL", bus_is_shifted(board) ? "SCL" SHIFTED : "SCL");
	add_passive(circuit, CAPACITOR, "100 nF, at the expander", 1, supply, NET_GROUND);
}

static void circuit_chain(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	const char *supply = expander_supply(board);
	int count = board_registers(board);

	for (int i = 0; i < count; i++) {
		char name[sizeof(circuit->header.name)];
		struct chip *chip;

		snprintf(name, sizeof(name), "Register %d", i);
		chip = add_helper(circuit, name);
		chip_start(chip, board->expander->package, "%s: %s, with Q%d to Q%d", name,
			   board->expander->title, i * REGISTER_LINES,
			   (i + 1) * REGISTER_LINES - 1);
		chip_join(chip, "VDD /SRCLR /CLR B", supply);
		chip_join(chip, "GND", NET_GROUND);

		for (enum signal signal = PART_SIGNALS; signal < SIGNALS; signal++) {
			int pin = expander_pin(board->expander, signal);

			if (pin)
				pin_drive(board, &chip->pins[pin - 1], board_wire(board, signal, 0),
					  board->in_doubt[signal] ? NET_IN_DOUBT : NET_GROUND);
		}
	}
	add_passive(circuit, CAPACITOR, "100 nF, one at each register", count, supply, NET_GROUND);
}

/* Each register takes its data from the last stage of the one before, which may have a wire. */
static void circuit_link_chain(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	for (int i = 1; i < board_registers(board); i++) {
		struct pin *out = chip_pin(&circuit->helpers[i - 1],
					   board->expander->ripples ? "QH" : "QH'");
		struct pin *in = chip_pin(&circuit->helpers[i], "SER");

		if (!*out->net)
			name_net(out->net, "SER-R%d", i);
		*in = (struct pin) { .name = in->name };
		memcpy(in->net, out->net, sizeof(in->net));
	}
}

/* Give each line of the header and of the expander, which is the first helper, its net. */
static void circuit_lines(struct circuit *circuit)
{
	const struct board *board = circuit->board;

	for_each_wire(wire, board) {
		unsigned int number = wire->line.number;
		struct chip *chip = circuit->helpers;
		char *name;

		if (wire->line.place == PLACE_HEADER)
			wire_net(board, wire, circuit->header.pins[header_pin(number) - 1].net);
		if (wire->line.place != PLACE_EXPANDER)
			continue;

		if (board_on_chain(board))
			chip += number / REGISTER_LINES;
		name = line_pin_name(board, &wire->line);
		wire_net(board, wire, chip_pin(chip, name)->net);
		free(name);
	}
}

/* Its low side is the first half of its pins, and its high side the second, from the end. */
static void shifter_add(struct chip *chip, int row, const char *low_name, const char *low_net,
			const char *high_name, const char *high_net)
{
	struct pin *low = &chip->pins[row], *high = &chip->pins[chip->count - 1 - row];

	low->name = low_name;
	high->name = high_name;
	name_net(low->net, "%s", low_net);
	name_net(high->net, "%s", high_net);
}

static void circuit_shifter(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	char nets[HEADER_PINS / 2][MAX_NET], shifted[MAX_NET];
	struct chip *chip;
	int count = 0;

	for_each_wire(wire, board)
		if (wire_is_shifted(board, wire))
			wire_net(board, wire, nets[count++]);
	if (bus_is_shifted(board)) {
		name_net(nets[count++], "SDA");
		name_net(nets[count++], "SCL");
	}
	if (!count)
		return;

	chip = add_helper(circuit, "");
	*chip = (struct chip) {
		"A two-way level shifter",
		.count = 2 * (count + 2),
		.generic = true,
	};
	shifter_add(chip, 0, "LV", NET_3V3, "HV", NET_5V);
	shifter_add(chip, 1, "GND", NET_GROUND, "GND", NET_GROUND);
	for (int i = 0; i < count; i++) {
		name_net(shifted, "%.8s" SHIFTED, nets[i]);
		shifter_add(chip, i + 2, "low", nets[i], "high", shifted);
	}
}

static void circuit_power(struct circuit *circuit)
{
	static const char * const terminals[] = PINS("+", "−");
	int rating = circuit_supply(circuit->board);
	struct chip *chip = add_helper(circuit, "");

	chip_start(chip, terminals, "A supply: 5 V, at least %d.%d A", rating / 1000,
		   rating % 1000 / 100);
	chip->generic = true;
	chip_join(chip, "+", NET_5V);
	chip_join(chip, "−", NET_GROUND);
}

/* Until the driver loads, a low strobe writes junk, and a low RD may read. */
static bool wire_needs_pull_up(const struct board *board, const struct wire *wire)
{
	const struct line *line = &wire->line;

	if (line->place == PLACE_EXPANDER && board->expander->open_drain)
		return true;
	if (wire->signal > SIGNAL_CE && wire->signal != SIGNAL_BL && wire->signal != SIGNAL_OE)
		return false;
	if (line->place == PLACE_HEADER)
		return line->number >= HEADER_PULLED_UP;

	/* Without OE, a shift register always drives its outputs. */
	if (line->place == PLACE_EXPANDER && board_on_chain(board))
		return board->lines[SIGNAL_OE];
	return true;
}

static void circuit_passives(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	int modules = board->modules.value, reservoirs = 1 + (modules - 1) / MODULES_A_RESERVOIR;
	char net[MAX_NET];

	add_passive(circuit, CAPACITOR, "100 nF, one at each module", modules, NET_5V, NET_GROUND);
	add_passive(circuit, ELECTROLYTIC, "100 µF, near the modules", reservoirs, NET_5V,
		    NET_GROUND);

	for_each_wire(wire, board) {
		bool on_expander = wire->line.place == PLACE_EXPANDER;

		if (!wire_needs_pull_up(board, wire))
			continue;
		wire_net(board, wire, net);
		add_passive(circuit, RESISTOR, "10 kΩ", 1,
			    on_expander ? expander_supply(board) : NET_3V3, net);
	}

	/* A Pi has pull-ups on bus 1 only. */
	if (board_on_i2c(board) && strcmp(board->i2c_bus, BOARD_DEFAULT_BUS) != 0) {
		add_passive(circuit, RESISTOR, "2.2 kΩ", 1, NET_3V3, "SDA");
		add_passive(circuit, RESISTOR, "2.2 kΩ", 1, NET_3V3, "SCL");
	}
}

static bool circuit_uses_3v3(const struct circuit *circuit)
{
	for (int i = 0; i < circuit->passive_count; i++)
		if (!strcmp(circuit->passives[i].upper, NET_3V3))
			return true;
	return circuit->board->read_back.value || bus_is_shifted(circuit->board);
}

static void header_join(struct chip *header, const char *name, const char *net)
{
	name_net(chip_pin(header, name)->net, "%s", net);
}

static void circuit_header(struct circuit *circuit)
{
	const struct board *board = circuit->board;
	struct chip *header = &circuit->header;
	int sda = board_bus_gpio(board);

	header_join(header, "GND", NET_GROUND);
	if (circuit_uses_3v3(circuit))
		header_join(header, "3.3 V", NET_3V3);
	if (!circuit_supply(board))
		header_join(header, "5 V", NET_5V);
	if (sda >= 0) {
		name_net(header->pins[header_pin(sda) - 1].net, "SDA");
		name_net(header->pins[header_pin(sda + 1) - 1].net, "SCL");
	}

	/* A board that uses only other GPIO controllers is not on a Pi, so it gets no header. */
	if (board_uses(board, PLACE_CONTROLLER) && !board_uses(board, PLACE_HEADER))
		header->count = 0;
}

struct circuit *circuit_make(const struct board *board)
{
	struct circuit *circuit = must(calloc(1, sizeof(*circuit)));

	circuit->board = board;
	chip_start(&circuit->header, header_package, "Raspberry Pi");
	for (int module = 0; module < board->modules.value; module++)
		circuit_module(circuit, module);

	if (board_on_i2c(board))
		circuit_expander(circuit);
	if (board_on_chain(board))
		circuit_chain(circuit);
	circuit_lines(circuit);
	if (board_on_chain(board))
		circuit_link_chain(circuit);

	if (board_has_decoder(board) && board->lines[SIGNAL_SELECT] <= DECODER_INPUTS)
		circuit_decoder(circuit);
	circuit_shifter(circuit);
	if (circuit_supply(board))
		circuit_power(circuit);
	circuit_passives(circuit);
	circuit_header(circuit);
	circuit_add_notes(circuit);

	return circuit;
}

void circuit_free(struct circuit *circuit)
{
	for (int i = 0; i < circuit->note_count; i++)
		free(circuit->notes[i]);
	free(circuit);
}
