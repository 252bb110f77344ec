// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the parameters of a stock overlay to a board, which then gets the checks of any other.
 * The firmware takes fewer spellings than a board file does, and passes over the rest in
 * silence. So where the reader of board files understands a value, that gives the cure.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/spelling.h"
#include "lib/value.h"
#include "setup/board/file.h"
#include "setup/board/stock.h"
#include "setup/machine/bus.h"
#include "setup/machine/firmware.h"
#include "setup/machine/parameters.h"
#include "setup/machine/tree.h"

#define MAX_LEVEL		255
#define MAX_ADDRESS		0x77
/* A Compute Module brings out the GPIOs up to this one. */
#define MAX_MODULE_GPIO		45

/**
 * struct reading - the parameters of one overlay, while they are read
 * @board: the result
 * @stock: what it starts from, or NULL
 * @name: the parameter in hand
 * @value: its value; the firmware takes a missing one as "true"
 * @looked_up: the firmware looks that up in a table, so a number has only one spelling
 * @file_line: its line
 * @first: the line of the overlay
 * @dropped: for each signal, a bit for each line from which on a no_ parameter drops it
 * @bus_file_line: the line that chooses the bus
 * @labelled: this line has had a label, and whatever follows may be a part of that
 */
struct reading {
	struct board *board;
	const struct stock *stock;
	const char *name;
	const char *value;
	bool looked_up;
	int file_line;
	int first;
	unsigned int dropped[SIGNALS];
	int bus_file_line;
	bool labelled;
};

int parameters_count(const char *overlay, const char *list)
{
	const struct node *known = node_child(firmware_load(overlay), "__overrides__");
	struct parameter each = { .rest = list };
	int count = 0;

	while (config_txt_parameter(&each)) {
		each.name[strcspn(each.name, " \t")] = '\0';
		if (node_property(known, each.name))
			count++;
	}
	return count;
}

bool parameters_of_base(const char *list)
{
	char *name = must(strndup(list, strcspn(list, "=, \t")));
	bool found = node_property(node_child(tree_running(), "__overrides__"), name);

	free(name);
	return found;
}

static void refuse(const struct reading *reading, const char *valid)
{
	char *refusal = value_refusal(reading->name, reading->value, valid);

	board_mistake(reading->board, reading->file_line, "%s", refusal);
	free(refusal);
}

static void respell(const struct reading *reading, char *right)
{
	board_mistake(reading->board, reading->file_line,
		      "the firmware does not take %s=%.30s; write %s=%s", reading->name,
		      reading->value, reading->name, right);
	free(right);
}

/* Whether the firmware reads a number as people do. To it, a leading 0 means octal. */
static bool is_plain_number(const struct reading *reading)
{
	const char *text = reading->value;
	char *end;

	strtoul(text, &end, reading->looked_up ? 10 : 0);
	return isdigit((unsigned char)*text) && !*end &&
	       (*text != '0' || !isdigit((unsigned char)text[1]));
}

/* The firmware takes only these words, and only in lower case. */
static bool take_switch(const struct reading *reading)
{
	const char *value = reading->value;
	bool lower = true;

	for (const char *c = value; *c; c++)
		if (!islower((unsigned char)*c))
			lower = false;
	if (is_plain_number(reading))
		return strtoul(value, NULL, 0);
	if (lower && value_is(value, "y yes on true n no off false"))
		return value_is(value, "y yes on true");

	refuse(reading, "on or off");
	return true;
}

static void take_number(const struct reading *reading, struct setting *setting, int min, int max)
{
	const char *valid = value_number(reading->value, min, max, &setting->value);

	if (valid)
		refuse(reading, valid);
	else if (!is_plain_number(reading))
		respell(reading, format_text("%d", setting->value));
	setting->file_line = valid ? 0 : reading->file_line;
}

