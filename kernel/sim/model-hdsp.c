// SPDX-License-Identifier: GPL-2.0-only
/*
 * The eight-digit parts, from the Avago datasheets of the HDSP-210x, 211x and
 * 250x and of the HDSP-253x.
 */
#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"
#include "net.h"
#include "record.h"

/* Nanoseconds, named as in the table of AC timing */
#define T_ACC_WRITE	210
#define T_ACC_READ	230
#define T_ACS		10
#define T_ACH		20
#define T_CE_WRITE	140
#define T_CE_READ	160
#define T_CER		60
#define T_W		100
#define T_WSU		50
#define T_WH		20
#define T_R		160
#define T_RD		75
#define T_RC		300

#define CE		BIT(SIM_CE)
#define WR		BIT(SIM_WR)
#define RD		BIT(SIM_RD)
#define RST		BIT(SIM_RST)
#define FL		BIT(SIM_FL)

#define WORD_CLEAR	BIT(7)
#define WORD_TEST	BIT(6)
#define WORD_RESULT	BIT(5)
#define WORD_BLINK	BIT(4)
#define WORD_FLASH	BIT(3)
#define WORD_BRIGHTNESS	GENMASK(2, 0)

/* The rating is for continuous use, so a moment above it is no fault. */
#define RATED_DOTS	160
#define OVERLOAD_NS	(100 * NSEC_PER_MSEC)

static const u8 percents[] = { 100, 80, 53, 40, 27, 20, 13, 0 };

static u64 sim_clocks(const struct sim_module *module, u64 clocks)
{
	return div_u64(clocks * NSEC_PER_SEC, module->clock_hz);
}

static void sim_hdsp_busy(struct sim_module *module, u64 clocks, u64 now)
{
	module->at.busy_start = now;
	module->busy_ns = sim_clocks(module, clocks);
}

static void sim_hdsp_power_up(struct sim_module *module)
{
	sim_junk(module->junk, module->chars, sizeof(module->chars), 0xff);
	sim_junk(module->junk, module->flash, sizeof(module->flash), 1);
	sim_junk(module->junk, &module->control, 1, WORD_TEST - 1);
	sim_junk(module->junk, &module->udc_address, 1, 0x0f);
	sim_junk(module->junk, (u8 *)module->udc, sizeof(module->udc), 0x1f);
}

static struct sim_glyph sim_hdsp_glyph(const struct sim_module *module, u8 code)
{
	struct sim_glyph glyph = { .unicode = 0xf080 + (code & 0x0f) };

	if (code < 0x80)
		return module->part->rom(code);

	memcpy(glyph.rows, module->udc[code & 0x0f], SIM_ROWS);
	return glyph;
}

static void sim_hdsp_weigh(struct sim_module *module, u64 now)
{
	unsigned int dots = 0;

	for (unsigned int digit = 0; digit < 8; digit++) {
		struct sim_glyph glyph = sim_hdsp_glyph(module, module->chars[digit]);

		for (unsigned int row = 0; row < SIM_ROWS; row++)
			dots += hweight8(glyph.rows[row]);
	}

	if (module->testing ||
	    dots * percents[module->control & WORD_BRIGHTNESS] <= RATED_DOTS * 100)
		module->at.overload_start = 0;
	else if (!module->at.overload_start)
		module->at.overload_start = now;
}

static void sim_hdsp_blank(struct sim_module *module, bool flash)
{
	memset(module->chars, ' ', sizeof(module->chars));
	memset(module->flash, flash, sizeof(module->flash));
	module->at.overload_start = 0;
}

static void sim_hdsp_advance(struct sim_module *module, u64 now)
{
	if (module->at.overload_start && now - module->at.overload_start > OVERLOAD_NS) {
		sim_broken(module, "overload", module->at.overload_start + OVERLOAD_NS);
		module->at.overload_start = 0;
	}

	if (module->testing && now - module->at.busy_start >= module->busy_ns) {
		module->testing = false;
		sim_hdsp_blank(module, false);
		module->control = module->bad_rom ? 0 : WORD_RESULT;
		module->udc_address = 0x0f;
	}
}

