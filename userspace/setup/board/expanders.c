// SPDX-License-Identifier: GPL-2.0-only
/*
 * The expanders and shift registers. A new one is a row of expanders[].
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/board/expanders.h"

/* An expander's address pins are A0 to A2 in its datasheet. Here those are the display's. */
static const char * const dip_mcp23017[] =
	PINS("GPB0", "GPB1", "GPB2", "GPB3", "GPB4", "GPB5", "GPB6", "GPB7", "VDD", "GND", "NC",
	     "SCL", "SDA", "NC", "ADDR0", "ADDR1", "ADDR2", "/RESET", "INTB", "INTA", "GPA0",
	     "GPA1", "GPA2", "GPA3", "GPA4", "GPA5", "GPA6", "GPA7");
static const char * const so_pca9555[] =
	PINS("/INT", "ADDR1", "ADDR2", "P00", "P01", "P02", "P03", "P04", "P05", "P06", "P07",
	     "GND", "P10", "P11", "P12", "P13", "P14", "P15", "P16", "P17", "ADDR0", "SCL", "SDA",
	     "VDD");
static const char * const dip_595[] =
	PINS("QB", "QC", "QD", "QE", "QF", "QG", "QH", "GND", "QH'", "/SRCLR", "SRCLK", "RCLK",
	     "/OE", "SER", "QA", "VDD");
/* Its datasheets call SER A, and SRCLK CLK. It shifts in A AND B. */
static const char * const dip_164[] =
	PINS("SER", "B", "QA", "QB", "QC", "QD", "GND", "SRCLK", "/CLR", "QE", "QF", "QG", "QH",
	     "VDD");

#define NONE		EXPANDER_NO_REGISTER

/* The codes of packages with 24 pins in two rows. Others have other pin numbers. */
#define TWO_ROWS	"?(d|db|dbq|dgv|dw|n|pw|ts)?(r)"

#define PCA9555		.name = "pca9555", .compatible = "nxp,pca9555", .driver = "pca953x", \
			.package = so_pca9555, .ports = { "P0", "P1" }, \
			.registers = { .reset = { NONE }, .output = 0x02, .input = 0x06 }
#define PCF8575		.name = "pcf8575", .compatible = "nxp,pcf8575", .driver = "pcf857x", \
			.package = so_pca9555, .ports = { "P0", "P1" }, \
			.registers = { .reset = { NONE }, .output = NONE }
#define HC595		.name = "74hc595", .compatible = "hdsp,74hc595", .package = dip_595, \
			.chain = true
#define HC164		.name = "74hc164", .compatible = "hdsp,74hc164", .package = dip_164, \
			.chain = true, .ripples = true

/* A maker's prefix, 74, the letters of a family, the number, and the code of a package */
#define FAMILY(letters, number)	"?(*([a-z])74)" letters number "?([a-z]*([a-z0-9]))"
#define ANY_FAMILY		"?([afhlv]|[afhlv][a-z]|[afhlv][a-z][a-z]|[av]hct)"
#define FAMILIES_ON_3V3		"@(hc|ac|ahc|vhc|lv|lvc|lvx|lcx)"
#define FAMILIES_ON_5V		"@(hct|ahct|act|vhct|ls|als|f|fct|abt)"

const struct expander expanders[] = {
	{
		"MCP23017", "mcp23017?(t)?(e)?(sp|so|ss)", "mcp23017", "microchip,mcp23017",
		.driver = "mcp230xx", .package = dip_mcp23017, .ports = { "GPA", "GPB" },
		.output_only = 0x8080,
		/* IOCON is at either address, depending on its own BANK bit. */
		.registers = { .reset = { 0x05, 0x0a, NONE }, .output = 0x14, .input = 0x00 },
	},
	{ "PCA9555", "pca9555" TWO_ROWS, PCA9555 },
	{ "TCA9555", "tca9555" TWO_ROWS, PCA9555 },
	{
		"PCF8575", "pcf8575" TWO_ROWS, PCF8575,
		.note = "If yours is a PCF8575C, with the C, say so: that needs more resistors.",
	},
	{ "PCF8575C", "pcf8575c" TWO_ROWS, PCF8575, .five_volts = true, .open_drain = true },
	/* A device tree does not tell the family, so these come first. */
	{ "74595", FAMILY(ANY_FAMILY, "595"), HC595, .unknown_supply = true },
	{ "74HC595", FAMILY(FAMILIES_ON_3V3, "595"), HC595 },
	{ "74HCT595", FAMILY(FAMILIES_ON_5V, "595"), HC595, .five_volts = true },
	{ "74164", FAMILY(ANY_FAMILY, "164"), HC164, .unknown_supply = true },
	{ "74HC164", FAMILY(FAMILIES_ON_3V3, "164"), HC164 },
	{ "74HCT164", FAMILY(FAMILIES_ON_5V, "164"), HC164, .five_volts = true },
	{ NULL }
};

const struct expander *expander_find(const char *typed)
{
	const struct expander *found = NULL;
	char *squeezed = number_squeeze(typed);

	/* The last match wins, because the table has special cases after the general ones. */
	for (const struct expander *expander = expanders; expander->name; expander++)
		if (!fnmatch(expander->numbers, squeezed, FNM_EXTMATCH))
			found = expander;
	free(squeezed);

	return found;
}

const struct expander *expander_named(const char *name)
{
	for (const struct expander *expander = expanders; expander->name; expander++)
		if (!expander->chain && !strcmp(expander->name, name))
			return expander;
	return NULL;
}

/* The expanders have several makers. A 74HC595 by any other name than ours is on SPI. */
const struct expander *expander_compatible(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	for (const struct expander *expander = expanders; expander->name; expander++)
		if (!strcmp(expander->compatible, compatible))
			return expander;
	return comma ? expander_named(comma + 1) : NULL;
}

const struct expander *expander_with_lines(const char *word)
{
	for (const struct expander *expander = expanders; expander->name; expander++)
		if (value_after(expander->chain ? "Q" : expander->ports[0], word))
			return expander;
	return NULL;
}

unsigned int expander_lines(const struct expander *expander)
{
	return expander->chain ? CHAIN_MAX_REGISTERS * REGISTER_LINES : EXPANDER_LINES;
}

int expander_pin(const struct expander *expander, enum signal signal)
{
	if (signal == SIGNAL_OE)
		return package_pin(expander->package, "/OE");
	return package_pin(expander->package, signals[signal].pin);
}
