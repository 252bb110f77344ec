// SPDX-License-Identifier: GPL-2.0-only
/*
 * Advice on the parameters of an overlay. What they do is left to the overlay itself. But the
 * firmware takes fewer spellings than a board file does, and passes over the rest in silence.
 * So where the reader of board files understands a value, that gives the cure.
 */
#include <ctype.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "lib/value.h"
#include "setup/board/stock.h"
#include "setup/displays/bus.h"
#include "setup/displays/overlays.h"
#include "setup/doctor/parameters.h"
#include "setup/file/file.h"
#include "setup/firmware/firmware.h"
#include "setup/firmware/override.h"
#include "setup/tree/tree.h"

/* A Compute Module brings out the GPIOs up to this one. */
#define MAX_MODULE_GPIO		45

/**
 * struct given - a parameter, and where it stands
 * @overlay: the name of the overlay that it is for
 * @board: what that describes with all its parameters; NULL unless it comes with hdsp
 * @entry: its entry of config.txt
 * @is_first: that is the overlay's own line, and no dtparam line below it
 * @after_label: a label stands before it there, so it may be a part of that
 * @name: its name
 * @value: its value
 */
struct given {
	const char *overlay;
	const struct board *board;
	const struct config_entry *entry;
	bool is_first;
	bool after_label;
	const char *name;
	const char *value;
};

static bool is_taken(const struct given *given, const char *value)
{
	return override_apply(firmware_load(given->overlay), given->name, value, NULL, NULL);
}

/* Each check returns true if the firmware reads a parameter as it was meant. */

static bool refuse(const struct given *given, const char *valid)
{
	return intent_mistake(given->entry, "%s.", value_refusal(given->name, given->value, valid));
}

static bool respell(const struct given *given, const char *right)
{
	return intent_mistake(given->entry, "the firmware does not take %s=%.30s; write %s=%s.",
			      given->name, given->value, given->name, right);
}

/* To the firmware, a leading 0 means octal. */
static bool check_number_is(const struct given *given, int number, const char *valid)
{
	char *right = format_text("%d", number);

	if (!is_taken(given, right))
		return refuse(given, valid);
	if (!is_taken(given, given->value) || strtol(given->value, NULL, 0) != number)
		return respell(given, right);
	return true;
}

static bool check_number(const struct given *given)
{
	const char *valid = "a whole number";
	int number, modules = 1;

	if (!strcmp(given->name, "modules")) {
		while (modules < BOARD_MAX_MODULES &&
		       is_taken(given, format_text("%d", modules + 1)))
			modules++;
		valid = format_text("1 to %d", modules);
	} else if (strstr(given->name, "brightness")) {
		valid = format_text("a whole number from 0 to %d", board_levels(given->board));
	}

	if (value_number(given->value, 0, INT_MAX, &number))
		return refuse(given, valid);
	return check_number_is(given, number, valid);
}

/* A board file takes 20 for 0x20, as i2cdetect prints it. The firmware does not. */
static bool check_address(const struct given *given)
{
	int meant;
	const char *valid = board_read_address(given->value, &meant);

	if (valid)
		return refuse(given, valid);
	if (strtol(given->value, NULL, 0) != meant || !is_taken(given, given->value))
		return intent_mistake(given->entry, "addr=%.30s is not read as hex; write addr=%#x.",
				      given->value, meant);
	return true;
}

static bool check_part(const struct given *given)
{
	char number[PART_MAX_NUMBER], *candidates = part_candidates(given->value);
	const struct part *part = part_find(given->value, number);

	if (is_taken(given, given->value))
		return true;
	if (part && is_taken(given, number))
		return respell(given, number);
	if (part)
		return intent_mistake(given->entry,
				      "the %s needs the other overlay; write dtoverlay=%s,part=%s.",
				      to_upper_case(copy_text(number)),
				      stock_for(part, given->board->expander)->overlay, number);
	if (candidates)
		return intent_mistake(given->entry, "there is no part '%.30s'; is it %s%s?",
				      given->value, strchr(candidates, ',') ? "one of " : "",
				      candidates);
	return intent_mistake(given->entry, "%s.", part_refusal(given->value));
}

