/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FIRMWARE_FIRMWARE_H
#define SETUP_FIRMWARE_FIRMWARE_H

#include "setup/firmware/config-txt.h"
#include "setup/tree/node.h"

/* Debian writes config.txt anew for each kernel, and adds the lines of this file. */
#define FIRMWARE_CUSTOM	"/etc/default/raspi-firmware-custom"

/* firmware.c */

/* Return the folder with the firmware's config.txt, or NULL. */
const char *firmware_folder(void);
/* Return the path of a file there, spelled as it is on the disk, where case does not count. */
char *firmware_path(const char *name);

/* Return config.txt with the files that it includes. Its fault says if lines are missing. */
const struct config_txt *firmware_config(void);
/* The same for FIRMWARE_CUSTOM; NULL unless config.txt is made from that */
const struct config_txt *firmware_custom(void);
/* The same with the files that are included only on other models; the caller owns this. */
struct config_txt *firmware_config_of_all(void);
/* Add the lines of any file to @config, or set its fault. A missing file has no lines. */
void firmware_read(struct config_txt *config, const char *path);
/* Return the path of the file in which the user's own lines last. */
char *firmware_own_file(void);

/* places.c */

/* Return the path at which the firmware looks for an overlay. */
char *firmware_overlay(const char *name);
/* Return the overlay that it loads for this name; or NULL, and errno unless it is damaged. */
struct node *firmware_load(const char *name);
/*
 * Return each path at which it may look, on any model and after a change of kernel, up to the
 * overlay's name. A NULL follows them.
 */
char **firmware_places(void);

#endif
