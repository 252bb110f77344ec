/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_SPELLING_H
#define LIB_SPELLING_H

#include <stddef.h>

/* The fewest characters to insert, delete, replace or swap, whatever their case */
size_t spelling_distance(const char *typed, const char *known);

/**
 * struct spelling - a search for the word that was meant; set @typed, and zero the rest
 * @typed: the word that is not known
 * @nearest: the best of the words that were offered, or NULL while none is a near miss
 * @distance: how far that is
 */
struct spelling {
	const char *typed;
	const char *nearest;
	size_t distance;
};

/* A near miss has one slip or, from six letters on, two. Of equals, the first wins. */
void spelling_offer(struct spelling *spelling, const char *known);

#endif
