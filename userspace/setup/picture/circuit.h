/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PICTURE_CIRCUIT_H
#define SETUP_PICTURE_CIRCUIT_H

#include "setup/board/board.h"

#define NET_5V		"5 V"
#define NET_3V3		"3.3 V"
#define NET_GROUND	"GND"
/* The supply of shift registers whose family is not known */
#define NET_REGISTERS	"V-REG"
/* What a pin is on if the file leaves that in doubt */
#define NET_IN_DOUBT	"?"

/* Those of the decoder that is drawn */
#define DECODER_INPUTS	3
#define MAX_NET		24
#define MAX_NOTES	32
/* The registers of a chain, a decoder, a level shifter and a supply */
#define MAX_HELPERS	(CHAIN_MAX_REGISTERS + 3)

/**
 * struct pin - a pin of a chip, and what it is joined to
 * @name: as in a package of parts.h
 * @net: the name that all the pins have which are joined to it; empty if it stays open
 * @driver: the wire that drives that net, if this pin is not itself that wire's line
 */
struct pin {
	const char *name;
	char net[MAX_NET];
	const struct wire *driver;
};

/**
 * struct chip - the header, a module, or something between the two
 * @title: what it is
 * @name: what the table calls it
 * @count: how many pins it has; 0 if the board has no such chip
 * @pins: those, from pin 1 on
 * @generic: it is no particular chip, so its pins have no numbers
 */
struct chip {
	char title[64];
	char name[24];
	int count;
	struct pin pins[HEADER_PINS];
	bool generic;
};

enum passive_kind {
	RESISTOR,
	CAPACITOR,
	ELECTROLYTIC,
};

/* @count resistors or capacitors of one value, between two nets */
struct passive {
	enum passive_kind kind;
	const char *value;
	int count;
	char upper[MAX_NET];
	char lower[MAX_NET];
};

/* All that has to be soldered for a board. The modules are in their order from the left. */
struct circuit {
	const struct board *board;
	struct chip header;
	struct chip helpers[MAX_HELPERS];
	int helper_count;
	struct chip modules[BOARD_MAX_MODULES];
	struct passive passives[2 * BOARD_MAX_MODULES + 32];
	int passive_count;
	char *notes[MAX_NOTES];
	int note_count;
};

/* circuit.c; for a board without mistakes */

struct circuit *circuit_make(const struct board *board);
void circuit_free(struct circuit *circuit);
/* Return the most current that the modules take, in mA. */
int circuit_current(const struct board *board);
/* Return the rating of the supply that they need, in mA; or 0 if the header can feed them. */
int circuit_supply(const struct board *board);
bool circuit_expander_on_5v(const struct board *board);
/* Whether one module gives the others its clock */
bool circuit_shares_clock(const struct board *board);

/* notes.c */

/* Add what neither the table nor the picture can show. */
void circuit_add_notes(struct circuit *circuit);
/* Print what the table of wires leaves out. */
void circuit_print(const struct circuit *circuit);
/* Of that, only how the modules' pins are joined and tied off */
void circuit_print_modules(const struct circuit *circuit);

/* picture.c: return it as SVG. */
char *circuit_draw(const struct circuit *circuit);

#endif