/* Return the memory that the pins address, or NULL, and which of its bits exist. */
static u8 *sim_hdsp_memory(struct sim_module *module, u32 pins, u8 *mask)
{
	unsigned int address = FIELD_GET(SIM_ADDRESS, pins), low = address & 7;

	*mask = 0xff;
	if (sim_low(pins, FL)) {
		*mask = 0x01;
		return &module->flash[low];
	}

	switch (address >> 3) {
	case 0:
		*mask = 0x0f;
		return &module->udc_address;
	case 1:
		*mask = 0x1f;
		return low < SIM_ROWS ? &module->udc[module->udc_address][low] : NULL;
	case 2:
		return &module->control;
	default:
		return &module->chars[low];
	}
}

static void sim_hdsp_control(struct sim_module *module, u8 word, u64 now)
{
	module->control = (word & ~(WORD_CLEAR | WORD_RESULT)) | (module->control & WORD_RESULT);

	if (word & WORD_TEST) {
		module->testing = true;
		sim_hdsp_busy(module, 262144, now);
	} else if (word & WORD_CLEAR) {
		sim_hdsp_blank(module, module->part->clear_sets_flash);
		sim_hdsp_busy(module, 3, now);
	}
}

static void sim_hdsp_store(struct sim_module *module, u32 pins, u64 now)
{
	unsigned int digit = FIELD_GET(SIM_ADDRESS, pins) & 7;
	u8 mask, *memory = sim_hdsp_memory(module, pins, &mask);
	u8 data = FIELD_GET(SIM_DATA, pins) & mask;

	sim_took_write(module, pins, now);
	if (!memory || sim_low(pins, RST) ||
	    sim_sooner(module->at.busy_start, now, module->busy_ns))
		return;

	if (mask == 0x1f && *memory != data)
		for (unsigned int i = 0; i < 8; i++)
			if ((module->chars[i] & 0x8f) == (0x80 | module->udc_address))
				module->record->count.udc_changes_in_view++;

	if (memory == &module->control)
		sim_hdsp_control(module, data, now);
	else
		*memory = data;
	if (memory == &module->chars[digit])
		module->written |= BIT(digit);
	sim_hdsp_weigh(module, now);
}

static void sim_hdsp_end_cycle(struct sim_module *module, u32 before, u64 now)
{
	struct sim_times *at = &module->at;
	u32 pins = module->pins;

	if (sim_ended(before, pins, CE | WR)) {
		sim_require(module, "write-pulse", at->wr_fall, now, T_W);
		sim_require(module, "ce-setup", at->ce_fall, now, T_CE_WRITE);
		sim_require(module, "data-setup", at->data, now, T_WSU);
		at->write_end = now;
		sim_hdsp_store(module, before, now);
	}

	if (sim_ended(before, pins, CE | RD)) {
		sim_require(module, "read-pulse", at->rd_fall, now, T_R);
		sim_require(module, "ce-setup", at->ce_fall, now, T_CE_READ);
		at->read_end = at->read_start ? now : 0;
		module->output = -1;
	}

	if (sim_ended(before, pins, CE)) {
		sim_require(module, "ce-pulse", at->ce_fall, now,
			    module->was_read ? T_CE_READ : T_CE_WRITE);
		if (sim_low(pins, WR) || sim_low(pins, RD))
			sim_broken(module, "ce-hold", now);
		at->ce_rise = now;
	}
}

static void sim_hdsp_lines(struct sim_module *module, u32 before, u64 now)
{
	u32 changed = before ^ module->pins;

	if (changed & (SIM_ADDRESS | FL)) {
		if (sim_low(before | module->pins, CE))
			sim_broken(module, "address-under-ce", now);
		sim_require(module, "address-hold", module->at.ce_rise, now, T_ACH);
		module->at.address = now;
	}

	if (changed & SIM_DATA) {
		sim_require(module, "data-hold", module->at.write_end, now, T_WH);
		module->at.data = now;
	}
}

