/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/types.h>

#include "expander.h"
#include "model.h"
#include "net.h"
#include "record.h"

#define SIM_MAX_MODULES		64
#define SIM_MAX_EXPANDERS	2
#define SIM_MAX_SELECT		6

/* In place of a net: the pin is tied off. */
#define SIM_TIED		(-1)

/**
 * struct sim_decoder - a 74HC138 of any width, without delay
 * @select: the nets on its inputs
 * @width: how many there are; 0 if the board has no decoder
 * @enable: the net on its active-low enable, or %SIM_TIED
 * @first_net: the net on its first output
 */
struct sim_decoder {
	int select[SIM_MAX_SELECT];
	unsigned int width;
	int enable;
	u32 first_net;
};

/**
 * struct sim_board - modules of one part, and the chips that drive them
 * @node: in the list of boards
 * @part: what the modules are
 * @count: how many there are
 * @per_row: how many make a row
 * @clock_hz: their clock
 * @shared: the net on each pin that all modules share
 * @strobes: the nets on WR and CE of each module
 * @wired: all those nets, each once
 * @wired_count: how many that makes
 * @levels: the last level seen on each net
 * @host_drove: the host was last seen driving the data lines
 * @clashed: and so was a module, or two were
 * @decoder: its decoder
 * @expanders: its expanders
 * @expander_count: how many
 * @unplugged: they do not answer
 * @nak_in: if not 0, the I2C byte this many from now is refused
 * @junk: the source of what memories hold at power-up
 * @sampled: the levels that the last script asked for
 * @last_write: when a module last took a write
 * @debugfs: its folder
 * @modules: its modules
 * @record: what has happened
 */
struct sim_board {
	struct list_head node;
	const struct sim_part *part;
	u32 count;
	u32 per_row;
	u32 clock_hz;

	int shared[SIM_WR];
	int strobes[SIM_PINS - SIM_WR][SIM_MAX_MODULES];
	u16 wired[SIM_NETS];
	unsigned int wired_count;
	u8 levels[SIM_NETS];
	bool host_drove;
	bool clashed;

	struct sim_decoder decoder;
	struct sim_expander expanders[SIM_MAX_EXPANDERS];
	unsigned int expander_count;
	bool unplugged;
	unsigned int nak_in;

	struct rnd_state junk;
	char sampled[65];
	u64 last_write;
	struct dentry *debugfs;

	struct sim_module modules[SIM_MAX_MODULES];
	struct sim_record record;
};

extern const char * const sim_pin_names[SIM_PINS];
extern struct dentry *sim_debugfs;
extern const struct file_operations sim_command_fops;

extern struct platform_driver sim_board_driver;
extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_i2c_driver;
extern struct platform_driver sim_spi_driver;

void sim_view_create(struct sim_board *board, const char *name);

/* With the lock held */
void sim_board_add(struct sim_board *board);
void sim_board_remove(struct sim_board *board);
void sim_board_advance(struct sim_board *board);
void sim_module_power_up(struct sim_module *module);
void sim_junk(struct sim_board *board, u8 *bytes, size_t count, u8 mask);
void sim_settle(void);
bool sim_sample(unsigned int net);
void sim_set(unsigned int net, enum sim_drive drive);
struct sim_expander *sim_find_expander(bool spi, unsigned int address);

static inline int sim_board_net(const struct sim_board *board, unsigned int module,
				enum sim_pin pin)
{
	return pin < SIM_WR ? board->shared[pin] : board->strobes[pin - SIM_WR][module];
}

#endif
