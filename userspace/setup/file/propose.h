/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FILE_PROPOSE_H
#define SETUP_FILE_PROPOSE_H

#include "setup/board/board.h"

/**
 * struct wish - what a user has, and what is not to be had on this machine
 * @number: the part
 * @modules: how many of them
 * @rows: how many rows those form; 0 for one
 * @expander: the expander, or NULL
 * @taken_gpios: lines of the header that are in use
 * @taken_addresses: addresses on I2C bus 1 that are
 * @bus_fault: who has the lines of that bus, or NULL
 */
struct wish {
	const char *number;
	int modules;
	int rows;
	const struct expander *expander;
	bool taken_gpios[HEADER_GPIOS];
	bool taken_addresses[BOARD_LAST_ADDRESS + 1];
	const char *bus_fault;
};

/**
 * struct proposal - the answer to a wish; the caller frees its texts
 * @text: a board file with comments, or NULL if the lines do not suffice
 * @remarks: lines that say what is left out or, without @text, why, and what would do
 */
struct proposal {
	char *text;
	char *remarks;
};

struct proposal propose_board(const struct wish *wish);

#endif
