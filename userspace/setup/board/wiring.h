/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_BOARD_WIRING_H
#define SETUP_BOARD_WIRING_H

#include <stdbool.h>

#include "setup/board/parts.h"

#define WIRING_MAX_WIRES	160

/**
 * struct wire - one line of a display
 * @signal: its name in the datasheet, with the module if each has its own
 * @pin: the part's pin number, or 0 if it goes to a decoder
 * @controller: the node of its GPIO controller; NULL on the display's own expander
 * @chip: the name of that controller in /dev, or NULL if it has no driver
 * @line: its number there
 * @idle_high: its level while nothing happens
 */
struct wire {
	char signal[24];
	int pin;
	const char *controller;
	const char *chip;
	unsigned int line;
	bool idle_high;
};

/**
 * struct wiring - the lines of a display, strobes first
 * @node: its node
 * @part: what its modules are
 * @lines: how many lines each signal has
 * @expander: the type of its own expander, or NULL
 * @count: how many wires there are
 * @wires: those
 */
struct wiring {
	const char *node;
	const struct part *part;
	int lines[SIGNALS];
	char *expander;
	int count;
	struct wire wires[WIRING_MAX_WIRES];
};

struct wiring *wiring_read(const char *node);
const char *wiring_name(const struct wiring *wiring, enum signal signal);
void wiring_print(const struct wiring *wiring);
/* Return text such as "GPIO 17 (header pin 11)", "gpiochip2 line 3" or "GPA3". */
char *wiring_describe(const struct wiring *wiring, const struct wire *wire);

#endif
