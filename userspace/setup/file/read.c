// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a board file, of format 1. Its keys may come in any order, so they are first
 * collected, and then read in the order of the table.
 */
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>

#include "lib/file.h"
#include "lib/keys.h"
#include "lib/report.h"
#include "lib/value.h"
#include "setup/file/file.h"
#include "setup/file/spellings.h"

#define MAX_LABEL	200
#define MAX_BUS		99
/* A file with more is of another kind. */
#define MAX_UNKNOWN	30
#define LOWEST_ADDRESS	0x08
#define HIGHEST_ADDRESS	0x77
#define LABEL_CHARS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789"

#define TIED_HIGH	"5v +5v vcc vdd high"
#define TIED_LOW	"0v gnd ground vss low"

struct reader;

/**
 * struct key - a key of the file
 * @name: what the user types
 * @read: use its value. Return NULL or, as lib/value.h does, what would be valid.
 * @signal: the signal, if it is the key of a pin; otherwise SIGNALS
 * @index: and the one line that it gives, counted from 1; or 0 for a whole list
 */
struct key {
	const char *name;
	const char *(*read)(struct reader *reader, struct board *board, const char *value);
	enum signal signal;
	int index;
};

/* While a file is read: the key in hand and its line, and what earlier keys have said */
struct reader {
	const struct key *key;
	int file_line;
	int numbering;
	const struct key *list_keys[SIGNALS];
};

static const char *read_part(struct reader *reader, struct board *board, const char *value)
{
	board->part_file_line = reader->file_line;
	if (!board_set_part(board, value)) {
		char *refusal = part_refusal(value);

		board_mistake(board, reader->file_line, "%s", refusal);
		free(refusal);
	}
	return NULL;
}

static const char *read_expander(struct reader *reader, struct board *board, const char *value)
{
	if (value_is(value, VALUE_NONE))
		return NULL;

	board->expander_file_line = reader->file_line;
	board->expander = expander_find(value);
	if (board->expander)
		return NULL;
	return EXPANDER_NAMES ". Another chip or package takes an overlay by hand: see man hdspctl";
}

static const char *read_numbering(struct reader *reader, struct board *board, const char *value)
{
	/* These are the words of RPi.GPIO, which people's scripts use. */
	if (value_is(value, "bcm"))
		value = "gpio";
	if (value_is(value, "board physical"))
		value = "header";
	return value_choice(value, "gpio header expander", &reader->numbering);
}

static const char *read_number(struct reader *reader, struct setting *setting, const char *value,
			       int min, int max)
{
	setting->file_line = reader->file_line;
	return value_number(value, min, max, &setting->value);
}

static const char *read_switch(struct reader *reader, struct setting *setting, const char *value)
{
	bool on = false;
	const char *valid = value_switch(value, &on);

	*setting = (struct setting) { on, reader->file_line };
	return valid;
}

static void read_needs_expander(const struct reader *reader, struct board *board)
{
	if (!board->expander_file_line)
		board_mistake(board, reader->file_line,
			      "%s: there is no expander; add expander = TYPE", reader->key->name);
	else if (board_on_chain(board))
		board_mistake(board, reader->file_line,
			      "%s: that is for an expander on I2C, and not for a %s; take it out",
			      reader->key->name, board->expander->title);
}

const char *board_read_address(const char *value, int *address)
{
	if (value_number(value, LOWEST_ADDRESS, HIGHEST_ADDRESS, address))
		return "0x20 to 0x27, as its address pins are tied";

	/* i2cdetect prints 0x20 as 20, and no such expander is at 0x14. */
	if (*address >= 20 && *address <= 27 && !strpbrk(value, "xX"))
		*address += BOARD_FIRST_ADDRESS - 20;
	return NULL;
}

static const char *read_address(struct reader *reader, struct board *board, const char *value)
{
	read_needs_expander(reader, board);
	board->i2c_address.file_line = reader->file_line;
	return board_read_address(value, &board->i2c_address.value);
}

