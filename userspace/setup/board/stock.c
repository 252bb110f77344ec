// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins of the stock overlays.
 */
#include <string.h>

#include "setup/board/stock.h"

#define LINES(signal, ...) \
	[SIGNAL_##signal] = { sizeof((char []) { __VA_ARGS__ }), { __VA_ARGS__ } }

const struct stock stocks[] = {
	{ "hdsp-gpio", "hdsp-2112", 8, false, SIGNAL_CE, {
		LINES(DATA, 20, 21, 22, 23, 24, 25, 26, 27), LINES(ADDRESS, 9, 10, 11, 12, 13),
		LINES(WR, 6), LINES(CE, 5, 7, 8, 17), LINES(RST, 4), LINES(FL, 16),
		LINES(RD, 18),
	} },
	{ "hdsp-mcp23017", "hdsp-2112", 8, true, SIGNAL_WR, {
		LINES(DATA, 8, 9, 10, 11, 12, 13, 14, 15), LINES(ADDRESS, 0, 1, 2, 3, 4),
		LINES(WR, 5, 7, 6), LINES(RST, 6),
	} },
	{ "hdlx-gpio", "hdlo-2416", 4, false, SIGNAL_WR, {
		LINES(DATA, 20, 21, 22, 23, 24, 25, 26), LINES(ADDRESS, 12, 13),
		LINES(WR, 6, 5, 7, 8), LINES(RST, 4), LINES(CU, 16), LINES(CUE, 19), LINES(BL, 18),
	} },
	{ "hdlx-mcp23017", "hdlo-2416", 4, true, SIGNAL_WR, {
		LINES(DATA, 8, 9, 10, 11, 12, 13, 14), LINES(ADDRESS, 0, 1),
		LINES(WR, 4, 5, 6, 7), LINES(RST, 15), LINES(CU, 2), LINES(CUE, 3),
	} },
	{ NULL }
};

const struct stock *stock_named(const char *overlay)
{
	for (const struct stock *stock = stocks; stock->overlay; stock++)
		if (!strcasecmp(stock->overlay, overlay))
			return stock;
	return NULL;
}

bool stock_is_ours(const char *overlay)
{
	return stock_named(overlay) || !strcasecmp(overlay, SIMULATOR);
}

const struct stock *stock_for(const struct part *part, bool expander)
{
	const struct stock *stock = stocks;

	while (stock->digits != part_digits(part) || stock->expander != expander)
		stock++;
	return stock;
}
