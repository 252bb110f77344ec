/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_PARTS_H
#define SETUP_BOARD_PARTS_H

#include <stdbool.h>

#define HEADER_PINS	40
#define HEADER_GPIOS	28
/* A Raspberry Pi pulls the lines below this one up at boot, and the others down. */
#define HEADER_PULLED_UP	9

/* In the order of the table that hdspctl pins prints */
enum signal {
	SIGNAL_RD,
	SIGNAL_WR,
	SIGNAL_CE,
	SIGNAL_RST,
	SIGNAL_FL,
	SIGNAL_CU,
	SIGNAL_CUE,
	SIGNAL_BL,
	SIGNAL_SELECT,
	SIGNAL_ADDRESS,
	SIGNAL_DATA,
	/* Those of a chain of shift registers */
	SIGNAL_SER,
	SIGNAL_SRCLK,
	SIGNAL_RCLK,
	SIGNAL_OE,
	SIGNALS
};

/* Those before this one belong to the display's node. */
#define PART_SIGNALS	SIGNAL_SER

/**
 * struct signal_names - what a signal is called
 * @pin: in the datasheets
 * @key: in a board file
 * @property: in the device tree
 * @active_low: it is high while nothing happens
 * @meaning: what it is, for someone who does not know its name
 */
struct signal_names {
	const char *pin;
	const char *key;
	const char *property;
	bool active_low;
	const char *meaning;
};

extern const struct signal_names signals[SIGNALS];

static inline bool signal_is_chain(enum signal signal)
{
	return signal >= PART_SIGNALS;
}

/* Whether it may move at will between two writes */
static inline bool signal_may_ripple(enum signal signal)
{
	return signal == SIGNAL_ADDRESS || signal == SIGNAL_DATA;
}

/* Whether it cannot be tied off, where there is such a pin */
static inline bool signal_is_needed(enum signal signal)
{
	return signal == SIGNAL_WR || signal_may_ripple(signal) ||
	       (signal_is_chain(signal) && signal != SIGNAL_OE);
}

/* Whether its lines are the bits of a number, and not one for each module */
static inline bool signal_is_number(enum signal signal)
{
	return signal == SIGNAL_SELECT || signal_may_ripple(signal);
}

/* Which codes of a part show letters */
enum rom {
	ROM_ASCII,
	ROM_UPPER_CASE,
	ROM_KATAKANA,
};

/*
 * A package is the names of its pins from pin 1 on, with a NULL after them. A slash marks
 * one that is active low. NC must stay open, and "" is a position without a pin.
 */
#define PINS(...)	{ __VA_ARGS__, NULL }

extern const char * const header_package[];
extern const char * const decoder_package[];

/**
 * struct part - parts that differ only in their colour
 * @driven_as: the number that the driver knows them by
 * @numbers: what is printed on each, in lower case, with blanks between them
 * @package: their pins
 * @rom: their characters
 * @levels: their levels of brightness, if the wiring reaches their control register
 * @weak_inputs: they take 3.3 V as high only just
 * @enable_leads: CE must be low before WR falls, so the two cannot be joined
 * @most_ma: the most current that their datasheet gives, or 0 if none is known
 * @mark: what they have, by their datasheet, that tells where pin 1 is, or NULL
 */
struct part {
	const char *driven_as;
	const char *numbers;
	const char * const *package;
	enum rom rom;
	int levels;
	bool weak_inputs;
	bool enable_leads;
	int most_ma;
	const char *mark;
};

/* One without numbers ends the list. */
extern const struct part parts[];

/* Room for the longest of the numbers */
#define PART_MAX_NUMBER	16

/* numbers.c */

/* Find a part by its number, however that is spelled. @number gets the right spelling. */
const struct part *part_find(const char *typed, char number[PART_MAX_NUMBER]);
/* Return the numbers that a refused one may stand for, with commas between them; or NULL. */
char *part_candidates(const char *typed);
/* Return why part_find() has refused a number, and the cure. */
char *part_refusal(const char *typed);
/* Return only the letters of a text, in lower case, and its digits. */
char *number_squeeze(const char *text);
/* Change a text in place, and return it. */
char *to_upper_case(char *text);

/* parts.c */

const char *part_vendor(const char *number);
int part_digits(const struct part *part);
/* Return how many address lines pick a digit. */
int part_address_lines(const struct part *part);
/* Return the number of its second enable that is active low, or 0 if it has none. */
int part_second_enable(const struct part *part);
/* Return the number of the first pin for a line of a signal, or 0 if the part has none. */
int part_pin(const struct part *part, enum signal signal, int index);
/* Return the signal of a part's pin, and its line in @index; or SIGNALS if it has none. */
enum signal pin_signal(const char *name, int *index);

int package_count(const char * const *package);
/* Return the number of the pin of this name, or 0. */
int package_pin(const char * const *package, const char *name);
int header_pin(unsigned int gpio);
/* Return the GPIO on a pin of the header, or -1. */
int header_gpio(int pin);

#endif
