// SPDX-License-Identifier: GPL-2.0-only
/*
 * Device trees in memory: the one that is running, and overlays.
 */
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "setup/tree/node.h"

#define MAX_FILE	(1 << 20)
#define MAX_DEPTH	64

struct node *node_next(const struct node *node, const struct node *top)
{
	if (node->child)
		return node->child;

	for (; node != top; node = node->parent)
		if (node->sibling)
			return node->sibling;
	return NULL;
}

struct node *node_child(const struct node *node, const char *name)
{
	if (!node)
		return NULL;

	for_each_child(child, node)
		if (!strcmp(child->name, name))
			return child;
	return NULL;
}

struct node *node_add(struct node *parent, const char *name)
{
	struct node *node = node_child(parent, name), **last;

	if (node)
		return node;

	node = must(calloc(1, sizeof(*node)));
	node->name = copy_text(name);
	node->parent = parent;
	if (!parent) {
		node->path = copy_text("");
		return node;
	}

	node->path = format_text("%s/%s", parent->path, name);
	for (last = &parent->child; *last;)
		last = &(*last)->sibling;
	*last = node;

	return node;
}

struct property *node_property(const struct node *node, const char *name)
{
	if (!node)
		return NULL;

	for_each_property(property, node)
		if (!strcmp(property->name, name))
			return property;
	return NULL;
}

void node_patch(struct node *node, const char *name, size_t offset, const void *bytes, size_t size)
{
	struct property **link = &node->properties, *property;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;
	if (!*link) {
		*link = must(calloc(1, sizeof(**link)));
		(*link)->name = copy_text(name);
	}

	property = *link;
	if (offset + size >= property->size) {
		property->value = must(realloc(property->value, offset + size + 1));
		memset(property->value + property->size, 0, offset + size + 1 - property->size);
		property->size = offset + size;
	}
	memcpy(property->value + offset, bytes, size);
}

/* An old property is only unlinked, since a caller may be walking through it. */
void node_set(struct node *node, const char *name, const void *value, size_t size)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
	if (value)
		node_patch(node, name, 0, value, size);
}

static void node_read_entries(struct node *node, const char *folder)
{
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, NULL, versionsort);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		char *path = format_text("%s/%s", folder, name), *value = NULL;
		size_t size;

		if (entries[i]->d_type != DT_DIR)
			value = file_read(path, MAX_FILE, &size);
		else if (*name != '.')
			node_read_entries(node_add(node, name), path);
		if (value)
			node_set(node, name, value, size);

		free(value);
		free(path);
		free(entries[i]);
	}
	free(entries);
}

struct node *node_read_folder(const char *folder)
{
	struct node *root = node_add(NULL, "");

	node_read_entries(root, folder);
	return root;
}

static void node_read_offset(struct node *node, const char *blob, int offset, int depth)
{
	int each, size;

	fdt_for_each_property_offset(each, blob, offset) {
		const char *name, *value = fdt_getprop_by_offset(blob, each, &name, &size);

		node_set(node, name, value, size);
	}
	if (depth == MAX_DEPTH)
		return;

	fdt_for_each_subnode(each, blob, offset) {
		struct node *child = node_add(node, fdt_get_name(blob, each, NULL));

		node_read_offset(child, blob, each, depth + 1);
	}
}

struct node *node_read_blob(const char *blob, size_t size)
{
	struct node *root;

	if (fdt_check_full(blob, size))
		return NULL;

	root = node_add(NULL, "");
	node_read_offset(root, blob, 0, 0);
	return root;
}

struct node *node_read_file(const char *path)
{
	struct node *root;
	size_t size;
	char *blob = file_read(path, MAX_FILE, &size);

	if (!blob)
		return NULL;

	root = node_read_blob(blob, size);
	free(blob);
	errno = 0;
	return root;
}

static struct node *node_root(const struct node *node)
{
	while (node->parent)
		node = node->parent;
	return (struct node *)node;
}

/* A path may leave out the address in a name, as in /soc for /soc@107c000000. */
static struct node *node_step(const struct node *node, const char *name)
{
	size_t length = strlen(name);

	if (!node || node_child(node, name))
		return node_child(node, name);

	for_each_child(child, node)
		if (!strncmp(child->name, name, length) && child->name[length] == '@')
			return child;
	return NULL;
}

struct node *node_by_path(const struct node *tree, const char *path)
{
	struct node *node = node_root(tree);
	char *copy = copy_text(path);

	for (char *rest = copy; rest;) {
		const char *name = strsep(&rest, "/");

		if (*name)
			node = node_step(node, name);
	}
	free(copy);

	return node;
}

/* A node into which an overlay has been merged has the overlay's phandle after its own. */
struct node *node_by_phandle(const struct node *tree, uint32_t phandle)
{
	const struct node *root = node_root(tree);

	for_each_node(node, root) {
		const struct property *phandles = node_property(node, "phandle");

		for (int i = 0; i < property_cells(phandles); i++)
			if (property_cell(phandles, i) == phandle)
				return node;
	}
	return NULL;
}

struct node *node_by_name(const struct node *tree, const char *list, const char *name)
{
	const char *path = node_string(node_by_path(tree, list), name);

	return path && *path == '/' ? node_by_path(tree, path) : NULL;
}

const char *node_name_in(const struct node *node, const char *list, const char *pattern)
{
	const struct node *names = node_by_path(node, list);

	if (!names)
		return NULL;

	for_each_property(name, names)
		if (!strcmp(name->value, node->path) && !fnmatch(pattern, name->name, FNM_EXTMATCH))
			return name->name;
	return NULL;
}

const char *node_string(const struct node *node, const char *name)
{
	const struct property *property = node_property(node, name);

	return property ? property->value : NULL;
}

bool node_lists(const struct node *node, const char *name, const char *string)
{
	const struct property *list = node_property(node, name);

	for (const char *each = NULL; (each = property_next_string(list, each));)
		if (!strcmp(each, string))
			return true;
	return false;
}

uint32_t node_number(const struct node *node, const char *name, uint32_t otherwise)
{
	const struct property *property = node_property(node, name);

	return property_cells(property) ? property_cell(property, 0) : otherwise;
}

bool node_enabled(const struct node *node)
{
	for (; node; node = node->parent) {
		const char *status = node_string(node, "status");

		if (status && strcmp(status, "okay") != 0 && strcmp(status, "ok") != 0)
			return false;
	}
	return true;
}

bool node_is_within(const struct node *node, const struct node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;
	return node;
}

int property_cells(const struct property *property)
{
	return property ? (int)(property->size / sizeof(fdt32_t)) : 0;
}

uint32_t property_cell(const struct property *property, int index)
{
	if (index >= property_cells(property))
		return 0;
	return fdt32_ld((const fdt32_t *)property->value + index);
}

const char *property_next_string(const struct property *property, const char *string)
{
	if (!property)
		return NULL;

	string = string ? string + strlen(string) + 1 : property->value;
	return string < property->value + property->size ? string : NULL;
}