static bool check_expander(const struct given *given)
{
	const struct expander *expander = expander_find(given->value);

	if (is_taken(given, given->value))
		return true;
	if (expander && is_taken(given, expander->name))
		return respell(given, expander->name);
	return refuse(given, EXPANDER_I2C_NAMES);
}

static bool has_wire_for(const struct board *board, const char *parameter)
{
	for_each_wire(wire, board)
		if (!strcmp(wire->key, parameter))
			return true;
	return false;
}

/* A no_ parameter has removed a list of GPIOs, which this one has then made anew in part. */
static bool is_left_in_part(const struct given *given)
{
	for (enum signal signal = 0; signal < PART_SIGNALS; signal++)
		if (given->board->unread[signal] &&
		    !strncmp(given->name, board_key(given->board, signal), strlen("ce")))
			return true;
	return false;
}

static bool check_pin(const struct given *given)
{
	const char *valid = "the number of a GPIO, 0 to 27, and not that of a header pin";
	struct board *meant = board_new("");
	struct wire wire = { .signal = SIGNAL_WR };
	int number = INT_MAX, most = HEADER_GPIOS - 1;

	meant->expander = given->board->expander;
	if (meant->expander) {
		valid = "0 to 7 for the first port, or 8 to 15 for the second";
		most = EXPANDER_LINES - 1;
	} else if (strstr(firmware_config()->model ?: "", "Compute Module")) {
		most = MAX_MODULE_GPIO;
	}

	line_read_list(meant, meant->expander ? NUMBERING_EXPANDER : NUMBERING_GPIO, &wire,
		       given->value);
	if (!meant->mistakes && meant->count == 1 &&
	    meant->wires->line.place == (meant->expander ? PLACE_EXPANDER : PLACE_HEADER))
		number = (int)meant->wires->line.number;
	else if (value_number(given->value, 0, most, &number))
		return refuse(given, valid);
	if (!check_number_is(given, number, valid))
		return false;

	if (is_left_in_part(given))
		return intent_mistake(given->entry,
				      "%s cannot bring back a line that a no_ parameter has dropped; take one of the two out.",
				      given->name);
	if (!has_wire_for(given->board, given->name))
		intent_mistake(given->entry,
			       "warning: %s has no effect, since the other parameters leave that line out.",
			       given->name);
	return true;
}

/* A parameter can shorten a list on a condition, but remove a property only for good. */
static bool check_switch(const struct given *given)
{
	bool on;

	if (value_switch(given->value, &on) && !value_is(given->value, "y n"))
		return refuse(given, "on or off");

	on = value_is(given->value, "y yes on true 1");
	if (!on && !fnmatch("no_!([ad][0-9])", given->name, FNM_EXTMATCH))
		return intent_mistake(given->entry,
				      "%s takes no value, and drops the line even with =%s; take it out.",
				      given->name, given->value);
	if (isupper((unsigned char)*given->value) || !is_taken(given, given->value))
		return respell(given, on ? "on" : "off");

	if (!strcmp(given->name, "no_ce") && given->board->lines[SIGNAL_CE] > 1)
		intent_mistake(given->entry,
			       "warning: no_ce has no effect, since each of several modules needs its CE.");
	return true;
}

static bool check_label(const struct given *given)
{
	for (const char *blank = given->value; (blank = strchr(blank, ' ')); blank++)
		if (blank[1 + strcspn(blank + 1, "= ")] == '=' &&
		    overlays_count_parameters(given->overlay, blank + 1))
			return intent_mistake(given->entry,
					      "the label runs on into a parameter, which needs a comma before it.");
	if (!is_taken(given, given->value))
		return intent_mistake(given->entry, "the firmware does not take this \\ in a label.");
	return true;
}

/* The first pattern that fits a parameter's name counts. */
static const struct {
	const char *names;
	bool (*check)(const struct given *given);
} kinds[] = {
	{ "label", check_label },
	{ "part", check_part },
	{ "expander", check_expander },
	{ "addr", check_address },
	{ "@(no_*|reverse|read_back)", check_switch },
	{ "@(modules|rows|number|*brightness|delay_ns)", check_number },
	{ "!(i2c*)", check_pin },
};