static void take_part(const struct reading *reading)
{
	struct board *board = reading->board;
	char number[PART_MAX_NUMBER], *refusal;
	const struct part *part = part_find(reading->value, number);
	const struct stock *stock = part ? stock_for(part, reading->stock->expander) : NULL;
	/* The overlays also take DL-2416 and the like as it is printed. */
	bool dashed = !strncmp(reading->value, "dl-", 3) && isdigit((unsigned char)number[2]) &&
		      !strcmp(reading->value + 3, number + 2);

	if (!part) {
		char *advice;

		refusal = part_refusal(reading->value);
		advice = strstr(refusal, "; ") ?: refusal;
		for (char *c = advice; *c; c++)
			*c = (char)tolower((unsigned char)*c);
		board_mistake(board, reading->file_line, "%s", refusal);
		free(refusal);
	} else if (stock != reading->stock) {
		board_mistake(board, reading->file_line,
			      "the %s needs the other overlay; write dtoverlay=%s,part=%s",
			      to_upper_case(copy_text(number)), stock->overlay, number);
	} else {
		if (strcmp(reading->value, number) != 0 && !dashed)
			respell(reading, format_text("%s", number));
		board_set_part(board, number);
	}
}

static void take_expander(const struct reading *reading)
{
	const struct expander *expander = expander_find(reading->value);

	if (!expander || expander->chain) {
		refuse(reading, EXPANDER_I2C_NAMES);
		return;
	}

	if (strcmp(reading->value, expander->name) != 0)
		respell(reading, copy_text(expander->name));
	reading->board->expander = expander;
}

/* A board file takes 20 for 0x20, as i2cdetect prints it. The firmware does not. */
static void take_address(const struct reading *reading)
{
	struct setting *address = &reading->board->i2c_address;
	int meant;

	take_number(reading, address, 1, MAX_ADDRESS);
	if (board_read_address(reading->value, &meant) || meant == address->value)
		return;

	address->value = meant;
	board_mistake(reading->board, reading->file_line, "addr=%s is decimal; write addr=%#x",
		      reading->value, meant);
}

/* The firmware looks for an alias, and never for the number that a bus has got since. */
static void take_bus(struct reading *reading)
{
	const char *name = strcmp(reading->name, "i2c-path") ? reading->name : reading->value;
	const struct node *node = *name == '/' ? node_by_path(tree_running(), name) : NULL;

	free(reading->board->i2c_bus);
	reading->board->i2c_bus = node ? bus_name(node) : copy_text(name);
	reading->bus_file_line = reading->file_line;
}

/* Find the pin of a name such as d3, wr1 or clr. Return false if the overlay has no such pin. */
static bool pin_named(const struct stock *stock, const char *name, struct wire *wire)
{
	size_t letters = strcspn(name, "0123456789");

	if (!strcmp(name, "clr"))
		name = "rst";
	for (wire->signal = 0; wire->signal < PART_SIGNALS; wire->signal++)
		if (strlen(signals[wire->signal].pin) == letters &&
		    !strncasecmp(signals[wire->signal].pin, name, letters))
			break;
	if (wire->signal == PART_SIGNALS || wire->signal == SIGNAL_SELECT)
		return false;

	wire->index = 0;
	return !name[letters] ||
	       !value_number(name + letters, 0, MAX(stock->lines[wire->signal].count - 1, 0),
			     &wire->index);
}

