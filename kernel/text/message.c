// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text of a display. Only a message with room for HDSP_MAX_MESSAGE
 * characters may be changed.
 */
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset/unicode.h"
#include "text/message.h"

#define ELLIPSIS	0x2026

/* Return a copy that has no room to grow, for kvfree(); or NULL. */
struct hdsp_message *hdsp_message_copy(const struct hdsp_message *message)
{
	struct hdsp_message *copy = kvmalloc(hdsp_message_bytes(message), GFP_KERNEL);

	return copy ? memcpy(copy, message, hdsp_message_bytes(message)) : NULL;
}

bool hdsp_message_equal(const struct hdsp_message *a, const struct hdsp_message *b)
{
	return hdsp_message_total(a) == hdsp_message_total(b) &&
	       !memcmp(a, b, hdsp_message_bytes(a));
}

void hdsp_message_clear(struct hdsp_message *message)
{
	message->shift = 0;
	memset(message->ends, 0, sizeof(message->ends));
}

/* The length of a row without the blanks at its end */
unsigned int hdsp_message_text_length(const struct hdsp_message *message, unsigned int row)
{
	const u32 *chars = &message->chars[hdsp_message_start(message, row)];
	unsigned int length = hdsp_message_length(message, row);

	while (length && (chars[length - 1] & HDSP_CHAR_POINT) == ' ')
		length--;
	return length;
}

/* Whether a row begins with that of another message. Blanks at their ends do not count. */
bool hdsp_message_row_begins(const struct hdsp_message *message, const struct hdsp_message *start,
			     unsigned int row)
{
	unsigned int length = hdsp_message_text_length(start, row);

	return length <= hdsp_message_text_length(message, row) &&
	       !memcmp(&message->chars[hdsp_message_start(message, row)],
		       &start->chars[hdsp_message_start(start, row)], length * sizeof(u32));
}

/* Replace characters of a row with blanks. They must exist, and the blanks must have room. */
void hdsp_message_splice(struct hdsp_message *message, unsigned int row, unsigned int column,
			 unsigned int removed, unsigned int blanks)
{
	unsigned int first = hdsp_message_start(message, row) + column;

	memmove(&message->chars[first + blanks], &message->chars[first + removed],
		(hdsp_message_total(message) - first - removed) * sizeof(u32));
	for (unsigned int i = 0; i < blanks; i++)
		message->chars[first + i] = ' ';
	for (; row < message->rows; row++)
		message->ends[row] += blanks - removed;
}

/* Remove the end of a row, from a column on. */
void hdsp_message_cut(struct hdsp_message *message, unsigned int row, unsigned int column)
{
	unsigned int length = hdsp_message_length(message, row);

	if (column < length)
		hdsp_message_splice(message, row, column, length - column, 0);
}

/*
 * A row may take all the room that the others leave, but each has a right to an
 * equal share. When a row claims that, those that have more are cut to theirs.
 */
static void hdsp_message_share(struct hdsp_message *message, unsigned int claimant)
{
	unsigned int share = HDSP_MAX_MESSAGE / message->rows;

	if (hdsp_message_length(message, claimant) >= share)
		return;

	for (unsigned int row = 0; row < message->rows; row++) {
		if (hdsp_message_length(message, row) > share) {
			hdsp_message_cut(message, row, share);
			message->chars[message->ends[row] - 1] = ELLIPSIS;
		}
	}
}

/* The length to which a row can grow */
static unsigned int hdsp_message_room(const struct hdsp_message *message, unsigned int row)
{
	return HDSP_MAX_MESSAGE - hdsp_message_total(message) + hdsp_message_length(message, row);
}

/*
 * Set a character, and pad its row with blanks if that is too short. Return
 * false if the message was full, so that this row or another had to be cut.
 */
bool hdsp_message_put(struct hdsp_message *message, unsigned int row, unsigned int column, u32 c)
{
	unsigned int length = hdsp_message_length(message, row);
	bool fits = column < hdsp_message_room(message, row);

	if (!fits)
		hdsp_message_share(message, row);
	if (column >= hdsp_message_room(message, row)) {
		column = hdsp_message_room(message, row) - 1;
		c = ELLIPSIS;
	}

	if (column >= length)
		hdsp_message_splice(message, row, length, 0, column + 1 - length);
	message->chars[hdsp_message_start(message, row) + column] = c;

	return fits;
}

/* Fill an empty row with that of another message. */
void hdsp_message_copy_row(struct hdsp_message *to, const struct hdsp_message *from,
			   unsigned int row)
{
	const u32 *chars = &from->chars[hdsp_message_start(from, row)];

	for (unsigned int column = 0; column < hdsp_message_length(from, row); column++)
		hdsp_message_put(to, row, column, chars[column]);
}

/* Print a line a row in UTF-8, or as many whole characters as fit. Return the length. */
size_t hdsp_message_print(const struct hdsp_message *message, char *buf, size_t size)
{
	unsigned int i = 0, row = 0;
	size_t used = 0;

	while (row < message->rows) {
		char bytes[HDSP_UTF8_MAX];
		unsigned int length;
		u32 c = '\n';

		if (i < message->ends[row])
			c = message->chars[i++] & HDSP_CHAR_POINT;
		else
			row++;

		length = hdsp_unicode_encode(c, bytes);
		if (length > size - used)
			break;
		memcpy(buf + used, bytes, length);
		used += length;
	}
	return used;
}
