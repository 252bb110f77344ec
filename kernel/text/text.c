// SPDX-License-Identifier: GPL-2.0-only
/*
 * The way from bytes to edits: the decoder makes characters, the parser takes
 * out the escape sequences, and what is left is text or a control.
 */
#include <linux/bits.h>
#include <linux/types.h>

#include "charset/unicode.h"
#include "text/text.h"

#define JOINER		0x200d
#define FLAG		0x1f3f3

/* A flag is written as two of these letters. */
static bool hdsp_is_flag_letter(u32 c)
{
	return c >= 0x1f1e6 && c <= 0x1f1ff;
}

static bool hdsp_is_pictograph(u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}

/* Several code points that a reader sees as one character take one place. */
static void hdsp_text_print(struct hdsp_text *text, struct hdsp_draft *draft, u32 c)
{
	if ((text->previous == JOINER && hdsp_is_pictograph(c)) ||
	    (hdsp_is_flag_letter(text->previous) && hdsp_is_flag_letter(c)))
		c = 0;
	else if (hdsp_unicode_combines(c))
		hdsp_editor_accent(draft, c);
	else if (!hdsp_unicode_invisible(c))
		hdsp_editor_put(draft, hdsp_is_flag_letter(c) ? FLAG : c);

	text->previous = c;
}

static void hdsp_text_control(const struct hdsp_text *text, struct hdsp_draft *draft, u32 c)
{
	switch (c) {
	case 0 ... HDSP_LCD_GLYPHS - 1:
		if (text->lcd || draft->modes.udcs.slots & BIT(c))
			hdsp_editor_put(draft, HDSP_RAW_UDC + c);
		break;
	case '\b':
		hdsp_editor_backspace(draft);
		break;
	case '\t':
		hdsp_editor_put(draft, ' ');
		break;
	case '\n':
		hdsp_editor_newline(draft);
		break;
	case '\f':
		hdsp_editor_clear(draft);
		break;
	case '\r':
		draft->editor->returned = true;
		break;
	}
}

static void hdsp_text_take(struct hdsp_text *text, struct hdsp_draft *draft,
			   const u32 *chars, unsigned int count)
{
	draft->editor = &text->editor;
	for (unsigned int i = 0; i < count; i++) {
		enum hdsp_token token = hdsp_parser_feed(&text->parser, chars[i]);

		if (token == HDSP_TOKEN_CHAR && chars[i] >= ' ') {
			hdsp_text_print(text, draft, chars[i]);
			continue;
		}

		text->previous = 0;
		if (token == HDSP_TOKEN_CHAR) {
			hdsp_text_control(text, draft, chars[i]);
		} else if (token == HDSP_TOKEN_SEQUENCE) {
			text->lcd |= text->parser.sequence.kind == HDSP_SEQUENCE_LCD;
			hdsp_escape_apply(draft, &text->parser.sequence);
		}
	}
}

/* The bytes may be split between calls anywhere, and the result is the same. */
void hdsp_text_feed(struct hdsp_text *text, struct hdsp_draft *draft, const u8 *bytes,
		    size_t count)
{
	u32 chars[HDSP_DECODER_MAX];

	for (size_t i = 0; i < count; i++)
		hdsp_text_take(text, draft, chars,
			       hdsp_decoder_feed(&text->decoder, bytes[i], chars));
}

/* No more will come, so bytes that wait for the rest of a character are taken as they are. */
void hdsp_text_end(struct hdsp_text *text, struct hdsp_draft *draft)
{
	u32 chars[HDSP_DECODER_MAX];

	hdsp_text_take(text, draft, chars, hdsp_decoder_end(&text->decoder, chars));
}
