/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "rom.h"

struct rnd_state;
struct sim_2416_traits;
struct sim_module;
struct sim_record;

/* The levels on a module's pins are a u32, a bit a pin, 1 for high. */
enum sim_pin {
	SIM_D0 = 0,
	SIM_A0 = 8,
	SIM_FL = 13,
	SIM_CU,
	SIM_CUE,
	SIM_BL,
	SIM_RST,
	SIM_RD,
	SIM_VDD,
	/* From here on, each module may have a net of its own. */
	SIM_WR,
	SIM_CE,
	SIM_PINS
};

#define SIM_DATA	GENMASK(7, 0)
#define SIM_ADDRESS	GENMASK(12, 8)

/**
 * struct sim_cell - what someone sees in one digit
 * @glyph: the dots, and the character that they make
 * @percent: how bright they are
 */
struct sim_cell {
	struct sim_glyph glyph;
	unsigned int percent;
};

/**
 * struct sim_model - how a family behaves
 * @digits: in a module
 * @pulled_up: the pins that it pulls up
 * @power_up: fill the memories as the supply comes on
 * @edge: some pins have changed
 * @advance: optional; catch up with the time
 * @sampled: optional; the host looks at the data lines
 * @look: return what a digit shows, counted from the left
 */
struct sim_model {
	unsigned int digits;
	u32 pulled_up;
	void (*power_up)(struct sim_module *module);
	void (*edge)(struct sim_module *module, u32 before, u64 now);
	void (*advance)(struct sim_module *module, u64 now);
	void (*sampled)(struct sim_module *module, u64 now);
	struct sim_cell (*look)(const struct sim_module *module, unsigned int digit, u64 now);
};

/**
 * struct sim_part - a part number; a list of them ends with one that has no name
 * @name: as in a board's "part" property
 * @model: its family
 * @rom: return the glyph for a code
 * @traits: for a four-digit part, its times and behaviour
 * @clear_sets_flash: the clear bit fills flash RAM with ones
 */
struct sim_part {
	const char *name;
	const struct sim_model *model;
	struct sim_glyph (*rom)(u8 code);
	const struct sim_2416_traits *traits;
	bool clear_sets_flash;
};

/* When each thing last happened, or 0 */
struct sim_times {
	u64 address;
	u64 data;
	u64 ce_fall;
	u64 ce_rise;
	u64 wr_fall;
	u64 rd_fall;
	u64 reset_start;
	u64 reset_end;
	u64 write_end;
	u64 read_start;
	u64 read_end;
	u64 busy_start;
	u64 overload_start;
	u64 cursor_start;
};

/**
 * struct sim_module - one package. Its memories are indexed by digit from the left.
 * @part: what it is
 * @clock_hz: its clock
 * @record: where its writes and broken rules are noted
 * @junk: the source of what its memories hold at power-up
 * @index: its place on the board
 * @pins: the levels on its pins
 * @output: what it drives on the data lines, or -1
 * @bad_rom: it fails its self test
 * @at: the times that the rules refer to
 * @busy_ns: how long it is busy from @at.busy_start
 * @testing: with its self test
 * @was_read: its last cycle was a read
 * @written: the digits that no longer hold what they powered up with, a bit each
 * @too_bright: one of those is brighter than the board's limit
 * @chars: character RAM
 * @flash: flash RAM
 * @cursor: the cursor bits of attribute RAM
 * @unblank: its Digit Blank Disable bits
 * @control: the control word, or the control register in its place in the data byte
 * @udc_address: the UDC address register
 * @udc: UDC RAM
 */
struct sim_module {
	const struct sim_part *part;
	u32 clock_hz;
	struct sim_record *record;
	struct rnd_state *junk;
	unsigned int index;
	u32 pins;
	int output;
	bool bad_rom;

	struct sim_times at;
	u64 busy_ns;
	bool testing;
	bool was_read;
	u8 written;
	bool too_bright;

	u8 chars[8];
	u8 flash[8];
	u8 cursor[8];
	u8 unblank[8];
	u8 control;
	u8 udc_address;
	u8 udc[16][SIM_ROWS];
};

extern const struct sim_part sim_hdsp_parts[];
extern const struct sim_part sim_2416_parts[];

void sim_junk(struct rnd_state *source, u8 *bytes, size_t count, u8 mask);
void sim_took_write(struct sim_module *module, u32 pins, u64 now);
void sim_broken(struct sim_module *module, const char *rule, u64 now);
void sim_require(struct sim_module *module, const char *rule, u64 since, u64 now, u64 ns);

/* Whether all of these pins are low */
static inline bool sim_low(u32 pins, u32 mask)
{
	return !(pins & mask);
}

/* Whether they have just come to be all low, or ceased to be */
static inline bool sim_began(u32 before, u32 pins, u32 mask)
{
	return !sim_low(before, mask) && sim_low(pins, mask);
}

static inline bool sim_ended(u32 before, u32 pins, u32 mask)
{
	return sim_began(pins, before, mask);
}

#endif
