/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_MESSAGE_H
#define HDSP_MESSAGE_H

#include <linux/types.h>

#include "charset/unicode.h"
#include "sizes.h"

struct hdsp_charset;

/**
 * struct hdsp_message - rows of characters
 * @rows: how many, which is as many as the display has
 * @shift: columns by which the rows were shifted left
 * @ends: where in @chars each row ends
 * @chars: one row after the other
 */
struct hdsp_message {
	u16 rows;
	s16 shift;
	u16 ends[HDSP_MAX_ROWS];
	u32 chars[];
};

static inline unsigned int hdsp_message_start(const struct hdsp_message *message, unsigned int row)
{
	return row ? message->ends[row - 1] : 0;
}

static inline unsigned int hdsp_message_length(const struct hdsp_message *message, unsigned int row)
{
	return message->ends[row] - hdsp_message_start(message, row);
}

static inline unsigned int hdsp_message_total(const struct hdsp_message *message)
{
	return message->ends[message->rows - 1];
}

static inline size_t hdsp_message_size(unsigned int chars)
{
	return sizeof(struct hdsp_message) + chars * sizeof(u32);
}

static inline size_t hdsp_message_bytes(const struct hdsp_message *message)
{
	return hdsp_message_size(hdsp_message_total(message));
}

struct hdsp_message *hdsp_message_copy(const struct hdsp_message *message);
bool hdsp_message_equal(const struct hdsp_message *a, const struct hdsp_message *b);
void hdsp_message_clear(struct hdsp_message *message);
void hdsp_message_splice(struct hdsp_message *message, unsigned int row, unsigned int column,
			 unsigned int removed, unsigned int blanks);
unsigned int hdsp_message_text_length(const struct hdsp_message *message, unsigned int row);
bool hdsp_message_row_begins(const struct hdsp_message *message, const struct hdsp_message *start,
			     unsigned int row);
bool hdsp_message_put(struct hdsp_message *message, unsigned int row, unsigned int column, u32 c);
void hdsp_message_cut(struct hdsp_message *message, unsigned int row, unsigned int column);
void hdsp_message_copy_row(struct hdsp_message *to, const struct hdsp_message *from,
			   unsigned int row);
size_t hdsp_message_print(const struct hdsp_message *message, char *buf, size_t size);

/* layout.c */
unsigned int hdsp_layout_cells(const struct hdsp_message *message,
			       const struct hdsp_charset *charset, unsigned int row);
unsigned int hdsp_layout(const struct hdsp_message *message, const struct hdsp_charset *charset,
			 unsigned int wrap, struct hdsp_message *layout);

#endif