static void sim_hdsp_begin_cycle(struct sim_module *module, u32 before, u64 now)
{
	struct sim_times *at = &module->at;
	u32 pins = module->pins;

	if (sim_began(before, pins, CE)) {
		sim_require(module, "address-setup", at->address, now, T_ACS);
		sim_require(module, "ce-recovery", at->ce_rise, now, T_CER);
		sim_require(module, "access-time", at->ce_fall, now,
			    module->was_read ? T_ACC_READ : T_ACC_WRITE);
		sim_require(module, "busy", at->busy_start, now, module->busy_ns);
		at->ce_fall = now;
		module->was_read = false;
	}
	if (sim_began(before, pins, WR))
		at->wr_fall = now;
	if (sim_began(before, pins, RD))
		at->rd_fall = now;
	if (sim_began(before, pins, CE | WR | RD))
		sim_broken(module, "read-and-write", now);

	if (sim_began(before, pins, CE | RD)) {
		u8 mask, *memory = sim_hdsp_memory(module, pins, &mask);

		module->output = memory ? *memory : 0;
		module->was_read = true;
		module->record->count.reads++;
		at->read_start = now;
	}
}

static void sim_hdsp_reset(struct sim_module *module, u32 before, u64 now)
{
	if (sim_began(before, module->pins, RST | CE))
		sim_broken(module, "reset-with-ce", now);

	if (sim_began(before, module->pins, RST)) {
		if (module->testing)
			sim_require(module, "busy", module->at.busy_start, now, module->busy_ns);
		module->at.reset_start = now;
	}

	if (sim_ended(before, module->pins, RST)) {
		sim_require(module, "reset-pulse", module->at.reset_start, now, T_RC);
		sim_hdsp_blank(module, false);
		module->control = 0;
		module->testing = false;
		module->at.reset_end = now;
		module->record->count.resets++;
		sim_hdsp_busy(module, 3, now);
	}
}

static void sim_hdsp_edge(struct sim_module *module, u32 before, u64 now)
{
	sim_hdsp_end_cycle(module, before, now);
	sim_hdsp_lines(module, before, now);
	sim_hdsp_reset(module, before, now);
	sim_hdsp_begin_cycle(module, before, now);
}

static void sim_hdsp_sampled(struct sim_module *module, u64 now)
{
	sim_require(module, "read-early", module->at.read_start, now, T_RD);
}

static struct sim_cell sim_hdsp_look(const struct sim_module *module, unsigned int digit, u64 now)
{
	struct sim_cell cell = {
		.glyph = sim_hdsp_glyph(module, module->chars[digit]),
		.percent = percents[module->control & WORD_BRIGHTNESS],
	};
	bool flashes = module->control & WORD_BLINK ||
		       (module->control & WORD_FLASH && module->flash[digit]);

	if (module->testing) {
		bool second = now - module->at.busy_start > module->busy_ns / 2;

		/* That the test heeds the brightness bits is assumed: no datasheet says. */
		cell.glyph.unicode = 0x2592;
		for (unsigned int row = 0; row < SIM_ROWS; row++)
			cell.glyph.rows[row] = (row + second) % 2 ? 0x0a : 0x15;
	} else if (flashes &&
		   div64_u64(now - module->at.reset_end, sim_clocks(module, 14336)) & 1) {
		cell.percent = 0;
	}
	return cell;
}

static const struct sim_model sim_model_hdsp = {
	.digits = 8,
	.pulled_up = RST | WR | RD | CE | FL,
	.power_up = sim_hdsp_power_up,
	.edge = sim_hdsp_edge,
	.advance = sim_hdsp_advance,
	.sampled = sim_hdsp_sampled,
	.look = sim_hdsp_look,
};

const struct sim_part sim_hdsp_parts[] = {
	{ "hdsp-2112", &sim_model_hdsp, sim_rom_211x },
	{ "hdsp-2122", &sim_model_hdsp, sim_rom_212x },
	{ "hdsp-2532", &sim_model_hdsp, sim_rom_211x, .clear_sets_flash = true },
	{ }
};
