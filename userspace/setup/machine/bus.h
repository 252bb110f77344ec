/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_BUS_H
#define SETUP_MACHINE_BUS_H

/* Return the line of config.txt that switches a bus on, by its name in a board; or NULL. */
char *bus_switch(const char *name);
/* Return why a display's overlay cannot use a bus here, and the cure; or NULL. */
char *bus_fault(const char *name);
/* Return the enabled node that has an address on a bus, or NULL. */
const char *bus_device(const char *name, int address);

#endif
