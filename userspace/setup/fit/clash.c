// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the table of users means for a board: which lines to avoid, and for each user that is
 * in the way, its name and the cure.
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/displays/bus.h"
#include "setup/displays/live.h"
#include "setup/firmware/firmware.h"
#include "setup/fit/clash.h"
#include "setup/users/users.h"

/* What people call the Pi's own devices, by the start of their node's name and of their alias */
static const struct {
	const char *node;
	const char *alias;
	const char *name;
} devices[] = {
	{ "spi", "spi+([0-9])", "SPI" },
	{ "i2s", "", "I2S" },
	{ "pwm", "", "PWM" },
	{ "serial", "uart+([0-9])", "UART" },
	{ "onewire", "", "1-Wire" },
	{ "i2c", "i2c+([0-9])", "I2C" },
};

static char *clash_device_name(const struct node *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		const char *alias = node_name_in(node, "aliases", devices[i].alias) ?: "";
		const char *number = alias + strcspn(alias, "0123456789");

		/* The number of i2c1 is 1, although its first digit is the 2 of "i2c". */
		if (value_after(alias, "i2c"))
			number = value_after(alias, "i2c");
		if (value_after(node->name, devices[i].node))
			return format_text("%s%s", devices[i].name, number);
	}
	return copy_text(node->path);
}

static char *clash_name(const struct user *user)
{
	const struct cause *cause = user->causes;

	if (user->kind == USER_DEVICE && cause && !cause->parameter && !cause->next)
		return format_text("the overlay %s", cause->entry->overlay);
	if (user->kind == USER_DEVICE)
		return clash_device_name(user->node);
	if (user->kind == USER_HOLDER && user->holder.certain)
		return format_text("the program %s", user->holder.name);
	if (user->kind == USER_HOLDER)
		return format_text("one that calls itself '%s'", user->name);
	if (user->kind == USER_DISPLAY)
		return displays_title(user->display);
	return copy_text(user->name);
}

/* Return the parameter that moves the line of an overlay, if it has just one such; or NULL. */
static const char *clash_pin_parameter(const char *overlay)
{
	const struct node *parameters = node_child(firmware_load(overlay), "__overrides__");
	const char *found = NULL;

	if (!parameters)
		return NULL;

	for_each_property(parameter, parameters) {
		if (!memmem(parameter->value, parameter->size, "gpios:4", sizeof("gpios:4")))
			continue;
		if (found)
			return NULL;
		found = parameter->name;
	}
	return found;
}

static void clash_cure_cause(const struct cause *cause)
{
	const struct config_entry *entry = cause->entry;
	const char *parameter;

	if (cause->parameter) {
		print_line("  Remove dtparam=%s from %s, line %d, and reboot.", cause->parameter,
			   entry->file, entry->number);
	} else if (!entry->overlay) {
		print_line("  Remove %s from %s, line %d, and reboot.", entry->text, entry->file,
			   entry->number);
	} else {
		print_line("  Remove dtoverlay=%s from %s, line %d, and reboot.", entry->overlay,
			   entry->file, entry->number);
		parameter = clash_pin_parameter(entry->overlay);
		if (parameter)
			print_line("  Or move its wire to a free GPIO, and name that with its parameter %s.",
				   parameter);
	}
}

/* The firmware switches on some devices with no overlay that can be read here. */
static void clash_cure_unknown(const struct user *user)
{
	const char *hat = node_string(node_child(tree_running(), "hat"), "product");

	if (user->node == node_by_name(user->node, "aliases", "serial0")) {
		print_line("  Put enable_uart=0 into %s, and reboot.", firmware_own_file());
		return;
	}

	print_line("  No line of config.txt switches it on. If you have taken one out, reboot.");
	if (hat)
		print_line("  The HAT '%s' can bring an overlay of its own.", hat);
}

static void clash_cure_holder(const struct user *user, const char *then)
{
	const struct holder *holder = &user->holder;

	if (!strcmp(user->name, "sysfs")) {
		print_line("  A program has exported it in /sys/class/gpio. Stop that, and write the line's number there to unexport.");
	} else if (holder->pid) {
		if (!holder->certain)
			print_line("  The program %s holds GPIO lines.", holder->name);
		print_line("  Stop it, as with sudo kill %d, and keep it from starting again.",
			   holder->pid);
	} else {
		print_line("  Stop the program or the driver that has this name.%s",
			   geteuid() ? " With sudo, hdspctl can tell more." : "");
	}
	if (then)
		print_line("  Then type: %s", then);
}

