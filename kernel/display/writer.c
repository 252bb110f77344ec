// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whose text a display shows.
 *
 * A write works on a draft, which replaces the message only at its end. So the
 * display never shows a half-done write, and one that is refused leaves no
 * trace. A writer whose unfinished message was replaced goes on with its own
 * copy: the rows of two messages never mix. A writer that only edits always
 * starts from what is shown, so several can each keep a field up to date.
 *
 * The rows that a borrower changes are on loan: they cover the lasting message
 * until it is closed. Any other writer changes the lasting message, and loan.c
 * says which loans that ends.
 */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display/loan.h"
#include "display/scene.h"
#include "display/writer.h"
#include "text/message.h"

/* A position that a file has only passed along is good for this long. */
#define RELAY_MS	10000

void hdsp_writers_init(struct hdsp_writers *writers, struct hdsp_scene *scene)
{
	writers->scene = scene;
	INIT_LIST_HEAD(&writers->loans);
}

const struct hdsp_message *hdsp_writers_lasting(const struct hdsp_writers *writers)
{
	return writers->lasting ?: writers->scene->message;
}

/* Show a lasting message, under those loans that are not marked to end. */
static int hdsp_writers_show(struct hdsp_writers *writers, const struct hdsp_message *lasting)
{
	struct hdsp_scene *scene = writers->scene;
	struct hdsp_message *mixed = NULL;
	int ret;

	if (!list_empty(&writers->loans)) {
		mixed = hdsp_loans_mix(&writers->loans, lasting);
		if (!mixed)
			return -ENOMEM;
	}

	ret = hdsp_scene_set_text(scene, mixed ?: lasting, scene->wrap);
	if (!ret)
		scene->writes++;
	kvfree(mixed);

	return ret;
}

/* Without loans, the scene's own message is the lasting one. */
static void hdsp_writers_sweep(struct hdsp_writers *writers, bool shown)
{
	hdsp_loans_sweep(&writers->loans, shown);
	if (list_empty(&writers->loans)) {
		kvfree(writers->lasting);
		writers->lasting = NULL;
	}
}

static int hdsp_writer_lend(struct hdsp_writer *writer, u64 rows)
{
	struct hdsp_writers *writers = writer->writers;
	int ret;

	if (!writers->lasting)
		writers->lasting = hdsp_message_copy(writers->scene->message);
	if (!writers->lasting)
		return -ENOMEM;

	ret = hdsp_loans_add(&writers->loans, writer, writer->layer, rows, writer->message,
			     writers->lasting);
	if (!ret)
		ret = hdsp_writers_show(writers, writers->lasting);
	hdsp_writers_sweep(writers, !ret);

	return ret;
}

/* Make this the lasting message. The rows are as for hdsp_loans_mark_written(). */
static int hdsp_writers_replace(struct hdsp_writers *writers, const struct hdsp_message *message,
				u64 rows, u64 unfinished)
{
	struct hdsp_message *copy = NULL;
	int ret;

	if (writers->lasting) {
		copy = hdsp_message_copy(message);
		if (!copy)
			return -ENOMEM;
	}

	hdsp_loans_mark_written(&writers->loans, message, rows, unfinished);
	ret = hdsp_writers_show(writers, message);
	if (!ret) {
		swap(writers->lasting, copy);
		writers->lasting_write = writers->scene->writes;
	}
	hdsp_writers_sweep(writers, !ret);
	kvfree(copy);

	return ret;
}

/* Blank the lasting message, unless it has changed since the count of writes was this. */
int hdsp_writers_withdraw(struct hdsp_writers *writers, unsigned int writes)
{
	const struct hdsp_message empty = { .rows = writers->scene->rows };
	unsigned int now = writers->scene->writes;

	if (now - writes > now - writers->lasting_write)
		return 0;

	writers->author = NULL;
	return hdsp_writers_replace(writers, &empty, 0, 0);
}

/*
 * A writer's loans end with it, and the rows that it has left unfinished are
 * finished. Return true if the scene has changed.
 */
