// SPDX-License-Identifier: GPL-2.0-only
/*
 * The N of /dev/hdspN. A node may claim one, which is then kept for it even while it has no
 * driver, so that neither the order of probing nor a failed probe moves another display there.
 *
 * /aliases cannot do this: the kernel reads it once, and misses an overlay that comes later.
 */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/property.h>

#include "number.h"
#include "part.h"

#define HDSP_NUMBER_PROPERTY	"avago,display-number"
#define HDSP_MAX_CLAIM		99

static DEFINE_IDA(hdsp_numbers);

static bool hdsp_number_is_claimed(unsigned int number)
{
	struct device_node *node;
	u32 claim;

	for_each_matching_node(node, hdsp_of_match) {
		if (!of_property_read_u32(node, HDSP_NUMBER_PROPERTY, &claim) && claim == number) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

static int hdsp_number_get_unclaimed(void)
{
	unsigned int number;
	int ret = -ENOSPC;

	for (number = 0; ret == -ENOSPC; number++)
		if (!hdsp_number_is_claimed(number))
			ret = ida_alloc_range(&hdsp_numbers, number, number, GFP_KERNEL);
	return ret;
}

/* Return the number for a display, or an error. If its own is in use, it gets another. */
int hdsp_number_get(struct device *dev)
{
	u32 claim;
	int ret;

	if (!device_property_present(dev, HDSP_NUMBER_PROPERTY))
		return hdsp_number_get_unclaimed();

	if (device_property_read_u32(dev, HDSP_NUMBER_PROPERTY, &claim) || claim > HDSP_MAX_CLAIM)
		return dev_err_probe(dev, -EINVAL, HDSP_NUMBER_PROPERTY ": give 0 to %d\n",
				     HDSP_MAX_CLAIM);

	ret = ida_alloc_range(&hdsp_numbers, claim, claim, GFP_KERNEL);
	if (ret != -ENOSPC)
		return ret;

	dev_warn(dev, "another display is hdsp%u already, so this one gets a free number\n", claim);
	return hdsp_number_get_unclaimed();
}

void hdsp_number_put(int number)
{
	ida_free(&hdsp_numbers, number);
}
