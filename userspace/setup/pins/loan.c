// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting patterns on a display that is in use, and giving it back.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/report.h"
#include "lib/utf8.h"
#include "setup/pins/loan.h"

#define SELF_TEST_MS	10000
#define CLEAR_MS	1
#define MAX_SETTINGS	(DISPLAY_GLYPH_SLOTS + 5)

/* The settings as they were. This is static, and ready to write, because a signal handler does. */
static struct {
	int lock;
	int device;
	int count;
	char *paths[MAX_SETTINGS];
	char *values[MAX_SETTINGS];
} loan;

void loan_end(void)
{
	if (loan.device)
		close(loan.device);
	loan.device = 0;

	for (int i = 0; i < loan.count; i++) {
		int fd = open(loan.paths[i], O_WRONLY | O_CLOEXEC);

		/* A write that fails on the bus has still set the value, so go on in any case. */
		if (fd < 0)
			continue;
		while (write(fd, loan.values[i], strlen(loan.values[i])) < 0 && errno == EINTR)
			;
		close(fd);
	}
	loan.count = 0;

	if (loan.lock)
		close(loan.lock);
	loan.lock = 0;
}

/* Ctrl-C is a usual way to end the patterns. */
static void loan_interrupt(int number)
{
	loan_end();
	if (number == SIGINT)
		_exit(EXIT_SUCCESS);
	signal(number, SIG_DFL);
	raise(number);
}

/* Note a setting, and then give it a value, unless that is NULL. */
static void loan_keep(const struct display *display, const char *attribute, const char *value)
{
	char *before;

	if (!display_has(display, attribute))
		return;

	before = display_get(display, attribute);
	loan.paths[loan.count] = format_text("%s/%s", display->folder, attribute);
	loan.values[loan.count] = format_text("%s\n", before);
	loan.count++;
	if (value && strcmp(before, value) != 0)
		display_set(display, attribute, value);
	free(before);
}

/* A second run would take the first one's settings for the user's, and give those back. */
static void loan_lock(const struct display *display)
{
	loan.lock = open(display->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (flock(loan.lock, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		die("%s already shows the patterns of another hdspctl pins; end that one first",
		    display->name);
}

void loan_begin(struct display *display)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = loan_interrupt };

	loan_lock(display);
	/* This also keeps the status display away. */
	display_borrow(display);
	loan.device = display->borrowed;
	atexit(loan_end);
	sigfillset(&action.sa_mask);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		sigaction(endings[i], &action, NULL);

	loan_keep(display, "brightness", NULL);
	loan_keep(display, "flash", "");
	loan_keep(display, "cursor", "");
	loan_keep(display, "blink", "0");
	/* A refresh or a glyph would add writes that no suspect has been asked about. */
	loan_keep(display, "refresh_ms", "0");
	for (int slot = 0; slot < DISPLAY_GLYPH_SLOTS; slot++) {
		char *attribute = format_text("udc/%d", slot);

		loan_keep(display, attribute, "");
		free(attribute);
	}
}

static void loan_write(const struct display *display, const unsigned char *codes, int period)
{
	char *text = copy_text("\f");

	for (int cell = 0; cell < display->rows * display->columns; cell++) {
		char character[8] = "";

		if (cell % display->columns == 0)
			append_text(&text, DISPLAY_GOTO, 0, cell / display->columns);
		utf8_put(character, UTF8_RAW + codes[cell % period]);
		append_text(&text, "%s", character);
	}
	display_write(display, text);
	free(text);
}

/* Define a glyph or, without @rows, free its slot. The part then keeps the dots. */
static void loan_set_glyph(const struct display *display, int slot, const unsigned char *rows)
{
	char *attribute = format_text("udc/%d", slot), *value = copy_text("");

	for (int row = 0; row < GLYPH_HEIGHT && rows; row++)
		append_text(&value, "%02x ", rows[row]);
	display_set(display, attribute, value);
	free(value);
	free(attribute);
}

/*
 * Crossed wires turn characters into glyphs, and the part may hold dense ones. Over such wires
 * the number of a slot may also land in the control register, so the last one is 0.
 */
static void loan_erase_glyphs(const struct display *display)
{
	static const unsigned char dark[GLYPH_HEIGHT];

	for (int slot = GLYPH_SLOTS - 1; slot >= 0; slot--) {
		loan_set_glyph(display, slot, dark);
		loan_set_glyph(display, slot, NULL);
	}
}

void loan_await_test(void)
{
	print_line("The part may be running its self test. Please wait for ten seconds.");
	sleep_ms(SELF_TEST_MS);
}

/* The cursor is in the first cell of the first module, which is the one that is asked about. */
void loan_show(const struct display *display, const struct pattern *pattern,
	       const unsigned char *codes)
{
	static const unsigned char zero[1], letter[GLYPH_HEIGHT] = GLYPH_ROWS;
	int period = display->rows * display->columns;
	bool has_glyphs = display_has(display, "udc/0");

	if (!codes) {
		codes = pattern->codes;
		period = display_number(display, "digits");
	}

	loan_write(display, zero, 1);
	if (has_glyphs)
		loan_set_glyph(display, 0, NULL);
	if (display_has(display, "brightness"))
		display_set_number(display, "brightness", pattern->level);
	display_set(display, "cursor", pattern->cursor ? "0" : "");
	display_set_number(display, "blink", pattern->blink);

	/* Crossed wires may have started a self test or a clear, in which writes are lost. */
	if (pattern->patient || has_glyphs)
		display_set(display, "reset", "1");
	if (pattern->patient)
		loan_await_test();
	sleep_ms(CLEAR_MS);

	if (has_glyphs)
		loan_erase_glyphs(display);
	if (memchr(codes, GLYPH_CODE, period))
		loan_set_glyph(display, 0, letter);
	loan_write(display, codes, period);
	if (!pattern->patient)
		display_set(display, "reset", "1");
}
