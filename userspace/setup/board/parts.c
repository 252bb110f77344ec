// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins of each part. A new one is a row of the table.
 */
#include <fnmatch.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/board/parts.h"

static const struct package hdsp_28_pins = { {
	[SIGNAL_RD] = { 18 }, [SIGNAL_WR] = { 13 }, [SIGNAL_CE] = { 17 }, [SIGNAL_RST] = { 1 },
	[SIGNAL_FL] = { 2 }, [SIGNAL_ADDRESS] = { 3, 4, 5, 6, 10 },
	[SIGNAL_DATA] = { 19, 20, 23, 24, 25, 26, 27, 28 },
} };

static const struct package hdsp_30_pins = { {
	[SIGNAL_RD] = { 19 }, [SIGNAL_WR] = { 13 }, [SIGNAL_CE] = { 14 }, [SIGNAL_RST] = { 1 },
	[SIGNAL_FL] = { 2 }, [SIGNAL_ADDRESS] = { 3, 4, 5, 6, 10 },
	[SIGNAL_DATA] = { 20, 21, 25, 26, 27, 28, 29, 30 },
} };

static const struct package dip_1414 = { {
	[SIGNAL_WR] = { 3 }, [SIGNAL_ADDRESS] = { 5, 4 },
	[SIGNAL_DATA] = { 8, 9, 10, 11, 2, 1, 12 },
} };

static const struct package dip_2016 = { {
	[SIGNAL_WR] = { 1 }, [SIGNAL_RST] = { 13 }, [SIGNAL_BL] = { 12 },
	[SIGNAL_ADDRESS] = { 3, 2 }, [SIGNAL_DATA] = { 5, 6, 7, 8, 9, 10, 11 },
} };

static const struct package dip_2416 = { {
	[SIGNAL_WR] = { 6 }, [SIGNAL_CE] = { 1 }, [SIGNAL_RST] = { 3 }, [SIGNAL_CU] = { 5 },
	[SIGNAL_CUE] = { 4 }, [SIGNAL_BL] = { 18 }, [SIGNAL_ADDRESS] = { 8, 7 },
	[SIGNAL_DATA] = { 11, 12, 13, 14, 17, 16, 15 },
} };

/* Its CE is CE3, the first of the two enables that are active low. */
static const struct package dip_3416 = { {
	[SIGNAL_WR] = { 9 }, [SIGNAL_CE] = { 3 }, [SIGNAL_RST] = { 5 }, [SIGNAL_CU] = { 10 },
	[SIGNAL_CUE] = { 11 }, [SIGNAL_BL] = { 14 }, [SIGNAL_ADDRESS] = { 7, 8 },
	[SIGNAL_DATA] = { 16, 17, 18, 19, 20, 21, 22 },
} };

/* A ? stands for the letter of a colour. */
static const struct part parts[] = {
	{ "avago,hdsp-2112", &hdsp_28_pins, ROM_ASCII },
	{ "avago,hdsp-2122", &hdsp_28_pins, ROM_KATAKANA },
	{ "avago,hdsp-2532", &hdsp_30_pins, ROM_ASCII },
	{ "avago,hdlo-2416", &dip_2416, ROM_ASCII },
	{ "avago,hdlu-2416", &dip_2416, ROM_ASCII },
	{ "avago,hdl?-3416", &dip_3416, ROM_ASCII },
	{ "hp,hpdl-1414", &dip_1414, ROM_UPPER_CASE },
	{ "hp,hpdl-2416", &dip_2416, ROM_UPPER_CASE },
	{ "siemens,dl1414", &dip_1414, ROM_UPPER_CASE },
	{ "siemens,dl2416", &dip_2416, ROM_UPPER_CASE },
	{ "siemens,dl2416t", &dip_2416, ROM_UPPER_CASE },
	{ "siemens,dl3416", &dip_3416, ROM_UPPER_CASE },
	{ "siemens,dlr1414", &dip_1414, ROM_ASCII },
	{ "siemens,dlr2416", &dip_2416, ROM_ASCII },
	{ "siemens,dl?3416", &dip_3416, ROM_ASCII },
	{ "siemens,slr2016", &dip_2016, ROM_ASCII },
};

const struct part *part_find(const char *list, size_t size)
{
	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
			if (!fnmatch(parts[i].compatible, list + at, 0))
				return &parts[i];
	return NULL;
}
