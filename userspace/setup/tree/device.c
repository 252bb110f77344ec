// SPDX-License-Identifier: GPL-2.0-only
/*
 * The devices that the kernel has made of the tree's nodes, and whether they have a driver.
 */
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/memory.h"
#include "lib/value.h"
#include "setup/tree/device.h"
#include "setup/tree/tree.h"

char *device_path(const char *folder, const char *link)
{
	char *path = format_text("%s/%s", folder, link), *real = realpath(path, NULL);
	const char *within = value_after(real ?: "", NODE_ROOT);

	free(path);
	path = within ? copy_text(within) : NULL;
	free(real);

	return path;
}

const struct node *device_node(const char *folder, const char *link)
{
	char *path = device_path(folder, link);
	const struct node *node = path ? node_by_path(tree_running(), path) : NULL;

	free(path);
	return node;
}

char *device_on_bus(const struct node *node, const char *bus)
{
	char *pattern = format_text("/sys/bus/%s/devices/*", bus), *device = NULL;
	glob_t found = { 0 };

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && node && !device; i++)
		if (device_node(found.gl_pathv[i], "of_node") == node)
			device = copy_text(found.gl_pathv[i]);
	globfree(&found);
	free(pattern);

	return device;
}

char *device_of(const struct node *node)
{
	return device_on_bus(node, "platform") ?: device_on_bus(node, "i2c");
}

const char *device_bus(const char *device)
{
	return strstr(device, "/i2c/") ? "i2c" : "platform";
}

bool device_is_bound(const struct node *node)
{
	char *device = device_of(node);
	bool bound = device && file_exists(device, "driver");

	free(device);
	return bound;
}

int device_number(const struct node *node)
{
	char *device = device_of(node), *pattern;
	glob_t found = { 0 };
	int number = -1;

	if (!device)
		return number;

	pattern = format_text("%s/misc/hdsp[0-9]*", device);
	if (!glob(pattern, 0, NULL, &found))
		number = atoi(basename(found.gl_pathv[0]) + strlen("hdsp"));
	globfree(&found);
	free(pattern);
	free(device);

	return number;
}

void device_probe(const struct node *node)
{
	char *device = device_of(node), *path;
	int fd;

	if (!device)
		return;

	path = format_text("/sys/bus/%s/drivers_probe", device_bus(device));
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd >= 0) {
		dprintf(fd, "%s", basename(device));
		close(fd);
	}
	free(path);
	free(device);
}

char *device_start_command(const struct board *board)
{
	const char *device = device_of(board->node), *chain = NULL;

	if (!device)
		return NULL;

	if (board_on_chain(board) && !device_is_bound(board->expander_node))
		chain = device_of(board->expander_node);
	if (chain)
		return format_text("for each in %s %s; do echo $each | sudo tee /sys/bus/platform/drivers_probe; done",
				   basename(chain), basename(device));

	return format_text("echo %s | sudo tee /sys/bus/%s/drivers/hdsp/bind", basename(device),
			   device_bus(device));
}
