// SPDX-License-Identifier: GPL-2.0-only
/*
 * The choice of pins for a new board. It starts from those of the stock overlays.
 */
#include <stdlib.h>
#include <string.h>

#include "setup/board/stock.h"
#include "setup/file/file.h"
#include "setup/file/propose.h"

/* The lines that a display can do without, the most useful first */
static const struct extra {
	enum signal signal;
	int index;
	const char *missing;
} extras[] = {
	{ SIGNAL_ADDRESS, 3, "A3, which is for brightness" },
	{ SIGNAL_ADDRESS, 4, "A4 and D7, which are for glyphs and the built-in font" },
	{ SIGNAL_CU, 0, "CU, which is for brightness and the cursor" },
	{ SIGNAL_CUE, 0, "CUE, which is for the cursor" },
	{ SIGNAL_RST, 0, "a reset" },
	{ SIGNAL_FL, 0, "FL, so the driver does the flashing" },
	{ SIGNAL_BL, 0, "BL, which is for blanking" },
};

/*
 * The order in which to take GPIOs. Those of the UART and of I2C come last, as they are the
 * likeliest to be wanted later. GPIO 0 and 1 belong to the EEPROM of a HAT. A strobe prefers a
 * line that the Pi pulls up.
 */
static const unsigned char strobe_gpios[] = {
	6,  5,	7,  8,	4,  17, 27, 16, 18, 19, 12, 13, 9,
	10, 11, 22, 23, 24, 25, 26, 20, 21, 14, 15, 2,	3,
};

static const unsigned char other_gpios[] = {
	17, 27, 16, 18, 19, 12, 13, 9, 10, 11, 22, 23, 24,
	25, 26, 20, 21, 4,  8,	7,  5, 6,  14, 15, 2,  3,
};

#define USABLE_GPIOS	((int)sizeof(other_gpios))

/**
 * struct plan - a board while its pins are chosen
 * @wish: what it is for
 * @stock: the overlay that it starts from
 * @board: the result
 * @wanted: how many lines each signal gets
 * @left: how many lines each place has beyond those
 * @remarks: as in struct proposal
 */
struct plan {
	const struct wish *wish;
	const struct stock *stock;
	struct board *board;
	int wanted[SIGNALS];
	int left[PLACE_CONTROLLER];
	char *remarks;
};

static enum place plan_place(const struct plan *plan, enum signal signal)
{
	const struct expander *expander = plan->wish->expander;

	if (!expander || signal_is_chain(signal))
		return PLACE_HEADER;
	if (expander->ripples && !signal_may_ripple(signal))
		return PLACE_HEADER;
	return PLACE_EXPANDER;
}

static void plan_want(struct plan *plan, enum signal signal, int count)
{
	plan->wanted[signal] += count;
	plan->left[plan_place(plan, signal)] -= count;
}

static void plan_take(struct plan *plan, enum signal signal, int index, unsigned int number)
{
	struct wire wire = { .signal = signal, .index = index, .line.number = number };

	wire.line.place = plan_place(plan, signal);
	if (board_wire(plan->board, signal, index) || board_wire_on(plan->board, &wire.line))
		return;
	if (wire.line.place == PLACE_EXPANDER || !plan->wish->taken_gpios[number])
		board_connect(plan->board, &wire);
}

static void plan_take_any(struct plan *plan, enum signal signal, int index)
{
	const struct expander *expander = plan->wish->expander;
	bool strobe = signal == SIGNAL_WR || signal == SIGNAL_CE || signal == SIGNAL_OE;

	if (plan_place(plan, signal) == PLACE_HEADER) {
		for (int i = 0; i < USABLE_GPIOS; i++)
			plan_take(plan, signal, index, strobe ? strobe_gpios[i] : other_gpios[i]);
		return;
	}

	/* On I2C, the first two lines are the stock overlays' for A0 and A1. */
	for (unsigned int i = 0; i < expander_lines(expander); i++)
		plan_take(plan, signal, index, expander->chain ? i : (i + 2) % EXPANDER_LINES);
}

