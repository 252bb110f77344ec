// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dialogue of pins --pattern, on many more boards than the guest has time for.
 *
 * orders [TRIAL]: run each trial, or that one, and print its counts.
 * orders TRIAL NUMBER: print the dialogue on one board of a trial.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"
#include "desk.h"
#include "setup/file/file.h"
#include "setup/pins/pattern.h"

#define FIRST_GPIO	4
#define FIRST_STROBE	20

/* The last two have D7, but no glyphs. */
static const struct kind kinds[] = {
	{ "HDSP-2112", 8, 5, true },
	{ "HPDL-1414", 7, 2 },
	{ "HDSP-2112", 8, 5 },
	{ "DLR1414", 7, 2 },
	{ "HDSP-2112", 7, 3, true },
	{ "HDSP-2112", 7, 4 },
	{ "HDSP-2122", 8, 5, true },
	{ "HDSP-2112", 8, 4 },
	{ "HDSP-2112", 8, 3, true },
};

enum ending {
	/* The file is as the wires are, or the one loose wire is named. */
	ENDING_RIGHT,
	ENDING_GAVE_UP,
	/* It has called wrong wires right. */
	ENDING_FOOLED,
	ENDING_WRONG_FILE,
	ENDINGS
};

/**
 * struct trial - many boards
 * @name: what it is called
 * @boards: how many
 * @build: make one of them from a sound board, whose kind it may change
 * @least_right: the percentage that has to end right
 * @most_questions: how many each may take
 */
struct trial {
	const char *name;
	int boards;
	void (*build)(struct desk *desk, int number);
	int least_right;
	int most_questions;
};

static bool has_line(const struct kind *kind, int pin)
{
	return pin < DESK_A0 ? pin < kind->data : pin - DESK_A0 < kind->address;
}

/* Whether the driver never sets a line high, though the board has it */
static bool has_idle_d7(const struct kind *kind)
{
	return kind->data == 8 && kind->address < 5;
}

static int cell_lines(const struct kind *kind)
{
	return desk_digits(kind) == 8 ? 3 : 2;
}

static void wire_straight(struct desk *desk, const struct kind *kind, int modules)
{
	desk->kind = kind;
	desk->modules = modules;
	for (int pin = 0; pin < DESK_PINS; pin++) {
		desk->line_at[pin] = pin;
		if (!has_line(kind, pin))
			desk->line_at[pin] = pin < DESK_A0 ? DESK_LOW : DESK_HIGH;
	}
	for (int module = 0; module < modules; module++)
		desk->strobe_at[module] = module;
}

/* Put some numbers into the order that has this number. */
static void permute(int *numbers, int count, int order)
{
	for (int i = 0; i < count; i++) {
		int other = i - order % (i + 1), number = numbers[i];

		order /= i + 1;
		numbers[i] = numbers[other];
		numbers[other] = number;
	}
}

static void build_sound(struct desk *desk, int number)
{
	wire_straight(desk, &kinds[number % COUNT(kinds)], 1 + number / COUNT(kinds));
}

static void build_1414(struct desk *desk, int number)
{
	wire_straight(desk, &kinds[1], 1);
	permute(desk->line_at, 7, number);
}

/* A third have just two data lines swapped. No pattern can follow a D7 that is never high. */
static void build_crossed(struct desk *desk, int number)
{
	const struct kind *kind = &kinds[number % COUNT(kinds)];
	int data = has_idle_d7(kind) ? 7 : kind->data;

	wire_straight(desk, kind, 1 + pick(DESK_MODULES));
	permute(desk->strobe_at, desk->modules, pick(24));
	if (!pick(3)) {
		int one = pick(data), other = (one + 1 + pick(data - 1)) % data;

		desk->line_at[one] = other;
		desk->line_at[other] = one;
		return;
	}
	permute(desk->line_at, data, 1 + pick(data == 8 ? 40319 : 5039));
	permute(&desk->line_at[DESK_A0], cell_lines(kind), pick(6));
}

/* Each pair of the eight data lines, on a part with glyphs */
static void build_swapped(struct desk *desk, int number)
{
	int one = 1;

	for (; number >= one; one++)
		number -= one;
	wire_straight(desk, &kinds[0], 1);
	desk->line_at[one] = number;
	desk->line_at[number] = one;
}

static void build_careless(struct desk *desk, int number)
{
	build_crossed(desk, number);
	desk->person = person_careless(desk->modules > 1 ? 5 : 3);
}

static void build_careless_sound(struct desk *desk, int number)
{
	wire_straight(desk, &kinds[number % COUNT(kinds)], 1 + pick(DESK_MODULES));
	desk->person = person_careless(2);
}

