// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find the devices that use a display's GPIO lines too.
 *
 * The pin controllers of the Raspberry Pi let a line be claimed as a GPIO while
 * SPI or the like has it. Both drivers bind, and the last to set its function
 * wins. So only the device tree tells: the pins of each enabled node, and the
 * lines that a gpio-hog holds.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "setup/machine/clash.h"
#include "setup/machine/firmware.h"
#include "setup/machine/live.h"
#include "setup/machine/node.h"

/**
 * struct user - a kind of device that takes lines of the header
 * @node: how the name of its node begins
 * @name: what people call it
 * @usual: the line of config.txt that usually enables it
 * @first: the number of the one that a name without a number enables, as a digit; 0 for any
 * @words: parts of the names of the parameters and overlays that can
 */
static const struct user {
	const char *node;
	const char *name;
	const char *usual;
	char first;
	const char *words[6];
} users[] = {
	{ "spi", "SPI", "dtparam=spi=on", '0', { "spi", "mcp251" } },
	{ "i2s", "I2S", "dtparam=i2s=on", 0, { "i2s", "hifiberry", "iqaudio", "dac", "voicehat" } },
	{ "pwm", "PWM", "dtoverlay=pwm", 0, { "pwm" } },
	{ "serial", "UART", "enable_uart=1", 0, { "uart" } },
	{ "onewire", "1-Wire", "dtoverlay=w1-gpio", 0, { "w1-gpio" } },
	{ "i2c", "I2C", "dtparam=i2c_arm=on", '1', { "i2c" } },
};

/* A group lists its pins as numbers or, on the Pi 5 and in mainline trees, by name. */
static bool clash_group_has(const char *group, unsigned int line)
{
	uint32_t pins[NODE_MAX_CELLS];
	bool has = false;
	char name[16];

	snprintf(name, sizeof(name), "gpio%u", line);
	for (char * const *node = node_all(); *node && !has; node++) {
		if (!node_is_within(*node, group))
			continue;

		has = node_lists(*node, "pins", name);
		for (int i = node_cells(*node, "brcm,pins", pins); i; i--)
			has |= pins[i - 1] == line;
	}
	return has;
}

static bool clash_uses(const char *node, const char *controller, unsigned int line)
{
	static const char * const lists[] = { "gpios", "cs-gpios" };
	uint32_t cells[NODE_MAX_CELLS];

	/* Mainline trees list whole ranges of unused pins in the controller's own node. */
	if (!controller || !strcmp(node, controller))
		return false;

	/* A hog lies below its controller, and has a number and flags for each line. */
	if (file_exists(node, "gpio-hog")) {
		for (int i = node_cells(node, "gpios", cells) - 2; i >= 0; i -= 2)
			if (cells[i] == line && node_is_within(node, controller))
				return true;
		return false;
	}

	for (int i = node_cells(node, "pinctrl-0", cells); i; i--) {
		const char *group = node_by_phandle(cells[i - 1]);

		if (group && node_is_within(group, controller) && clash_group_has(group, line))
			return true;
	}

	/* Each line in these has a controller, a number and flags; a lone 0 stands for none. */
	for (size_t list = 0; list < ARRAY_SIZE(lists); list++)
		for (int i = 0, count = node_cells(node, lists[list], cells); i + 1 < count;
		     i += cells[i] ? 3 : 1)
			if (cells[i + 1] == line && node_by_phandle(cells[i]) == controller)
				return true;
	return false;
}

static bool clash_takes_lines(const char *node)
{
	return (file_exists(node, "pinctrl-0") || file_exists(node, "gpios") ||
		file_exists(node, "cs-gpios")) && node_enabled(node);
}

void clash_mark_gpios(bool taken[HEADER_GPIOS])
{
	const char *header = live_controller(&HEADER_LINE(0));

	for (char * const *node = node_all(); *node; node++)
		for (int gpio = clash_takes_lines(*node) ? 0 : HEADER_GPIOS; gpio < HEADER_GPIOS;
		     gpio++)
			taken[gpio] |= clash_uses(*node, header, gpio);
}

