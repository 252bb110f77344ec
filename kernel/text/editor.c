// SPDX-License-Identifier: GPL-2.0-only
/*
 * What characters and edits do to a message, and when a new one starts.
 *
 * After the newline of its last row, a writer stands on an empty line below the
 * message, as it would on a terminal. It may move along that line and erase it,
 * and the message stays. Its next character starts a new message.
 *
 * Empty lines at the heels of a text would blank it before it was seen. They
 * take effect only if more follows before the writer pauses.
 */
#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "charset/unicode.h"
#include "text/editor.h"
#include "text/message.h"

static unsigned int hdsp_editor_length(const struct hdsp_draft *draft)
{
	return hdsp_message_length(draft->message, draft->editor->at.row);
}

static void hdsp_editor_touch(struct hdsp_draft *draft)
{
	draft->changed |= BIT_ULL(draft->editor->at.row);
}

static void hdsp_editor_set_column(struct hdsp_editor *editor, int column)
{
	editor->at.column = clamp_t(int, column, 0, HDSP_MAX_MESSAGE);
	editor->returned = false;
	editor->run = 0;
}

/* Start where another writer stopped, as if positioned there. */
void hdsp_editor_inherit(struct hdsp_editor *editor, struct hdsp_position at)
{
	editor->state = HDSP_EDITOR_WRITING;
	editor->at = at;
	editor->handover = HDSP_HANDOVER_RELAY;
}

/* What has been written is complete. From here on, an empty line clears. */
void hdsp_editor_pause(struct hdsp_editor *editor)
{
	editor->fresh = false;
	editor->empty_lines = 0;
}

/* Let the empty lines that wait take effect, so that a move starts from below them. */
void hdsp_editor_catch_up(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;
	struct hdsp_position at = {
		.row = editor->empty_lines,
		.column = hdsp_editor_column(editor),
	};

	if (!editor->empty_lines)
		return;

	hdsp_editor_clear(draft);
	editor->at = at;
	if (at.row == draft->message->rows)
		editor->state = HDSP_EDITOR_ENDED;
}

/* Go to any column of a row. From here on, characters edit the message. */
void hdsp_editor_move(struct hdsp_draft *draft, int row, int column)
{
	struct hdsp_editor *editor = draft->editor;

	hdsp_editor_catch_up(draft);
	editor->state = HDSP_EDITOR_WRITING;
	editor->at.row = clamp_t(int, row, 0, draft->message->rows - 1);
	hdsp_editor_set_column(editor, column);
	editor->line = HDSP_LINE_USED;
	if (editor->handover != HDSP_HANDOVER_DONE)
		editor->handover = HDSP_HANDOVER_OWN;
}

/* How far a move may go: to the display's edge, or one display width past a longer row. */
static int hdsp_editor_last_column(const struct hdsp_draft *draft)
{
	unsigned int length = draft->editor->state == HDSP_EDITOR_ENDED ? 0 :
			      hdsp_editor_length(draft);

	return (length > draft->columns ? length : 0) + draft->columns - 1;
}

/* Go to a place as on a terminal. */
void hdsp_editor_goto(struct hdsp_draft *draft, int row, int column)
{
	hdsp_editor_move(draft, row, 0);
	hdsp_editor_along(draft, column);
}

/* Go to a column of the same line, as on a terminal. */
void hdsp_editor_along(struct hdsp_draft *draft, int column)
{
	struct hdsp_editor *editor = draft->editor;

	/* Text can take the position past the last column. A move forward must not undo that. */
	column = min(column, max(hdsp_editor_last_column(draft), hdsp_editor_column(editor)));

	if (editor->state == HDSP_EDITOR_ENDED)
		hdsp_editor_set_column(editor, column);
	else
		hdsp_editor_move(draft, editor->at.row, column);
}

void hdsp_editor_save(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	hdsp_editor_along(draft, hdsp_editor_column(editor));
	editor->saved = editor->at;
	editor->saved_ended = editor->state == HDSP_EDITOR_ENDED;
}

void hdsp_editor_restore(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	hdsp_editor_move(draft, editor->saved.row, editor->saved.column);
	if (editor->saved_ended) {
		editor->state = HDSP_EDITOR_ENDED;
		editor->at.row = editor->saved.row;
	}
}

