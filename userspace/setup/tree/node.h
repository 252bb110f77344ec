/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_TREE_NODE_H
#define SETUP_TREE_NODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A NUL follows the value, and does not count in its size. */
struct property {
	char *name;
	char *value;
	size_t size;
	struct property *next;
};

/**
 * struct node - a node of a device tree in memory
 * @name: its own name, such as i2c@7e804000
 * @path: that with the names above it; empty for the root
 * @parent: the node above it, or NULL
 * @child: the first below it
 * @sibling: the next below its parent
 * @properties: its properties
 * @causes: the settings in config.txt that give it its lines; see merge.h
 */
struct node {
	char *name;
	char *path;
	struct node *parent;
	struct node *child;
	struct node *sibling;
	struct property *properties;
	struct cause *causes;
};

/* A node, and all below it */
#define for_each_node(each, top) \
	for (struct node *each = (struct node *)(top); each; each = node_next(each, top))
#define for_each_child(each, top) \
	for (struct node *each = (top)->child; each; each = each->sibling)
#define for_each_property(each, owner) \
	for (struct property *each = (owner)->properties; each; each = each->next)

struct node *node_next(const struct node *node, const struct node *top);

/* Read a tree as sysfs shows it. Without that folder, it is a root with nothing in it. */
struct node *node_read_folder(const char *folder);
/* Read a compiled tree or overlay. Return NULL if it is damaged. */
struct node *node_read_blob(const char *blob, size_t size);
/* The same from a file. With NULL, errno is 0 for a damaged one. */
struct node *node_read_file(const char *path);
/* Return the child of this name, which is made if it is missing. For NULL, make a root. */
struct node *node_add(struct node *parent, const char *name);
/* Give a property a value or, for NULL, remove it. */
void node_set(struct node *node, const char *name, const void *value, size_t size);
/* Overwrite some bytes of a property, which grows if it is too short. */
void node_patch(struct node *node, const char *name, size_t offset, const void *bytes, size_t size);

/* These search the tree that a node is in, and return NULL if they find nothing. */
struct node *node_by_path(const struct node *tree, const char *path);
struct node *node_by_phandle(const struct node *tree, uint32_t phandle);
/* The list is "aliases" or "__symbols__". */
struct node *node_by_name(const struct node *tree, const char *list, const char *name);
/* Return the first name in such a list that stands for a node, and matches a pattern. */
const char *node_name_in(const struct node *node, const char *list, const char *pattern);

/* These take NULL as a node that has nothing. */
struct node *node_child(const struct node *node, const char *name);
struct property *node_property(const struct node *node, const char *name);
/* Return its first string, or NULL. */
const char *node_string(const struct node *node, const char *name);
/* Whether a property, such as compatible, has this among its strings */
bool node_lists(const struct node *node, const char *name, const char *string);
/* Return its first cell, or @otherwise. */
uint32_t node_number(const struct node *node, const char *name, uint32_t otherwise);

/* Whether neither it nor a node above it is disabled */
bool node_enabled(const struct node *node);
/* Whether it is that node, or lies below it */
bool node_is_within(const struct node *node, const struct node *ancestor);

/* A missing property has no cells, and a cell beyond the end is 0. */
int property_cells(const struct property *property);
uint32_t property_cell(const struct property *property, int index);
/* Return the string after this one, or the first for NULL; at the end, NULL. */
const char *property_next_string(const struct property *property, const char *string);

#endif