/* Return the digit of an alias such as spi0 for a node, or 0. */
static char clash_number(const char *node, const struct user *user)
{
	const char *stem = strcmp(user->node, "serial") ? user->node : "uart";

	for (char digit = '0'; digit <= '9'; digit++) {
		char *alias = format_text("%s%c", stem, digit);
		bool found = node_lists(NODE_ROOT "/aliases", alias, node_name(node));

		free(alias);
		if (found)
			return digit;
	}
	return 0;
}

/* Whether a word such as spi=on or spi1-2cs can have enabled this device */
static bool clash_enables(const char *word, const struct user *user, char number)
{
	size_t length = strcspn(word, "=,");

	if (!strncmp(word + length, "=off", 4) || !strncmp(word + length, "=0", 2) ||
	    !strncmp(word, "disable", 7) || memmem(word, length, "baudrate", 8))
		return false;

	for (const char * const *part = user->words; *part; part++) {
		const char *at = memmem(word, length, *part, strlen(*part));
		char digit = at && part == user->words ? at[strlen(*part)] : 0;

		if (!isdigit((unsigned char)digit))
			digit = memmem(word, length, "i2c_vc", 6) ? '0' : user->first;
		if (at && (!number || !digit || digit == number))
			return true;
	}
	return false;
}

static void clash_advise(const struct user *user, char number)
{
	const struct config_txt *config = firmware_config();
	char *own_file = firmware_own_file();
	bool found = false;

	for (int i = 0; i < config->count; i++) {
		const struct config_txt_line *line = &config->lines[i];
		const char *overlay = config_txt_value(line, "dtoverlay");
		const char *word = overlay ?: config_txt_value(line, "dtparam");
		const char *key = overlay ? "dtoverlay=" : word ? "dtparam=" : "";

		if (config_txt_value(line, "enable_uart") && number <= '1')
			word = line->text;

		for (; word; word = overlay || !strchr(word, ',') ? NULL : strchr(word, ',') + 1) {
			if (!clash_enables(word, user, number))
				continue;
			print_line("  Remove %s%.*s from %s, line %d, and reboot.", key,
				   (int)strcspn(word, ","), word, line->file, line->number);
			found = true;
		}
	}
	if (!found)
		print_line("  Remove %s, or the overlay that enables it, from %s, and reboot.",
			   user->usual, own_file);
	else if (!strcmp(own_file, FIRMWARE_CUSTOM))
		print_line("  Remove it from %s too, or a kernel update brings it back.",
			   own_file);
	free(own_file);
}

static void clash_report(const struct board *board, const char *node, const char *wires)
{
	const struct user *user = users;
	char number[2] = "";

	while (user < users + ARRAY_SIZE(users) &&
	       strncmp(basename(node), user->node, strlen(user->node)) != 0)
		user++;

	if (user == users + ARRAY_SIZE(users)) {
		print_line("%s: %s also uses %s.", board->name, node_name(node), wires);
		print_line("  Take its overlay out of config.txt, and reboot.");
	} else {
		*number = clash_number(node, user);
		print_line("%s: %s%s also uses %s.", board->name, user->name, number, wires);
		clash_advise(user, *number);
	}
	print_line("  Or move the display's wires to free lines, %s.",
		   board->node ? "in its board file or its parameters" : "and change the file");
}

bool clash_check(const struct board *board)
{
	const char *header = live_controller(&HEADER_LINE(0));
	bool well = true;

	for (char * const *node = node_all(); *node && !board_owns_expander(board); node++) {
		char *wires = NULL;

		if ((board->node && !strcmp(*node, board->node)) || !clash_takes_lines(*node))
			continue;

		for (const struct wire *wire = board->wires; wire < board_end(board); wire++) {
			const char *controller = wire->line.place == PLACE_HEADER ? header :
						 wire->controller ?: live_controller(&wire->line);
			char *name = wire_name(board, wire), *line = wire_line(board, wire);

			if (clash_uses(*node, controller, wire->line.number))
				append_text(&wires, "%s%s on %s", wires ? ", " : "", name, line);
			free(line);
			free(name);
		}
		if (wires)
			clash_report(board, *node, wires);
		well &= !wires;
		free(wires);
	}
	return well;
}
