/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_EXPANDERS_H
#define SETUP_BOARD_EXPANDERS_H

#include <stdbool.h>
#include <stdint.h>

#include "setup/board/parts.h"

#define EXPANDER_LINES		16
#define REGISTER_LINES		8
#define CHAIN_MAX_REGISTERS	8

#define EXPANDER_NO_REGISTER	(-1)

/**
 * struct expander_registers - how to drive the lines of an I2C expander, 16 bits at a time
 * @reset: registers to clear first, whatever was left in them; EXPANDER_NO_REGISTER ends them
 * @output: that of the levels; EXPANDER_NO_REGISTER if the chip takes just those, unaddressed
 * @input: that in which a bit makes its line an input
 */
struct expander_registers {
	int reset[3];
	int output;
	int input;
};

/**
 * struct expander - a chip that makes many lines out of a few. All that the tools know of it.
 * @title: its number, as it is printed
 * @numbers: a pattern for all that may be printed on it, in lower-case letters and digits only
 * @name: what the device tree and the overlays' parameters call it
 * @compatible: that of its node, when it is a GPIO controller
 * @driver: Linux's driver for that node; NULL if it is hdsp's own
 * @package: its pins, as in parts.h
 * @ports: the names of its two groups of 8 lines, but for the last digit; NULL in a chain
 * @chain: it is a shift register, of which several form a chain; otherwise it is on I2C
 * @ripples: its outputs move while it shifts, since it has no latch
 * @five_volts: it needs 5 V. A shift register of that kind takes 3.3 V as high even so.
 * @unknown_supply: it stands for several families, which need different supplies
 * @open_drain: it cannot drive a line high, so each needs a pull-up
 * @output_only: a bit for each line that must not be an input
 * @registers: for pins --walk
 * @note: what else its user has to know, or NULL
 */
struct expander {
	const char *title;
	const char *numbers;
	const char *name;
	const char *compatible;
	const char *driver;
	const char * const *package;
	const char *ports[2];
	bool chain;
	bool ripples;
	bool five_volts;
	bool unknown_supply;
	bool open_drain;
	uint16_t output_only;
	struct expander_registers registers;
	const char *note;
};

/* For messages: one of each kind */
#define EXPANDER_I2C_NAMES	"mcp23017, pca9555 or pcf8575"
#define EXPANDER_NAMES		"mcp23017, pca9555, pcf8575, 74hc595 or 74hc164"

/* One without a name ends the list. The first is that of the stock overlays. */
extern const struct expander expanders[];

#define USUAL_EXPANDER	(&expanders[0])

/* Find one by what is printed on it, whatever its case, dashes and blanks. */
const struct expander *expander_find(const char *typed);
/* The same for one on I2C, by its name in the device tree */
const struct expander *expander_named(const char *name);
/* The same by the compatible string of a GPIO controller */
const struct expander *expander_compatible(const char *compatible);
/* Return the first whose lines have names that start so, or NULL. */
const struct expander *expander_with_lines(const char *word);
unsigned int expander_lines(const struct expander *expander);
/* Return the number of its pin for a signal of a chain, or 0 if it has none. */
int expander_pin(const struct expander *expander, enum signal signal);

#endif
