/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_WRITER_H
#define HDSP_WRITER_H

#include <linux/types.h>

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
 * @loans: the rows that are on loan, oldest first
 * @lasting: while there are any, the message beneath them; otherwise NULL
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
};

/**
 * struct hdsp_writer - one source of text; all but @writers is zero to begin with
 * @writers: those of its display
 * @text: the state of its stream
 * @message: its own copy of the message, from its first write on
 * @unpublished: rows of that copy with the first pieces of a write that is still going on
 * @strict: it is refused with -EMSGSIZE where another's text would be cut
 * @borrows: the rows that it changes are on loan, until it is closed
 */
struct hdsp_writer {
	struct hdsp_writers *writers;
	struct hdsp_text text;
	struct hdsp_message *message;
	u64 unpublished;
	bool strict;
	bool borrows;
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

#endif