static void take_pin(struct reading *reading, struct wire *wire)
{
	struct board *board = reading->board, *meant = board_new(board->name);
	bool module = strstr(firmware_config()->model ?: "", "Compute Module");
	int gpios = module ? MAX_MODULE_GPIO : HEADER_GPIOS - 1;
	int most = board->expander ? EXPANDER_LINES - 1 : gpios;
	enum place place = board->expander ? PLACE_EXPANDER : PLACE_HEADER;
	int number;

	meant->expander = board->expander;
	line_read_list(meant, board->expander ? NUMBERING_EXPANDER : NUMBERING_GPIO, wire,
		       reading->value);

	if (is_plain_number(reading) && !value_number(reading->value, 0, most, &number)) {
		wire->line = (struct line) { .place = place, .number = number };
		if (!board->expander && number >= HEADER_GPIOS)
			wire->line = (struct line) { PLACE_CONTROLLER, number, "gpio", false };
	} else if (!meant->mistakes && meant->count == 1 && meant->wires->line.place == place) {
		wire->line = meant->wires->line;
		respell(reading, format_text("%u", wire->line.number));
	} else if (!value_number(reading->value, 0, most, &number)) {
		respell(reading, format_text("%d", number));
	} else if (board->expander) {
		refuse(reading, "0 to 7 for the first port, or 8 to 15 for the second");
	} else {
		refuse(reading, "the number of a GPIO, 0 to 27, and not that of a header pin");
	}

	/* On an expander this makes a property anew that no_ has removed. A GPIO needs more. */
	if (board->expander && !signal_is_number(wire->signal))
		reading->dropped[wire->signal] = 0;
	else if (!signal_is_number(wire->signal) && reading->dropped[wire->signal] && !wire->index)
		board_mistake(board, reading->file_line,
			      "%s cannot bring back a line that a no_ parameter has dropped; take one of the two out",
			      reading->name);

	snprintf(wire->key, sizeof(wire->key), "%.8s", reading->name);
	wire->file_line = reading->file_line;
	board_connect(board, wire);
	board_free(meant);
}

/* A parameter can shorten a list on a condition, but remove a property only for good. */
static void take_drop(struct reading *reading, const struct wire *wire)
{
	bool on = take_switch(reading);

	if (!on && !signal_is_number(wire->signal))
		board_mistake(reading->board, reading->file_line,
			      "%s takes no value, and drops the line even with =%s; take it out",
			      reading->name, reading->value);
	if (on || !signal_is_number(wire->signal))
		reading->dropped[wire->signal] |= 1U << wire->index;
	else
		reading->dropped[wire->signal] &= ~(1U << wire->index);
}

static void take_label(const struct reading *reading)
{
	struct board *board = reading->board;

	for (const char *blank = reading->value; (blank = strchr(blank, ' ')); blank++)
		if (blank[1 + strcspn(blank + 1, "= ")] == '=' &&
		    parameters_count(board->name, blank + 1))
			board_mistake(board, reading->file_line,
				      "the label runs on into a parameter, which needs a comma before it");
	free(board->label);
	board->label = format_text("%s", reading->value);
}

static void take_parameter(struct reading *reading)
{
	struct board *board = reading->board;
	const struct stock *stock = reading->stock;
	const char *name = reading->name;
	struct wire wire = { 0 };

	if (!strcmp(name, "label")) {
		take_label(reading);
	} else if (!strcmp(name, "brightness")) {
		int max = MAX_LEVEL;

		if (stock && strchr(reading->value, '%'))
			max = board->part->levels ?: 1;
		take_number(reading, &board->brightness, 0, max);
	} else if (!stock) {
		return;
	} else if (!strcmp(name, "part")) {
		take_part(reading);
	} else if (!strcmp(name, "modules")) {
		take_number(reading, &board->modules, 1, stock->lines[stock->strobe].count);
	} else if (!strcmp(name, "rows")) {
		take_number(reading, &board->rows, 1, stock->lines[stock->strobe].count);
	} else if (!strcmp(name, "max_brightness")) {
		take_number(reading, &board->max_brightness, 1, board->part->levels ?: 1);
	} else if (!strcmp(name, "delay_ns")) {
		take_number(reading, &board->delay_ns, 0, BOARD_MAX_DELAY_NS);
	} else if (!strcmp(name, "reverse")) {
		board->reverse = (struct setting) { take_switch(reading), reading->file_line };
	} else if (!strcmp(name, "read_back")) {
		board->read_back = (struct setting) { take_switch(reading), reading->file_line };
	} else if (stock->expander && !strcmp(name, "expander")) {
		take_expander(reading);
	} else if (!strcmp(name, "addr")) {
		take_address(reading);
	} else if (!strncmp(name, "i2c", 3)) {
		take_bus(reading);
	} else if (!strncmp(name, "no_", 3) && pin_named(stock, name + 3, &wire) &&
		   wire.signal != SIGNAL_WR) {
		take_drop(reading, &wire);
	} else if (pin_named(stock, name, &wire)) {
		take_pin(reading, &wire);
	} else if (reading->file_line == reading->first) {
		board_mistake(board, reading->file_line, "there is no parameter '%.20s'", name);
	}
}

