/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATUS_ADDRESS_H
#define STATUS_ADDRESS_H

/* Return the address by which others reach this machine, or NULL. The caller frees it. */
char *address_find(void);
/* Return a socket that has input when an address, a route or a link changes; or -1. */
int address_watch(void);

#endif
