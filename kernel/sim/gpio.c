// SPDX-License-Identifier: GPL-2.0-only
/*
 * A GPIO controller of unlimited speed. Like those of the Raspberry Pi, it
 * sets one line at a time.
 */
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../compat.h"
#include "board.h"

/**
 * struct sim_gpio - a controller
 * @chip: for gpiolib
 * @first_net: the net on line 0
 * @posted: a write reaches its pin only with the next access
 * @pending: the net of such a write, or -1
 * @pending_drive: its value
 */
struct sim_gpio {
	struct gpio_chip chip;
	u32 first_net;
	bool posted;
	int pending;
	enum sim_drive pending_drive;
};

static void sim_gpio_flush(struct sim_gpio *gpio)
{
	if (gpio->pending >= 0)
		sim_set(gpio->pending, gpio->pending_drive);
	gpio->pending = -1;
}

static void sim_gpio_drive(struct gpio_chip *chip, unsigned int line, enum sim_drive drive)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(sim)();
	sim_gpio_flush(gpio);
	gpio->pending = gpio->first_net + line;
	gpio->pending_drive = drive;
	if (!gpio->posted)
		sim_gpio_flush(gpio);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(sim)();
	sim_gpio_flush(gpio);
	return sim_sample(gpio->first_net + line);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(sim)();
	sim_gpio_flush(gpio);
	return sim_nets[gpio->first_net + line].host ? GPIO_LINE_DIRECTION_OUT :
						       GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	guard(sim)();
	return sim_nets[gpio->first_net + line].taken ? -EBUSY : 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	sim_gpio_drive(chip, line, SIM_FLOAT);
	return 0;
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_drive(chip, line, sim_drive(value));
	return 0;
}

static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_output(chip, line, value);
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 lines, pull_ups = 0;
	struct sim_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	if (device_property_read_u32(dev, "ngpios", &lines) || lines > SIM_NETS ||
	    device_property_read_u32(dev, "first-net", &gpio->first_net) ||
	    gpio->first_net > SIM_NETS - lines)
		return dev_err_probe(dev, -EINVAL, "first-net, ngpios: expected a run of nets\n");

	device_property_read_u32(dev, "pulled-up-lines", &pull_ups);
	scoped_guard(sim) {
		for (unsigned int line = 0; line < lines; line++)
			sim_nets[gpio->first_net + line].pull = sim_drive(line < pull_ups);
		sim_settle();
	}

	gpio->posted = device_property_read_bool(dev, "posted-writes");
	gpio->pending = -1;
	gpio->chip.label = dev_name(dev);
	gpio->chip.parent = dev;
	gpio->chip.owner = THIS_MODULE;
	gpio->chip.base = -1;
	gpio->chip.ngpio = lines;
	gpio->chip.request = sim_gpio_request;
	gpio->chip.get = sim_gpio_get;
	gpio->chip.get_direction = sim_gpio_get_direction;
	gpio->chip.direction_input = sim_gpio_input;
	gpio->chip.direction_output = sim_gpio_output;
	gpio->chip.set = hdsp_gpio_setter(gpio->chip, sim_gpio_output, sim_gpio_set);

	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}

static const struct of_device_id sim_gpio_match[] = {
	{ .compatible = "hdsp,sim-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_gpio_match);

struct platform_driver sim_gpio_driver = {
	.driver = {
		.name = "hdsp-sim-gpio",
		.of_match_table = sim_gpio_match,
	},
	.probe = sim_gpio_probe,
};