void hdsp_editor_clear(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	hdsp_message_clear(draft->message);
	draft->changed = HDSP_ALL_ROWS;

	editor->state = HDSP_EDITOR_WRITING;
	editor->line = HDSP_LINE_USED;
	editor->at.row = 0;
	hdsp_editor_set_column(editor, 0);
	editor->empty_lines = 0;
	editor->author = true;
	if (editor->handover != HDSP_HANDOVER_DONE)
		editor->handover = HDSP_HANDOVER_NONE;
}

/* Get ready for a character or a newline. */
static void hdsp_editor_begin(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;
	struct hdsp_position at = {
		.row = editor->empty_lines % draft->message->rows,
		.column = hdsp_editor_column(editor),
	};

	if (editor->state != HDSP_EDITOR_WRITING) {
		hdsp_editor_clear(draft);
		editor->at = at;
	}
	editor->handover = HDSP_HANDOVER_DONE;
	editor->line = HDSP_LINE_USED;
	hdsp_editor_touch(draft);
}

void hdsp_editor_put(struct hdsp_draft *draft, u32 c)
{
	struct hdsp_editor *editor = draft->editor;
	struct hdsp_position *at = &editor->at;

	hdsp_editor_begin(draft);
	if (editor->returned)
		hdsp_editor_set_column(editor, 0);

	editor->last = c;
	editor->fresh = true;
	draft->cut |= !hdsp_message_put(draft->message, at->row, at->column,
					c | (editor->flash ? HDSP_CHAR_FLASH : 0));
	if (at->column == HDSP_MAX_MESSAGE)
		return;

	/* Writing over every visible cell, from column 0, drops the rest of the old row. */
	if (editor->run == at->column++ && ++editor->run == draft->columns && !draft->wrap)
		hdsp_message_cut(draft->message, at->row, at->column);
}

/* REP stops at the display's edge. If it starts past that, it adds one display width at most. */
void hdsp_editor_repeat(struct hdsp_draft *draft, unsigned int count)
{
	unsigned int column = hdsp_editor_column(draft->editor);
	unsigned int room = draft->columns - (column < draft->columns ? column : 0);

	for (unsigned int i = 0; draft->editor->last && i < count && i < room; i++)
		hdsp_editor_put(draft, draft->editor->last);
}

/* Put a combining mark on the last character, if the two make one. */
void hdsp_editor_accent(struct hdsp_draft *draft, u32 mark)
{
	struct hdsp_editor *editor = draft->editor;
	unsigned int column = hdsp_editor_column(editor);
	u32 composed, *c;

	if (editor->state == HDSP_EDITOR_ENDED || !column || column > hdsp_editor_length(draft))
		return;

	c = &draft->message->chars[hdsp_message_start(draft->message, editor->at.row) + column - 1];
	composed = hdsp_unicode_compose(*c & HDSP_CHAR_POINT, mark);
	if (composed) {
		*c = composed | (*c & HDSP_CHAR_FLASH);
		editor->last = composed;
		hdsp_editor_touch(draft);
	}
}

/* Whether the rows up to and with the editor's take all rows of the display */
static bool hdsp_editor_fills_display(const struct hdsp_draft *draft)
{
	const struct hdsp_message *message = draft->message;
	unsigned int last = draft->editor->at.row, rows = last + 1;

	for (unsigned int row = 0; draft->wrap && row <= last && rows < message->rows; row++) {
		unsigned int cells;

		/* At most two characters share a cell, so a huge row need not be laid out. */
		if (hdsp_message_length(message, row) > 2 * message->rows * draft->columns)
			return true;

		cells = hdsp_layout_cells(message, draft->charset, row);
		if (cells)
			rows += DIV_ROUND_UP(cells, draft->columns) - 1;
	}
	return rows >= message->rows;
}

void hdsp_editor_newline(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	/* This is the newline of echo -e '\e[L+', which is not meant as a message. */
	if (editor->line == HDSP_LINE_SETTINGS) {
		editor->line = HDSP_LINE_EMPTY;
		return;
	}

	if (editor->state == HDSP_EDITOR_ENDED && editor->fresh) {
		editor->empty_lines = editor->empty_lines % draft->message->rows + 1;
		hdsp_editor_set_column(editor, 0);
		return;
	}

	hdsp_editor_begin(draft);
	hdsp_message_cut(draft->message, editor->at.row, editor->at.column);
	if (hdsp_editor_fills_display(draft)) {
		editor->state = HDSP_EDITOR_ENDED;
		editor->line = HDSP_LINE_EMPTY;
	}
	editor->at.row++;
	hdsp_editor_set_column(editor, 0);
}