static const char *read_bus(struct reader *reader, struct board *board, const char *value)
{
	size_t length = strlen(value);
	bool path = *value == '/' && strspn(value, LABEL_CHARS "/@,.+-") == length;
	bool label = length && length <= LINE_MAX_LABEL && strspn(value, LABEL_CHARS) == length &&
		     !strchr("0123456789", *value);
	const char *digits = value;
	int number;

	read_needs_expander(reader, board);
	if (value_is(value, "i2c_arm i2c_vc"))
		digits = value_is(value, "i2c_arm") ? "1" : "0";
	digits = value_skip(digits, "/dev/");
	digits = value_skip(digits, "i2c-");
	digits = value_skip(digits, "i2c");

	if (!value_number(digits, 0, MAX_BUS, &number)) {
		free(board->i2c_bus);
		board->i2c_bus = format_text("i2c%d", number);
	} else if (path || label) {
		free(board->i2c_bus);
		board->i2c_bus = format_text("%s", value);
	} else {
		return "the number of the bus, or its label or path in the device tree";
	}
	return NULL;
}

static const char *read_share(struct reader *reader, struct board *board, const char *value)
{
	const char *valid = read_switch(reader, &board->share_expander, value);

	if (board->share_expander.value)
		read_needs_expander(reader, board);
	return valid;
}

static bool is_tied_high(const char *value)
{
	return value_is(value, TIED_HIGH) || !strcasecmp(value, "5 V");
}

/* A pin that is tied off needs no key. One that says so has to name the right level. */
static void read_tie(const struct reader *reader, struct board *board, bool high)
{
	const struct key *key = reader->key;
	bool ce = key->signal == SIGNAL_CE;
	bool right = !ce && key->signal != SIGNAL_DATA && key->signal != SIGNAL_CUE &&
		     key->signal != SIGNAL_OE;

	if (ce && board->part && part_digits(board->part) == 8)
		board_mistake(board, reader->file_line,
			      "ce: it has to pulse; give it the line of wr");
	else if (signal_is_chain(key->signal) && key->signal != SIGNAL_OE)
		board_mistake(board, reader->file_line, "%s: it has to pulse; give it a line",
			      key->name);
	else if (high != right)
		board_mistake(board, reader->file_line,
			      "%s: without a line, it has to be tied to %s",
			      key->name, right ? "5 V" : "ground");
	else if (!board_has_pin(board, key->signal))
		board_warning(board, reader->file_line,
			      "%s is passed over, since this board has no such pin", key->name);
	else if (board_wire(board, key->signal, MAX(key->index - 1, 0)))
		board_warning(board, reader->file_line,
			      "%s is passed over, since another key gives that pin a line",
			      key->name);
}

static const char *read_lines(struct reader *reader, struct board *board, const char *value)
{
	const struct key *key = reader->key, *other = reader->list_keys[key->signal];
	struct wire first = { .signal = key->signal, .file_line = reader->file_line };
	bool high = is_tied_high(value);

	if (high || value_is(value, TIED_LOW)) {
		read_tie(reader, board, high);
		return NULL;
	}
	if (value_is(value, VALUE_NONE " -"))
		return NULL;
	if (!*value && !signal_is_needed(key->signal))
		board_warning(board, reader->file_line, "%s has no value, so it counts as tied off",
			      key->name);

	if (signal_is_chain(key->signal) && !board_on_chain(board)) {
		if (board->expander || !board->expander_file_line)
			board_mistake(board, reader->file_line,
				      "%s: that is a pin of a shift register; name that, as in expander = 74hc595",
				      key->name);
		return NULL;
	}

	/* A short list may be continued by single lines, as in address = ... and a3 = ... */
	first.index = key->index ? key->index - 1 : 0;
	if (other && board_wire(board, key->signal, first.index)) {
		board_mistake(board, reader->file_line,
			      "%s: %s gives this line too; keep one of the two", key->name,
			      other->name);
		return NULL;
	}

	snprintf(first.key, sizeof(first.key), "%s", key->name);
	line_read_list(board, reader->numbering, &first, value);
	if (!key->index)
		reader->list_keys[key->signal] = key;
	if (key->index && board_wire(board, key->signal, key->index) &&
	    board_wire(board, key->signal, key->index)->file_line == reader->file_line) {
		board_disconnect(board, key->signal, key->index);
		return "one line";
	}
	return NULL;
}

