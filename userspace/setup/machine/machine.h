/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_MACHINE_H
#define SETUP_MACHINE_MACHINE_H

#include <stdbool.h>

/**
 * struct machine - all that is read from this machine, each part once, when it is first needed
 * @root: the folder that stands for / when hdsp is installed into an image; otherwise ""
 * @tree: the device tree that is running; see tree.h
 * @planned: that tree after the next boot; see planned.h
 * @boot: the folder of config.txt, or NULL
 * @config: config.txt; see firmware.h
 * @custom: the file from which Debian makes that
 * @installed: the names of the installed boards; see installed.h
 * @overlay_map: the names by which the firmware knows overlays; see places.c
 * @displays: the list of displays; see displays.h
 * @displays_read: that list has been made, though it may be empty
 * @users: who has each line; see users.h
 *
 * What hangs here is shared by all who ask for it, and is never freed.
 */
struct machine {
	const char *root;
	struct node *tree;
	struct node *planned;
	const char *boot;
	struct config_txt *config;
	struct config_txt *custom;
	char **installed;
	struct node *overlay_map;
	struct known_display *displays;
	bool displays_read;
	struct users *users;
};

extern struct machine machine;

#endif
