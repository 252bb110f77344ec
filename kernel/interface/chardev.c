// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/hdspN
 *
 * A page fault can take for ever, so the user's memory is never touched while
 * the display's lock is held.
 */
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>
#include <linux/kref.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "display/display.h"
#include "display/loan.h"
#include "display/writer.h"
#include "interface/interface.h"
#include "text/message.h"
#include "text/text.h"
#include "uapi/hdsp.h"

/* A longer write is taken in pieces of this size, and others may write in between. */
#define PIECE_SIZE	SZ_4K

/*
 * bash makes a write of each line of one printf. Writes that follow a text this
 * closely count as part of it, unless a descriptor of the file is closed in
 * between, as it is at the end of each command that has a redirection.
 */
#define BURST_MS	50

/* How the writes have gone since a file was opened, or was given a position */
enum hdsp_progress {
	HDSP_PROGRESS_NONE,
	HDSP_PROGRESS_STALLED,	/* all have failed, and so the position has not moved */
	HDSP_PROGRESS_MADE,
};

/**
 * struct hdsp_file - an open file
 * @display: its display, of which it holds a reference
 * @writer: what it has written. The display's lock guards this and the next four,
 *	but @in_burst and @progress are cleared without it.
 * @wrote_at: when it last changed the message, in jiffies
 * @in_burst: no descriptor has been closed since
 * @progress: whether a write at position 0 is really at the start
 * @write_end: the position after its last write, unless it has read since
 * @reading: guards the two members below, and is taken before the display's lock
 * @printed: the message as it was when reading began, so that it is not torn
 * @printed_size: the length of that
 */
struct hdsp_file {
	struct hdsp_display *display;
	struct hdsp_writer writer;
	unsigned long wrote_at;
	bool in_burst;
	enum hdsp_progress progress;
	loff_t write_end;
	struct mutex reading; /* see above */
	char *printed;
	size_t printed_size;
};

/* The misc core keeps the device registered while this runs. */
static int hdsp_open(struct inode *inode, struct file *filp)
{
	struct hdsp_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);

	if (!file)
		return -ENOMEM;

	file->display = container_of(filp->private_data, struct hdsp_display, misc);
	file->writer.writers = &file->display->writers;
	mutex_init(&file->reading);
	kref_get(&file->display->ref);
	filp->private_data = file;

	return 0;
}

static int hdsp_flush(struct file *filp, fl_owner_t id)
{
	struct hdsp_file *file = filp->private_data;

	WRITE_ONCE(file->in_burst, false);
	return 0;
}

static int hdsp_release(struct inode *inode, struct file *filp)
{
	struct hdsp_file *file = filp->private_data;

	scoped_guard(mutex, &file->display->lock)
		if (hdsp_writer_close(&file->writer) && file->display->state != HDSP_GONE)
			hdsp_display_update(file->display);

	mutex_destroy(&file->reading);
	hdsp_display_put(file->display);
	kvfree(file->printed);
	kfree(file);

	return 0;
}

/*
 * A write at the start of the file is like the first after opening it. But a bus that has
 * failed has lost no text, so the write that follows goes on, although its position is still 0.
 */
static void hdsp_write_begin(struct hdsp_file *file, loff_t pos, unsigned long now)
{
	if (!pos && READ_ONCE(file->progress) != HDSP_PROGRESS_STALLED)
		hdsp_writer_rewind(&file->writer);
	if (!READ_ONCE(file->in_burst) || now - file->wrote_at > msecs_to_jiffies(BURST_MS))
		hdsp_editor_pause(&file->writer.text.editor);
}

/* @bytes is NULL if the write has failed before any could be fetched. */
static int hdsp_write_piece(struct kiocb *iocb, const u8 *bytes, size_t count, bool first,
			    bool last)
{
	struct hdsp_file *file = iocb->ki_filp->private_data;
	struct hdsp_display *display = file->display;
	/* Take the time first, so that a wait for the lock does not count as a pause in writing. */
	unsigned long now = jiffies;
	unsigned int writes;
	int ret;

	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	if (first)
		hdsp_write_begin(file, iocb->ki_pos, now);
	iocb->ki_pos += count;

	writes = display->scene.writes;
	ret = hdsp_writer_write(&file->writer, bytes, count,
				last ? HDSP_PIECE_LAST : HDSP_PIECE_MORE);
	if (!ret && last)
		ret = hdsp_display_update(display);
	if (!bytes)
		hdsp_writer_restart(&file->writer);

	if (ret && READ_ONCE(file->progress) == HDSP_PROGRESS_NONE)
		WRITE_ONCE(file->progress, HDSP_PROGRESS_STALLED);
	if (!ret && last && bytes) {
		WRITE_ONCE(file->progress, HDSP_PROGRESS_MADE);
		file->write_end = iocb->ki_pos;
	}
	if (display->scene.writes != writes) {
		file->wrote_at = jiffies;
		WRITE_ONCE(file->in_burst, true);
	}
	hdsp_display_unlock(display);

	return ret;
}

