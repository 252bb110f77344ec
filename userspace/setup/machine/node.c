// SPDX-License-Identifier: GPL-2.0-only
/*
 * The live device tree, which tells the wiring even while no driver is bound.
 */
#include <endian.h>
#include <fnmatch.h>
#include <ftw.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "setup/machine/node.h"

static char *node_property(const char *node, const char *property, size_t *size)
{
	char *path = format_text("%s/%s", node, property);
	char *value = file_read(path, NODE_MAX_CELLS * sizeof(uint32_t), size);

	free(path);
	if (!value)
		*size = 0;
	return value;
}

int node_cells(const char *node, const char *property, uint32_t cells[NODE_MAX_CELLS])
{
	size_t size;
	char *value = node_property(node, property, &size);
	int count = (int)(size / sizeof(*cells));

	if (value)
		memcpy(cells, value, size);
	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	free(value);

	return count;
}

const struct part *node_part(const char *node, char number[PART_MAX_NUMBER])
{
	const struct part *part = NULL;
	size_t size;
	char *list = node_property(node, "compatible", &size);

	for (size_t at = 0; at < size && !part; at += strlen(list + at) + 1) {
		const char *name = list + at, *comma = strchr(name, ',');

		if (comma && !strncmp(name, part_vendor(comma + 1), comma - name))
			part = part_find(comma + 1, number);
	}
	free(list);

	return part;
}

bool node_lists(const char *node, const char *property, const char *string)
{
	size_t size, at = 0;
	char *list = node_property(node, property, &size);

	while (at < size && strcmp(list + at, string) != 0)
		at += strlen(list + at) + 1;
	free(list);

	return at < size;
}

bool node_enabled(const char *node)
{
	char *path = must(strdup(node));
	bool enabled = true;

	for (; enabled && strlen(path) > strlen(NODE_ROOT); *strrchr(path, '/') = '\0')
		enabled = !file_exists(path, "status") || node_lists(path, "status", "okay") ||
			  node_lists(path, "status", "ok");
	free(path);

	return enabled;
}

bool node_is_within(const char *node, const char *ancestor)
{
	return !strncmp(node, ancestor, strlen(ancestor)) && strchr("/", node[strlen(ancestor)]);
}

const char *node_name(const char *node)
{
	return node + strlen(NODE_ROOT);
}

/* The tree is read once, as nftw() cannot pass anything to its callback. */
static char **all_nodes;
static size_t all_count;

static int node_collect(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	if (type == FTW_D) {
		all_nodes = must(reallocarray(all_nodes, all_count + 2, sizeof(*all_nodes)));
		all_nodes[all_count++] = must(strdup(path));
		all_nodes[all_count] = NULL;
	}
	return 0;
}

static int node_compare(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

static void node_read_tree(void)
{
	if (!all_count && !nftw(NODE_ROOT, node_collect, 16, FTW_PHYS))
		qsort(all_nodes, all_count, sizeof(*all_nodes), node_compare);
}

char * const *node_all(void)
{
	static char * const none[] = { NULL };

	node_read_tree();
	return all_nodes ?: none;
}

char **node_list(void)
{
	char **nodes, number[PART_MAX_NUMBER];
	size_t count = 0;

	node_read_tree();
	nodes = must(calloc(all_count + 1, sizeof(*nodes)));
	for (size_t i = 0; i < all_count; i++)
		if (node_part(all_nodes[i], number))
			nodes[count++] = all_nodes[i];
	return nodes;
}

char *node_by_phandle(uint32_t phandle)
{
	static size_t last;
	uint32_t cells[NODE_MAX_CELLS];

	/* Lines mostly are on the same controller as the one before. */
	node_read_tree();
	for (size_t tried = 0; tried < all_count; tried++, last = (last + 1) % all_count)
		if (node_cells(all_nodes[last], "phandle", cells) && cells[0] == phandle)
			return all_nodes[last];
	return NULL;
}

const char *node_by_path(const char *path)
{
	for (char * const *node = node_all(); *node; node++)
		if (!strcmp(node_name(*node), path))
			return *node;
	return NULL;
}

const char *node_by_name(const char *list, const char *name)
{
	char *folder = format_text(NODE_ROOT "/%s", list), *path = file_value(folder, name);
	const char *node = path ? node_by_path(path) : NULL;

	free(path);
	free(folder);
	return node;
}

char *node_label(const char *node, const char *pattern)
{
	glob_t found = { 0 };
	char *label = NULL;

	glob(NODE_ROOT "/__symbols__/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !label; i++) {
		const char *name = basename(found.gl_pathv[i]);

		if (!fnmatch(pattern, name, FNM_EXTMATCH) &&
		    node_lists(NODE_ROOT "/__symbols__", name, node_name(node)))
			label = must(strdup(name));
	}
	globfree(&found);

	return label;
}

char *node_of_device(const char *folder, const char *link)
{
	char *path = format_text("%s/%s", folder, link), *node = realpath(path, NULL);

	free(path);
	return node;
}

char *node_device(const char *node, const char *bus)
{
	char *pattern = format_text("/sys/bus/%s/devices/*", bus), *device = NULL;
	glob_t found = { 0 };

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !device; i++) {
		char *other = node_of_device(found.gl_pathv[i], "of_node");

		if (other && !strcmp(other, node))
			device = must(strdup(found.gl_pathv[i]));
		free(other);
	}
	globfree(&found);
	free(pattern);

	return device;
}

char *node_display_device(const char *node)
{
	char *device = node_device(node, "platform");

	return device ? device : node_device(node, "i2c");
}
