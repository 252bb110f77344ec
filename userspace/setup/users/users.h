/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_USERS_USERS_H
#define SETUP_USERS_USERS_H

#include "setup/displays/displays.h"
#include "setup/firmware/planned.h"
#include "setup/users/holders.h"

enum user_kind {
	/* A node of the device tree */
	USER_DEVICE,
	/* A line of config.txt that the firmware acts on by itself, such as gpio= */
	USER_SETTING,
	/* Whoever has asked the kernel for the line, if the device tree does not explain that */
	USER_HOLDER,
	USER_DISPLAY,
};

/**
 * struct user - one who has lines
 * @kind: what it is
 * @name: what its owner calls it; for a holder, the label that it gave the kernel
 * @node: of a device, its node
 * @causes: the settings in config.txt that it comes from, if any are known
 * @holder: of a holder, the program
 * @display: of a display, that
 * @doubt: if it may well leave its lines to a display, what it does to them; otherwise NULL
 * @next: the next user
 */
struct user {
	enum user_kind kind;
	const char *name;
	const struct node *node;
	const struct cause *causes;
	struct holder holder;
	const struct known_display *display;
	const char *doubt;
	struct user *next;
};

/**
 * struct use - a line that a user has
 * @user: who
 * @controller: the path of its controller; that of the header is ""
 * @line: its number there
 * @bus: the path of the I2C bus or of the chain that has it, and that can be shared; or NULL
 * @later: the user has it only from the next boot on
 * @held: the kernel may hold it for this user now
 * @running: of a display, it is a line of its node, and not one of its overlay
 */
struct use {
	const struct user *user;
	const char *controller;
	unsigned int line;
	const char *bus;
	bool later;
	bool held;
	bool running;
};

struct users {
	struct user *first;
	struct use *uses;
	int count;
};

/* Return who has each line of this machine. */
const struct users *users_table(void);
/* Return the controller of a wire as the table has it, or NULL if it has no such lines. */
const char *users_controller(const struct wire *wire);
/* Return the @bus of a board's wire. */
const char *users_chain(const struct board *board, const struct wire *wire);

#endif
