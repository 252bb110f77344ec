/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_USERS_GPIO_H
#define SETUP_USERS_GPIO_H

#include <stdbool.h>

struct gpio_output;

/* Return the label of who holds each line of a chip, or NULL for one that nobody does. */
char **gpio_consumers(const char *chip, unsigned int *count);

/* Return NULL and errno on failure. The line is held until the program ends. */
struct gpio_output *gpio_output(const char *chip, unsigned int line, bool high);
/* Return false and errno on failure. */
bool gpio_set(struct gpio_output *output, bool high);

#endif