static void clash_cure_display(const struct known_display *display)
{
	const struct config_entry *entry = display->entry;

	if (display->installed)
		print_line("  To replace it, first type: sudo hdspctl setup --remove %s",
			   display->installed);
	else if (entry)
		print_line("  If that is meant to go, first remove dtoverlay=%s from %s, line %d%s.",
			   entry->overlay, entry->file, entry->number,
			   firmware_custom() ? ", and from " FIRMWARE_CUSTOM : "");
}

static void clash_cure(const struct user *user, const char *then)
{
	for (const struct cause *cause = user->causes; cause; cause = cause->next)
		clash_cure_cause(cause);

	if (user->causes && firmware_custom())
		print_line("  Remove it from %s too, or a kernel update brings it back.",
			   FIRMWARE_CUSTOM);
	else if (user->kind == USER_DEVICE && !user->causes)
		clash_cure_unknown(user);
	else if (user->kind == USER_HOLDER)
		clash_cure_holder(user, then);
	else if (user->kind == USER_DISPLAY)
		clash_cure_display(user->display);
}

/**
 * struct clash - what one user has of a board's lines
 * @lines: a list of those, or NULL
 * @of_wires: some are the board's own wires
 * @of_bus: some are those of its bus
 * @now: the user has some already, and not only after the next boot
 */
struct clash {
	char *lines;
	bool of_wires;
	bool of_bus;
	bool now;
};

/*
 * Return a user's use of a line, other than as a part of the same bus; or NULL. What is running
 * of one display can be only in the way of what is running of another, and likewise what is
 * planned.
 */
static const struct use *clash_use(const struct user *user, const struct use *wanted)
{
	const struct users *users = users_table();

	for (int i = 0; i < users->count && wanted->controller; i++) {
		const struct use *use = &users->uses[i];

		if (use->user != user || use->line != wanted->line ||
		    strcmp(use->controller, wanted->controller) != 0)
			continue;
		if (user->display && use->running != wanted->running)
			continue;
		if (!wanted->bus || !use->bus || strcmp(use->bus, wanted->bus) != 0)
			return use;
	}
	return NULL;
}

static void clash_add(struct clash *clash, const struct use *use, const char *pin, char *line)
{
	append_text(&clash->lines, "%s%s on %s", clash->lines ? ", " : "", pin, line);
	clash->now |= !use->later;
	free(line);
}

static struct clash clash_find(const struct board *board, bool running, const struct user *user)
{
	struct use wanted = { .running = running };
	struct claims claims = { 0 };
	struct clash clash = { 0 };
	const struct use *use;

	for_each_wire(wire, board) {
		wanted.controller = users_controller(wire);
		wanted.line = wire->line.number;
		wanted.bus = users_chain(board, wire);
		use = clash_use(user, &wanted);
		if (use) {
			char *name = wire_name(board, wire);

			clash_add(&clash, use, name, wire_line(board, wire));
			clash.of_wires = true;
			free(name);
		}
	}

	wanted.bus = bus_lines(board, &claims);
	for (int i = 0; i < claims.count; i++) {
		struct wire wire = live_wire(claims.lines[i].controller, claims.lines[i].line);

		wanted.controller = users_controller(&wire);
		wanted.line = wire.line.number;
		use = clash_use(user, &wanted);
		if (use) {
			clash_add(&clash, use, i ? "SCL" : "SDA", wire_line(board, &wire));
			clash.of_bus = true;
		}
	}
	return clash;
}

/* Return why a clash is not certain, or NULL. A line under [gpio4=1], say, may not apply. */
static const char *clash_doubt(const struct user *user, const struct clash *clash)
{
	if (user->doubt || !user->causes || clash->now)
		return user->doubt;

	for (const struct cause *cause = user->causes; cause; cause = cause->next)
		if (!cause->entry->unsure)
			return NULL;
	return "may be for another device on";
}

static void clash_report(const struct board *board, const struct user *user,
			 const struct clash *clash, const char *then)
{
	const char *doubt = clash_doubt(user, clash);
	char *name = clash_name(user);

	if (doubt)
		print_line("%s: warning: %s, in %s, line %d, %s %s.", board->name, name,
			   user->causes->entry->file, user->causes->entry->number, doubt,
			   clash->lines);
	else if (clash->now)
		print_line("%s: %s also uses %s.", board->name, name, clash->lines);
	else
		print_line("%s: from the next boot on, %s will also use %s.", board->name, name,
			   clash->lines);
	free(name);
	if (doubt)
		return;

	clash_cure(user, then);
	if (clash->of_bus)
		print_line("  Or move the expander to another bus: see i2c_bus in man hdspctl.");
	if (clash->of_wires)
		print_line("  Or move the display's wires to free lines, and say so in its board file or parameters.");
}

