// SPDX-License-Identifier: GPL-2.0-only
/*
 * builder [QUESTION ANSWER]... -- COMMAND...: play a user of a command, on a pseudo-terminal, and
 * print all that appears there. End with the command's status, or with 128 and its signal.
 *
 * Each ANSWER is typed once its QUESTION has appeared, in their order. ^C is that key, and
 * "hangup" closes the terminal. Any other question for what the display shows is answered from
 * the simulated LEDs; the ANSWER "look" does that too, and "slip" mistypes one cell of it. Each
 * look also checks that the first module is within its rating. These variables change the builder:
 *
 *   CARELESS=N  makes a mistake at one of the first N such questions, and mixes up look-alikes
 *   SEED=N      decides which
 *   LAZY=1      never types the dark cells at the end
 *   AGREES=1    presses Enter wherever that is an answer
 *   RELAY=1     also types what comes from the standard input
 */
#include <err.h>
#include <locale.h>
#include <poll.h>
#include <pty.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common.h"
#include "person.h"

#define MAX_CELLS	512
#define PATIENCE_MS	60000
#define STUCK		99
/* The simulator's text has these for the glyphs. */
#define FIRST_GLYPH	0xf080
#define GLYPHS		16

static struct person person;

/* The picture has the first row of cells first. */
static unsigned int read_glyph(int cell)
{
	const char *row = get(SIM "dots");
	unsigned char rows[7] = { 0 };

	for (int i = 0; i < 7; i++, row += strcspn(row, "\n") + 1)
		for (int column = 0; column < 5; column++)
			rows[i] = rows[i] << 1 | (row[6 * cell + column] == '#');
	return person_read_glyph(rows);
}

/* Put what each cell shows into @cells, row after row, and return how many there are. */
static int read_cells(unsigned int *cells)
{
	wchar_t text[2 * MAX_CELLS] = { 0 };
	int count = 0;

	mbstowcs(text, get(SIM "text"), COUNT(text) - 1);
	for (const wchar_t *each = text; *each; each++) {
		bool is_glyph = *each >= FIRST_GLYPH && *each < FIRST_GLYPH + GLYPHS;

		if (*each == '\n')
			continue;
		cells[count] = is_glyph && count < 8 ? read_glyph(count) : (unsigned int)*each;
		count++;
	}
	return count;
}

static int count_dark(const unsigned int *cells, int count)
{
	int dark = 0;

	for (int cell = 0; cell < count; cell++)
		dark += cells[cell] == ' ';
	return dark;
}

/* The simulator has this rule too, but lists only the first rules that are broken. */
static void check_load(void)
{
	int percent = atoi(get(SIM "light")), dots = 0;
	const char *row = get(SIM "dots");

	for (int i = 0; i < 7; i++, row += strcspn(row, "\n") + 1)
		for (int column = 0; column < 8 * 6 - 1; column++)
			dots += row[column] == '#';
	if (dots * percent > 160 * 100)
		errx(STUCK, "this overloads the part, with %d dots at %d %%", dots, percent);
}

/* Watch for more than a blink, and take the frame that the question asks for. */
static const char *look(const char *question)
{
	bool darkest = strstr(question, "darker phase");
	unsigned int cells[MAX_CELLS], frame[MAX_CELLS];
	int count = read_cells(cells), digits = atoi(get(SYS "digits"));

	if (digits == 8)
		check_load();
	for (int i = 0; i < 7; i++) {
		int darker;

		pause_ms(190);
		read_cells(frame);
		darker = count_dark(frame, count) - count_dark(cells, count);
		if (darkest ? darker > 0 : darker < 0)
			memcpy(cells, frame, sizeof(frame));
	}
	return person_answer(&person, question, cells, count, digits);
}

static void type(int terminal, const char *answer, const char *question)
{
	if (!strcmp(answer, "slip"))
		person = (struct person) { .mistake = MISTAKE_SLIP };
	if (!strcmp(answer, "look") || !strcmp(answer, "slip"))
		answer = look(question);

	if (!strcmp(answer, "hangup"))
		close(terminal);
	else if (!strcmp(answer, "^C"))
		dprintf(terminal, "\3");
	else
		dprintf(terminal, "%s\r", answer);
}

/* Wait for output, and meanwhile relay the input. */
static void await_output(int terminal)
{
	struct pollfd ends[] = { { terminal, POLLIN, 0 }, { -1, POLLIN, 0 } };
	char key;

	if (getenv("RELAY"))
		ends[1].fd = STDIN_FILENO;
	for (;;) {
		if (!poll(ends, COUNT(ends), PATIENCE_MS))
			errx(STUCK, "nothing answers this");
		if (ends[0].revents)
			return;
		if (read(STDIN_FILENO, &key, 1) != 1 || write(terminal, &key, 1) != 1)
			ends[1].fd = -1;
	}
}

static void converse(int terminal, char **pairs)
{
	static char screen[1 << 16];
	size_t length = 0;
	ssize_t count;

	for (;;) {
		await_output(terminal);
		count = read(terminal, screen + length, sizeof(screen) - length - 1);
		if (count <= 0)
			break;
		fwrite(screen + length, 1, count, stdout);
		fflush(stdout);
		length += count;
		screen[length] = '\0';

		/* A question ends with a blank, and not with a new line. */
		if (screen[length - 1] != ' ')
			continue;
		if (*pairs && strstr(screen, pairs[0])) {
			type(terminal, pairs[1], screen);
			if (!strcmp(pairs[1], "hangup"))
				return;
			pairs += 2;
			length = 0;
		} else if (strstr(screen, PERSON_QUESTION)) {
			type(terminal, "look", screen);
			length = 0;
		}
	}
	if (*pairs)
		errx(STUCK, "it never asked: %s", *pairs);
}

int main(int argc, char **argv)
{
	int words = 1, terminal, status;
	pid_t child;

	while (words < argc && strcmp(argv[words], "--") != 0)
		words += 2;
	if (words + 1 >= argc)
		errx(STUCK, "usage: builder [QUESTION ANSWER]... -- COMMAND...");
	argv[words] = NULL;
	srandom(strtol(getenv("SEED") ?: "1", NULL, 10));
	if (getenv("CARELESS"))
		person = person_careless(atoi(getenv("CARELESS")));
	if (getenv("LAZY"))
		person.lazy = true;
	if (getenv("AGREES"))
		person.agrees = true;
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(STUCK, "there is no locale for UTF-8");

	child = forkpty(&terminal, NULL, NULL, NULL);
	if (child < 0)
		err(STUCK, "forkpty");
	if (!child) {
		execvp(argv[words + 1], argv + words + 1);
		err(STUCK, "%s", argv[words + 1]);
	}

	converse(terminal, argv + 1);
	waitpid(child, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