/*
 * The Pi's own tree has parameters too, such as i2s, and they differ from model to model. So
 * only a name that is close to one of the overlay's is a mistake on a dtparam line.
 */
static void take_unknown(struct reading *reading, const struct node *known)
{
	struct spelling spelling = { .typed = reading->name };
	bool own_line = reading->file_line == reading->first;
	const struct property *properties = known ? known->properties : NULL;
	const char *nearest = NULL;

	for (const struct property *each = properties; each; each = each->next) {
		spelling_offer(&spelling, each->name);
		if (strlen(each->name) > 3 &&
		    !strncmp(reading->name, each->name, strlen(each->name)))
			nearest = each->name;
	}
	if (spelling.nearest && (own_line || spelling.distance < 2))
		nearest = spelling.nearest;

	if (parameters_of_base(reading->name)) {
		if (own_line && nearest && !value_is(reading->value, "true on off"))
			board_mistake(reading->board, reading->file_line,
				      "%s is a parameter of the Pi itself, and not of this overlay",
				      reading->name);
	} else if (reading->labelled && own_line) {
		board_mistake(reading->board, reading->file_line,
			      "what follows the label is no parameter; a label ends at a comma");
	} else if (nearest) {
		board_mistake(reading->board, reading->file_line,
			      "there is no parameter '%.20s'; is it %s?", reading->name, nearest);
	} else if (own_line) {
		board_mistake(reading->board, reading->file_line, "there is no parameter '%.20s'",
			      reading->name);
	}
	reading->labelled |= nearest && !strcmp(nearest, "label");
}

/* If the overlay's file is missing, each name is taken as its README has it. */
static void take_list(struct reading *reading, const char *overlay, const char *list)
{
	const struct node *file = firmware_load(overlay);
	const struct node *known = node_child(file, "__overrides__");
	char *copy = copy_text(list), *comment = strstr(copy, " #") ?: strstr(copy, "\t#");
	struct parameter each = { .rest = copy };

	if (comment && parameters_count(overlay, list))
		board_mistake(reading->board, reading->file_line,
			      "a comment needs a line of its own");
	if (comment)
		*comment = '\0';

	reading->labelled = false;
	while (config_txt_parameter(&each)) {
		const struct property *targets = node_property(known, each.name);

		if (!*each.name)
			continue;

		reading->name = each.name;
		reading->value = each.value;
		reading->looked_up = targets && memchr(targets->value, '{', targets->size);
		if (!file || targets)
			take_parameter(reading);
		else
			take_unknown(reading, known);
		reading->labelled |= !strcmp(each.name, "label");
	}
	free(copy);
}