static bool hdsp_writer_leave(struct hdsp_writer *writer)
{
	struct hdsp_writers *writers = writer->writers;
	bool in_view;

	hdsp_loans_mark_own(&writers->loans, writer, HDSP_ALL_ROWS);
	if (writer->message && writer->layer == HDSP_LAYER_LASTING)
		hdsp_loans_mark_written(&writers->loans, writers->lasting, 0, 0);

	in_view = hdsp_loans_marked_in_view(&writers->loans);
	if (in_view)
		hdsp_writers_show(writers, writers->lasting);
	hdsp_writers_sweep(writers, true);

	return in_view;
}

/* Become a filler, if it is none yet. Return what the others have written since the last call. */
struct hdsp_news hdsp_writer_fill(struct hdsp_writer *writer)
{
	struct hdsp_news news = writer->news;

	writer->layer = HDSP_LAYER_FILL;
	writer->news = (struct hdsp_news) { };
	if (hlist_unhashed(&writer->filler))
		hlist_add_head(&writer->filler, &writer->writers->fillers);

	return news;
}

/* Forget a half-written line or sequence, so that the next text starts a message. */
void hdsp_writer_restart(struct hdsp_writer *writer)
{
	writer->text = (struct hdsp_text) { .decoder.encoding = writer->text.decoder.encoding };
	writer->unpublished = 0;
}

/* The same, and forget its encoding too, as if it were newly opened. */
void hdsp_writer_rewind(struct hdsp_writer *writer)
{
	writer->text.decoder.encoding = HDSP_ENCODING_OPEN;
	hdsp_writer_restart(writer);
}

/* Whether its unfinished message is not the lasting one, so that it has only its own copy */
static bool hdsp_writer_replaced(const struct hdsp_writer *writer)
{
	const struct hdsp_editor *editor = &writer->text.editor;

	return editor->author && editor->state == HDSP_EDITOR_WRITING &&
	       writer->writers->author != writer;
}

static void hdsp_writer_inherit(struct hdsp_writer *writer)
{
	struct hdsp_writers *writers = writer->writers;
	bool recent = jiffies - writers->handed_at < msecs_to_jiffies(RELAY_MS);

	if (writers->handover == HDSP_HANDOVER_OWN ||
	    (writers->handover == HDSP_HANDOVER_RELAY && recent))
		hdsp_editor_inherit(&writer->text.editor, writers->handed_position);
	writers->handover = HDSP_HANDOVER_NONE;
}

static int hdsp_writer_prepare(struct hdsp_writer *writer)
{
	const struct hdsp_message *start = writer->writers->scene->message;

	if (writer->layer == HDSP_LAYER_LASTING)
		start = hdsp_writers_lasting(writer->writers);

	if (!writer->message) {
		writer->message = kvmalloc(hdsp_message_size(HDSP_MAX_MESSAGE), GFP_KERNEL_ACCOUNT);
		if (!writer->message)
			return -ENOMEM;
		if (writer->layer != HDSP_LAYER_FILL)
			hdsp_writer_inherit(writer);
	}

	if (!hdsp_writer_replaced(writer) && !writer->unpublished)
		memcpy(writer->message, start, hdsp_message_bytes(start));
	return 0;
}

/* Whoever has started a message has taken every row, whichever it writes now. */
static void hdsp_writer_tell_fillers(const struct hdsp_writer *writer, u64 rows)
{
	struct hdsp_writer *filler;

	hlist_for_each_entry(filler, &writer->writers->fillers, filler) {
		struct hdsp_news *news = &filler->news;

		if (writer->layer != HDSP_LAYER_LASTING) {
			news->lent |= rows;
		} else if (writer->text.editor.author) {
			news->written = GENMASK_ULL(writer->message->rows - 1, 0);
			news->edited = 0;
		} else {
			news->written |= rows;
			news->edited |= rows;
		}
	}
}

