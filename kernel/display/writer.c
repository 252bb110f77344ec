// SPDX-License-Identifier: GPL-2.0-only
/*
 * One write, from bytes to the display.
 *
 * A write works on a draft, which replaces the message only at its end. So the
 * display never shows a half-done write, and one that is refused leaves no
 * trace. A writer whose unfinished message was replaced goes on with its own
 * copy: the rows of two messages never mix. A writer that only edits always
 * starts from what is shown, so several can each keep a field up to date.
 */
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display/display.h"
#include "display/writer.h"
#include "text/message.h"

/* Forget a half-written line or sequence, so that the next text starts a message. */
void hdsp_writer_restart(struct hdsp_writer *writer)
{
	writer->text = (struct hdsp_text) { .decoder.encoding = writer->text.decoder.encoding };
	writer->unpublished = false;
}

static int hdsp_writer_prepare(struct hdsp_writer *writer, struct hdsp_display *display)
{
	struct hdsp_editor *editor = &writer->text.editor;
	const struct hdsp_message *shown = writer->borrows ? display->scene.message :
					   hdsp_loan_lasting(&display->scene);
	bool replaced = editor->author && editor->state == HDSP_EDITOR_WRITING &&
			display->author != writer;

	if (!writer->message) {
		writer->message = kvmalloc(hdsp_message_size(HDSP_MAX_MESSAGE), GFP_KERNEL_ACCOUNT);
		if (!writer->message)
			return -ENOMEM;

		if (display->handed_on)
			hdsp_editor_inherit(editor, display->handed_position);
		display->handed_on = false;
	}

	if (!replaced && !writer->unpublished)
		memcpy(writer->message, shown, hdsp_message_bytes(shown));
	return 0;
}

static int hdsp_writer_publish(struct hdsp_writer *writer, struct hdsp_display *display)
{
	int ret = hdsp_loan_show(&display->scene, writer->borrows ? &writer->loan : NULL,
				 writer->message);

	if (ret)
		return ret;

	if (writer->text.editor.author && !writer->borrows)
		display->author = writer;
	display->handed_on = false;
	writer->unpublished = false;

	return 0;
}

static int hdsp_writer_edit(struct hdsp_writer *writer, struct hdsp_display *display,
			    const u8 *bytes, size_t count, enum hdsp_piece piece)
{
	const struct hdsp_editor *editor = &writer->text.editor;
	struct hdsp_scene *scene = &display->scene;
	struct hdsp_draft draft = {
		.message = writer->message,
		.modes = scene->modes,
		.charset = &scene->charset,
		.columns = scene->columns,
		.wrap = scene->wrap,
	};
	int ret;

	hdsp_text_feed(&writer->text, &draft, bytes, count);
	if (piece == HDSP_PIECE_END)
		hdsp_text_end(&writer->text, &draft);
	if (draft.cut && writer->strict)
		return -EMSGSIZE;

	/* Edits cannot wait for the next piece: another writer may edit in between. */
	writer->unpublished |= draft.changed;
	if (writer->unpublished && (piece != HDSP_PIECE_MORE || !editor->author)) {
		ret = hdsp_writer_publish(writer, display);
		if (ret)
			return ret;
	}

	scene->modes = draft.modes;
	if (editor->state != HDSP_EDITOR_NEW)
		scene->modes.at = hdsp_editor_position(editor);
	return 0;
}

/* Take a piece of a write. After the last piece, the result is painted. */
int hdsp_writer_write(struct hdsp_writer *writer, struct hdsp_display *display, const u8 *bytes,
		      size_t count, enum hdsp_piece piece)
{
	int ret = hdsp_writer_prepare(writer, display) ?:
		  hdsp_writer_edit(writer, display, bytes, count, piece);

	if (ret) {
		hdsp_writer_restart(writer);
		return ret;
	}
	return piece == HDSP_PIECE_MORE ? 0 : hdsp_display_update(display);
}

/* This may be called after the display has gone. */
void hdsp_writer_close(struct hdsp_writer *writer, struct hdsp_display *display)
{
	const struct hdsp_editor *editor = &writer->text.editor;

	if (writer->text.decoder.count && display->state != HDSP_GONE)
		hdsp_writer_write(writer, display, NULL, 0, HDSP_PIECE_END);

	if (hdsp_loan_end(&display->scene, &writer->loan) && display->state != HDSP_GONE)
		hdsp_display_update(display);

	/* A later writer may get the same address. */
	if (display->author == writer)
		display->author = NULL;

	/* Scripts for /dev/lcd open the device once to position, and again to write. */
	if (editor->placed && !editor->wrote) {
		display->handed_position = hdsp_editor_position(editor);
		display->handed_on = true;
	}
	kvfree(writer->message);
}
