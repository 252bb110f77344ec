/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_SYSTEMD_H
#define STATUS_SYSTEMD_H

/* Each returns text that the caller frees, or NULL if systemd cannot be asked. */

/* As "systemctl is-system-running" prints it */
char *systemd_state(void);
/* The names of the failed units with spaces between them, services without their suffix */
char *systemd_failed_units(void);

#endif
