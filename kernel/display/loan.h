/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_LOAN_H
#define HDSP_LOAN_H

#include <linux/types.h>

struct hdsp_message;

/* Where a writer's text goes. Each layer covers those before it. */
enum hdsp_layer {
	HDSP_LAYER_LASTING,	/* it stays when its file is closed; all others are loans */
	HDSP_LAYER_FILL,	/* any lasting write to its row ends it */
	HDSP_LAYER_NOTICE,	/* a lasting write that changes something ends it */
	HDSP_LAYER_TOP,		/* no write ends it */
};

/*
 * The loans of a display are a list. A change takes three steps, so that it can still fail in
 * the second: add a loan or mark rows to end, show the mix, and sweep.
 */
int hdsp_loans_add(struct list_head *loans, const void *borrower, enum hdsp_layer layer, u64 rows,
		   const struct hdsp_message *message, const struct hdsp_message *lasting);
void hdsp_loans_mark_own(struct list_head *loans, const void *borrower, u64 rows);
void hdsp_loans_mark_written(struct list_head *loans, const struct hdsp_message *lasting, u64 rows,
			     u64 unfinished);
bool hdsp_loans_marked_in_view(const struct list_head *loans);
struct hdsp_message *hdsp_loans_mix(const struct list_head *loans,
				    const struct hdsp_message *lasting);
void hdsp_loans_sweep(struct list_head *loans, bool shown);

u64 hdsp_loans_cover(const struct list_head *loans, const void *borrower, enum hdsp_layer layer);

#endif
