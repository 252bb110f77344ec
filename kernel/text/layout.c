// SPDX-License-Identifier: GPL-2.0-only
/*
 * A message to rows of cells. The two differ where a character is spelled with
 * several, where two share a glyph, and where rows wrap.
 */
#include <linux/types.h>

#include "charset/charset.h"
#include "text/message.h"

/* Where the next cell goes. Without @layout, cells are only counted. */
struct hdsp_pen {
	struct hdsp_message *layout;
	unsigned int last_row;
	unsigned int wrap;
	unsigned int row;
	unsigned int column;
	unsigned int total;
};

static void hdsp_pen_end_row(struct hdsp_pen *pen)
{
	if (pen->layout)
		pen->layout->ends[pen->row] = pen->total;
	pen->row++;
	pen->column = 0;
}

static void hdsp_pen_put(struct hdsp_pen *pen, u32 c)
{
	if (pen->wrap && pen->column == pen->wrap && pen->row < pen->last_row)
		hdsp_pen_end_row(pen);

	if (pen->layout)
		pen->layout->chars[pen->total] = c;
	pen->total++;
	pen->column++;
}

/* Put the cells of one character. @before is the character on its left, or 0. */
static void hdsp_pen_spell(struct hdsp_pen *pen, const u32 *cells, unsigned int count, u32 flash,
			   u32 before)
{
	/* Without a space, 1½ would read as eleven halves. */
	if (count > 1 && cells[1] == '/' && before >= '0' && before <= '9')
		hdsp_pen_put(pen, ' ' | flash);

	for (unsigned int i = 0; i < count; i++)
		hdsp_pen_put(pen, cells[i] | flash);
}

static void hdsp_layout_row(struct hdsp_pen *pen, const struct hdsp_charset *charset,
			    const struct hdsp_message *message, unsigned int row)
{
	const u32 *chars = &message->chars[hdsp_message_start(message, row)];
	unsigned int length = hdsp_message_length(message, row), word_end = 0;
	bool latin = false;
	u32 before = 0;

	for (unsigned int i = 0; i < length; i++) {
		u32 next = i + 1 < length ? chars[i + 1] & HDSP_CHAR_POINT : 0;
		u32 flash = chars[i] & HDSP_CHAR_FLASH;
		u32 c = chars[i] & HDSP_CHAR_POINT;
		u32 cells[HDSP_MAX_SPELLING];
		unsigned int count = 1;

		if (i >= word_end) {
			word_end = i + hdsp_unicode_word(&chars[i], length - i);
			latin = hdsp_charset_lacks(charset, &chars[i], word_end - i);
		}

		cells[0] = hdsp_charset_ligature(charset, c, next);
		if (cells[0])
			i++;
		else if (latin)
			count = hdsp_charset_romanize(charset, c, next, cells);
		else
			count = hdsp_charset_spell(charset, c, cells);

		hdsp_pen_spell(pen, cells, count, flash, before);
		before = c;
	}
}

/* How many cells one row of a message takes */
unsigned int hdsp_layout_cells(const struct hdsp_message *message,
			       const struct hdsp_charset *charset, unsigned int row)
{
	struct hdsp_pen pen = { };

	hdsp_layout_row(&pen, charset, message, row);
	return pen.total;
}

/**
 * hdsp_layout() - lay a message out
 * @message: the message
 * @charset: the characters of the display
 * @wrap: the column at which to wrap, or 0. Rows that this pushes off the
 *	display join the last one, which then scrolls.
 * @layout: where to put the result, or NULL
 *
 * Return: the number of cells, for which @layout must have room.
 */
unsigned int hdsp_layout(const struct hdsp_message *message, const struct hdsp_charset *charset,
			 unsigned int wrap, struct hdsp_message *layout)
{
	struct hdsp_pen pen = { .layout = layout, .last_row = message->rows - 1, .wrap = wrap };

	for (unsigned int row = 0; row < message->rows; row++) {
		unsigned int length = hdsp_message_length(message, row);

		if (row && pen.row < pen.last_row)
			hdsp_pen_end_row(&pen);
		else if (row && length && pen.column)
			hdsp_pen_put(&pen, ' ');

		hdsp_layout_row(&pen, charset, message, row);
	}
	hdsp_pen_end_row(&pen);

	if (layout) {
		layout->rows = message->rows;
		layout->shift = message->shift;
	}
	return pen.total;
}