static bool check_known(const struct given *given)
{
	for (size_t i = 0; i < ARRAY_SIZE(kinds) && given->board; i++)
		if (!fnmatch(kinds[i].names, given->name, FNM_EXTMATCH))
			return kinds[i].check(given);
	return true;
}

/* Return the parameter that an unknown one may stand for, or NULL. */
static const char *find_nearest(const struct given *given, const struct node *known)
{
	struct spelling spelling = { .typed = given->name };
	const char *nearest = NULL;

	if (!known)
		return NULL;

	for_each_property(each, known) {
		spelling_offer(&spelling, each->name);
		if (strlen(each->name) > 3 && !strncmp(given->name, each->name, strlen(each->name)))
			nearest = each->name;
	}
	if (spelling.nearest && (given->is_first || spelling.distance < 2))
		return spelling.nearest;
	return nearest;
}

/*
 * The Pi's own tree has parameters too, such as i2s, and they differ from model to model. So
 * only a name that is close to one of the overlay's is a mistake on a dtparam line.
 */
static bool check_unknown(const struct given *given, const char *nearest)
{
	if (overlays_base_has(given->name)) {
		if (!given->is_first || !nearest || value_is(given->value, "true on off"))
			return true;
		return intent_mistake(given->entry,
				      "%s is a parameter of the Pi itself, and not of this overlay.",
				      given->name);
	}

	if (given->is_first && given->after_label)
		return intent_mistake(given->entry,
				      "what follows the label is no parameter; a label ends at a comma.");
	if (nearest)
		return intent_mistake(given->entry, "there is no parameter '%.20s'; is it %s?",
				      given->name, nearest);
	if (given->is_first)
		return intent_mistake(given->entry, "there is no parameter '%.20s'.", given->name);
	return true;
}

static bool check_list(struct given given, const char *list)
{
	const struct node *known = node_child(firmware_load(given.overlay), "__overrides__");
	char *copy = copy_text(list), *comment = strstr(copy, " #") ?: strstr(copy, "\t#");
	struct parameter each = { .rest = copy };
	bool well = true;

	if (comment && overlays_count_parameters(given.overlay, list))
		well = intent_mistake(given.entry, "a comment needs a line of its own.");
	if (comment)
		*comment = '\0';

	while (config_txt_parameter(&each)) {
		const char *meant = each.name;

		given.name = each.name;
		given.value = each.value;
		if (node_property(known, each.name)) {
			well &= check_known(&given);
		} else if (*each.name) {
			meant = find_nearest(&given, known) ?: "";
			well &= check_unknown(&given, *meant ? meant : NULL);
		}
		given.after_label |= !strcmp(meant, "label");
	}
	free(copy);

	return well;
}

/* Say what the driver will say, and what is wrong with the bus. */
static bool check_board(const struct config_entry *entry, const struct board *board)
{
	const char *fault = board_on_i2c(board) && tree_running()->child ? bus_fault(board) : NULL;
	bool well = !board->mistakes;

	for (int i = 0; i < board->finding_count; i++)
		intent_mistake(entry, "%s%s.", board->findings[i].warning ? "warning: " : "",
			       board->findings[i].text);

	/* In a board file that means joined, but an overlay asks for the line twice. */
	if (board->joined_file_line)
		well = intent_mistake(entry, "ce0 is the line of WR; if joined, %s.",
				      board->expander ? "take ce0 out" : "write no_ce");
	if (fault)
		well = intent_mistake(entry, "%s.", fault);
	return well;
}

bool parameters_check(const struct config_entry *entry, const struct intent *intent)
{
	const struct config_txt *config = firmware_config();
	struct given given = { intent->overlay, .entry = entry, .is_first = true };
	bool well;

	if (stock_is_ours(intent->overlay))
		given.board = *overlays_boards(firmware_load(intent->overlay), intent->overlay,
					       config_txt_list(config, entry, intent->list));

	well = check_list(given, intent->list);
	given.is_first = false;
	while ((given.entry = config_txt_more(config, given.entry)))
		well &= check_list(given, given.entry->parameters);

	if (!well || !given.board || !stock_named(intent->overlay))
		return well;
	return check_board(entry, given.board);
}