/* Give these signals the lines of the stock overlay, and then any that are left. */
static void plan_signals(struct plan *plan, enum signal first, enum signal last)
{
	const struct stock *stock = plan->stock;

	for (enum signal signal = first; signal <= last; signal++) {
		if (stock->expander != (plan_place(plan, signal) == PLACE_EXPANDER))
			continue;
		for (int i = 0; i < plan->wanted[signal] && i < stock->lines[signal].count; i++)
			plan_take(plan, signal, i, stock->lines[signal].numbers[i]);
	}

	for (enum signal signal = first; signal <= last; signal++)
		for (int i = 0; i < plan->wanted[signal]; i++)
			plan_take_any(plan, signal, i);
}

static int plan_free_gpios(const struct wish *wish)
{
	int count = 0;

	for (int i = 0; i < USABLE_GPIOS; i++)
		if (!wish->taken_gpios[other_gpios[i]])
			count++;
	return count;
}

/* Count the lines that the display cannot do without. Return true if there are so many. */
static bool plan_needs(struct plan *plan)
{
	const struct wish *wish = plan->wish;

	plan->stock = stock_for(plan->board->part, wish->expander && !wish->expander->chain);
	plan->left[PLACE_HEADER] = plan_free_gpios(wish);
	if (wish->expander)
		plan->left[PLACE_EXPANDER] = (int)expander_lines(wish->expander);

	plan_want(plan, SIGNAL_DATA, 7);
	plan_want(plan, SIGNAL_ADDRESS, part_address_lines(plan->board->part));
	plan_want(plan, plan->stock->strobe, wish->modules);
	if (plan->stock->strobe != SIGNAL_WR)
		plan_want(plan, SIGNAL_WR, 1);

	for (enum signal signal = SIGNAL_SER; signal <= SIGNAL_RCLK; signal++)
		if (wish->expander && expander_pin(wish->expander, signal))
			plan_want(plan, signal, 1);

	return plan->left[PLACE_HEADER] >= 0 && plan->left[PLACE_EXPANDER] >= 0;
}

/* Whether the same modules would get their lines in another way */
static bool plan_would_do(const struct plan *plan, const char *expander)
{
	struct wish wish = *plan->wish;
	struct plan other = { .wish = &wish, .board = plan->board };

	wish.expander = expander_find(expander);
	if (wish.expander && !wish.expander->chain && wish.bus_fault)
		return false;
	return plan_needs(&other);
}

static void plan_refuse(struct plan *plan)
{
	const struct wish *wish = plan->wish;
	enum place place = plan->left[PLACE_HEADER] < 0 ? PLACE_HEADER : PLACE_EXPANDER;
	int needed = 0, select = 1, room;

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (plan_place(plan, signal) == place)
			needed += plan->wanted[signal];
	room = needed + plan->left[place];
	while (1 << select < wish->modules)
		select++;

	append_text(&plan->remarks, "%d × %s need%s %d lines, and ", wish->modules,
		    plan->board->title, wish->modules == 1 ? "s" : "", needed);
	if (place == PLACE_HEADER)
		append_text(&plan->remarks, "this Pi's header has only %d\n", room);
	else
		append_text(&plan->remarks, "the %s gives only %d\n", wish->expander->title, room);

	if (place == PLACE_HEADER && needed <= USABLE_GPIOS)
		append_text(&plan->remarks,
			    "other devices use %d more; switching those off would do\n",
			    USABLE_GPIOS - room);
	if (plan_would_do(plan, "none"))
		append_text(&plan->remarks, "the Pi's own lines would do, with no expander\n");
	if (plan_would_do(plan, "mcp23017"))
		append_text(&plan->remarks, "the expander mcp23017 would do\n");
	if (plan_would_do(plan, "74hc595"))
		append_text(&plan->remarks,
			    "the expander 74hc595, a chain of shift registers, would do\n");
	if (plan_place(plan, plan->stock->strobe) == place &&
	    needed - wish->modules + 1 + select <= room)
		append_text(&plan->remarks,
			    "a decoder with %d inputs would do: see select in man hdspctl\n",
			    select);
}