/* As on /dev/lcd, this also blanks the character. */
void hdsp_editor_backspace(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	if (!hdsp_editor_column(editor))
		return;

	editor->at.column--;
	hdsp_editor_blank(draft, editor->at.column, 1);
}

/* A file that has positioned and erased is finished. One that only erases may be part of a job. */
static enum hdsp_handover hdsp_editor_after_erasing(const struct hdsp_editor *editor)
{
	return editor->handover == HDSP_HANDOVER_RELAY ? HDSP_HANDOVER_RELAY : HDSP_HANDOVER_DONE;
}

/*
 * Erase to the end of the row. Coloured output has this around every word, so
 * unlike the other edits it does not keep a new writer from starting a message.
 */
void hdsp_editor_erase(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;

	if (editor->state == HDSP_EDITOR_ENDED)
		return;

	editor->at.column = hdsp_editor_column(editor);
	editor->returned = false;
	editor->line = HDSP_LINE_USED;
	editor->handover = hdsp_editor_after_erasing(editor);
	hdsp_message_cut(draft->message, editor->at.row, editor->at.column);
	hdsp_editor_touch(draft);
}

void hdsp_editor_erase_rows(struct hdsp_draft *draft, unsigned int first, unsigned int end)
{
	if (draft->editor->state == HDSP_EDITOR_ENDED)
		return;

	for (unsigned int row = first; row < end && row < draft->message->rows; row++) {
		hdsp_message_cut(draft->message, row, 0);
		draft->changed |= BIT_ULL(row);
	}
}

/* Get ready to change the row in place. Return false below the last row, where it is empty. */
static bool hdsp_editor_edit(struct hdsp_draft *draft)
{
	struct hdsp_editor *editor = draft->editor;
	enum hdsp_handover handover = hdsp_editor_after_erasing(editor);

	hdsp_editor_along(draft, hdsp_editor_column(editor));
	editor->handover = handover;
	if (editor->state == HDSP_EDITOR_ENDED)
		return false;

	hdsp_editor_touch(draft);
	return true;
}

void hdsp_editor_blank(struct hdsp_draft *draft, unsigned int column, unsigned int count)
{
	unsigned int row = draft->editor->at.row;

	if (!hdsp_editor_edit(draft))
		return;

	if (column + count >= hdsp_editor_length(draft))
		hdsp_message_cut(draft->message, row, column);
	else
		hdsp_message_splice(draft->message, row, column, count, count);
}

/* A row that fitted the display loses what is pushed over the edge, and so does not scroll. */
void hdsp_editor_insert(struct hdsp_draft *draft, unsigned int count)
{
	const struct hdsp_position *at = &draft->editor->at;
	unsigned int length, room;

	if (!hdsp_editor_edit(draft) || at->column >= hdsp_editor_length(draft))
		return;

	length = hdsp_editor_length(draft);
	room = HDSP_MAX_MESSAGE - hdsp_message_total(draft->message);
	count = min3(count, draft->columns, room);
	hdsp_message_splice(draft->message, at->row, at->column, 0, count);
	if (length <= draft->columns)
		hdsp_message_cut(draft->message, at->row, draft->columns);
}

void hdsp_editor_delete(struct hdsp_draft *draft, unsigned int count)
{
	const struct hdsp_position *at = &draft->editor->at;

	if (hdsp_editor_edit(draft) && at->column < hdsp_editor_length(draft))
		hdsp_message_splice(draft->message, at->row, at->column,
				    min(count, hdsp_editor_length(draft) - at->column), 0);
}

void hdsp_editor_shift(struct hdsp_draft *draft, int columns)
{
	draft->message->shift = clamp_t(int, draft->message->shift + columns,
					-HDSP_MAX_MESSAGE, HDSP_MAX_MESSAGE);
	draft->changed = HDSP_ALL_ROWS;
}