/* Read the lines of a key as those of another signal. */
static const char *read_as(struct reader *reader, struct board *board, const char *value,
			   enum signal signal)
{
	struct key key = { reader->key->name, read_lines, signal, 1 };
	struct reader other = *reader;

	other.key = &key;
	if (board_wire(board, signal, 0)) {
		board_mistake(board, reader->file_line,
			      "%s: %s gives this line too; keep one of the two",
			      key.name, board_wire(board, signal, 0)->key);
		return NULL;
	}
	return read_lines(&other, board, value);
}

/* Whether a value names the line that a wire is on */
static bool read_is_line_of(const struct reader *reader, const struct board *board,
			    const char *value, const struct wire *wire)
{
	struct board *trial = board_new(board->name);
	struct wire first = { .signal = wire->signal };
	bool same;

	trial->expander = board->expander;
	line_read_list(trial, reader->numbering, &first, value);
	same = trial->count == 1 && line_is(&trial->wires->line, &wire->line);
	board_free(trial);

	return same;
}

/* ce1 and ce2 are pins of a 2416, but programs also number the enables of their modules so. */
static const char *read_enable(struct reader *reader, struct board *board, const char *value)
{
	const struct wire *first = board_wire(board, SIGNAL_CE, 0);
	const char *name = reader->key->name;
	char pin[] = { '/', 'C', 'E', name[2], '\0' }, *list;

	if (!board->part)
		return NULL;
	if (value_is(value, TIED_LOW " " VALUE_NONE " -") &&
	    package_pin(board->part->package, pin) && !reader->list_keys[SIGNAL_CE]) {
		board->grounded_enable = package_pin(board->part->package, pin);
		return NULL;
	}
	if (value_is(value, VALUE_NONE " -"))
		return NULL;

	if (package_pin(board->part->package, pin + 1)) {
		if (!is_tied_high(value))
			board_mistake(board, reader->file_line,
				      "%s: this pin of the %s is active high, and takes no line; take any wire off it, and tie it to 5 V. For modules with a line each, give ce a list",
				      name, board->title);
		return NULL;
	}
	if (!package_pin(board->part->package, pin)) {
		board_mistake(board, reader->file_line,
			      "%s: the %s has no such pin; give ce a list, with one line for each module",
			      name, board->title);
		return NULL;
	}

	if (!first)
		board->enable_pin = package_pin(board->part->package, pin);
	if (!first || reader->list_keys[SIGNAL_CE] || is_tied_high(value))
		return read_as(reader, board, value, SIGNAL_CE);
	if (read_is_line_of(reader, board, value, first))
		return NULL;
	if (board->modules.value == 1)
		return read_as(reader, board, value, SIGNAL_SELECT);

	list = line_name(board, &first->line);
	board_mistake(board, reader->file_line,
		      "%s and %s have two readings. For the two enables of one module, keep them and write modules = 1. For two modules, write ce = %s %.30s in their place",
		      first->key, name, list, value);
	board->unread[SIGNAL_CE] = true;
	free(list);
	return NULL;
}

/* The pins below never get a line. A list may name them all the same. */

