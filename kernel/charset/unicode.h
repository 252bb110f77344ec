/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_UNICODE_H
#define HDSP_UNICODE_H

#include <linux/bits.h>
#include <linux/types.h>

/* A character is a code point, with this bit if it flashes. */
#define HDSP_CHAR_FLASH		BIT(30)
#define HDSP_CHAR_POINT		GENMASK(20, 0)

/* U+F000 + n is chip code n, as on the Linux console. */
#define HDSP_RAW		0xf000
#define HDSP_RAW_UDC		0xf080

#define HDSP_NO_BREAK_SPACE	0x00a0
#define HDSP_UNKNOWN_CHAR	0xfffd

#define HDSP_MAX_SPELLING	4
#define HDSP_UTF8_MAX		4

bool hdsp_unicode_invisible(u32 c);
bool hdsp_unicode_combines(u32 c);
u32 hdsp_unicode_compose(u32 base, u32 mark);
u32 hdsp_unicode_base(u32 c);
u32 hdsp_unicode_shape(u32 c);
const u8 *hdsp_unicode_glyph(u32 c);
unsigned int hdsp_unicode_spell(u32 c, u32 out[HDSP_MAX_SPELLING]);
unsigned int hdsp_unicode_word(const u32 *chars, unsigned int count);
unsigned int hdsp_unicode_encode(u32 c, char out[HDSP_UTF8_MAX]);

#endif
