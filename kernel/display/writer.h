/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_WRITER_H
#define HDSP_WRITER_H

#include <linux/types.h>

#include "display/loan.h"
#include "text/text.h"

struct hdsp_message;
struct hdsp_scene;
struct hdsp_writer;

/**
 * struct hdsp_writers - who is writing to one display
 * @scene: where their text goes
 * @author: the writer that started the lasting message; only ever compared
 * @lasting_write: the scene's count of writes when that message last changed
 * @handover: if the last file only positioned, the next one starts where it stopped
 * @handed_position: that place
 * @handed_at: when, in jiffies
 * @loans: the rows that are on loan
 * @lasting: while there are any, the message beneath them; otherwise NULL
 * @fillers: the writers that are told what the others write
 */
struct hdsp_writers {
	struct hdsp_scene *scene;
	const struct hdsp_writer *author;
	unsigned int lasting_write;
	enum hdsp_handover handover;
	struct hdsp_position handed_position;
	unsigned long handed_at;
	struct list_head loans;
	struct hdsp_message *lasting;
	struct hlist_head fillers;
};

/* As struct hdsp_taken in uapi/hdsp.h */
struct hdsp_news {
	u64 written;
	u64 edited;
	u64 lent;
};

/**
 * struct hdsp_writer - one source of text; all but @writers is zero to begin with
 * @writers: those of its display
 * @text: the state of its stream
 * @message: its own copy of the message, from its first write on
 * @unpublished: rows of that copy with the first pieces of a write that is still going on
 * @strict: it is refused with -EMSGSIZE where another's text would be cut
 * @layer: where its text goes
 * @filler: in the list of fillers, if it is one
 * @news: then, the rows that others have written since it last asked
 */
struct hdsp_writer {
	struct hdsp_writers *writers;
	struct hdsp_text text;
	struct hdsp_message *message;
	u64 unpublished;
	bool strict;
	enum hdsp_layer layer;
	struct hlist_node filler;
	struct hdsp_news news;
};

/* Where in its stream a piece of text stands */
enum hdsp_piece {
	HDSP_PIECE_MORE,	/* more of the same write follows */
	HDSP_PIECE_LAST,	/* it ends a write */
	HDSP_PIECE_END,		/* it ends the stream */
};

void hdsp_writers_init(struct hdsp_writers *writers, struct hdsp_scene *scene);

/* With the display's lock held. These change the scene, and the caller has it painted. */
int hdsp_writer_write(struct hdsp_writer *writer, const u8 *bytes, size_t count,
		      enum hdsp_piece piece);
void hdsp_writer_restart(struct hdsp_writer *writer);
void hdsp_writer_rewind(struct hdsp_writer *writer);
bool hdsp_writer_close(struct hdsp_writer *writer);
int hdsp_writers_withdraw(struct hdsp_writers *writers, unsigned int writes);

/* With the lock held, too */
struct hdsp_news hdsp_writer_fill(struct hdsp_writer *writer);
const struct hdsp_message *hdsp_writers_lasting(const struct hdsp_writers *writers);

#endif
