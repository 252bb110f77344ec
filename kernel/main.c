// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for HP/Avago smart alphanumeric LED displays: binding to devices.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus/bus.h"
#include "compat.h"
#include "display/display.h"
#include "interface/interface.h"
#include "number.h"
#include "part.h"

/*
 * A device whose probe has failed has no attributes of ours, and the driver core
 * keeps the reason only in the log. This keeps its number, for probe_errors.
 */
struct hdsp_failure {
	struct list_head node;
	const struct bus_type *bus;
	int error;
	char name[];
};

static LIST_HEAD(hdsp_failures);
static DEFINE_MUTEX(hdsp_failures_lock);

/* Without a device, forget them all. */
static void hdsp_failures_forget(const struct device *dev)
{
	struct hdsp_failure *failure, *next;

	list_for_each_entry_safe(failure, next, &hdsp_failures, node) {
		if (!dev || (failure->bus == dev->bus && !strcmp(failure->name, dev_name(dev)))) {
			list_del(&failure->node);
			kfree(failure);
		}
	}
}

/* Keep the result of a device's latest probe, if that is an error. */
static void hdsp_failures_note(const struct device *dev, int error)
{
	size_t size = strlen(dev_name(dev)) + 1;
	struct hdsp_failure *failure;

	guard(mutex)(&hdsp_failures_lock);
	hdsp_failures_forget(dev);

	failure = error ? kmalloc(struct_size(failure, name, size), GFP_KERNEL) : NULL;
	if (!failure)
		return;

	failure->bus = dev->bus;
	failure->error = error;
	memcpy(failure->name, dev_name(dev), size);
	list_add_tail(&failure->node, &hdsp_failures);
}

/* A bus notifier: the driver core tells a driver nothing of a device that is not bound to it. */
static int hdsp_failures_notify(struct notifier_block *block, unsigned long action, void *dev)
{
	if (action == BUS_NOTIFY_REMOVED_DEVICE)
		hdsp_failures_note(dev, 0);
	return NOTIFY_DONE;
}

static ssize_t probe_errors_show(struct device_driver *driver, char *buf)
{
	const struct hdsp_failure *failure;
	int length = 0;

	guard(mutex)(&hdsp_failures_lock);
	list_for_each_entry(failure, &hdsp_failures, node)
		if (failure->bus == driver->bus)
			length += sysfs_emit_at(buf, length, "%s %d\n", failure->name,
						-failure->error);
	return length;
}
static DRIVER_ATTR_RO(probe_errors);

static struct attribute *hdsp_driver_attrs[] = {
	&driver_attr_probe_errors.attr,
	NULL
};
ATTRIBUTE_GROUPS(hdsp_driver);

static int hdsp_register(struct hdsp_display *display, struct device *dev)
{
	int ret;

	display->id = hdsp_number_get(dev);
	if (display->id < 0)
		return display->id;

	snprintf(display->name, sizeof(display->name), "hdsp%d", display->id);
	display->misc.minor = MISC_DYNAMIC_MINOR;
	display->misc.name = display->name;
	display->misc.fops = &hdsp_fops;
	display->misc.parent = dev;
	display->misc.groups = hdsp_sysfs_groups(display);

	ret = misc_register(&display->misc);
	if (ret) {
		hdsp_number_put(display->id);
		return dev_err_probe(dev, ret, "cannot register the device\n");
	}
	return 0;
}

/* The timer notifies sysfs, so it stops before the files go. */
static void hdsp_unregister(void *data)
{
	struct hdsp_display *display = data;

	hdsp_led_unregister(display);
	hdsp_display_stop(display, HDSP_GONE, true);
	misc_deregister(&display->misc);
	hdsp_number_put(display->id);
	hdsp_display_put(display);
}

