// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling the user what pins --pattern has found.
 */
#include <stdlib.h>

#include "lib/report.h"
#include "setup/pins/pattern.h"

#define MAX_NAMED	12
#define UNPLUG		"Unplug the Pi before you touch a wire."
#define SEE_WALK	"%s pins --walk checks each wire, with a multimeter."

/* Return text such as "D3 (pin 24)". */
static char *pin_text(const struct board *board, const struct wire *wire)
{
	return format_text("%s (%s)", wire_name(board, wire), wire_target(board, wire));
}

/* Whether an answer has had a cell that was not dark */
static bool was_lit(const struct search *search)
{
	for (int number = 0; number < search->asked; number++)
		for (const char *key = search->questions[number].answer; *key; key++)
			if (*key != KEY_DARK)
				return true;
	return false;
}

/* If @others take writes, all that the modules share works, up to the first module's pins. */
static void describe_deafness(const struct dialogue *dialogue, bool others)
{
	const struct board *board = dialogue->board;

	if (others)
		print_line("  The patterns reach another module, but not the first. Look for a loose or swapped wire at:");
	else
		print_line("  The patterns do not reach the part. Look for a loose or swapped wire at:");

	for_each_wire(wire, board) {
		bool strobe = wire->signal == SIGNAL_WR || wire->signal == SIGNAL_CE;
		bool shared = wire->signal == SIGNAL_SELECT || signal_is_chain(wire->signal);
		bool of_first = board->lines[wire->signal] == 1 ||
				!board_module(board, wire->index);
		bool decoded = board_has_decoder(board) &&
			       wire->signal == board_decoded_signal(board);

		if (others && (shared || decoded))
			continue;
		if (shared || (strobe && of_first))
			print_line("    %s, from %s", pin_text(board, wire),
				   wire_line(board, wire));
	}
	if (board_has_decoder(board))
		print_line("    the decoder's output for the first module");
	if (board->joined && !board_has_decoder(board))
		print_line("    CE (pin %d), which is joined to WR",
			   part_pin(board->part, SIGNAL_CE, 0));
	if (part_pin(board->part, SIGNAL_RST, 0))
		print_line("    its pins that are tied high or low");
	if (!was_lit(&dialogue->search))
		print_line("    its own pins for 5 V and ground");
}

static void describe_part(const struct board *board, enum rom rom)
{
	if (rom == ROM_KATAKANA)
		print_line("  The part has Katakana, so it is an HDSP-212x, and no %s.",
			   board->title);
	else if (rom == ROM_UPPER_CASE)
		print_line("  The part has only capitals, so it is one with segments, and no %s.",
			   board->title);
	else
		print_line("  The part has lower case, which the %s has not.", board->title);
	print_line("  Put the number that is printed on it after part= in the board file or in config.txt.");
}

static void describe_wires(const struct board *board, const struct suspect *suspect)
{
	for (enum model_line line = 0; line < MODEL_LINES; line++) {
		const struct wire *wire = model_wire(board, line);
		bool high = suspect->stuck_high & BIT(line);

		if (high || suspect->stuck_low & BIT(line))
			print_line("  %s stays %s. Check that its wire from %s is in place, and touches no other.",
				   pin_text(board, wire), high ? "high" : "low",
				   wire_line(board, wire));
		if (suspect->pin_of[line] != line)
			print_line("  %s goes to %s, and not to %s.", wire_line(board, wire),
				   pin_text(board, model_wire(board, suspect->pin_of[line])),
				   pin_text(board, wire));
	}
}

enum verdict verdict_of_none(const struct dialogue *dialogue)
{
	print_line("The answers fit no fault that this check knows, so it has changed nothing.");
	print_line("It cannot name several faults at once, or a strobe such as WR or CE that is swapped.");
	print_line(SEE_WALK, dialogue->command);
	return VERDICT_FAULTY;
}

/* Some faults leave the text as it should be. Name those that this part can have. */
static void describe_unseen(const struct board *board, const char *command)
{
	static const enum signal steady[] = { SIGNAL_RST, SIGNAL_RD, SIGNAL_CUE };
	char *faults = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(steady); i++)
		if (part_pin(board->part, steady[i], 0))
			append_text(&faults, "%s%s", faults ? " or " : "a loose wire at ",
				    board_signal_name(board, steady[i]));
	if (faults && board->lines[SIGNAL_CE])
		append_text(&faults, ", or WR swapped with CE");

	if (faults)
		print_line("Patterns can miss %s. For that there is %s pins --walk.", faults,
			   command);
	free(faults);
}

static enum verdict verdict_of_sound(struct dialogue *dialogue)
{
	enum verdict verdict = order_check(dialogue, dialogue->search.suspects);

	if (verdict != VERDICT_SOUND)
		return verdict;

	if (dialogue->asks && dialogue->board->modules.value > 1)
		print_line("The wires are right on the first module, and so is the order of the modules. The others' data and address wires were not checked.");
	else if (dialogue->asks)
		print_line("The wires are right.");
	describe_unseen(dialogue->board, dialogue->command);
	return verdict;
}

/* Name each suspect without a miss. */
static enum verdict verdict_of_faults(struct dialogue *dialogue)
{
	const struct board *board = dialogue->board;
	int left = search_count(&dialogue->search, 0), named = 0;
	bool others = false;

	for_each_suspect(suspect, &dialogue->search)
		if (suspect->deaf && !suspect->misses)
			others = order_reaches_others(dialogue);

	print_line(left > 1 ? "No pattern tells these faults apart:" : "The answers show this:");
	for_each_suspect(suspect, &dialogue->search) {
		if (suspect->misses || ++named > MAX_NAMED)
			continue;
		if (named > 1)
			print_line("Or:");
		if (suspect->deaf)
			describe_deafness(dialogue, others);
		if (suspect->rom != board->part->rom)
			describe_part(board, suspect->rom);
		describe_wires(board, suspect);
	}
	if (left > MAX_NAMED)
		print_line("Or one of %d more.", left - MAX_NAMED);
	print_line(UNPLUG " " SEE_WALK, dialogue->command);
	return VERDICT_FAULTY;
}

static enum verdict verdict_of_crossing(struct dialogue *dialogue, const struct suspect *winner)
{
	const struct board *board = dialogue->board;
	struct suspect doubles[MAX_DOUBLES];

	if (search_doubles(&dialogue->search, winner, doubles)) {
		print_line("This fits the answers, but no pattern can rule out a loose wire as well, so nothing is changed:");
		describe_wires(board, winner);
		print_line(UNPLUG " " SEE_WALK, dialogue->command);
		return VERDICT_FAULTY;
	}

	print_line("The wires are crossed:");
	describe_wires(board, winner);
	for (enum model_line line = 0; line < MODEL_LINES; line++)
		if (model_wire(board, line))
			board_move(dialogue->found, model_wire(board, winner->pin_of[line]),
				   &model_wire(board, line)->line);
	return order_check(dialogue, winner) == VERDICT_FAULTY ? VERDICT_FAULTY : VERDICT_CROSSED;
}

enum verdict verdict_of_search(struct dialogue *dialogue)
{
	const struct search *search = &dialogue->search;
	const struct suspect *leader = search_leader(search);
	bool is_crossing = !leader->deaf && !leader->stuck_low && !leader->stuck_high &&
			   leader->rom == search->rig.rom;

	/* A fault that is left beside the sound board changes nothing that can be seen. */
	if (leader == search->suspects)
		return verdict_of_sound(dialogue);
	if (is_crossing && search_count(search, 0) == 1)
		return verdict_of_crossing(dialogue, leader);
	return verdict_of_faults(dialogue);
}
