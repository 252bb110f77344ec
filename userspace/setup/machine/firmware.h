/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_MACHINE_FIRMWARE_H
#define SETUP_MACHINE_FIRMWARE_H

#include "setup/machine/config-txt.h"

/* Debian writes config.txt anew for each kernel, and adds the lines of this file. */
#define FIRMWARE_CUSTOM	"/etc/default/raspi-firmware-custom"

/* Return the folder with the firmware's config.txt, or NULL. */
const char *firmware_folder(void);
/* Return that file, read once; it has no lines if there is none. */
const struct config_txt *firmware_config(void);
/* Add the lines of any file to @config. Return 0 or an error number. */
int firmware_read(struct config_txt *config, const char *path);
/* Return the path of the file in which the user's own lines last. */
char *firmware_own_file(void);
/* Return the path at which the firmware looks for an overlay. */
char *firmware_overlay(const char *name);

#endif
