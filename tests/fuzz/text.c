// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz the way from bytes to chip codes. The first two bytes of an input choose
 * the display and the size of the writes.
 */
#include <assert.h>

#include "kernel.h"

#include "charset/charset.h"
#include "charset/rom.h"
#include "text/message.h"
#include "text/text.h"

#define COLUMNS	24

static const struct hdsp_rom * const roms[] = {
	&hdsp_rom_211x, &hdsp_rom_katakana, &hdsp_rom_hdlx, &hdsp_rom_hpdl,
};

static struct hdsp_draft decode(u8 options, const u8 *bytes, size_t size, size_t step)
{
	static const u16 rows[] = { 1, 2, 3, HDSP_MAX_ROWS };
	static struct hdsp_charset charset;
	struct hdsp_draft draft = {
		.message = calloc(1, hdsp_message_size(HDSP_MAX_MESSAGE)),
		.charset = &charset,
		.columns = COLUMNS,
		.wrap = options & 8,
	};
	struct hdsp_text text = { };

	charset = (struct hdsp_charset) { .rom = roms[options & 3], .has_udcs = options & 4 };
	assert(draft.message);
	draft.message->rows = rows[options >> 4 & 3];
	for (size_t done = 0; done < size; done += step)
		hdsp_text_feed(&text, &draft, bytes + done, min_t(size_t, size - done, step));
	hdsp_text_end(&text, &draft);

	assert(hdsp_message_total(draft.message) <= HDSP_MAX_MESSAGE);
	draft.editor = NULL;
	return draft;
}

/* Every character has a code, and a cell that shows a UDC has it loaded. */
static void show(const struct hdsp_draft *draft)
{
	struct hdsp_charset charset = *draft->charset;
	unsigned int wrap = draft->wrap ? COLUMNS : 0;
	unsigned int cells = hdsp_layout(draft->message, &charset, wrap, NULL);
	struct hdsp_message *layout = malloc(hdsp_message_size(cells));
	struct hdsp_frame frame;

	assert(layout);
	hdsp_layout(draft->message, &charset, wrap, layout);
	assert(hdsp_message_total(layout) == cells);

	for (unsigned int i = 0; i < cells; i++)
		layout->chars[i] &= HDSP_CHAR_POINT;
	for (unsigned int first = 0; first < cells; first += COLUMNS / 2) {
		unsigned int count = min_t(unsigned int, cells - first, COLUMNS);

		hdsp_charset_encode(&charset, layout->chars + first, count, &draft->modes.udcs,
				    &frame);
		for (unsigned int i = 0; i < count; i++)
			assert(frame.codes[i] < HDSP_CODE_UDC ||
			       (charset.has_udcs &&
				frame.udcs.slots & BIT(frame.codes[i] % HDSP_UDCS)));
	}
	free(layout);
}

/* What read() gives, written back, is the same message. */
static void print(const struct hdsp_draft *draft, u8 options)
{
	size_t room = hdsp_message_total(draft->message) * HDSP_UTF8_MAX + draft->message->rows;
	char *first = malloc(room), *second = malloc(room);
	struct hdsp_draft again;
	size_t size;

	assert(first && second);
	size = hdsp_message_print(draft->message, first, room);
	again = decode(options & ~8, (u8 *)first, size, size);
	room = hdsp_message_print(again.message, second, room);
	assert(room == size && !memcmp(first, second, size));

	free(again.message);
	free(first);
	free(second);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct hdsp_draft whole, cut;

	if (size < 3)
		return 0;

	whole = decode(data[0], data + 2, size - 2, size);
	cut = decode(data[0], data + 2, size - 2, 1 + data[1] % 8);
	assert(whole.cut == cut.cut);
	assert(!memcmp(whole.message, cut.message, hdsp_message_bytes(whole.message)));

	show(&whole);
	print(&whole, data[0]);

	free(whole.message);
	free(cut.message);
	return 0;
}