static ssize_t hdsp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), PIECE_SIZE), done = 0;
	u8 *piece = kmalloc(size, GFP_KERNEL_ACCOUNT);
	int failure = piece ? 0 : -ENOMEM, ret;
	bool last;

	do {
		size_t count = failure ? 0 : copy_from_iter(piece, size, from);

		if (!done && !count && size)
			failure = failure ?: -EFAULT;

		last = count < size || !iov_iter_count(from) || fatal_signal_pending(current);
		ret = hdsp_write_piece(iocb, failure ? NULL : piece, count, !done, last);
		done += count;
		cond_resched();
	} while (!ret && !last);
	kfree(piece);

	if (ret)
		return ret;
	if (failure)
		return failure;

	return done;
}

static int hdsp_print(struct hdsp_file *file)
{
	const struct hdsp_message *message = file->display->scene.message;
	size_t size;

	if (file->writer.layer == HDSP_LAYER_FILL)
		message = hdsp_writers_lasting(&file->display->writers);
	size = hdsp_message_total(message) * HDSP_UTF8_MAX + message->rows;

	kvfree(file->printed);
	file->printed = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	if (!file->printed)
		return -ENOMEM;

	file->printed_size = hdsp_message_print(message, file->printed, size);
	return 0;
}

static ssize_t hdsp_read(struct file *filp, char __user *buf, size_t count, loff_t *pos)
{
	struct hdsp_file *file = filp->private_data;
	ssize_t ret;

	ret = mutex_lock_killable(&file->reading);
	if (ret)
		return ret;

	ret = hdsp_display_lock(file->display);
	if (!ret) {
		/* What was written is not what is read, so reading starts at the start. */
		if (*pos == file->write_end)
			*pos = 0;
		file->write_end = 0;
		ret = *pos && file->printed ? 0 : hdsp_print(file);
		hdsp_display_unlock(file->display);
	}
	if (!ret)
		ret = simple_read_from_buffer(buf, count, pos, file->printed, file->printed_size);
	mutex_unlock(&file->reading);

	return ret;
}

/* A stream ends where it stands. ftell() asks that way for a file that is open to append. */
static loff_t hdsp_llseek(struct file *filp, loff_t offset, int whence)
{
	struct hdsp_file *file = filp->private_data;

	if (whence == SEEK_SET)
		WRITE_ONCE(file->progress, HDSP_PROGRESS_NONE);
	return default_llseek(filp, offset, whence == SEEK_END ? SEEK_CUR : whence);
}

/*
 * Run a text through the same stages as a write, but show nothing. Programs can
 * then align and page text without knowing the ROMs.
 */
static int hdsp_measure_text(struct hdsp_display *display, const u8 *bytes,
			     struct hdsp_message *row, struct hdsp_measure *measure)
{
	const struct hdsp_scene *scene = &display->scene;
	struct hdsp_draft draft = { .message = row, .charset = &scene->charset };
	struct hdsp_text text = { };
	int ret;

	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	draft.modes = scene->modes;
	draft.columns = scene->columns;
	hdsp_text_feed(&text, &draft, bytes, measure->size);
	hdsp_text_end(&text, &draft);
	measure->cells = hdsp_layout_cells(row, &scene->charset, 0);

	hdsp_message_cut(row, 0, hdsp_message_text_length(row, 0));
	measure->scroll_ms = (u64)display->scroll_step_ms *
		hdsp_scroll_steps(hdsp_layout_cells(row, &scene->charset, 0), scene->columns);
	hdsp_display_unlock(display);

	return 0;
}

