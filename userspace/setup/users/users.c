// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one table of who has each line: the devices of the running tree and of that after the
 * next boot, the settings of config.txt, the displays, and the programs.
 *
 * Asking the kernel is not enough. The pin controllers of the Raspberry Pi let a line be
 * claimed as a GPIO while SPI or the like has it, and the last to set its function wins.
 */
#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/displays/bus.h"
#include "setup/displays/live.h"
#include "setup/firmware/firmware.h"
#include "setup/machine/machine.h"
#include "setup/tree/claims.h"
#include "setup/tree/device.h"
#include "setup/users/gpio.h"
#include "setup/users/users.h"

#define HEADER		""
#define UART_TXD	14
#define UART_RXD	15

static const char *users_path(const struct node *controller)
{
	return tree_is_header(controller) ? HEADER : controller->path;
}

const char *users_controller(const struct wire *wire)
{
	const struct node *node = wire->controller ?: live_controller(&wire->line);

	if (wire->line.place == PLACE_HEADER)
		return HEADER;
	return node ? users_path(node) : NULL;
}

/* A 74HC164 would spoil the lines of one display while it shifts for another. */
const char *users_chain(const struct board *board, const struct wire *wire)
{
	if (!signal_is_chain(wire->signal) || !board->expander_node || board->expander->ripples)
		return NULL;
	return board->expander_node->path;
}

static struct user *users_add(struct users *users, const struct user *user)
{
	struct user **last = &users->first;

	while (*last)
		last = &(*last)->next;
	*last = must(malloc(sizeof(**last)));
	**last = *user;

	return *last;
}

static void users_put(struct users *users, struct use use)
{
	users->uses = must(reallocarray(users->uses, users->count + 1, sizeof(use)));
	users->uses[users->count++] = use;
}

/* Whether a device has a line, now or also later */
static bool users_device_has(const struct users *users, const char *controller, unsigned int line)
{
	for (const struct use *use = users->uses; use && use < users->uses + users->count; use++)
		if (use->user->kind == USER_DEVICE && use->line == line &&
		    !strcmp(use->controller, controller))
			return true;
	return false;
}

static bool causes_are(const struct cause *a, const struct cause *b)
{
	for (; a && b; a = a->next, b = b->next)
		if (a->entry != b->entry || strcmp(a->parameter ?: "", b->parameter ?: "") != 0)
			return false;
	return a == b;
}

/* A node such as that of a button belongs to the device above it. */
static const struct node *users_device(const struct node *node)
{
	if (node_property(node, "compatible") || node_property(node, "gpio-hog"))
		return node;
	if (node->parent && node->parent->parent && node_property(node->parent, "compatible"))
		return node->parent;
	return node;
}

/* All that the same settings switch on is one user, and so is one device without any. */
static const struct user *users_for_node(struct users *users, const struct node *node)
{
	const struct node *planned = node_by_path(planned_tree(), node->path);
	struct user wanted = { USER_DEVICE, .node = users_device(node) };

	if (planned)
		wanted.causes = planned->causes;

	for (const struct user *user = users->first; user; user = user->next) {
		if (user->kind != USER_DEVICE || !causes_are(user->causes, wanted.causes))
			continue;
		if (wanted.causes || !strcmp(user->node->path, wanted.node->path))
			return user;
	}
	return users_add(users, &wanted);
}

static bool users_knows(const struct users *users, const struct use *wanted)
{
	for (const struct use *use = users->uses; use && use < users->uses + users->count; use++)
		if (use->user == wanted->user && use->line == wanted->line &&
		    !strcmp(use->controller, wanted->controller))
			return true;
	return false;
}

static void users_of_node(struct users *users, const struct node *node, bool later)
{
	struct claims claims = { 0 };

	if (!node_enabled(node) || tree_part(node))
		return;
	/* A chain's lines come in through its board. An expander on I2C may have some more. */
	if (displays_have_node(node) && !bus_is_node(node->parent))
		return;

	claims_of_node(&claims, node);
	for (const struct claim *claim = claims.lines; claim < claims.lines + claims.count;
	     claim++) {
		struct use use = {
			.controller = users_path(claim->controller),
			.line = claim->line,
			.bus = bus_is_node(node) ? node->path : NULL,
			.later = later,
			.held = !later,
		};

		/* A controller may set up pins itself, for a device that names them too. */
		if (node == claim->controller && users_device_has(users, use.controller, use.line))
			continue;

		use.user = users_for_node(users, node);
		if (!users_knows(users, &use))
			users_put(users, use);
	}
}

static void users_of_tree(struct users *users, const struct node *tree, bool later)
{
	for_each_node(node, tree)
		if (!node_property(node, "gpio-controller"))
			users_of_node(users, node, later);
	for_each_node(node, tree)
		if (node_property(node, "gpio-controller"))
			users_of_node(users, node, later);
}

