/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_USERS_HOLDERS_H
#define SETUP_USERS_HOLDERS_H

#include <stdbool.h>

/**
 * struct holder - a program that holds GPIO lines
 * @pid: its process, or 0 if none was found
 * @name: what it runs, such as "python3 clock.py"
 * @certain: the kernel says that it has this very line. It does not for the older interface.
 */
struct holder {
	int pid;
	char *name;
	bool certain;
};

/* Look for the program that has a line of a chip such as gpiochip0. Only root sees them all. */
struct holder holder_find(const char *chip, unsigned int line);

#endif