static int hdsp_bind(struct device *dev, struct hdsp_bus *(*create_bus)(struct device *dev))
{
	struct hdsp_display *display;
	struct hdsp_bus *bus;
	int ret;

	if (device_property_present(dev, "vdd-supply")) {
		ret = devm_regulator_get_enable(dev, "vdd");
		if (ret)
			return dev_err_probe(dev, ret, "vdd-supply: cannot enable the supply\n");
	}

	bus = create_bus(dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	display = hdsp_display_create(bus);
	if (IS_ERR(display))
		return PTR_ERR(display);

	ret = hdsp_register(display, dev);
	if (ret) {
		hdsp_display_stop(display, HDSP_GONE, true);
		hdsp_display_put(display);
		return ret;
	}

	dev_set_drvdata(dev, display);
	return devm_add_action_or_reset(dev, hdsp_unregister, display) ?:
	       hdsp_led_register(display, dev);
}

static int hdsp_probe(struct device *dev, struct hdsp_bus *(*create_bus)(struct device *dev))
{
	int ret = hdsp_bind(dev, create_bus);

	hdsp_failures_note(dev, ret);
	return ret;
}

static void hdsp_shutdown(struct device *dev)
{
	hdsp_led_unregister(dev_get_drvdata(dev));
	hdsp_display_stop(dev_get_drvdata(dev), HDSP_GONE, false);
}

static int hdsp_suspend(struct device *dev)
{
	hdsp_display_stop(dev_get_drvdata(dev), HDSP_SUSPENDED, true);
	return 0;
}

static int hdsp_resume(struct device *dev)
{
	hdsp_display_resume(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hdsp_pm_ops, hdsp_suspend, hdsp_resume);

static int hdsp_platform_probe(struct platform_device *pdev)
{
	return hdsp_probe(&pdev->dev, hdsp_bus_gpio_create);
}

static void hdsp_platform_shutdown(struct platform_device *pdev)
{
	hdsp_shutdown(&pdev->dev);
}

static struct platform_driver hdsp_platform_driver = {
	.driver = {
		.name = "hdsp",
		.of_match_table = hdsp_of_match,
		.groups = hdsp_driver_groups,
		.pm = pm_sleep_ptr(&hdsp_pm_ops),
	},
	.probe = hdsp_platform_probe,
	.shutdown = hdsp_platform_shutdown,
};

static struct platform_driver * const hdsp_platform_drivers[] = {
	&hdsp_chain_driver,
	&hdsp_platform_driver,
};

static struct notifier_block hdsp_platform_notifier = { .notifier_call = hdsp_failures_notify };

static int hdsp_platform_register(void)
{
	int ret = bus_register_notifier(&platform_bus_type, &hdsp_platform_notifier);

	if (ret)
		return ret;

	ret = platform_register_drivers(hdsp_platform_drivers, ARRAY_SIZE(hdsp_platform_drivers));
	if (ret)
		bus_unregister_notifier(&platform_bus_type, &hdsp_platform_notifier);
	return ret;
}

static void hdsp_platform_unregister(void)
{
	platform_unregister_drivers(hdsp_platform_drivers, ARRAY_SIZE(hdsp_platform_drivers));
	bus_unregister_notifier(&platform_bus_type, &hdsp_platform_notifier);
}

#if IS_ENABLED(CONFIG_I2C)
static int hdsp_i2c_probe(struct i2c_client *client)
{
	return hdsp_probe(&client->dev, hdsp_bus_expander_create);
}

static void hdsp_i2c_shutdown(struct i2c_client *client)
{
	hdsp_shutdown(&client->dev);
}

static struct i2c_driver hdsp_i2c_driver = {
	.driver = {
		.name = "hdsp",
		.of_match_table = hdsp_of_match,
		.groups = hdsp_driver_groups,
		.pm = pm_sleep_ptr(&hdsp_pm_ops),
	},
	.HDSP_I2C_PROBE = hdsp_i2c_probe,
	.shutdown = hdsp_i2c_shutdown,
};

static struct notifier_block hdsp_i2c_notifier = { .notifier_call = hdsp_failures_notify };

static int hdsp_i2c_register(void)
{
	int ret = bus_register_notifier(&i2c_bus_type, &hdsp_i2c_notifier);

	if (ret)
		return ret;

	ret = i2c_add_driver(&hdsp_i2c_driver);
	if (ret)
		bus_unregister_notifier(&i2c_bus_type, &hdsp_i2c_notifier);
	return ret;
}

static void hdsp_i2c_unregister(void)
{
	i2c_del_driver(&hdsp_i2c_driver);
	bus_unregister_notifier(&i2c_bus_type, &hdsp_i2c_notifier);
}
#else
static int hdsp_i2c_register(void)
{
	return 0;
}

static void hdsp_i2c_unregister(void)
{
}
#endif

static int __init hdsp_init(void)
{
	int ret;

	ret = hdsp_platform_register();
	if (ret)
		return ret;

	ret = hdsp_i2c_register();
	if (ret) {
		hdsp_platform_unregister();
		hdsp_failures_forget(NULL);
	}
	return ret;
}
module_init(hdsp_init);

static void __exit hdsp_exit(void)
{
	hdsp_i2c_unregister();
	hdsp_platform_unregister();
	hdsp_failures_forget(NULL);
}
module_exit(hdsp_exit);

MODULE_AUTHOR("the hdsp contributors");
MODULE_DESCRIPTION("HP/Avago smart alphanumeric LED displays");
MODULE_LICENSE("GPL");
MODULE_VERSION(HDSP_VERSION);