static struct user *users_add_setting(struct users *users, const struct config_entry *entry)
{
	struct cause *cause = must(calloc(1, sizeof(*cause)));

	cause->entry = entry;
	return users_add(users, &(struct user) { USER_SETTING, entry->text, .causes = cause });
}

/* Such as gpio=5,17-21=op,dh. People also hold their own display's strobes high so. */
static void users_of_gpio_setting(struct users *users, const struct config_entry *entry)
{
	const char *list = config_txt_value(entry, "gpio");
	struct user *user = users_add_setting(users, entry);

	user->doubt = "may be for another device on";
	while (isdigit((unsigned char)*list)) {
		char *end;
		unsigned long first = strtoul(list, &end, 10), last = first;

		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		for (; first <= last && first < HEADER_GPIOS; first++)
			users_put(users, (struct use) { user, HEADER, .line = first });
		list = end + strspn(end, ", ");
	}
}

/* The firmware gives the UART its pins itself, so only the running tree shows them. */
static void users_of_uart_setting(struct users *users, const struct config_entry *entry)
{
	struct user *user;

	if (strcmp(config_txt_value(entry, "enable_uart"), "1") != 0 ||
	    users_device_has(users, HEADER, UART_TXD))
		return;

	user = users_add_setting(users, entry);
	if (tree_is_pi5())
		user->doubt = "has the firmware take, unless a debug cable is attached,";
	users_put(users, (struct use) { user, HEADER, UART_TXD, .later = true });
	users_put(users, (struct use) { user, HEADER, UART_RXD, .later = true });
}

static void users_of_settings(struct users *users)
{
	const struct config_txt *config = firmware_config();
	const struct config_entry *uart = NULL;

	for_each_entry(entry, config) {
		if (config_txt_value(entry, "gpio"))
			users_of_gpio_setting(users, entry);
		if (config_txt_value(entry, "enable_uart"))
			uart = entry;
	}
	if (uart)
		users_of_uart_setting(users, uart);
}

static void users_of_board(struct users *users, const struct user *user, const struct board *board)
{
	struct use use = { user, .running = board == user->display->running };
	struct claims bus = { 0 };

	for_each_wire(wire, board) {
		use.controller = users_controller(wire);
		use.line = wire->line.number;
		use.bus = users_chain(board, wire);
		use.held = use.running && user->display->bound;
		if (use.running && signal_is_chain(wire->signal))
			use.held = device_is_bound(board->expander_node);
		if (use.controller)
			users_put(users, use);
	}

	use.held = false;
	use.bus = bus_lines(board, &bus);
	for (int i = 0; i < bus.count; i++) {
		use.controller = bus.lines[i].controller ? users_path(bus.lines[i].controller) :
							   HEADER;
		use.line = bus.lines[i].line;
		users_put(users, use);
	}
}

static void users_of_displays(struct users *users)
{
	for_each_display(each) {
		struct user *user = users_add(users,
					      &(struct user) { USER_DISPLAY, .display = each });

		if (each->planned)
			users_of_board(users, user, each->planned);
		if (each->running)
			users_of_board(users, user, each->running);
	}
}

/* Whether the kernel holds a line for a user that is in the table */
static bool users_explain(const struct users *users, const char *controller, unsigned int line)
{
	for (const struct use *use = users->uses; use && use < users->uses + users->count; use++)
		if (use->held && use->line == line && !strcmp(use->controller, controller))
			return true;
	return false;
}

static const struct user *users_for_holder(struct users *users, const char *label,
					   struct holder holder)
{
	for (const struct user *user = users->first; user; user = user->next)
		if (user->kind == USER_HOLDER && user->holder.pid == holder.pid &&
		    (holder.certain || !strcmp(user->name, label)))
			return user;
	return users_add(users, &(struct user) { USER_HOLDER, label, .holder = holder });
}

static void users_of_chip(struct users *users, const char *chip, const char *controller)
{
	unsigned int count;
	char **labels = gpio_consumers(chip, &count);

	for (unsigned int line = 0; line < count; line++) {
		struct use use = { .controller = controller, .line = line };

		if (!labels[line] || users_explain(users, controller, line))
			continue;

		use.user = users_for_holder(users, labels[line], holder_find(chip, line));
		users_put(users, use);
	}
	free(labels);
}

static void users_of_chips(struct users *users)
{
	glob_t found = { 0 };

	glob("/sys/bus/gpio/devices/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const struct node *node = device_node(found.gl_pathv[i], "of_node");

		if (node)
			users_of_chip(users, basename(found.gl_pathv[i]), users_path(node));
	}
	globfree(&found);
}

const struct users *users_table(void)
{
	if (machine.users)
		return machine.users;

	machine.users = must(calloc(1, sizeof(*machine.users)));
	users_of_tree(machine.users, tree_running(), false);
	users_of_tree(machine.users, planned_tree(), true);
	users_of_settings(machine.users);
	users_of_displays(machine.users);
	users_of_chips(machine.users);

	return machine.users;
}