static int hdsp_measure_ioctl(struct hdsp_display *display, struct hdsp_measure __user *argument)
{
	struct hdsp_measure measure;
	struct hdsp_message *row;
	int ret = -ENOMEM;
	u8 *bytes;

	if (copy_from_user(&measure, argument, sizeof(measure)))
		return -EFAULT;
	if (measure.size > HDSP_MEASURE_MAX_SIZE)
		return -EMSGSIZE;

	bytes = vmemdup_user(u64_to_user_ptr(measure.text), measure.size);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	row = kvzalloc(hdsp_message_size(HDSP_MAX_MESSAGE), GFP_KERNEL_ACCOUNT);
	if (row) {
		row->rows = 1;
		ret = hdsp_measure_text(display, bytes, row, &measure);
	}
	kvfree(row);
	kvfree(bytes);
	if (ret)
		return ret;

	if (copy_to_user(argument, &measure, sizeof(measure)))
		return -EFAULT;

	return 0;
}

static int hdsp_fill_ioctl(struct hdsp_file *file, struct hdsp_taken __user *argument)
{
	struct hdsp_taken taken;
	struct hdsp_news news;
	int ret;

	ret = hdsp_display_lock(file->display);
	if (ret)
		return ret;

	news = hdsp_writer_fill(&file->writer);
	taken.covered = hdsp_loans_cover(&file->display->writers.loans, NULL, HDSP_LAYER_NOTICE);
	hdsp_display_unlock(file->display);

	taken.written = news.written;
	taken.edited = news.edited;
	taken.lent = news.lent;
	if (copy_to_user(argument, &taken, sizeof(taken)))
		return -EFAULT;

	return 0;
}

/*
 * With wrapping, a row of the message may be anywhere on the display. A notice
 * has to reach its end, so the files beneath it do not rewind it.
 */
static int hdsp_rewind(struct hdsp_file *file, unsigned long row)
{
	struct hdsp_display *display = file->display;
	struct hdsp_scene *scene = &display->scene;
	u64 rows = row < scene->rows && !scene->wrap ? BIT_ULL(row) : HDSP_ALL_ROWS;
	const struct list_head *loans = &display->writers.loans;
	int steps = hdsp_scene_steps(scene, rows);

	if (rows & hdsp_loans_cover(loans, &file->writer, HDSP_LAYER_TOP))
		return -EBUSY;
	hdsp_scene_rewind(scene, rows & ~hdsp_loans_cover(loans, &file->writer, HDSP_LAYER_NOTICE));

	return hdsp_display_update(display) ?: steps;
}

static int hdsp_request(struct hdsp_file *file, unsigned int command, unsigned long argument)
{
	struct hdsp_display *display = file->display;
	int ret = hdsp_display_lock(display);

	if (ret)
		return ret;

	if (command == HDSP_IOC_BORROW)
		file->writer.layer = HDSP_LAYER_NOTICE;
	else if (command == HDSP_IOC_BORROW_ON_TOP)
		file->writer.layer = HDSP_LAYER_TOP;
	else if (command == HDSP_IOC_REWIND)
		ret = hdsp_rewind(file, argument);
	else
		ret = hdsp_writers_withdraw(&display->writers, argument) ?:
		      hdsp_display_update(display);
	hdsp_display_unlock(display);

	return ret;
}

/* TCGETS gets no answer: programs would take this for a terminal, and start a pager on it. */
static long hdsp_ioctl(struct file *filp, unsigned int command, unsigned long argument)
{
	struct hdsp_file *file = filp->private_data;

	switch (command) {
	case HDSP_IOC_MEASURE:
		return hdsp_measure_ioctl(file->display, (struct hdsp_measure __user *)argument);
	case HDSP_IOC_FILL:
		return hdsp_fill_ioctl(file, (struct hdsp_taken __user *)argument);
	case HDSP_IOC_WITHDRAW:
	case HDSP_IOC_REWIND:
		if (!(filp->f_mode & FMODE_WRITE))
			return -EBADF;
		fallthrough;
	case HDSP_IOC_BORROW:
	case HDSP_IOC_BORROW_ON_TOP:
		return hdsp_request(file, command, argument);
	default:
		return -ENOTTY;
	}
}

const struct file_operations hdsp_fops = {
	.owner = THIS_MODULE,
	.open = hdsp_open,
	.flush = hdsp_flush,
	.release = hdsp_release,
	.read = hdsp_read,
	.write_iter = hdsp_write_iter,
	.unlocked_ioctl = hdsp_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = noop_fsync,
	.llseek = hdsp_llseek,
};
