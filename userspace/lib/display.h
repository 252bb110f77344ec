/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_DISPLAY_H
#define LIB_DISPLAY_H

#include <stdbool.h>

#define DISPLAY_MAX_CHARS	4096
#define DISPLAY_MAX_ROWS	64
#define DISPLAY_GLYPH_SLOTS	16

/* The folder of the device tree in sysfs. A node is the path of a folder below it. */
#define NODE_ROOT		"/sys/firmware/devicetree/base"

/*
 * Go to a column of a row. Use this between rows: after a row that wraps, a newline
 * would start a new message. End the whole text with a newline: a file that only
 * positions passes its position to the next program that writes.
 */
#define DISPLAY_GOTO		"\033[Lx%dy%d;"

struct display {
	char name[16];
	char device[32];
	char folder[48];
	int rows;
	int columns;
	/* The open device while the display is borrowed, or -1 */
	int borrowed;
};

/* What a row takes: its cells, and the time until its end has scrolled into view */
struct extent {
	int cells;
	int scroll_ms;
};

/* How long text stays */
enum display_loan {
	DISPLAY_LASTING,
	DISPLAY_NOTICE,		/* until it is given back, or other text comes */
	DISPLAY_ON_TOP,		/* until it is given back */
};

/* The rows that other programs have written, as in struct hdsp_taken */
struct taken {
	unsigned long long written;
	unsigned long long edited;
	unsigned long long lent;
	unsigned long long covered;
};

/* Return how many there are, in the order of their numbers. */
int display_list(struct display **displays);
/* By number, path, label or the name of its board; the first for NULL. */
bool display_lookup(const char *wanted, struct display *display);
struct display display_find(const char *wanted);
/* The wanted one or, for NULL, all. Return how many; the program ends if there is none. */
int display_find_all(const char *wanted, struct display **displays);

/* These end the program with the cause and the cure, if they fail. */
bool display_has(const struct display *display, const char *attribute);
char *display_get(const struct display *display, const char *attribute);
bool display_is_dark(const struct display *display);
int display_number(const struct display *display, const char *attribute);
/* Return false if the driver finds the value invalid. */
bool display_set(const struct display *display, const char *attribute, const char *value);
void display_set_number(const struct display *display, const char *attribute, int value);
void display_write(const struct display *display, const char *text);

/* Write to an attribute or, if that is NULL, to the device. Return 0 or an error number. */
int display_try(const struct display *display, const char *attribute, const char *value);
/* Whether such an error says that a transfer on the bus has failed */
bool display_is_bus_error(int error);
/* Return the cause and the cure of such an error. */
char *display_explain(const struct display *display, const char *attribute, int error);
/* The same if /dev/hdspN is missing or is something else, such as a plain file; or else NULL */
char *display_device_fault(const struct display *display);

/* Return its node in the device tree. */
char *display_node(const struct display *display);
/* Return the whole message, a line a row. */
char *display_message(const struct display *display);
/* A display that cannot be reached gives zero. It is the write of that row that says why. */
struct extent display_measure(const struct display *display, const char *row);
/*
 * Have a row or, for one past the last, all rows scroll from their start. Return the
 * time until their ends have been in view, or a negative error number.
 */
int display_rewind(const struct display *display, int row);

/* Open an attribute for poll(), which reports POLLPRI when it changes. */
int display_watch(const struct display *display, const char *attribute);
/* Return its value now, or NULL if the display has gone. */
char *display_watched(int fd);

/* What is written from now on shows only until it is given back, or this program ends. */
void display_borrow(struct display *display);
void display_give_back(struct display *display);
/* The same as display_borrow(), but return 0 or an error number. */
int display_try_borrow(struct display *display, enum display_loan loan);
/* End the program unless it may show text in this way. */
void display_require(const struct display *display, enum display_loan loan);

/* Open the device to fill the rows that nobody has taken. display_watched() reads their text. */
int display_open_to_fill(const struct display *display);
/* Get what was taken since the last call. Return false if the display has gone. */
bool display_taken(int fd, struct taken *taken);
/* Return 0 or an error number. */
int display_fill(int fd, const char *text);

#endif
