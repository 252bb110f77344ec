/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_WRITER_H
#define HDSP_WRITER_H

#include <linux/types.h>

#include "display/loan.h"
#include "text/text.h"

struct hdsp_display;
struct hdsp_message;

/**
 * struct hdsp_writer - one source of text; all zero to begin with
 * @text: the state of its stream
 * @message: its own copy of the message, from its first write on
 * @unpublished: that copy holds the first pieces of a write that is still going on
 * @strict: it is refused with -EMSGSIZE where another's text would be cut
 * @borrows: what it shows is on loan, until it is closed
 * @loan: that loan
 */
struct hdsp_writer {
	struct hdsp_text text;
	struct hdsp_message *message;
	bool unpublished;
	bool strict;
	bool borrows;
	struct hdsp_loan loan;
};

/* Where in its stream a piece of text stands */
enum hdsp_piece {
	HDSP_PIECE_MORE,	/* more of the same write follows */
	HDSP_PIECE_LAST,	/* it ends a write */
	HDSP_PIECE_END,		/* it ends the stream */
};

/* With the display's lock held */
int hdsp_writer_write(struct hdsp_writer *writer, struct hdsp_display *display, const u8 *bytes,
		      size_t count, enum hdsp_piece piece);
void hdsp_writer_restart(struct hdsp_writer *writer);
void hdsp_writer_close(struct hdsp_writer *writer, struct hdsp_display *display);

#endif
