/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_SCENE_H
#define HDSP_SCENE_H

#include <linux/types.h>

#include "charset/charset.h"
#include "display/scroll.h"
#include "frame.h"
#include "sizes.h"
#include "text/editor.h"

struct hdsp_features;
struct hdsp_message;
struct hdsp_wiring;

/**
 * struct hdsp_scene - what the user wants a display to show
 * @columns: its width
 * @rows: its height
 * @chip_cursor: the chip has a cursor; otherwise a character stands in for it
 * @charset: its characters
 * @message: the text
 * @layout: the text as cells
 * @view: the part of that which is in view, padded to the width
 * @writes: how many times a writer has set the text
 * @message_changed: @message has changed since this was last cleared
 * @view_changed: likewise for @view
 * @scrolls: for each row, how far it has scrolled
 * @cells: room to work in, a character a cell
 * @modes: the UDCs, and what escapes have set
 * @flash: the attribute of that name
 * @cursor: likewise
 * @brightness: likewise
 * @blink: likewise
 * @wrap: likewise
 */
struct hdsp_scene {
	unsigned int columns;
	unsigned int rows;
	bool chip_cursor;
	struct hdsp_charset charset;
	struct hdsp_message *message;
	struct hdsp_message *layout;
	struct hdsp_message *view;
	unsigned int writes;
	bool message_changed;
	bool view_changed;
	struct hdsp_scroll *scrolls;
	u32 *cells;
	struct hdsp_modes modes;
	DECLARE_BITMAP(flash, HDSP_MAX_CELLS);
	DECLARE_BITMAP(cursor, HDSP_MAX_CELLS);
	unsigned int brightness;
	bool blink;
	bool wrap;
};

int hdsp_scene_init(struct hdsp_scene *scene, const struct hdsp_wiring *wiring,
		    const struct hdsp_features *features);
void hdsp_scene_free(struct hdsp_scene *scene);
int hdsp_scene_set_text(struct hdsp_scene *scene, const struct hdsp_message *message, bool wrap);
bool hdsp_scene_scrolls(const struct hdsp_scene *scene);
void hdsp_scene_step(struct hdsp_scene *scene);
void hdsp_scene_rewind(struct hdsp_scene *scene, u64 rows);
unsigned int hdsp_scene_steps(const struct hdsp_scene *scene, u64 rows);
void hdsp_scene_render(struct hdsp_scene *scene, struct hdsp_frame *frame);

static inline unsigned int hdsp_scene_cells(const struct hdsp_scene *scene)
{
	return scene->columns * scene->rows;
}

#endif