static const char *read_clock(struct reader *reader, struct board *board, const char *value)
{
	bool of_part = board->part && package_pin(board->part->package, "CLK");

	if (value_is(value, VALUE_NONE " - open nc"))
		return NULL;
	if (!of_part && board_on_chain(board))
		return read_as(reader, board, value, SIGNAL_SRCLK);

	if (of_part)
		board_mistake(board, reader->file_line,
			      "clk: the part drives its CLK with 5 V, so give it no line, and take clk out. A shift register's clock is srclk");
	else if (board->part)
		board_mistake(board, reader->file_line,
			      "clk: the %s has no CLK pin. A shift register's clock is srclk",
			      board->title);
	return NULL;
}

static const char *read_clock_select(struct reader *reader, struct board *board, const char *value)
{
	if (board->part && !package_pin(board->part->package, "CLS"))
		board_mistake(board, reader->file_line, "cls: the %s has no CLS pin; take it out",
			      board->title);
	else if (!is_tied_high(value))
		board_mistake(board, reader->file_line,
			      "cls: it takes no line, so take any wire off it. Tie CLS to 5 V on the first module, which then makes the clock, and take cls out");
	return NULL;
}

static const char *read_supply(struct reader *reader, struct board *board, const char *value)
{
	return is_tied_high(value) ? NULL : "5V, which these parts need";
}

static const char *read_ground(struct reader *reader, struct board *board, const char *value)
{
	return value_is(value, TIED_LOW) ? NULL : "GND";
}

static const char *read_modules(struct reader *reader, struct board *board, const char *value)
{
	return read_number(reader, &board->modules, value, 1, BOARD_MAX_MODULES);
}

static const char *read_rows(struct reader *reader, struct board *board, const char *value)
{
	return read_number(reader, &board->rows, value, 1, BOARD_MAX_MODULES);
}

static const char *read_reverse(struct reader *reader, struct board *board, const char *value)
{
	return read_switch(reader, &board->reverse, value);
}

static const char *read_read_back(struct reader *reader, struct board *board, const char *value)
{
	return read_switch(reader, &board->read_back, value);
}

static const char *read_label(struct reader *reader, struct board *board, const char *value)
{
	if (strlen(value) > MAX_LABEL)
		return "at most 200 bytes";

	board->label = *value ? format_text("%s", value) : NULL;
	return NULL;
}

static const char *read_display_number(struct reader *reader, struct board *board,
				       const char *value)
{
	return read_number(reader, &board->display_number, value, 0, BOARD_MAX_NUMBER);
}

/* Where the wiring has no levels, board_check() says why. */
static const char *read_level(struct reader *reader, struct setting *setting, const char *value,
			      int levels)
{
	const char *valid = levels ? value_level(value, levels, &setting->value) : NULL;

	setting->file_line = valid ? 0 : reader->file_line;
	return valid;
}

static const char *read_ceiling(struct reader *reader, struct board *board, const char *value)
{
	if (!board->part)
		return NULL;
	return read_level(reader, &board->max_brightness, value, board_levels(board));
}

static const char *read_brightness(struct reader *reader, struct board *board, const char *value)
{
	if (!board->part)
		return NULL;
	return read_level(reader, &board->brightness, value,
			  board->max_brightness.value ?: board_levels(board));
}

static const char *read_delay(struct reader *reader, struct board *board, const char *value)
{
	board->delay_ns.file_line = reader->file_line;
	return value_time(value, UNIT_NS, UNIT_NS, 0, BOARD_MAX_DELAY_NS, &board->delay_ns.value);
}

#define OPTION(key, reader)	{ key, reader, SIGNALS, 0 }
#define PIN(key, reader)	{ key, reader, SIGNAL_CE, 1 }
#define LIST(key, signal)	{ key, read_lines, SIGNAL_##signal, 0 }
#define DATA(bit)		{ "d" #bit, read_lines, SIGNAL_DATA, (bit) + 1 }
#define ADDRESS(bit)		{ "a" #bit, read_lines, SIGNAL_ADDRESS, (bit) + 1 }

