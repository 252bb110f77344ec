/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_CHARSET_H
#define HDSP_CHARSET_H

#include <linux/types.h>

#include "charset/unicode.h"
#include "sizes.h"

struct hdsp_frame;
struct hdsp_rom;
struct hdsp_udc_set;

/**
 * struct hdsp_charset - the characters that one display can show
 * @rom: its ROM
 * @has_udcs: whether it has UDCs
 * @slot_chars: the character for which each UDC slot stands, or 0
 * @in_view: the slots that the last frame showed
 */
struct hdsp_charset {
	const struct hdsp_rom *rom;
	bool has_udcs;
	u32 slot_chars[HDSP_UDCS];
	u16 in_view;
};

unsigned int hdsp_charset_spell(const struct hdsp_charset *charset, u32 c,
				u32 out[HDSP_MAX_SPELLING]);
bool hdsp_charset_lacks(const struct hdsp_charset *charset, const u32 *chars, unsigned int count);
unsigned int hdsp_charset_romanize(const struct hdsp_charset *charset, u32 c, u32 next,
				   u32 out[HDSP_MAX_SPELLING]);
u32 hdsp_charset_ligature(const struct hdsp_charset *charset, u32 first, u32 second);
void hdsp_charset_encode(struct hdsp_charset *charset, u32 *cells, unsigned int count,
			 const struct hdsp_udc_set *defined, struct hdsp_frame *frame);

#endif
