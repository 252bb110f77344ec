/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DISPLAYS_DISPLAYS_H
#define SETUP_DISPLAYS_DISPLAYS_H

#include "setup/board/board.h"
#include "setup/firmware/config-txt.h"
#include "setup/tree/node.h"

/**
 * struct known_display - a display of this machine; it has @planned or @running, or both
 * @installed: the name of its board, if hdspctl setup has installed that; or NULL
 * @entry: its entry of config.txt, or NULL
 * @planned: what its overlay describes for the next boot, or NULL
 * @running: what its node in the running device tree describes, or NULL
 * @bound: that node has its driver
 * @number: the N of hdspN that it has or, without its driver, is going to get
 * @next: the display with the next number
 */
struct known_display {
	const char *installed;
	const struct config_entry *entry;
	const struct board *planned;
	const struct board *running;
	bool bound;
	int number;
	struct known_display *next;
};

/* These return NULL if there is none. */

const struct known_display *displays_first(void);
/* By number, path, label, or the name of its board, overlay or node, in that order */
const struct known_display *displays_find(const char *wanted);
const struct known_display *displays_installed(const char *name);
/* The one, other than an installed board, that a new board file describes anew */
const struct known_display *displays_like(const struct board *board);
/* One, other than @self, that is running with a line or the expander of a board */
const struct known_display *displays_in_the_way(const struct board *board,
						const struct known_display *self);

#define for_each_display(each) \
	for (const struct known_display *each = displays_first(); each; each = each->next)

/*
 * Return the running display that --display names, or end the program. For NULL it is the first
 * or, with @bound, the first that has its driver, if there is one.
 */
const struct known_display *displays_require(const char *wanted, bool bound);
/* Return its @planned, or else its @running. */
const struct board *displays_board(const struct known_display *display);
/* Return text such as "the board 'desk'" or "the display hdsp-gpio". */
char *displays_title(const struct known_display *display);
/* Return what a command needs to mean this display: "hdspctl", or "hdspctl -d hdsp1". */
char *displays_command(const struct known_display *display);
/* Whether a display, which may be NULL, is running just as a board says */
bool displays_runs_as(const struct known_display *display, const struct board *board);
/* Whether a node is a display, or the expander or the shift registers of one */
bool displays_have_node(const struct node *node);
/* Return the number that it has from the next boot on. */
int displays_next_number(const struct known_display *display);
int displays_free_number(void);

#endif