/* A key comes after those that its value depends on. */
static const struct key keys[] = {
	OPTION("part", read_part),
	OPTION("expander", read_expander),
	OPTION("i2c_address", read_address),
	OPTION("i2c_bus", read_bus),
	OPTION("share_expander", read_share),
	OPTION("numbering", read_numbering),
	LIST("data", DATA), DATA(0), DATA(1), DATA(2), DATA(3), DATA(4), DATA(5), DATA(6), DATA(7),
	LIST("address", ADDRESS), ADDRESS(0), ADDRESS(1), ADDRESS(2), ADDRESS(3), ADDRESS(4),
	LIST("wr", WR), LIST("ce", CE), LIST("select", SELECT), LIST("rst", RST), LIST("clr", RST),
	LIST("fl", FL), LIST("rd", RD), LIST("cu", CU), LIST("cue", CUE), LIST("bl", BL),
	LIST("ser", SER), LIST("srclk", SRCLK), LIST("rclk", RCLK), LIST("oe", OE),
	OPTION("modules", read_modules),
	PIN("ce1", read_enable), PIN("ce2", read_enable), PIN("ce3", read_enable),
	PIN("ce4", read_enable), PIN("clk", read_clock), PIN("cls", read_clock_select),
	PIN("vdd", read_supply), PIN("gnd", read_ground),
	OPTION("rows", read_rows),
	OPTION("reverse", read_reverse),
	OPTION("label", read_label),
	OPTION("number", read_display_number),
	OPTION("max_brightness", read_ceiling),
	OPTION("brightness", read_brightness),
	OPTION("delay_ns", read_delay),
	OPTION("read_back", read_read_back),
};

/* What a file gives a key: under which name, which value, and on which line */
struct given {
	char *name;
	char *value;
	int file_line;
};

/* That for each of keys[], and a list of what is none of them */
struct collection {
	struct board *board;
	struct given given[ARRAY_SIZE(keys)];
	char *unknown;
	int unknown_count;
	int unknown_file_line;
};

/* Return the place of a key in keys[], or their count. Dashes and the like do not matter. */
static size_t key_find(const char *name)
{
	char *meant = key_meant(name);
	size_t i = 0;

	for (; i < ARRAY_SIZE(keys); i++) {
		char *known = number_squeeze(keys[i].name);
		bool same = !strcmp(known, meant);

		free(known);
		if (same)
			break;
	}
	free(meant);

	return i;
}

static void given_free(struct given *given)
{
	free(given->name);
	free(given->value);
}

static void collect_unknown(struct collection *collection, const char *name, int file_line)
{
	if (!collection->unknown_count++)
		collection->unknown_file_line = file_line;
	if (collection->unknown_count <= MAX_UNKNOWN)
		append_text(&collection->unknown, "%s'%.30s' (line %d)",
			    collection->unknown ? ", " : "", name, file_line);
	collection->board->unknown_keys = true;
}

/* A #define stays a comment, since a stored file may have one for a pin that is now tied off. */
static void collect_other(void *context, const char *text, int file_line)
{
	struct collection *collection = context;
	char name[32] = "";
	size_t i;

	if (*text != '#') {
		collect_unknown(collection, text, file_line);
		return;
	}

	sscanf(text, "# define %31s", name);
	i = key_find(name);
	if (i < ARRAY_SIZE(keys) && keys[i].signal != SIGNALS)
		collection->board->in_doubt[keys[i].signal] |= keys[i].read == read_lines ||
							       keys[i].read == read_enable;
	board_warning(collection->board, file_line,
		      "#define %s is a comment here, and is passed over; if it names a pin, write it as KEY = VALUE",
		      name);
}

/* Programs also call the serial input of a shift register data, which then has one GPIO. */
static bool may_be_serial(const struct key *key, const char *value)
{
	return !strcmp(key->name, "data") &&
	       !fnmatch("*([!0-9Qq])+([0-9])*([!0-9])", value, FNM_EXTMATCH);
}

