// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text and the attributes of a display, and the frame that they make.
 */
#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "bus/wiring.h"
#include "chip/chip.h"
#include "display/scene.h"
#include "text/message.h"

#define CHEQUER		0x2592

/* The scene keeps a copy of the message, which may be its own. */
int hdsp_scene_set_text(struct hdsp_scene *scene, const struct hdsp_message *message, bool wrap)
{
	unsigned int column = wrap ? scene->columns : 0;
	unsigned int cells = hdsp_layout(message, &scene->charset, column, NULL);
	struct hdsp_message *copy, *layout;

	copy = hdsp_message_copy(message);
	layout = kvmalloc(hdsp_message_size(cells), GFP_KERNEL);
	if (!copy || !layout) {
		kvfree(copy);
		kvfree(layout);
		return -ENOMEM;
	}
	hdsp_layout(message, &scene->charset, column, layout);

	scene->message_changed |= !scene->message || !hdsp_message_equal(scene->message, copy);
	kvfree(scene->message);
	kvfree(scene->layout);
	scene->message = copy;
	scene->layout = layout;
	scene->wrap = wrap;

	for (unsigned int row = 0; row < scene->rows; row++)
		hdsp_scroll_follow(&scene->scrolls[row], layout, row, scene->columns);
	return 0;
}

bool hdsp_scene_scrolls(const struct hdsp_scene *scene)
{
	for (unsigned int row = 0; row < scene->rows; row++)
		if (scene->scrolls[row].moving)
			return !scene->modes.off;
	return false;
}

void hdsp_scene_step(struct hdsp_scene *scene)
{
	for (unsigned int row = 0; row < scene->rows; row++)
		hdsp_scroll_step(&scene->scrolls[row]);
}

void hdsp_scene_rewind(struct hdsp_scene *scene, u64 rows)
{
	for (unsigned int row = 0; row < scene->rows; row++)
		if (rows & BIT_ULL(row))
			scene->scrolls[row].step = 0;
}

/* The steps from the start of these rows until the end of each has been in view */
unsigned int hdsp_scene_steps(const struct hdsp_scene *scene, u64 rows)
{
	unsigned int steps = 0;

	for (unsigned int row = 0; row < scene->rows; row++) {
		const struct hdsp_scroll *scroll = &scene->scrolls[row];

		if (rows & BIT_ULL(row) && scroll->moving)
			steps = max(steps, hdsp_scroll_steps(scroll->length, scene->columns));
	}
	return steps;
}

static void hdsp_scene_view(struct hdsp_scene *scene, unsigned int cell, u32 c)
{
	c = c == HDSP_NO_BREAK_SPACE ? ' ' : c;
	scene->view_changed |= scene->view->chars[cell] != c;
	scene->view->chars[cell] = c;
}

/* Return the character of a cell, and mark in the frame whether it flashes or has a cursor. */
static u32 hdsp_scene_cell(const struct hdsp_scene *scene, struct hdsp_frame *frame,
			   unsigned int cell)
{
	const struct hdsp_message *layout = scene->layout;
	const struct hdsp_modes *modes = &scene->modes;
	unsigned int row = cell / scene->columns;
	int index = hdsp_scroll_index(&scene->scrolls[row], layout, cell % scene->columns);
	bool caret = row == modes->at.row && index == modes->at.column;
	bool cursor = test_bit(cell, scene->cursor) || (caret && modes->caret);
	u32 c = ' ';

	if (index >= 0 && (unsigned int)index < hdsp_message_length(layout, row))
		c = layout->chars[hdsp_message_start(layout, row) + index];

	/* A flashing blank would not be seen. */
	if (caret && modes->caret_flashes) {
		cursor |= c == ' ';
		c |= HDSP_CHAR_FLASH;
	}

	__assign_bit(cell, frame->flash, test_bit(cell, scene->flash) || c & HDSP_CHAR_FLASH);
	__assign_bit(cell, frame->cursor, cursor);

	return c & HDSP_CHAR_POINT;
}

/* Fill in all of a frame but its phase. */
void hdsp_scene_render(struct hdsp_scene *scene, struct hdsp_frame *frame)
{
	unsigned int cells = hdsp_scene_cells(scene);
	DECLARE_BITMAP(chequered, HDSP_MAX_CELLS) = { };

	bitmap_zero(frame->flash, HDSP_MAX_CELLS);
	bitmap_zero(frame->cursor, HDSP_MAX_CELLS);
	for (unsigned int cell = 0; cell < cells; cell++) {
		scene->cells[cell] = scene->modes.off ? ' ' : hdsp_scene_cell(scene, frame, cell);
		if (!scene->chip_cursor && __test_and_clear_bit(cell, frame->cursor)) {
			hdsp_scene_view(scene, cell, scene->cells[cell]);
			scene->cells[cell] = CHEQUER;
			__set_bit(cell, chequered);
		}
	}

	hdsp_charset_encode(&scene->charset, scene->cells, cells, &scene->modes.udcs, frame);
	for (unsigned int cell = 0; cell < cells; cell++)
		if (!test_bit(cell, chequered))
			hdsp_scene_view(scene, cell, scene->cells[cell]);

	frame->brightness = scene->brightness;
	frame->blink = scene->blink;
}

/* The scene starts as all zero, and has to be freed even if this fails. */
int hdsp_scene_init(struct hdsp_scene *scene, const struct hdsp_wiring *wiring,
		    const struct hdsp_features *features)
{
	const struct hdsp_message empty = { .rows = wiring->rows };

	scene->columns = wiring->columns;
	scene->rows = wiring->rows;
	scene->chip_cursor = features->cursor;
	scene->charset.rom = wiring->part->rom;
	scene->charset.has_udcs = features->udc;

	scene->scrolls = kvcalloc(scene->rows, sizeof(*scene->scrolls), GFP_KERNEL);
	scene->cells = kcalloc(hdsp_scene_cells(scene), sizeof(*scene->cells), GFP_KERNEL);
	scene->view = kzalloc(hdsp_message_size(hdsp_scene_cells(scene)), GFP_KERNEL);
	if (!scene->scrolls || !scene->cells || !scene->view)
		return -ENOMEM;

	scene->view->rows = scene->rows;
	for (unsigned int row = 0; row < scene->rows; row++)
		scene->view->ends[row] = (row + 1) * scene->columns;

	return hdsp_scene_set_text(scene, &empty, false);
}

void hdsp_scene_free(struct hdsp_scene *scene)
{
	kvfree(scene->message);
	kvfree(scene->layout);
	kvfree(scene->scrolls);
	kfree(scene->cells);
	kfree(scene->view);
}
