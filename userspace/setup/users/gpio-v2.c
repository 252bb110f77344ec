// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 2.
 */
#include <errno.h>
#include <gpiod.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "setup/users/gpio.h"

struct gpio_output {
	struct gpiod_line_request *request;
	unsigned int line;
};

static struct gpiod_chip *gpio_open(const char *chip)
{
	char *path = format_text("/dev/%s", chip);
	struct gpiod_chip *handle = gpiod_chip_open(path);

	free(path);
	return handle;
}

static enum gpiod_line_value gpio_value(bool high)
{
	return high ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

char **gpio_consumers(const char *chip, unsigned int *count)
{
	struct gpiod_chip *handle = gpio_open(chip);
	struct gpiod_chip_info *about = handle ? gpiod_chip_get_info(handle) : NULL;
	char **labels;

	*count = 0;
	if (about)
		*count = gpiod_chip_info_get_num_lines(about);
	labels = must(calloc(*count + 1, sizeof(*labels)));
	for (unsigned int line = 0; line < *count; line++) {
		struct gpiod_line_info *info = gpiod_chip_get_line_info(handle, line);

		if (info && gpiod_line_info_get_consumer(info))
			labels[line] = copy_text(gpiod_line_info_get_consumer(info));
		gpiod_line_info_free(info);
	}
	gpiod_chip_info_free(about);
	gpiod_chip_close(handle);

	return labels;
}

struct gpio_output *gpio_output(const char *chip, unsigned int line, bool high)
{
	struct gpiod_line_settings *settings = must(gpiod_line_settings_new());
	struct gpiod_request_config *who = must(gpiod_request_config_new());
	struct gpiod_line_config *config = must(gpiod_line_config_new());
	struct gpiod_chip *handle = gpio_open(chip);
	struct gpiod_line_request *request = NULL;
	struct gpio_output *output;
	int error;

	gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_output_value(settings, gpio_value(high));
	gpiod_request_config_set_consumer(who, "hdspctl");
	if (handle && !gpiod_line_config_add_line_settings(config, &line, 1, settings))
		request = gpiod_chip_request_lines(handle, who, config);

	error = errno;
	gpiod_chip_close(handle);
	gpiod_line_config_free(config);
	gpiod_request_config_free(who);
	gpiod_line_settings_free(settings);
	errno = error;
	if (!request)
		return NULL;

	output = must(malloc(sizeof(*output)));
	*output = (struct gpio_output) { request, line };
	return output;
}

bool gpio_set(struct gpio_output *output, bool high)
{
	return !gpiod_line_request_set_value(output->request, output->line, gpio_value(high));
}