static void refuse_serial(struct board *board, const char *name, int file_line)
{
	board_mistake(board, file_line,
		      "%.30s has one line, but data is D0 to D6; a shift register's serial input is ser",
		      name);
	board->unknown_keys = true;
}

static char *collect(void *context, const char *name, const char *value, int file_line)
{
	struct collection *collection = context;
	size_t i = key_find(name);
	struct given *given = &collection->given[i];

	if (i == ARRAY_SIZE(keys)) {
		collect_unknown(collection, name, file_line);
	} else if (!given->name) {
		*given = (struct given) { copy_text(name), copy_text(value), file_line };
	} else if (strchr(name, '[')) {
		/* Such as data[1] after data[0] */
		collect_unknown(collection, name, file_line);
	} else if (may_be_serial(&keys[i], value)) {
		refuse_serial(collection->board, name, file_line);
	} else if (may_be_serial(&keys[i], given->value)) {
		refuse_serial(collection->board, given->name, given->file_line);
		given_free(given);
		*given = (struct given) { copy_text(name), copy_text(value), file_line };
	} else {
		board_mistake(collection->board, file_line,
			      "%s is on line %d too; keep one of the two", keys[i].name,
			      given->file_line);
	}
	return NULL;
}

static void read_given(struct reader *reader, struct board *board, const struct given *given)
{
	const struct key *key = reader->key;
	char *refusal;

	reader->file_line = given->file_line;
	refusal = value_refusal(key->name, given->value, key->read(reader, board, given->value));
	if (refusal)
		board_mistake(board, given->file_line, "%s", refusal);
	free(refusal);

	if (key->read != read_lines || !board->lines[key->signal])
		return;

	key_check_brackets(board, given->name, key->signal, given->file_line);
	if (key_is_active_low(given->name) && !signals[key->signal].active_low)
		board_warning(board, given->file_line,
			      "%.30s is read as %s, which is active high; an inverter takes an overlay of your own",
			      given->name, key->name);
}

struct board *board_parse(const char *path, char *data, size_t size)
{
	struct board *board = board_new(path);
	struct collection collection = { .board = board };
	struct keys file = { path, collect, &collection, "label", true, collect_other };
	struct reader reader = { .numbering = NUMBERING_NONE };
	int malformed = keys_parse(&file, data, size);
	bool has_serial = collection.given[key_find("ser")].name;

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		struct given *given = &collection.given[i];

		reader.key = &keys[i];
		if (!given->name)
			continue;

		if (board_on_chain(board) && !has_serial && may_be_serial(&keys[i], given->value))
			refuse_serial(board, given->name, given->file_line);
		else
			read_given(&reader, board, given);
		given_free(given);
	}

	if (collection.unknown)
		board_mistake(board, collection.unknown_file_line, "not understood: %s%s",
			      collection.unknown,
			      collection.unknown_count > MAX_UNKNOWN ? ", and more" : "");
	if (!board->part_file_line && !board->unknown_keys)
		board_mistake(board, 1,
			      "the part is not named; add a line such as part = HDSP-2111");
	free(collection.unknown);

	board_check(board);
	board->mistakes += malformed;
	return board;
}

struct board *board_require(const char *path, char *data, size_t size)
{
	struct board *board = board_parse(path, data, size);

	board_report(board);
	if (board->unknown_keys)
		board_print_keys(board);
	if (board->mistakes)
		exit(EXIT_FAILURE);
	return board;
}

char *board_file_content(const char *path, size_t *size)
{
	char *data = file_read(strcmp(path, "-") ? path : "/dev/stdin", KEYS_MAX_FILE, size);

	if (!data && errno == EFBIG)
		die("%s is larger than %d KiB, so it is no board file", path, KEYS_MAX_FILE >> 10);
	if (!data)
		die("cannot read %s: %s", path, strerror(errno));
	return data;
}
