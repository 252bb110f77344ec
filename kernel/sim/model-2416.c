// SPDX-License-Identifier: GPL-2.0-only
/*
 * The four-digit parts, from the datasheets of the HDLx-2416 and of the
 * HPDL-1414 and 2416. CE1 and CE2 are one pin here, and CLR is SIM_RST.
 */
#include <linux/bitfield.h>
#include <linux/string.h>

#include "board.h"

#define CE		BIT(SIM_CE)
#define WR		BIT(SIM_WR)
#define CU		BIT(SIM_CU)
#define CLR		BIT(SIM_RST)
#define BL		BIT(SIM_BL)
#define A0_A1		GENMASK(SIM_A0 + 1, SIM_A0)

#define DATA_CURSOR	BIT(0)
#define DATA_DBD	BIT(1)
#define DATA_MB		BIT(2)
#define DATA_INTENSITY	GENMASK(5, 3)
#define DATA_EFD	BIT(6)

/* Nanoseconds. Setup times of the address and CE count to the fall of WR. */
struct sim_2416_times {
	u32 address_setup, address_hold;
	u32 ce_setup, ce_hold;
	u32 data_setup, data_hold;
	u32 write;
	u32 clear, clear_disable;
};

static const struct sim_2416_times *sim_2416_times(const struct sim_module *module)
{
	static const struct sim_2416_times hdlx = { 10, 40, 0, 0, 50, 40, 75, 10000, 1000 };
	static const struct sim_2416_times hpdl = { 20, 50, 20, 50, 80, 50, 130, 4000000, 0 };

	return module->board->part->segments ? &hpdl : &hdlx;
}

/* The datasheet gives only the control register a state at power-up. */
static void sim_2416_power_up(struct sim_module *module)
{
	sim_junk(module->board, module->chars, 4, 0x7f);
	sim_junk(module->board, module->cursor, 4, 1);
	sim_junk(module->board, module->unblank, 4, !module->board->part->segments);
}

static void sim_2416_store(struct sim_module *module, u32 pins, u64 now)
{
	unsigned int digit = 3 - FIELD_GET(A0_A1, pins);
	u8 data = pins & 0x7f;

	sim_record_write(module, pins, now);
	if (sim_low(pins, CLR))
		return;

	if (!sim_low(pins, CU)) {
		module->chars[digit] = data;
		return;
	}

	module->cursor[digit] = data & DATA_CURSOR;
	if (!module->board->part->segments) {
		module->unblank[digit] = !!(data & DATA_DBD);
		module->control = data & (DATA_MB | DATA_INTENSITY | DATA_EFD);
	}
}

static void sim_2416_clear(struct sim_module *module, u32 before, u64 now)
{
	bool segments = module->board->part->segments;
	u32 pins = module->pins;

	/* An HPDL clears only while it is not blanked. */
	if (sim_began(before, pins, CLR) || (segments && sim_low(pins, CLR) && sim_low(before, BL)))
		module->at.reset_start = now;
	if (!sim_ended(before, pins, CLR))
		return;

	if (segments && sim_low(before, BL))
		module->at.reset_start = now;
	sim_require(module, "reset-pulse", module->at.reset_start, now,
		    sim_2416_times(module)->clear);

	memset(module->chars, ' ', 4);
	if (!segments) {
		memset(module->cursor, 0, 4);
		memset(module->unblank, 0, 4);
		module->control = 0;
	}
	module->at.reset_end = now;
	module->board->record.count.resets++;
}

static void sim_2416_edge(struct sim_module *module, u32 before, u64 now)
{
	const struct sim_2416_times *times = sim_2416_times(module);
	u32 pins = module->pins, changed = before ^ pins;
	struct sim_times *at = &module->at;

	if (sim_ended(before, pins, CE | WR)) {
		sim_require(module, "write-pulse", at->wr_fall, now, times->write);
		sim_require(module, "data-setup", at->data, now, times->data_setup);
		at->write_end = now;
		sim_2416_store(module, before, now);
	}

	if (sim_ended(before, pins, CE)) {
		if (sim_low(pins, WR))
			sim_broken(module, "ce-hold", now);
		else
			sim_require(module, "ce-hold", at->write_end, now, times->ce_hold);
	}

	if (changed & (A0_A1 | CU)) {
		if (sim_low(before | pins, CE | WR))
			sim_broken(module, "address-under-write", now);
		sim_require(module, "address-hold", at->write_end, now, times->address_hold);
		at->address = now;
	}

	if (changed & SIM_DATA) {
		sim_require(module, "data-hold", at->write_end, now, times->data_hold);
		at->data = now;
	}

	sim_2416_clear(module, before, now);

	if (sim_began(before, pins, CE))
		at->ce_fall = now;
	if (sim_began(before, pins, CE | WR)) {
		if (sim_low(before, WR))
			sim_broken(module, "ce-setup", now);
		else
			sim_require(module, "ce-setup", at->ce_fall, now, times->ce_setup);
		sim_require(module, "address-setup", at->address, now, times->address_setup);
		sim_require(module, "busy", sim_low(pins, CLR) ? now : at->reset_end, now,
			    times->clear_disable);
		at->wr_fall = now;
	}
}

static struct sim_cell sim_2416_look(const struct sim_module *module, unsigned int digit, u64 now)
{
	static const u8 percents[] = { 100, 60, 40, 27, 17, 10, 7, 3 };
	const struct sim_part *part = module->board->part;
	bool extended = !(module->control & DATA_EFD);
	u8 control = extended ? module->control : 0;
	unsigned int intensity = FIELD_GET(DATA_INTENSITY, control);
	struct sim_cell cell = {
		.glyph = part->rom(module->chars[digit]),
		.percent = part->low_power && !intensity ? 27 : percents[intensity],
	};

	if (module->cursor[digit] && module->pins & BIT(SIM_CUE)) {
		cell.glyph.unicode = 0x2588;
		memset(cell.glyph.rows, 0x1f, SIM_ROWS);
		if (!part->segments)
			cell.percent = (cell.percent + 1) / 2;
	}

	if ((sim_low(module->pins, BL) || control & DATA_MB) &&
	    !(extended && module->unblank[digit]))
		cell.percent = 0;
	return cell;
}

const struct sim_model sim_model_2416 = {
	.digits = 4,
	.power_up = sim_2416_power_up,
	.edge = sim_2416_edge,
	.look = sim_2416_look,
};
