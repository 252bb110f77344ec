// SPDX-License-Identifier: GPL-2.0-only
/*
 * The four-digit parts, from the datasheets of the HDLx-2416, the HPDL-1414 and
 * 2416, and the Siemens DL2416T, DL3416 and DL-1414. The chip enables are one
 * pin here, and CLR is SIM_RST. A pin that a part lacks is on no net.
 */
#include <linux/bitfield.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"
#include "net.h"
#include "record.h"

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

/* The Siemens datasheets rate the current of lit cursors for this long. */
#define CURSOR_NS	(60ULL * NSEC_PER_SEC)

/* Nanoseconds. Setup times of the address and CE count to the fall of WR. */
struct sim_2416_times {
	u32 address_setup, address_hold;
	u32 ce_setup, ce_hold;
	u32 data_setup, data_hold;
	u32 write;
	u32 clear, clear_disable;
};

/**
 * struct sim_2416_traits - what sets a four-digit part apart
 * @times: its minimum times
 * @control: it has a control register, and blanking for each digit
 * @low_power: its brightest code gives only 27 %
 * @clears_cursors: CLR clears the cursor memory too
 * @clears_when_lit: CLR works only while BL is high
 * @rated_cursor: a cursor may be lit for %CURSOR_NS at most
 */
struct sim_2416_traits {
	struct sim_2416_times times;
	bool control;
	bool low_power;
	bool clears_cursors;
	bool clears_when_lit;
	bool rated_cursor;
};

/* The datasheet gives only the control register a state at power-up. */
static void sim_2416_power_up(struct sim_module *module)
{
	sim_junk(module->junk, module->chars, 4, 0x7f);
	sim_junk(module->junk, module->cursor, 4, 1);
	sim_junk(module->junk, module->unblank, 4, module->part->traits->control);
}

static void sim_2416_store(struct sim_module *module, u32 pins, u64 now)
{
	unsigned int digit = 3 - FIELD_GET(A0_A1, pins);
	u8 data = pins & 0x7f;

	sim_took_write(module, pins, now);
	if (sim_low(pins, CLR))
		return;

	if (!sim_low(pins, CU)) {
		module->chars[digit] = data;
		module->written |= BIT(digit);
		return;
	}

	module->cursor[digit] = data & DATA_CURSOR;
	if (module->part->traits->control) {
		module->unblank[digit] = !!(data & DATA_DBD);
		module->control = data & (DATA_MB | DATA_INTENSITY | DATA_EFD);
	}
}

static void sim_2416_clear(struct sim_module *module, u32 before, u64 now)
{
	const struct sim_2416_traits *traits = module->part->traits;
	u32 pins = module->pins;

	if (sim_began(before, pins, CLR) ||
	    (traits->clears_when_lit && sim_low(pins, CLR) && sim_low(before, BL)))
		module->at.reset_start = now;
	if (!sim_ended(before, pins, CLR))
		return;

	if (traits->clears_when_lit && sim_low(before, BL))
		module->at.reset_start = now;
	sim_require(module, "reset-pulse", module->at.reset_start, now, traits->times.clear);

	memset(module->chars, ' ', 4);
	memset(module->unblank, 0, 4);
	module->control = 0;
	if (traits->clears_cursors)
		memset(module->cursor, 0, 4);
	module->at.reset_end = now;
	module->record->count.resets++;
}

static void sim_2416_advance(struct sim_module *module, u64 now)
{
	if (module->at.cursor_start && now - module->at.cursor_start > CURSOR_NS) {
		sim_broken(module, "cursor-time", now);
		module->at.cursor_start = now;
	}
}

/* BL does not count as a rest, since a PWM moves it all the time. */
static void sim_2416_time_cursor(struct sim_module *module, u64 now)
{
	if (!module->part->traits->rated_cursor || sim_low(module->pins, BIT(SIM_CUE)) ||
	    !memchr_inv(module->cursor, 0, 4))
		module->at.cursor_start = 0;
	else if (!module->at.cursor_start)
		module->at.cursor_start = now;
}

