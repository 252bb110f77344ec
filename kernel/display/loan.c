// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows on loan, which cover the lasting message.
 *
 * The list is in the order of the layers, and within each from old to new, so a
 * row shows the last loan that has it. Loans may end in any order.
 */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/list.h>
#include <linux/slab.h>

#include "display/loan.h"
#include "text/message.h"

/**
 * struct hdsp_loan - rows that a borrower has written in one go
 * @node: in the list of loans
 * @borrower: who wrote them; only ever compared
 * @layer: what it covers, and what ends it
 * @added: it has not been shown yet
 * @rows: those that are still on loan, a bit each
 * @marked: those that end with the next sweep
 * @written: the rows that have been written beneath it, while that may yet prove to be no change
 * @message: where its text is
 * @covered: the lasting message as it was when the loan began
 */
struct hdsp_loan {
	struct list_head node;
	const void *borrower;
	enum hdsp_layer layer;
	bool added;
	u64 rows;
	u64 marked;
	u64 written;
	struct hdsp_message *message;
	struct hdsp_message *covered;
};

/* The new loan takes the place of the borrower's earlier ones in these rows. */
int hdsp_loans_add(struct list_head *loans, const void *borrower, enum hdsp_layer layer, u64 rows,
		   const struct hdsp_message *message, const struct hdsp_message *lasting)
{
	struct hdsp_loan *loan = kzalloc(sizeof(*loan), GFP_KERNEL_ACCOUNT), *above;

	if (!loan)
		return -ENOMEM;

	loan->borrower = borrower;
	loan->layer = layer;
	loan->added = true;
	loan->rows = rows;
	loan->message = hdsp_message_copy(message);
	loan->covered = hdsp_message_copy(lasting);

	hdsp_loans_mark_own(loans, borrower, rows);
	list_for_each_entry(above, loans, node)
		if (above->layer > layer)
			break;
	list_add_tail(&loan->node, &above->node);

	return loan->message && loan->covered ? 0 : -ENOMEM;
}

void hdsp_loans_mark_own(struct list_head *loans, const void *borrower, u64 rows)
{
	struct hdsp_loan *loan;

	list_for_each_entry(loan, loans, node)
		if (loan->borrower == borrower)
			loan->marked |= rows;
}

/* Whether what has been written beneath a loan is not what it covered */
static bool hdsp_loan_outdated(const struct hdsp_loan *loan, const struct hdsp_message *lasting,
			       u64 unfinished)
{
	for (unsigned int row = 0; row < lasting->rows; row++) {
		if (!(loan->rows & loan->written & BIT_ULL(row)))
			continue;

		if (lasting->shift != loan->covered->shift ||
		    !hdsp_message_row_begins(loan->covered, lasting, row))
			return true;
		if (!(unfinished & BIT_ULL(row)) &&
		    !hdsp_message_row_begins(lasting, loan->covered, row))
			return true;
	}
	return false;
}

/**
 * hdsp_loans_mark_written() - mark the rows that a lasting write takes back
 * @loans: the list
 * @lasting: the message after that write
 * @rows: those that it has written
 * @unfinished: those to which its writer may still add
 *
 * A shell writes a message line by line, or clears before it draws. So an
 * unfinished row is no change as long as it is the start of what it was.
 */
void hdsp_loans_mark_written(struct list_head *loans, const struct hdsp_message *lasting, u64 rows,
			     u64 unfinished)
{
	struct hdsp_loan *loan;
	u64 unfilled = 0;

	list_for_each_entry(loan, loans, node) {
		if (loan->layer == HDSP_LAYER_FILL) {
			loan->marked |= rows;
			unfilled |= loan->rows & rows;
		} else if (loan->layer == HDSP_LAYER_NOTICE) {
			loan->written |= rows;
			if (loan->rows & unfilled || hdsp_loan_outdated(loan, lasting, unfinished))
				loan->marked |= loan->written;
			else if (!hdsp_loan_outdated(loan, lasting, 0))
				loan->written = 0;
		}
	}
}

bool hdsp_loans_marked_in_view(const struct list_head *loans)
{
	const struct hdsp_loan *loan;
	u64 in_view = 0;

	list_for_each_entry(loan, loans, node)
		in_view = (in_view & ~loan->rows) | (loan->rows & loan->marked);
	return in_view;
}

/* Return the rows in which another borrower's loan is in view, of this layer or a higher one. */
u64 hdsp_loans_cover(const struct list_head *loans, const void *borrower, enum hdsp_layer layer)
{
	const struct hdsp_loan *loan;
	u64 rows = 0;

	list_for_each_entry(loan, loans, node) {
		if (loan->borrower != borrower && loan->layer >= layer)
			rows |= loan->rows;
		else
			rows &= ~loan->rows;
	}
	return rows;
}

/* Return the uppermost text of any of these rows. */
static const struct hdsp_message *hdsp_loans_top(const struct list_head *loans,
						 const struct hdsp_message *lasting, u64 rows)
{
	const struct hdsp_loan *loan;

	list_for_each_entry_reverse(loan, loans, node)
		if (loan->rows & ~loan->marked & rows)
			return loan->message;
	return lasting;
}

/* Return what is in view once the marked rows have ended, for kvfree(); or NULL. */
struct hdsp_message *hdsp_loans_mix(const struct list_head *loans,
				    const struct hdsp_message *lasting)
{
	struct hdsp_message *mixed = kvzalloc(hdsp_message_size(HDSP_MAX_MESSAGE), GFP_KERNEL);

	if (!mixed)
		return NULL;

	mixed->rows = lasting->rows;
	mixed->shift = hdsp_loans_top(loans, lasting, HDSP_ALL_ROWS)->shift;
	for (unsigned int row = 0; row < lasting->rows; row++)
		hdsp_message_copy_row(mixed, hdsp_loans_top(loans, lasting, BIT_ULL(row)), row);

	return mixed;
}

/* Let a change stand if it was @shown, and otherwise take it back. */
void hdsp_loans_sweep(struct list_head *loans, bool shown)
{
	struct hdsp_loan *loan, *next;

	list_for_each_entry_safe(loan, next, loans, node) {
		if (shown)
			loan->rows &= ~loan->marked;
		else if (loan->added)
			loan->rows = 0;
		loan->marked = 0;
		loan->added = false;
		if (loan->rows)
			continue;

		list_del(&loan->node);
		kvfree(loan->message);
		kvfree(loan->covered);
		kfree(loan);
	}
}
