// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reach the pins through gpiolib, on any mix of controllers.
 */
#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "bus.h"
#include "sizes.h"

/* A WR and a CE for each module, and the lines that all modules share */
#define MAX_LINES	(2 * HDSP_MAX_MODULES + 32)

/**
 * struct hdsp_gpio - a bus on GPIO lines
 * @bus: the common part
 * @gpios: the lines of each signal
 * @driven: the levels that they were last given
 * @moving: room to list the lines that change in one step
 */
struct hdsp_gpio {
	struct hdsp_bus bus;
	struct gpio_descs *gpios[HDSP_SIGNALS];
	u64 driven[HDSP_SIGNALS];
	struct gpio_desc *moving[];
};

static struct hdsp_gpio *to_hdsp_gpio(struct hdsp_bus *bus)
{
	return container_of(bus, struct hdsp_gpio, bus);
}

/*
 * A write to a memory-mapped controller may be posted, and reach the pin only
 * after the delay that was meant to follow it. A read pushes it out.
 */
static void hdsp_gpio_settle(struct gpio_desc **lines, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (!gpiod_cansleep(lines[i]))
			gpiod_get_raw_value(lines[i]);
}

static int hdsp_gpio_output(struct hdsp_gpio *gpio, enum hdsp_signal signal)
{
	struct gpio_descs *lines = gpio->gpios[signal];
	u64 level = gpio->bus.level[signal];
	int ret;

	if (!lines)
		return 0;

	for (unsigned int i = 0; i < lines->ndescs; i++) {
		ret = gpiod_direction_output(lines->desc[i], level >> i & 1);
		if (ret)
			return ret;
	}
	gpio->driven[signal] = level;
	hdsp_gpio_settle(lines->desc, lines->ndescs);

	return 0;
}

static int hdsp_gpio_init(struct hdsp_bus *bus)
{
	int ret;

	for (enum hdsp_signal signal = 0; signal < HDSP_SIGNALS; signal++) {
		ret = hdsp_gpio_output(to_hdsp_gpio(bus), signal);
		if (ret)
			return ret;

		if (signal <= HDSP_ENABLE)
			hdsp_bus_delay(bus->wiring.part->timing->hold + bus->wiring.delay_ns);
	}
	return 0;
}

static int hdsp_gpio_set(struct hdsp_bus *bus, unsigned int ns)
{
	struct hdsp_gpio *gpio = to_hdsp_gpio(bus);
	DECLARE_BITMAP(values, MAX_LINES) = { };
	unsigned int count = 0;
	int ret;

	for (enum hdsp_signal signal = 0; signal < HDSP_SIGNALS; signal++) {
		u64 changed = gpio->driven[signal] ^ bus->level[signal];

		for (unsigned int i = 0; changed && i < bus->wiring.lines[signal]; i++) {
			if (!(changed & BIT_ULL(i)))
				continue;
			__assign_bit(count, values, bus->level[signal] & BIT_ULL(i));
			gpio->moving[count++] = gpio->gpios[signal]->desc[i];
		}
		gpio->driven[signal] = bus->level[signal];
	}

	/* In one call, so that an expander can do it in one transfer. */
	if (count) {
		ret = gpiod_set_array_value_cansleep(count, gpio->moving, NULL, values);
		if (ret)
			return ret;
		hdsp_gpio_settle(gpio->moving, count);
	}
	hdsp_bus_delay(ns);

	return 0;
}

static int hdsp_gpio_listen(struct hdsp_bus *bus, bool on)
{
	struct hdsp_gpio *gpio = to_hdsp_gpio(bus);
	struct gpio_descs *data = gpio->gpios[HDSP_DATA];
	int ret;

	if (!on)
		return hdsp_gpio_output(gpio, HDSP_DATA);

	for (unsigned int i = 0; i < data->ndescs; i++) {
		ret = gpiod_direction_input(data->desc[i]);
		if (ret)
			return ret;
	}
	hdsp_gpio_settle(data->desc, data->ndescs);

	return 0;
}

static int hdsp_gpio_get(struct hdsp_bus *bus)
{
	struct gpio_descs *data = to_hdsp_gpio(bus)->gpios[HDSP_DATA];
	unsigned long value = 0;

	return gpiod_get_array_value_cansleep(data->ndescs, data->desc, NULL, &value) ?: value;
}

static const struct hdsp_bus_ops hdsp_gpio_ops = {
	.init = hdsp_gpio_init,
	.set = hdsp_gpio_set,
	.listen = hdsp_gpio_listen,
	.get = hdsp_gpio_get,
};

static int hdsp_gpio_count(struct device *dev, const char *property, enum hdsp_signal signal)
{
	return gpiod_count(dev, hdsp_signal_names[signal]);
}

static const struct hdsp_line_properties hdsp_gpio_properties = {
	.prefix = "",
	.suffix = "-gpios",
	.count = hdsp_gpio_count,
};

/* The lines are claimed as they are: none moves until all are there. */
struct hdsp_bus *hdsp_bus_gpio_create(struct device *dev)
{
	struct hdsp_wiring wiring = { };
	struct hdsp_gpio *gpio;
	unsigned int count = 0;
	int ret;

	ret = hdsp_wiring_read(&wiring, dev, &hdsp_gpio_properties);
	if (ret)
		return ERR_PTR(ret);

	for (enum hdsp_signal signal = 0; signal < HDSP_SIGNALS; signal++)
		count += wiring.lines[signal];

	gpio = devm_kzalloc(dev, struct_size(gpio, moving, count), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.dev = dev;
	gpio->bus.ops = &hdsp_gpio_ops;
	gpio->bus.wiring = wiring;

	for (enum hdsp_signal signal = 0; signal < HDSP_SIGNALS; signal++) {
		const char *name = hdsp_signal_names[signal];

		if (!wiring.lines[signal])
			continue;

		gpio->gpios[signal] = devm_gpiod_get_array(dev, name, GPIOD_ASIS);
		ret = PTR_ERR_OR_ZERO(gpio->gpios[signal]);
		if (ret)
			return ERR_PTR(dev_err_probe(dev, ret,
						     "%s-gpios: expected lines that exist and are free\n",
						     name));
	}
	return &gpio->bus;
}
