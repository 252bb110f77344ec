// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for HP/Avago smart alphanumeric LED displays: binding to devices.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "bus/bus.h"
#include "compat.h"
#include "display/display.h"
#include "interface/interface.h"
#include "part.h"

static DEFINE_IDA(hdsp_ida);

static int hdsp_register(struct hdsp_display *display, struct device *dev)
{
	int ret;

	display->id = ida_alloc(&hdsp_ida, GFP_KERNEL);
	if (display->id < 0)
		return display->id;

	snprintf(display->name, sizeof(display->name), "hdsp%d", display->id);
	display->misc.minor = MISC_DYNAMIC_MINOR;
	display->misc.name = display->name;
	display->misc.fops = &hdsp_fops;
	display->misc.parent = dev;
	display->misc.groups = hdsp_sysfs_groups(display);

	ret = misc_register(&display->misc);
	if (ret)
		ida_free(&hdsp_ida, display->id);
	return ret;
}

/* The timer notifies sysfs, so it stops before the files go. */
static void hdsp_unregister(void *data)
{
	struct hdsp_display *display = data;

	hdsp_led_unregister(display);
	hdsp_display_stop(display, HDSP_GONE, true);
	misc_deregister(&display->misc);
	ida_free(&hdsp_ida, display->id);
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
		return dev_err_probe(dev, ret, "cannot register the device\n");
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
		.groups = hdsp_failures_groups,
		.pm = pm_sleep_ptr(&hdsp_pm_ops),
	},
	.probe = hdsp_platform_probe,
	.shutdown = hdsp_platform_shutdown,
};

static struct notifier_block hdsp_platform_notifier = { .notifier_call = hdsp_failures_notify };

static int hdsp_platform_register(void)
{
	int ret = bus_register_notifier(&platform_bus_type, &hdsp_platform_notifier);

	if (ret)
		return ret;

	ret = platform_driver_register(&hdsp_platform_driver);
	if (ret)
		bus_unregister_notifier(&platform_bus_type, &hdsp_platform_notifier);
	return ret;
}

static void hdsp_platform_unregister(void)
{
	platform_driver_unregister(&hdsp_platform_driver);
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
		.groups = hdsp_failures_groups,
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
		hdsp_failures_free();
	}
	return ret;
}
module_init(hdsp_init);

static void __exit hdsp_exit(void)
{
	hdsp_i2c_unregister();
	hdsp_platform_unregister();
	hdsp_failures_free();
}
module_exit(hdsp_exit);

MODULE_AUTHOR("the hdsp contributors");
MODULE_DESCRIPTION("HP/Avago smart alphanumeric LED displays");
MODULE_LICENSE("GPL");
MODULE_VERSION(HDSP_VERSION);