static void sim_2416_edge(struct sim_module *module, u32 before, u64 now)
{
	const struct sim_2416_times *times = &module->part->traits->times;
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
	sim_2416_time_cursor(module, now);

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
	const struct sim_part *part = module->part;
	bool extended = !(module->control & DATA_EFD);
	u8 control = extended ? module->control : 0;
	unsigned int intensity = FIELD_GET(DATA_INTENSITY, control);
	struct sim_cell cell = {
		.glyph = part->rom(module->chars[digit]),
		.percent = part->traits->low_power && !intensity ? 27 : percents[intensity],
	};

	if (module->cursor[digit] && module->pins & BIT(SIM_CUE)) {
		cell.glyph.unicode = 0x2588;
		memset(cell.glyph.rows, 0x1f, SIM_ROWS);
		if (part->traits->control)
			cell.percent = (cell.percent + 1) / 2;
	}

	if ((sim_low(module->pins, BL) || control & DATA_MB) &&
	    !(extended && module->unblank[digit]))
		cell.percent = 0;
	return cell;
}

static const struct sim_model sim_model_2416 = {
	.digits = 4,
	.power_up = sim_2416_power_up,
	.edge = sim_2416_edge,
	.advance = sim_2416_advance,
	.look = sim_2416_look,
};

#define HDLX_TIMES	{ 10, 40, 0, 0, 50, 40, 75, 10000, 1000 }

static const struct sim_2416_traits hdlx = { HDLX_TIMES, .control = true, .clears_cursors = true };
static const struct sim_2416_traits hdlu = {
	HDLX_TIMES, .control = true, .clears_cursors = true, .low_power = true,
};

static const struct sim_2416_traits hpdl = {
	{ 20, 50, 20, 50, 80, 50, 130, 4000000, 0 }, .clears_when_lit = true,
};

static const struct sim_2416_traits dl2416t = {
	{ 10, 40, 0, 0, 50, 40, 90, 1000, 1000 }, .clears_cursors = true, .rated_cursor = true,
};

/*
 * The DL3416's datasheet contradicts itself on CLR, and this takes the harder
 * reading. The 5x7 parts are assumed to be the same, for want of a datasheet.
 */
static const struct sim_2416_traits dl3416 = {
	{ 10, 40, 0, 0, 50, 40, 90, 15000000, 1000 }, .rated_cursor = true,
};

/* The times are the DL-1414's. A DL-2416 without the T is assumed to be as slow. */
static const struct sim_2416_traits dl1414 = {
	{ 125, 100, 0, 0, 300, 100, 375, 15000000, 1000 }, .rated_cursor = true,
};

const struct sim_part sim_2416_parts[] = {
	{ "hdlo-2416", &sim_model_2416, sim_rom_hdlx, &hdlx },
	{ "hdlu-2416", &sim_model_2416, sim_rom_hdlx, &hdlu },
	{ "hpdl-1414", &sim_model_2416, sim_rom_hpdl, &hpdl },
	{ "hpdl-2416", &sim_model_2416, sim_rom_hpdl, &hpdl },
	{ "dl1414", &sim_model_2416, sim_rom_hpdl, &dl1414 },
	{ "dl2416", &sim_model_2416, sim_rom_hpdl, &dl1414 },
	{ "dl2416t", &sim_model_2416, sim_rom_hpdl, &dl2416t },
	{ "dl3416", &sim_model_2416, sim_rom_hpdl, &dl3416 },
	{ "dlr1414", &sim_model_2416, sim_rom_hdlx, &dl3416 },
	{ "dlr2416", &sim_model_2416, sim_rom_hdlx, &dl3416 },
	{ "slr2016", &sim_model_2416, sim_rom_hdlx, &dl3416 },
	{ }
};
