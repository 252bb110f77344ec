/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSPCTL_OWN_PAGE_H
#define HDSPCTL_OWN_PAGE_H

#include <stdbool.h>
#include <stdio.h>

struct page;

/* Give a page the size of one of the status display's, and check the name that it is to have. */
void own_page_place(struct page *page, const char *name);
/* Add the first lines of a file that are not empty. Return false if it has none at all. */
bool own_page_read(struct page *page, FILE *file, const char *name);
/* End the program unless it may write pages. */
void own_page_require(void);
/* Return NULL, or why that has failed. */
char *own_page_write(const char *name, const struct page *page);

#endif
