// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes as a board file. One that is accepted has an overlay and a picture, and the file
 * that is printed from it is accepted too, with the same overlay.
 */
#include <assert.h>
#include <libfdt.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "setup/board/overlay.h"
#include "setup/file/file.h"
#include "setup/picture/circuit.h"

static void check_sound(struct board *board)
{
	struct overlay overlay = overlay_make(board);
	struct circuit *circuit = circuit_make(board);
	char *text = board_text(board, false);
	struct board *again = board_parse("printed", text, strlen(text));

	assert(!fdt_check_full(overlay.blob, overlay.size));
	board_print_wires(board);
	circuit_print(circuit);
	free(circuit_draw(circuit));

	free(board->label);
	board->label = NULL;
	assert(!again->mistakes && overlay_same(board, again));

	board_free(again);
	free(text);
	circuit_free(circuit);
	overlay_free(&overlay);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	char *copy = must(calloc(size + 1, 1));
	struct board *board = board_parse("fuzzed", memcpy(copy, data, size), size);

	board_report(board);
	if (!board->mistakes)
		check_sound(board);
	board_free(board);
	free(copy);

	return 0;
}
