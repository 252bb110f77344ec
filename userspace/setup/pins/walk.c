// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl pins --walk: one signal at a time, for a multimeter.
 *
 * With RD and CE low, the part drives 5 V into the data lines. So RD's line is the first to go
 * high, and never goes low; and since its wire may be wrong, CE falls only once a person has
 * measured that pin, and has said that it is high.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/report.h"
#include "setup/fit/clash.h"
#include "setup/picture/circuit.h"
#include "setup/pins/walk.h"
#include "setup/talk/ask.h"
#include "setup/tree/device.h"
#include "setup/users/gpio.h"

/**
 * struct walk - the lines, once they are taken
 * @board: what they are
 * @outputs: the GPIO line of each wire
 * @fd: or else the I2C bus of the display's own expander, which has no GPIO driver
 * @levels: its pins
 * @inputs: those that are not driven yet
 */
struct walk {
	const struct board *board;
	struct gpio_output **outputs;
	int fd;
	unsigned int levels;
	unsigned int inputs;
};

static void walk_send(const struct walk *walk, int size, unsigned int first, unsigned int rest)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, (__u8)first, size, &data };

	if (size == I2C_SMBUS_BYTE_DATA)
		data.byte = (__u8)rest;
	else
		data.word = (__u16)rest;
	if (ioctl(walk->fd, I2C_SMBUS, &transfer))
		die("the expander does not answer (%s); run hdspctl doctor", strerror(errno));
}

static void walk_open_expander(struct walk *walk, const char *device)
{
	const struct expander *expander = walk->board->expander;
	const char *id = basename(device);
	char *path = format_text("/dev/i2c-%d", atoi(id));

	walk->fd = open(path, O_RDWR | O_CLOEXEC);
	if (walk->fd < 0 || ioctl(walk->fd, I2C_SLAVE, strtol(id + strcspn(id, "-") + 1, NULL, 16)))
		die("cannot use %s (%s); type sudo modprobe i2c-dev, and use sudo", path,
		    strerror(errno));
	free(path);

	walk->levels = 0xffff;
	walk->inputs = 0xffff & ~expander->output_only;
	for (const int *each = expander->registers.reset; *each != EXPANDER_NO_REGISTER; each++)
		walk_send(walk, I2C_SMBUS_BYTE_DATA, *each, 0);
}

static void walk_set_expander(struct walk *walk, unsigned int pin, bool high)
{
	const struct expander_registers *registers = &walk->board->expander->registers;
	unsigned int mask = 1U << pin;

	walk->levels = high ? walk->levels | mask : walk->levels & ~mask;
	walk->inputs &= ~mask;
	if (registers->output == EXPANDER_NO_REGISTER) {
		walk_send(walk, I2C_SMBUS_BYTE_DATA, walk->levels, walk->levels >> 8);
	} else {
		walk_send(walk, I2C_SMBUS_WORD_DATA, registers->output, walk->levels);
		walk_send(walk, I2C_SMBUS_WORD_DATA, registers->input, walk->inputs);
	}
}

static void walk_set(struct walk *walk, int index, bool high)
{
	const struct wire *wire = &walk->board->wires[index];
	struct gpio_output **output = &walk->outputs[index];

	if (board_owns_expander(walk->board)) {
		walk_set_expander(walk, wire->line.number, high);
		return;
	}

	if (!wire->chip)
		die("%s has no driver; run hdspctl doctor", wire->controller->path);
	if (!*output)
		*output = gpio_output(wire->chip, wire->line.number, high);
	if (!*output || !gpio_set(*output, high))
		die("cannot drive %s line %u (%s); %s", wire->chip, wire->line.number,
		    strerror(errno), errno == EACCES ? "use sudo" : "run hdspctl doctor");
}

static bool walk_idle_high(const struct wire *wire)
{
	return signals[wire->signal].active_low != wire->inverted;
}

/* End the program unless the lines may be driven. */
static void walk_require(const struct known_display *display, const char *device)
{
	const struct board *board = display->running;

	if (!clash_check(board, display, NULL))
		die("no line was driven");
	if (display->bound)
		die("the driver has the lines; type: echo %s | sudo tee %s/driver/unbind && sudo hdspctl -d %s pins --walk",
		    basename(device), device, board->name);
	if (board_owns_expander(board) && (!device || board_uses(board, PLACE_UNKNOWN)))
		die("%s cannot reach its expander's pins; run hdspctl doctor", board->name);
}

