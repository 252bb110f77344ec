/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_STATUS_H
#define STATUS_STATUS_H

struct config;
struct display;

/* Each function is in the file that its name starts with. The caller frees the texts. */

/* Show the pages until a signal says to stop. As a service, also end if the display goes. */
void loop_run(struct display *display, const struct config *config);

/* Return the address by which others reach this machine, or NULL. */
char *address_find(void);
/* Return a socket that has input when an address, a route or a link changes; or -1. */
int address_watch(void);

/* As "systemctl is-system-running" prints it; or NULL, if systemd cannot be asked */
char *systemd_state(void);
/* The names of the failed units with spaces between them, without .service; or NULL */
char *systemd_failed_units(void);

/* Return what a display says while the machine stops. */
char *shutdown_text(const struct display *display);
/* Replace that text, if the display has it. The action is systemd's, such as poweroff. */
void shutdown_last_word(const struct display *display, const char *last_word, const char *action);

#endif
