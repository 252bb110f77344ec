/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctls of /dev/hdspN. Documentation/ABI/testing/dev-hdsp describes them.
 */
#ifndef _UAPI_HDSP_H
#define _UAPI_HDSP_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* Room for the longest message in UTF-8 */
#define HDSP_MEASURE_MAX_SIZE	16384

/**
 * struct hdsp_measure - what one row of text would take on a display
 * @text: in: the address of the bytes, as for write()
 * @size: in: how many there are
 * @cells: out: the cells that they take, with any blanks at their end
 * @scroll_ms: out: the time until the end of the row has scrolled into view; 0 if it fits
 */
struct hdsp_measure {
	__aligned_u64 text;
	__u32 size;
	__u32 cells;
	__aligned_u64 scroll_ms;
};

/**
 * struct hdsp_taken - the rows that other files have written; bit 0 is the top row
 * @written: in the lasting message, even with the same text. A message counts for every row.
 * @edited: those of them that were last written by a file that positioned first
 * @lent: in notices
 * @covered: the rows that show a notice now, whenever that was written
 */
struct hdsp_taken {
	__aligned_u64 written;
	__aligned_u64 edited;
	__aligned_u64 lent;
	__aligned_u64 covered;
};

#define HDSP_IOC_MAGIC		0xda

#define HDSP_IOC_MEASURE	_IOWR(HDSP_IOC_MAGIC, 0x40, struct hdsp_measure)
#define HDSP_IOC_BORROW		_IO(HDSP_IOC_MAGIC, 0x41)
#define HDSP_IOC_WITHDRAW	_IO(HDSP_IOC_MAGIC, 0x42)
#define HDSP_IOC_REWIND		_IO(HDSP_IOC_MAGIC, 0x43)
#define HDSP_IOC_BORROW_ON_TOP	_IO(HDSP_IOC_MAGIC, 0x44)
#define HDSP_IOC_FILL		_IOR(HDSP_IOC_MAGIC, 0x45, struct hdsp_taken)

#endif
