// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a node's properties to wires, with the pin numbers of each package.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "setup/board/wiring.h"
#include "setup/machine/node.h"

#define GPIO_ACTIVE_LOW	1

static const struct {
	const char *property;
	const char *name;
	bool active_low;
} signals[SIGNALS] = {
	[SIGNAL_RD] = { "read", "RD", true },
	[SIGNAL_WR] = { "write", "WR", true },
	[SIGNAL_CE] = { "enable", "CE", true },
	[SIGNAL_RST] = { "reset", "RST", true },
	[SIGNAL_FL] = { "flash", "FL", true },
	[SIGNAL_CU] = { "cursor-select", "CU", true },
	[SIGNAL_CUE] = { "cursor-enable", "CUE", false },
	[SIGNAL_BL] = { "blank", "BL", true },
	[SIGNAL_SELECT] = { "select", "SEL", false },
	[SIGNAL_ADDRESS] = { "address", "A", false },
	[SIGNAL_DATA] = { "data", "D", false },
};

/* The pin of each GPIO on the 40-pin header of a Raspberry Pi */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* The eight-digit parts have an FL pin, and call their reset RST. The others call it CLR. */
const char *wiring_name(const struct wiring *wiring, enum signal signal)
{
	if (signal == SIGNAL_RST && !wiring->part->package->pins[SIGNAL_FL][0])
		return "CLR";
	return signals[signal].name;
}

/* Return how many cells the line takes, or 0 if the list is malformed. */
static int wiring_read_gpio(struct wire *wire, const struct wire *before, const uint32_t *cells,
			    int left)
{
	uint32_t size[NODE_MAX_CELLS];
	char *chip;

	wire->controller = node_by_phandle(cells[0]);
	if (!wire->controller || !node_cells(wire->controller, "#gpio-cells", size) || !size[0] ||
	    size[0] >= (uint32_t)left)
		return 0;

	wire->line = cells[1];
	wire->idle_high = size[0] > 1 && cells[size[0]] & GPIO_ACTIVE_LOW;
	if (before && before->controller == wire->controller) {
		wire->chip = before->chip;
	} else {
		chip = node_device(wire->controller, "gpio");
		wire->chip = chip ? basename(chip) : NULL;
	}
	return 1 + (int)size[0];
}

static void wiring_label(struct wiring *wiring, enum signal signal, int first)
{
	const struct package *package = wiring->part->package;
	bool decoded = file_exists(wiring->node, "select-gpios") ||
		       file_exists(wiring->node, "avago,select-pins");
	bool numbered = signal >= SIGNAL_SELECT;

	wiring->lines[signal] = wiring->count - first;
	for (int i = 0; i < wiring->lines[signal]; i++) {
		struct wire *wire = &wiring->wires[first + i];

		snprintf(wire->signal, sizeof(wire->signal),
			 numbered ? "%s%d" : wiring->lines[signal] > 1 ? "%s (module %d)" : "%s",
			 wiring_name(wiring, signal), i);
		if (!numbered || i < 8)
			wire->pin = package->pins[signal][numbered ? i : 0];
		/* A decoder picks a module by its CE or, if it has none, by its WR. */
		if (decoded && signal == (package->pins[SIGNAL_CE][0] ? SIGNAL_CE : SIGNAL_WR))
			wire->pin = 0;
	}
}

static void wiring_read_signal(struct wiring *wiring, enum signal signal)
{
	char *property = format_text(wiring->expander ? "avago,%s-pins" : "%s-gpios",
				     signals[signal].property);
	uint32_t cells[NODE_MAX_CELLS];
	int count = node_cells(wiring->node, property, cells), first = wiring->count;

	for (int at = 0, step = 1; at < count && wiring->count < WIRING_MAX_WIRES; at += step) {
		struct wire *wire = &wiring->wires[wiring->count];

		if (wiring->expander)
			*wire = (struct wire) {
				.line = cells[at],
				.idle_high = signals[signal].active_low,
			};
		else
			step = wiring_read_gpio(wire, wiring->count ? wire - 1 : NULL, &cells[at],
						count - at);
		if (!step)
			die("%s: %s is not a list of GPIO lines; correct the overlay",
			    node_name(wiring->node), property);
		wiring->count++;
	}
	wiring_label(wiring, signal, first);
	free(property);
}

struct wiring *wiring_read(const char *node)
{
	struct wiring *wiring = must(calloc(1, sizeof(*wiring)));

	wiring->node = node;
	wiring->expander = file_value(node, "avago,expander");
	wiring->part = node_part(node);
	if (!wiring->part)
		die("%s is a part that this hdspctl does not know; update it", node_name(node));

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		wiring_read_signal(wiring, signal);
	return wiring;
}

static bool wiring_on_header(const struct wire *wire)
{
	return wire->line < ARRAY_SIZE(header_pins) &&
	       (node_lists(wire->controller, "compatible", "brcm,bcm2835-gpio") ||
		node_lists(wire->controller, "compatible", "brcm,bcm2711-gpio") ||
		node_lists(wire->controller, "compatible", "raspberrypi,rp1-gpio"));
}

char *wiring_describe(const struct wiring *wiring, const struct wire *wire)
{
	if (!wiring->expander && wiring_on_header(wire))
		return format_text("GPIO %u (header pin %d)", wire->line, header_pins[wire->line]);
	if (!wiring->expander)
		return format_text("%s line %u", wire->chip ?: node_name(wire->controller),
				   wire->line);
	if (!strcmp(wiring->expander, "mcp23017"))
		return format_text("GP%c%u", wire->line < 8 ? 'A' : 'B', wire->line % 8);
	return format_text("P%u%u", wire->line / 8, wire->line % 8);
}

void wiring_print(const struct wiring *wiring)
{
	char *model = node_model(wiring->node);

	print_line("%s, %s%s%s", node_name(wiring->node), model,
		   wiring->expander ? ", on its own " : "", wiring->expander ?: "");
	print_line("%-16s %-8s %s", "signal", "pin", "line");

	for (int i = 0; i < wiring->count; i++) {
		const struct wire *wire = &wiring->wires[i];
		char *pin = format_text(wire->pin ? "%d" : "decoder", wire->pin);
		char *line = wiring_describe(wiring, wire);

		print_line("%-16s %-8s %s", wire->signal, pin, line);
		free(line);
		free(pin);
	}
	free(model);
}
