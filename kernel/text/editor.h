/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_EDITOR_H
#define HDSP_EDITOR_H

#include <linux/types.h>

#include "frame.h"

struct hdsp_charset;
struct hdsp_message;

/* A place in a message, counted in characters */
struct hdsp_position {
	u16 row;
	u16 column;
};

/**
 * struct hdsp_modes - what text can set that outlasts its message
 * @udcs: the glyphs that the user has defined
 * @off: the display shows nothing
 * @caret: a cursor shows where the last writer stands
 * @caret_flashes: the cell there flashes
 * @at: where the last writer stands
 */
struct hdsp_modes {
	struct hdsp_udc_set udcs;
	bool off;
	bool caret;
	bool caret_flashes;
	struct hdsp_position at;
};

enum hdsp_editor_state {
	HDSP_EDITOR_NEW,	/* nothing was written yet */
	HDSP_EDITOR_WRITING,
	HDSP_EDITOR_ENDED,	/* the last row was ended, and the position is below it */
};

/* Scripts for /dev/lcd open the device once to position, and again to write. */
enum hdsp_handover {
	HDSP_HANDOVER_NONE,	/* it has no position to hand on */
	HDSP_HANDOVER_OWN,	/* it has positioned, and written nothing */
	HDSP_HANDOVER_RELAY,	/* it stands where the file before it left off */
	HDSP_HANDOVER_DONE,	/* it has written or erased, and hands on nothing */
};

/* What a line has had so far, which decides what its newline means */
enum hdsp_line {
	HDSP_LINE_EMPTY,
	HDSP_LINE_SETTINGS,	/* only settings of /dev/lcd */
	HDSP_LINE_USED,		/* text, a move or an edit; or the message has begun */
};

/**
 * struct hdsp_editor - where one writer stands; all zero to begin with
 * @state: unless it is writing, its next character starts a new message
 * @line: what its line has had
 * @handover: whether its position is meant for the next writer
 * @at: its position
 * @saved: the position that it has saved
 * @saved_ended: it was below the last row then
 * @last: its last character, which REP repeats
 * @run: how many characters it has written in one go from the start of the row
 * @empty_lines: those that came at the heels of its text, and wait for more
 * @fresh: it has just written text; see hdsp_editor_pause()
 * @returned: a CR waits, in case it is half of a CRLF
 * @flash: new characters flash
 * @author: it has started a message, rather than only edited one
 */
struct hdsp_editor {
	enum hdsp_editor_state state;
	enum hdsp_line line;
	enum hdsp_handover handover;
	struct hdsp_position at;
	struct hdsp_position saved;
	bool saved_ended;
	u32 last;
	u16 run;
	u8 empty_lines;
	bool fresh;
	bool returned;
	bool flash;
	bool author;
};

/**
 * struct hdsp_draft - what one write works on
 * @editor: the writer's position
 * @message: a message with room to grow
 * @modes: a copy of the display's
 * @charset: the characters of the display
 * @columns: the width of the display
 * @wrap: long rows continue on the next
 * @changed: the rows that the write has changed, a bit each
 * @cut: text was dropped, because the message was full
 */
struct hdsp_draft {
	struct hdsp_editor *editor;
	struct hdsp_message *message;
	struct hdsp_modes modes;
	const struct hdsp_charset *charset;
	unsigned int columns;
	bool wrap;
	u64 changed;
	bool cut;
};

void hdsp_editor_inherit(struct hdsp_editor *editor, struct hdsp_position at);
void hdsp_editor_pause(struct hdsp_editor *editor);

void hdsp_editor_catch_up(struct hdsp_draft *draft);
void hdsp_editor_move(struct hdsp_draft *draft, int row, int column);
void hdsp_editor_goto(struct hdsp_draft *draft, int row, int column);
void hdsp_editor_along(struct hdsp_draft *draft, int column);
void hdsp_editor_save(struct hdsp_draft *draft);
void hdsp_editor_restore(struct hdsp_draft *draft);

void hdsp_editor_put(struct hdsp_draft *draft, u32 c);
void hdsp_editor_repeat(struct hdsp_draft *draft, unsigned int count);
void hdsp_editor_accent(struct hdsp_draft *draft, u32 mark);
void hdsp_editor_newline(struct hdsp_draft *draft);
void hdsp_editor_backspace(struct hdsp_draft *draft);

void hdsp_editor_clear(struct hdsp_draft *draft);
void hdsp_editor_erase(struct hdsp_draft *draft);
void hdsp_editor_erase_rows(struct hdsp_draft *draft, unsigned int first, unsigned int end);
void hdsp_editor_blank(struct hdsp_draft *draft, unsigned int column, unsigned int count);
void hdsp_editor_insert(struct hdsp_draft *draft, unsigned int count);
void hdsp_editor_delete(struct hdsp_draft *draft, unsigned int count);
void hdsp_editor_shift(struct hdsp_draft *draft, int columns);

static inline int hdsp_editor_column(const struct hdsp_editor *editor)
{
	return editor->returned ? 0 : editor->at.column;
}

static inline struct hdsp_position hdsp_editor_position(const struct hdsp_editor *editor)
{
	return (struct hdsp_position) {
		.row = editor->state == HDSP_EDITOR_ENDED ? 0 : editor->at.row,
		.column = hdsp_editor_column(editor),
	};
}

#endif