/* Each data line, and each that picks a cell, stuck at each level */
static void build_loose(struct desk *desk, int number)
{
	int pin = number / COUNT(kinds) / 2;

	wire_straight(desk, &kinds[number % COUNT(kinds)], 1);
	if (pin >= 7)
		pin = DESK_A0 + (pin - 7) % cell_lines(desk->kind);
	desk->line_at[pin] = DESK_LOW + number / COUNT(kinds) % 2;
}

/* Each pin of a bus gets the line of its neighbour, and the one at the end gets @spare. */
static void shift(int *line_at, int count, bool up, int spare)
{
	if (up)
		memmove(line_at + 1, line_at, (count - 1) * sizeof(*line_at));
	else
		memmove(line_at, line_at + 1, (count - 1) * sizeof(*line_at));
	line_at[up ? 0 : count - 1] = spare;
}

/* Wirings that no order of the lines describes */
static void build_strange(struct desk *desk, int number)
{
	const struct kind *kind = &kinds[number % COUNT(kinds)];
	int *line_at = desk->line_at, level = DESK_LOW + pick(2), pin = pick(7);

	wire_straight(desk, kind, 1 + pick(2));
	switch (number / COUNT(kinds) % 6) {
	case 0:
		shift(line_at, kind->data, true, level);
		break;
	case 1:
		shift(line_at, kind->data, false, pick(2) ? DESK_LOW : DESK_A0);
		break;
	case 2:
		shift(line_at + DESK_A0, cell_lines(kind), pick(2), level);
		break;
	case 3:
		/* Crossed, and one wire loose */
		permute(line_at, 7, pick(5040));
		line_at[pin] = level;
		break;
	case 4:
		/* Crossed, and two pins on one line */
		permute(line_at, 7, pick(5040));
		line_at[pin] = line_at[(pin + 1 + pick(6)) % 7];
		break;
	case 5:
		/* Crossed, and two modules on one strobe */
		build_crossed(desk, number);
		desk->modules = 2;
		desk->strobe_at[0] = pick(2);
		desk->strobe_at[1] = desk->strobe_at[0];
		break;
	}
	desk->person = person_careless(4);
}

/* Someone who agrees to a sound board's patterns, while the real one has D7 on another line */
static void build_dense(struct desk *desk, int number)
{
	static const int with_d7[] = { 0, 2, 6, 7, 8 };
	const struct kind *kind = &kinds[with_d7[number % COUNT(with_d7)]];
	int other = number / COUNT(with_d7);

	wire_straight(desk, kind, 2);
	desk->person.agrees = true;
	if (other < 7) {
		desk->line_at[7] = other;
		desk->line_at[other] = 7;
	} else if (other == 7 && kind->address > 3) {
		desk->line_at[7] = DESK_HIGH;
	} else {
		permute(desk->line_at, 8, pick(40320));
	}
}

static const struct trial trials[] = {
	{ "sound", 2 * COUNT(kinds), build_sound, 100, 5 },
	{ "1414", 5040, build_1414, 100, 6 },
	{ "swapped", 28, build_swapped, 100, 8 },
	{ "crossed", 10 * COUNT(kinds), build_crossed, 100, 10 },
	{ "careless", 30 * COUNT(kinds), build_careless, 90, 20 },
	{ "careless-sound", 4 * COUNT(kinds), build_careless_sound, 90, 20 },
	{ "loose", 20 * COUNT(kinds), build_loose, 100, 10 },
	{ "strange", 18 * COUNT(kinds), build_strange, 0, 25 },
	{ "dense", 60, build_dense, 0, 5 },
};

static struct board *board_of(const struct desk *desk)
{
	const struct kind *kind = desk->kind;
	char *text = format_text("part = %s\ndata = GPIO%d-GPIO%d\naddress = GPIO%d-GPIO%d\nwr =",
				 kind->part, FIRST_GPIO, FIRST_GPIO + kind->data - 1,
				 FIRST_GPIO + DESK_A0, FIRST_GPIO + DESK_A0 + kind->address - 1);

	for (int module = 0; module < desk->modules; module++)
		append_text(&text, " GPIO%d", FIRST_STROBE + module);
	if (kind->reset)
		append_text(&text, "\nrst = GPIO26");
	return board_parse("desk.conf", text, strlen(text));
}

static bool describes(const struct board *board, const struct desk *desk)
{
	for_each_wire(wire, board) {
		int gpio = (int)wire->line.number;

		if (wire->signal == SIGNAL_DATA && gpio != FIRST_GPIO + desk->line_at[wire->index])
			return false;
		if (wire->signal == SIGNAL_ADDRESS &&
		    gpio != FIRST_GPIO + desk->line_at[DESK_A0 + wire->index])
			return false;
		if (wire->signal == SIGNAL_WR &&
		    gpio != FIRST_STROBE + desk->strobe_at[wire->index])
			return false;
	}
	return true;
}