static void walk_introduce(const struct board *board, int delay_ms)
{
	print_line("Measure at the part, against its ground. Only the named pin may differ from rest.");
	print_line("At rest, data, address, SEL and CUE are low, and the other pins that have a line are high.");
	if (!board->mistakes && !board->beyond) {
		struct circuit *circuit = circuit_make(board);

		circuit_print_modules(circuit);
		circuit_free(circuit);
	}
	if (delay_ms < 0)
		print_line("Press Enter for each next signal.");
}

/* Return whether CE may fall. If RD turns out to be low, end the program. */
static bool walk_check_rd(const struct board *board, int delay_ms)
{
	int pin = part_pin(board->part, SIGNAL_RD, 0);

	if (!pin)
		return true;

	print_line("RD, pin %d, has to be high. If it is not, unplug the Pi now, or the part may drive 5 V into the data lines.",
		   pin);
	if (delay_ms >= 0 || !isatty(STDIN_FILENO))
		return false;
	if (!ask_yes("Have you measured it on each module, and is it high?", false))
		die("the walk needs RD to be high; unplug the Pi, and check the wire at pin %d",
		    pin);
	return true;
}

/* Whether the step for a wire lowers the CE of a module */
static bool walk_lowers_ce(const struct board *board, const struct wire *wire)
{
	return wire->signal == SIGNAL_CE || (wire->signal == SIGNAL_WR && board->joined);
}

static void walk_leave_out(const struct board *board, const struct wire *wire)
{
	char *name = wire_name(board, wire);

	print_line("%s is left out, since nobody has confirmed that RD is high. For that, run this on a terminal, without --delay.",
		   name);
	free(name);
}

static void walk_step(struct walk *walk, int index, int delay_ms)
{
	const struct board *board = walk->board;
	const struct wire *wire = &board->wires[index];
	char *name = wire_name(board, wire), *line = wire_line(board, wire);
	char *pin = wire_target(board, wire);

	walk_set(walk, index, !walk_idle_high(wire));
	print_line("%s, %s, from %s: %s", name, pin, line,
		   signals[wire->signal].active_low ? "low" : "high");
	if (wire->signal == SIGNAL_WR && board->joined && !board_has_decoder(board))
		print_line("  CE, pin %d, is joined to it: low",
			   part_pin(board->part, SIGNAL_CE, 0));
	await_step(delay_ms);
	walk_set(walk, index, walk_idle_high(wire));
	sleep_ms(1);

	free(pin);
	free(line);
	free(name);
}

void walk_lines(const struct known_display *display, int delay_ms)
{
	const struct board *board = display->running;
	const char *device = device_of(board->node);
	struct walk walk = {
		.board = board,
		.outputs = must(calloc(board->count, sizeof(*walk.outputs))),
	};
	bool ce_may_fall;
	int count = 0;

	walk_require(display, device);
	if (device)
		print_line("Afterwards, to start the display again, type: %s",
			   device_start_command(board));
	if (board_owns_expander(board))
		walk_open_expander(&walk, device);

	/*
	 * Leave out the lines that drive a chain of shift registers, which come last. They are
	 * needed to set its outputs, and so are tested along with those.
	 */
	while (count < board->count && !signal_is_chain(board->wires[count].signal))
		count++;

	for (int i = 0; i < count; i++) {
		walk_set(&walk, i, walk_idle_high(&board->wires[i]));
		sleep_ms(1);
	}

	walk_introduce(board, delay_ms);
	ce_may_fall = walk_check_rd(board, delay_ms);
	for (int i = 0; i < count; i++) {
		const struct wire *wire = &board->wires[i];

		if (walk_lowers_ce(board, wire) && !ce_may_fall)
			walk_leave_out(board, wire);
		else if (wire->signal != SIGNAL_RD)
			walk_step(&walk, i, delay_ms);
	}

	if (board_on_chain(board))
		print_line("If none has followed, check SER and the clocks of the shift registers.");
	free(walk.outputs);
}
