// SPDX-License-Identifier: GPL-2.0-only
/*
 * /sys/bus/{platform,i2c}/drivers/hdsp/probe_errors
 *
 * A device whose probe has failed has no attributes of ours, and the driver
 * core keeps the reason only in the log. This keeps its number for programs.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "interface/interface.h"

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
void hdsp_failures_note(const struct device *dev, int error)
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
int hdsp_failures_notify(struct notifier_block *block, unsigned long action, void *dev)
{
	if (action == BUS_NOTIFY_REMOVED_DEVICE)
		hdsp_failures_note(dev, 0);
	return NOTIFY_DONE;
}

void hdsp_failures_free(void)
{
	hdsp_failures_forget(NULL);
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

static struct attribute *hdsp_failures_attrs[] = {
	&driver_attr_probe_errors.attr,
	NULL
};

static const struct attribute_group hdsp_failures_group = {
	.attrs = hdsp_failures_attrs,
};

const struct attribute_group *hdsp_failures_groups[] = { &hdsp_failures_group, NULL };