static void stock_connect(const struct reading *reading)
{
	const struct stock *stock = reading->stock;
	struct board *board = reading->board;
	struct wire wire = { .line.place = stock->expander ? PLACE_EXPANDER : PLACE_HEADER };

	board_set_part(board, stock->number);
	board->part_file_line = reading->first;
	board->expander = stock->expander ? USUAL_EXPANDER : NULL;
	board->modules.value = 1;

	for (wire.signal = 0; wire.signal < SIGNALS; wire.signal++) {
		for (wire.index = 0; wire.index < stock->lines[wire.signal].count; wire.index++) {
			const char *key = board_key(board, wire.signal);

			if (signal_is_number(wire.signal))
				snprintf(wire.key, sizeof(wire.key), "%c%d", *key, wire.index);
			else if (wire.signal == stock->strobe)
				snprintf(wire.key, sizeof(wire.key), "%.2s%d", key, wire.index);
			else
				snprintf(wire.key, sizeof(wire.key), "%s", key);
			wire.line.number = stock->lines[wire.signal].numbers[wire.index];
			board_connect(board, &wire);
		}
	}
}

/* Take away the lines from @index on. Only those that a parameter has given have a file_line. */
static void stock_drop(struct board *board, enum signal signal, int index, const char *why)
{
	for_each_wire(wire, board)
		if (wire->signal == signal && wire->index >= index && wire->file_line)
			board_warning(board, wire->file_line, "%s has no effect, since %s",
				      wire->key, why);
	board_disconnect(board, signal, index);
}

static void stock_finish(struct reading *reading)
{
	const struct stock *stock = reading->stock;
	struct board *board = reading->board;
	const struct wire *enable;
	char *fault = NULL;

	bus_resolve_alias(board);
	if (board->expander && tree_running()->child)
		fault = bus_fault(board);

	if (board->modules.value > 1 && reading->dropped[stock->strobe]) {
		board_warning(board, reading->first,
			      "no_ce has no effect, since each of several modules needs its CE");
		reading->dropped[stock->strobe] = 0;
	}
	stock_drop(board, stock->strobe, board->modules.value,
		   "modules= does not count that module");
	if (!board->read_back.value && !stock->expander)
		stock_drop(board, SIGNAL_RD, 0, "there is no read_back");

	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		if (reading->dropped[signal])
			stock_drop(board, signal, ffs((int)reading->dropped[signal]) - 1,
				   "a no_ parameter drops that line");
		if (stock->lines[signal].count && !part_pin(board->part, signal, 0))
			stock_drop(board, signal, 0, "the part has no such pin");
	}

	/* In a board file that means joined, but an overlay would ask for the line twice. */
	enable = board_wire(board, SIGNAL_CE, 0);
	if (enable && board->lines[SIGNAL_CE] == board->lines[SIGNAL_WR] &&
	    line_is(&enable->line, &board_wire(board, SIGNAL_WR, 0)->line))
		board_mistake(board, enable->file_line, "ce0 is the line of WR; if joined, %s",
			      stock->expander ? "take ce0 out" : "write no_ce");

	if (fault)
		board_mistake(board, reading->bus_file_line ?: reading->first, "%s", fault);
	free(fault);
	board_check(board);
}

struct board *parameters_board(const struct config_txt *config, const struct config_txt_line *line,
			       const char *overlay, const char *list)
{
	struct reading reading = { .board = board_new(overlay), .stock = stock_named(overlay) };

	reading.first = (int)(line - config->lines) + 1;
	if (reading.stock)
		stock_connect(&reading);

	while (line) {
		reading.file_line = (int)(line - config->lines) + 1;
		take_list(&reading, overlay, list);
		line = config_txt_more(config, line);
		list = line ? line->parameters : NULL;
	}
	if (reading.stock)
		stock_finish(&reading);

	for (int i = 0; i < reading.board->finding_count; i++)
		if (!reading.board->findings[i].file_line)
			reading.board->findings[i].file_line = reading.first;
	return reading.board;
}

struct board *parameters_stock_board(const struct config_txt *config,
				     const struct config_txt_line *line)
{
	if (!config_txt_may_apply(line))
		return NULL;

	for (const struct stock *stock = stocks; stock->overlay; stock++)
		if (config_txt_names(line, stock->overlay))
			return parameters_board(config, line, stock->overlay, line->parameters);
	return NULL;
}
