// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 1.6.
 */
#include <gpiod.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/machine/gpio.h"

struct gpio_output {
	struct gpiod_line *line;
};

char *gpio_consumer(const char *chip, unsigned int line)
{
	struct gpiod_chip *handle = gpiod_chip_open_by_name(chip);
	struct gpiod_line *info = handle ? gpiod_chip_get_line(handle, line) : NULL;
	char *consumer = NULL;

	if (info && gpiod_line_is_used(info))
		consumer = must(strdup(gpiod_line_consumer(info) ?: "the kernel"));
	if (handle)
		gpiod_chip_close(handle);

	return consumer;
}

struct gpio_output *gpio_output(const char *chip, unsigned int line, bool high)
{
	struct gpiod_chip *handle = gpiod_chip_open_by_name(chip);
	struct gpiod_line *request = handle ? gpiod_chip_get_line(handle, line) : NULL;
	struct gpio_output *output;

	if (!request || gpiod_line_request_output(request, "hdspctl", high))
		return NULL;

	output = must(malloc(sizeof(*output)));
	output->line = request;
	return output;
}

bool gpio_set(struct gpio_output *output, bool high)
{
	return !gpiod_line_set_value(output->line, high);
}
