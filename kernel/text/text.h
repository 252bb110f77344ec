/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_TEXT_H
#define HDSP_TEXT_H

#include <linux/types.h>

#include "text/decoder.h"
#include "text/editor.h"
#include "text/parser.h"

/* An HD44780 has this many glyphs of its own, and bytes 0 to 7 show them. */
#define HDSP_LCD_GLYPHS	8

/**
 * struct hdsp_text - one stream of text; all zero to begin with
 * @decoder: its bytes
 * @parser: its escape sequences
 * @editor: its position
 * @previous: its last code point, if the next one may belong to the same character
 * @lcd: it has sent a sequence of /dev/lcd, so its bytes 0 to 7 are meant as glyphs
 */
struct hdsp_text {
	struct hdsp_decoder decoder;
	struct hdsp_parser parser;
	struct hdsp_editor editor;
	u32 previous;
	bool lcd;
};

void hdsp_text_feed(struct hdsp_text *text, struct hdsp_draft *draft, const u8 *bytes,
		    size_t count);
void hdsp_text_end(struct hdsp_text *text, struct hdsp_draft *draft);

/* escapes.c */
void hdsp_escape_apply(struct hdsp_draft *draft, const struct hdsp_sequence *sequence);

#endif
