// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 1.6.
 */
#include <gpiod.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/users/gpio.h"

struct gpio_output {
	struct gpiod_line *line;
};

char **gpio_consumers(const char *chip, unsigned int *count)
{
	struct gpiod_chip *handle = gpiod_chip_open_by_name(chip);
	char **labels;

	*count = 0;
	if (!handle)
		return NULL;

	*count = gpiod_chip_num_lines(handle);
	labels = must(calloc(*count + 1, sizeof(*labels)));
	for (unsigned int line = 0; line < *count; line++) {
		struct gpiod_line *info = gpiod_chip_get_line(handle, line);

		if (info && gpiod_line_consumer(info))
			labels[line] = copy_text(gpiod_line_consumer(info));
	}
	gpiod_chip_close(handle);

	return labels;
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