/* Whether the board's only fault is a stuck pin, and the tool has said so */
static bool is_named(const struct desk *desk)
{
	static const char * const levels[] = { "low", "high" };
	const char *verdict = NULL;
	int faults = 0;

	for (int pin = 0; pin < DESK_PINS; pin++) {
		if (!has_line(desk->kind, pin) || desk->line_at[pin] == pin)
			continue;
		faults++;
		if (desk->line_at[pin] >= DESK_LOW)
			verdict = format_text("  %c%d (pin *) stays %s.", "DA"[pin / DESK_A0],
					      pin % DESK_A0, levels[desk->line_at[pin] - DESK_LOW]);
	}
	return faults == 1 && verdict && desk_has_printed(verdict);
}

static enum ending converse(const struct trial *trial, int number, struct desk *desk)
{
	struct display display = { .folder = "/nonexistent", .rows = 1 };
	struct dialogue dialogue = { &display, .command = "hdspctl", .asks = true };
	enum verdict verdict;

	srandom(number + 1);
	trial->build(desk, number);
	desk_plug_in(desk);
	display.columns = desk->modules * desk_digits(desk->kind);
	dialogue.board = board_of(desk);
	if (dialogue.board->mistakes) {
		board_report(dialogue.board);
		exit(EXIT_FAILURE);
	}

	verdict = pattern_run(&dialogue);
	if (verdict == VERDICT_FAULTY)
		return is_named(desk) ? ENDING_RIGHT : ENDING_GAVE_UP;
	if (verdict == VERDICT_SOUND)
		return describes(dialogue.board, desk) ? ENDING_RIGHT : ENDING_FOOLED;
	return describes(dialogue.found, desk) ? ENDING_RIGHT : ENDING_WRONG_FILE;
}

/* Return what is wrong with a dialogue, or NULL. */
static const char *judge(const struct trial *trial, const struct desk *desk, enum ending ending)
{
	/* Where no glyph can be erased, a D7 on an address line shows dense ones in any text. */
	if (desk->overloaded && !(has_idle_d7(desk->kind) && desk->line_at[7] == DESK_A0))
		return "a part was overloaded";
	if (ending == ENDING_WRONG_FILE)
		return "it ends with a wrong file";
	if (desk->questions > trial->most_questions)
		return "it takes too many questions";
	if (trial->least_right == 100 && ending != ENDING_RIGHT)
		return "the wiring was not found";
	if (trial->build != build_sound)
		return NULL;

	if (desk->unclear)
		return "a sound display shows a character that is easily mistaken";
	if (desk->triangles && !has_idle_d7(desk->kind))
		return "a sound display shows triangles, where letters would be safe";
	return NULL;
}

static bool run(const struct trial *trial)
{
	int endings[ENDINGS] = { 0 }, overloads = 0, slips = 0, questions = 0, most = 0;
	bool passed = true;

	for (int number = 0; number < trial->boards; number++) {
		struct desk desk = { 0 };
		enum ending ending = converse(trial, number, &desk);
		const char *fault = judge(trial, &desk, ending);

		if (fault) {
			printf("FAIL orders/%s %d: %s\n", trial->name, number, fault);
			passed = false;
		}
		endings[ending]++;
		overloads += desk.overloaded;
		slips += desk.person.has_erred;
		questions += desk.questions;
		if (desk.questions > most)
			most = desk.questions;
	}

	passed &= 100 * endings[ENDING_RIGHT] >= trial->least_right * trial->boards;
	printf("%-4s orders/%s: %d boards, %d with a mistake; %d right, %d unchanged, %d wrongly passed, %d wrong files, %d overloads; %.1f questions, at most %d\n",
	       passed ? "ok" : "FAIL", trial->name, trial->boards, slips, endings[ENDING_RIGHT],
	       endings[ENDING_GAVE_UP], endings[ENDING_FOOLED], endings[ENDING_WRONG_FILE],
	       overloads, (double)questions / trial->boards, most);
	fflush(stdout);
	return passed;
}

int main(int argc, char **argv)
{
	int ran = 0, failed = 0;

	for (const struct trial *trial = trials; trial < trials + COUNT(trials); trial++) {
		struct desk desk = { .aloud = true };

		if (argc > 1 && strcmp(argv[1], trial->name) != 0)
			continue;
		ran++;
		if (argc > 2)
			failed += converse(trial, atoi(argv[2]), &desk) != ENDING_RIGHT;
		else
			failed += !run(trial);
	}
	if (!ran)
		fprintf(stderr, "there is no trial %s\n", argv[1]);
	return !ran || failed;
}