/* A filler takes no row that was written after it last asked. What it covers does not return. */
static int hdsp_writer_publish_fill(struct hdsp_writer *writer, u64 rows)
{
	struct hdsp_writers *writers = writer->writers;
	int ret;

	rows &= ~writer->news.written;
	if (!rows)
		return 0;

	ret = hdsp_writer_lend(writer, rows);
	if (ret)
		return ret;

	for (unsigned int row = 0; row < writers->lasting->rows; row++)
		if (rows & BIT_ULL(row))
			hdsp_message_cut(writers->lasting, row, 0);
	if (!hdsp_message_total(writers->lasting))
		hdsp_message_clear(writers->lasting);

	writers->author = NULL;
	if (rows & BIT_ULL(writers->handed_position.row))
		writers->handover = HDSP_HANDOVER_NONE;
	return 0;
}

static int hdsp_writer_publish(struct hdsp_writer *writer, enum hdsp_piece piece)
{
	u64 rows = writer->unpublished & GENMASK_ULL(writer->message->rows - 1, 0);
	const struct hdsp_editor *editor = &writer->text.editor;
	struct hdsp_writers *writers = writer->writers;
	u64 unfinished = 0;
	int ret;

	writer->unpublished = 0;
	if (writer->layer == HDSP_LAYER_FILL)
		return hdsp_writer_publish_fill(writer, rows);

	if (editor->state == HDSP_EDITOR_WRITING && piece != HDSP_PIECE_END)
		unfinished = HDSP_ALL_ROWS << editor->at.row;

	if (writer->layer == HDSP_LAYER_LASTING)
		ret = hdsp_writers_replace(writers, writer->message, rows, unfinished);
	else
		ret = hdsp_writer_lend(writer, rows);
	if (ret)
		return ret;

	if (editor->author && writer->layer == HDSP_LAYER_LASTING)
		writers->author = writer;
	writers->handover = HDSP_HANDOVER_NONE;
	hdsp_writer_tell_fillers(writer, rows);

	return 0;
}

static int hdsp_writer_edit(struct hdsp_writer *writer, const u8 *bytes, size_t count,
			    enum hdsp_piece piece)
{
	const struct hdsp_editor *editor = &writer->text.editor;
	struct hdsp_scene *scene = writer->writers->scene;
	bool replaced = hdsp_writer_replaced(writer);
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

	if (replaced && draft.changed)
		writer->unpublished |= HDSP_ALL_ROWS;
	else
		writer->unpublished |= draft.changed;

	/* Edits cannot wait for the next piece: another writer may edit in between. */
	if (writer->unpublished && (piece != HDSP_PIECE_MORE || !editor->author)) {
		ret = hdsp_writer_publish(writer, piece);
		if (ret)
			return ret;
	}

	scene->modes = draft.modes;
	if (editor->state != HDSP_EDITOR_NEW && writer->layer != HDSP_LAYER_FILL)
		scene->modes.at = hdsp_editor_position(editor);
	return 0;
}

/* Take a piece of a write. */
int hdsp_writer_write(struct hdsp_writer *writer, const u8 *bytes, size_t count,
		      enum hdsp_piece piece)
{
	int ret = hdsp_writer_prepare(writer) ?: hdsp_writer_edit(writer, bytes, count, piece);

	if (ret)
		hdsp_writer_restart(writer);
	return ret;
}

/* Return true if the scene has changed. */
bool hdsp_writer_close(struct hdsp_writer *writer)
{
	const struct hdsp_editor *editor = &writer->text.editor;
	struct hdsp_writers *writers = writer->writers;
	bool changed = writer->text.decoder.count;

	if (changed)
		hdsp_writer_write(writer, NULL, 0, HDSP_PIECE_END);
	changed |= hdsp_writer_leave(writer);
	hlist_del_init(&writer->filler);

	/* A later writer may be allocated at this address, and must not pass for the author. */
	if (writers->author == writer)
		writers->author = NULL;

	if (editor->handover == HDSP_HANDOVER_OWN || editor->handover == HDSP_HANDOVER_RELAY) {
		writers->handover = editor->handover;
		writers->handed_position = hdsp_editor_position(editor);
		writers->handed_at = jiffies;
	}
	kvfree(writer->message);

	return changed;
}
