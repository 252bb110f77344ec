/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_DISPLAYS_BUS_H
#define SETUP_DISPLAYS_BUS_H

#include "setup/board/board.h"
#include "setup/tree/claims.h"

/* Find the bus that a board's i2c_bus means here, and name it as an overlay has to. */
void bus_resolve(struct board *board);
/* The same for a stock overlay, whose bus the firmware finds before any adapter has a number */
void bus_resolve_alias(struct board *board);
/* Return the name that a board has for the node of a bus. */
char *bus_name(const struct node *node);
/* Return the node of a board's bus after the next boot, or NULL. */
const struct node *bus_node(const struct board *board);
/* Whether a node is an I2C bus, or a multiplexer that makes some */
bool bus_is_node(const struct node *node);
/*
 * Add SDA and SCL of a board's bus to @claims, in which no controller stands for the header.
 * Return the path of the node that has those lines.
 */
const char *bus_lines(const struct board *board, struct claims *claims);

/* Return the line of config.txt that switches a bus on, by its name in a board; or NULL. */
char *bus_switch(const struct board *board);
/* Return why a display's overlay cannot use its bus here, and the cure; or NULL. */
char *bus_fault(const struct board *board);

#endif
