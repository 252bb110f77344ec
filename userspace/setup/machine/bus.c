// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C buses of this machine. A display's overlay switches bus 1 on by itself. Each of
 * the others needs a line of its own in config.txt, which also gives it its pins.
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "setup/machine/bus.h"
#include "setup/machine/firmware.h"
#include "setup/machine/live.h"
#include "setup/machine/node.h"

static bool bus_on_pi5(void)
{
	return node_lists(NODE_ROOT, "compatible", "brcm,bcm2712");
}

/* Return the number of a bus such as i2c3, or -1. */
static int bus_number(const char *name)
{
	return fnmatch("i2c[0-6]", name, 0) ? -1 : name[3] - '0';
}

char *bus_switch(const char *name)
{
	int number = bus_number(name);

	if (number == 1)
		return format_text("dtparam=i2c_arm=on");
	if (bus_on_pi5())
		return number >= 0 && number <= 3 ? format_text("dtoverlay=%s-pi5", name) : NULL;
	if (number == 0)
		return format_text("dtparam=i2c_vc=on");
	return number >= 3 ? format_text("dtoverlay=%s", name) : NULL;
}

/* Whether config.txt has this line, and so will switch the bus on at the next boot */
static bool bus_is_switched(const char *wanted)
{
	const struct config_txt *config = firmware_config();

	for (const struct config_txt_line *line = config->lines;
	     line < config->lines + config->count; line++) {
		const char *parameters = config_txt_value(line, "dtparam");

		if ((!line->section && !strncmp(line->text, wanted, strlen(wanted)) &&
		     strchr(",:", line->text[strlen(wanted)])) ||
		    (parameters && strstr(parameters, strchr(wanted, '=') + 1)))
			return true;
	}
	return false;
}

char *bus_fault(const char *name)
{
	const char *node = live_bus(name);
	char *line = bus_switch(name);

	if (bus_on_pi5() && bus_number(name) > 3)
		return format_text("a Pi 5 has no %s on its header; use bus 0 to 3", name);
	if (!node)
		return format_text("this machine has no I2C bus %s; %s", name,
				   strcmp(name, BOARD_DEFAULT_BUS) ?
					   "a Pi has bus 1 on GPIO 2 and 3" :
					   "give the path of the bus in its device tree");
	if (line && bus_number(name) != 1 && !node_enabled(node) && !bus_is_switched(line))
		return format_text("%s is switched off; add %s to %s", name, line,
				   firmware_own_file());

	free(line);
	return NULL;
}

const char *bus_device(const char *name, int address)
{
	const char *bus = live_bus(name);
	uint32_t cells[NODE_MAX_CELLS];

	for (char * const *node = node_all(); bus && *node; node++)
		if (node_is_within(*node, bus) && strrchr(*node, '/') == *node + strlen(bus) &&
		    node_cells(*node, "reg", cells) && cells[0] == (uint32_t)address &&
		    !node_lists(*node, "status", "disabled"))
			return *node;
	return NULL;
}