/* The lines of a bus are in no file, so board_check() knows only those of buses 0 and 1. */
static bool clash_check_own_bus(const struct board *board)
{
	struct claims claims = { 0 };
	bool well = true;

	bus_lines(board, &claims);
	for (int i = 0; i < claims.count; i++) {
		struct wire of_bus = live_wire(claims.lines[i].controller, claims.lines[i].line);
		const struct wire *wire = board_wire_on(board, &of_bus.line);

		if (wire) {
			print_line("%s: %s is on %s, which is the %s of the expander's bus; use another line.",
				   board->name, wire_name(board, wire), wire_line(board, wire),
				   i ? "SCL" : "SDA");
			well = false;
		}
	}
	return well;
}

bool clash_check(const struct board *board, const struct known_display *self, const char *then)
{
	bool running = self && board == self->running;
	bool well = clash_check_own_bus(board);

	for (const struct user *user = users_table()->first; user; user = user->next) {
		struct clash clash;

		if (self && user->display == self)
			continue;

		clash = clash_find(board, running, user);
		if (!clash.lines)
			continue;

		clash_report(board, user, &clash, then);
		if (!clash_doubt(user, &clash))
			well = false;
		free(clash.lines);
	}
	return well;
}

/* Return the node, other than a display's, that has the address of a board's expander; or NULL. */
static const struct node *clash_device(const struct board *board)
{
	const struct node *bus = bus_node(board);

	if (!bus)
		return NULL;

	for_each_child(node, bus)
		if (node_number(node, "reg", 0) == (uint32_t)board->i2c_address.value &&
		    !node_lists(node, "status", "disabled") && !displays_have_node(node))
			return node;
	return NULL;
}

bool clash_check_address(const struct board *board, const struct known_display *self)
{
	const struct node *device = clash_device(board);

	if (device) {
		print_line("%s: %s has the address 0x%02x already.", board->name, device->path,
			   board->i2c_address.value);
		print_line("  Take its overlay out and reboot, or use another address.");
		return false;
	}

	for_each_display(each) {
		if (each == self || !each->planned || !board_same_expander(each->planned, board))
			continue;

		print_line("%s: %s has its expander at the same address, 0x%02x.", board->name,
			   displays_title(each), board->i2c_address.value);
		clash_cure_display(each);
		print_line("  Or tie the address pins of one expander otherwise, and say so with i2c_address.");
		return false;
	}
	return true;
}

static void clash_mark_addresses(struct wish *wish, struct board *trial,
				 const struct known_display *leaving)
{
	for (int address = BOARD_FIRST_ADDRESS; address <= BOARD_LAST_ADDRESS; address++) {
		trial->i2c_address.value = address;
		wish->taken_addresses[address] = clash_device(trial) ||
						 displays_in_the_way(trial, leaving);

		for_each_display(each)
			if (each != leaving && board_same_expander(displays_board(each), trial))
				wish->taken_addresses[address] = true;
	}
}

void clash_mark_taken(struct wish *wish, const struct known_display *leaving)
{
	const struct users *users = users_table();
	struct board *trial = board_new("");

	if (firmware_config()->fault)
		complain("warning: %s, so some lines that are in use may be proposed",
			 firmware_config()->fault);

	for (const struct use *use = users->uses; use && use < users->uses + users->count; use++) {
		if (leaving && use->user->display == leaving)
			continue;
		if (!*use->controller && use->line < HEADER_GPIOS)
			wish->taken_gpios[use->line] = true;
	}

	trial->expander = USUAL_EXPANDER;
	bus_resolve(trial);
	clash_mark_addresses(wish, trial, leaving);
	for (const struct user *user = users->first; user; user = user->next) {
		struct clash clash;

		if (leaving && user->display == leaving)
			continue;

		clash = clash_find(trial, false, user);
		if (clash.lines)
			wish->bus_fault = format_text("%s uses %s", clash_name(user), clash.lines);
		free(clash.lines);
	}
	board_free(trial);
}