static void plan_extras(struct plan *plan)
{
	for (const struct extra *extra = extras; extra < extras + ARRAY_SIZE(extras); extra++) {
		bool with_d7 = extra->index == 4;

		if (!part_pin(plan->board->part, extra->signal, extra->index) ||
		    extra->index >= plan->stock->lines[extra->signal].count)
			continue;

		if (plan->left[plan_place(plan, extra->signal)] < 1 + with_d7) {
			append_text(&plan->remarks, "No line is left for %s.\n", extra->missing);
			continue;
		}
		plan_want(plan, extra->signal, 1);
		if (with_d7)
			plan_want(plan, SIGNAL_DATA, 1);
	}

	if (!board_on_chain(plan->board) || !expander_pin(plan->board->expander, SIGNAL_OE))
		return;
	if (plan->left[PLACE_HEADER])
		plan_want(plan, SIGNAL_OE, 1);
	else
		append_text(&plan->remarks, "No line is left for OE, which hides junk at boot.\n");
}

/* Give an expander on I2C its address. Return false if that cannot be done. */
static bool plan_address(struct plan *plan)
{
	const struct wish *wish = plan->wish;
	int *address = &plan->board->i2c_address.value;

	if (wish->bus_fault) {
		append_text(&plan->remarks,
			    "an expander needs I2C bus 1, but %s; move that, or see i2c_bus in man hdspctl\n",
			    wish->bus_fault);
		return false;
	}

	while (*address <= BOARD_LAST_ADDRESS && wish->taken_addresses[*address])
		++*address;
	if (*address <= BOARD_LAST_ADDRESS)
		return true;

	append_text(&plan->remarks,
		    "all addresses from 0x20 to 0x27 are taken on I2C bus 1; see i2c_bus in man hdspctl\n");
	return false;
}

static char *plan_text(const struct plan *plan)
{
	const struct board *board = plan->board;
	char *settings = board_text(board, true), *text;

	text = format_text("# %d × %s. Change the lines to those that you wire.\n"
			   "# Modules count from the left. A pin that is not named is tied off:\n"
			   "# hdspctl board FILE says to what, and --svg draws it.\n%s",
			   board->modules.value, board->title, settings);
	for (const char *line = plan->remarks; *line; line = strchr(line, '\n') + 1)
		append_text(&text, "# %.*s\n", (int)strcspn(line, "\n"), line);

	append_text(&text, "\n# label = desk\n");
	if (board->modules.value > 1 && board->rows.value == 1)
		append_text(&text, "# rows = 1\n");
	if (board->modules.value > 1)
		append_text(&text, "# reverse = no\n");
	free(settings);

	return text;
}

struct proposal propose_board(const struct wish *wish)
{
	struct board *board = board_new(wish->number);
	struct plan plan = { .wish = wish, .board = board, .remarks = copy_text("") };
	char *text = NULL;

	board_set_part(board, wish->number);
	board->expander = wish->expander;
	board->rows.value = wish->rows ?: 1;

	if (!plan_needs(&plan)) {
		plan_refuse(&plan);
	} else if (!board_on_i2c(board) || plan_address(&plan)) {
		plan_extras(&plan);
		/* On a chain, the data lines get a register of their own. */
		if (board_on_chain(board))
			plan_signals(&plan, SIGNAL_DATA, SIGNAL_DATA);
		plan_signals(&plan, SIGNAL_WR, SIGNAL_CE);
		plan_signals(&plan, SIGNAL_RST, SIGNAL_OE);
		board_check(board);
		text = plan_text(&plan);
	}
	board_free(board);

	return (struct proposal) { text, plan.remarks };
}
