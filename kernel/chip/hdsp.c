// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers of the eight-digit parts: HDSP-210x, 211x, 212x, 250x, 253x.
 *
 * Address lines that are not wired are tied high. So three of them reach the
 * characters, four the control word too, and all five the UDCs.
 *
 * The clear bit is never used: the datasheets disagree on what it does.
 */
#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "bus/bus.h"
#include "charset/rom.h"
#include "chip/chip.h"
#include "frame.h"

#define DIGITS			8

#define REG_UDC_ADDRESS		0x00
#define REG_UDC_ROW(row)	(0x08 + (row))
#define REG_CONTROL		0x10
#define REG_CHAR(digit)		(0x18 + (digit))
#define REG_FLASH(digit)	(HDSP_ADDRESS_FL | REG_CHAR(digit))

#define CONTROL_DIMMING		GENMASK(2, 0)
#define CONTROL_FLASH		BIT(3)
#define CONTROL_BLINK		BIT(4)
#define CONTROL_TEST_PASSED	BIT(5)
#define CONTROL_START_TEST	BIT(6)

#define SLOWEST_OSCILLATOR_HZ	28000
#define FLASH_CLOCKS		28672
#define TEST_CLOCKS		262144
#define TEST_MARGIN_MS		20
#define RESET_CLOCKS		3
#define RESET_NS		(110 * NSEC_PER_USEC)

/* What a module may light without a break, in dots times percent of duty */
#define RATED_LOAD		(DIGITS * HDSP_RATED_DOTS * 100)

static const u8 duty_percent[] = { 0, 13, 20, 27, 40, 53, 80, 100 };

static bool hdsp_has_control(const struct hdsp_chip *chip)
{
	return chip->bus->wiring.lines[HDSP_ADDRESS] >= 4;
}

/* Without an external clock, the times have to do for the slowest module. */
static unsigned long hdsp_clock_hz(const struct hdsp_chip *chip)
{
	return chip->bus->clock_hz ?: SLOWEST_OSCILLATOR_HZ;
}

static void hdsp_probe(struct hdsp_chip *chip)
{
	const struct hdsp_wiring *wiring = &chip->bus->wiring;
	struct hdsp_features *features = &chip->features;
	unsigned long hz = hdsp_clock_hz(chip);
	bool about_2hz = hz >= SLOWEST_OSCILLATOR_HZ && hz <= 4 * FLASH_CLOCKS;

	if (!hdsp_has_control(chip))
		return;

	features->max_brightness = wiring->part->max_brightness;
	features->default_brightness = wiring->part->default_brightness;
	features->udc = wiring->lines[HDSP_ADDRESS] == 5 && wiring->lines[HDSP_DATA] == 8;
	features->timed_blink = about_2hz;
	features->timed_flash = about_2hz && wiring->lines[HDSP_FLASH];
	features->self_test_ms = TEST_CLOCKS * MSEC_PER_SEC / hz + TEST_MARGIN_MS;
}

static void hdsp_reset(struct hdsp_chip *chip)
{
	unsigned long clocks_ns = RESET_CLOCKS * DIV_ROUND_UP(NSEC_PER_SEC, hdsp_clock_hz(chip));

	hdsp_bus_reset(chip->bus, false, max_t(unsigned long, clocks_ns, RESET_NS));
}

static unsigned int hdsp_dots(const struct hdsp_chip *chip, const struct hdsp_frame *frame, u8 code)
{
	unsigned int dots = 0;

	if (!(code & HDSP_CODE_UDC))
		return hdsp_rom_dots(chip->bus->wiring.part->rom, code);

	for (unsigned int row = 0; row < HDSP_GLYPH_ROWS; row++)
		dots += hweight8(frame->udcs.rows[code % HDSP_UDCS][row]);
	return dots;
}

/* All modules are dimmed alike, for the one with the most dots. */
static unsigned int hdsp_brightness(const struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	unsigned int level = frame->brightness;

	for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
		unsigned int dots = 0;

		for (unsigned int digit = 0; digit < DIGITS; digit++)
			dots += hdsp_dots(chip, frame, frame->codes[module * DIGITS + digit]);
		while (dots * duty_percent[level] > RATED_LOAD)
			level--;
	}
	return level;
}

static void hdsp_store_all(struct hdsp_chip *chip, unsigned int address, u16 *held, u8 wanted)
{
	if (*held != wanted)
		hdsp_bus_write(chip->bus, hdsp_bus_all(chip->bus), address, wanted);
	*held = wanted;
}

static u8 hdsp_dimming(unsigned int brightness)
{
	return FIELD_PREP(CONTROL_DIMMING, CONTROL_DIMMING - brightness);
}

static u8 hdsp_control(const struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	u8 control = hdsp_dimming(hdsp_brightness(chip, frame));

	if (chip->features.timed_flash && !bitmap_empty(frame->flash, HDSP_MAX_CELLS))
		control |= CONTROL_FLASH;
	if (chip->features.timed_blink && frame->blink)
		control |= CONTROL_BLINK;
	return control;
}

/* The code for a cell, blank while the driver has to flash it. */
static u8 hdsp_code(const struct hdsp_chip *chip, const struct hdsp_frame *frame, unsigned int cell)
{
	bool flashed = frame->blink ? !chip->features.timed_blink :
		       test_bit(cell, frame->flash) && !chip->features.timed_flash;

	return flashed && frame->off_phase ? HDSP_CODE_BLANK : frame->codes[cell];
}

/* Take the cells off the slots that are about to stand for something else. */
static void hdsp_vacate_udcs(struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
		for (unsigned int digit = 0; digit < DIGITS; digit++) {
			u16 *held = &chip->held.codes[digit][module];
			u8 code;

			if (*held == HDSP_UNKNOWN || !(*held & HDSP_CODE_UDC) ||
			    !(frame->recycled & BIT(*held % HDSP_UDCS)))
				continue;

			code = hdsp_code(chip, frame, module * DIGITS + digit);
			*held = code & HDSP_CODE_UDC ? HDSP_CODE_BLANK : code;
			hdsp_bus_write(chip->bus, BIT_ULL(module), REG_CHAR(digit), *held);
		}
	}
}

static void hdsp_paint_udcs(struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	unsigned long slots = frame->udcs.slots;
	unsigned int slot;

	for_each_set_bit(slot, &slots, HDSP_UDCS) {
		for (unsigned int row = 0; row < HDSP_GLYPH_ROWS; row++) {
			u16 *held = &chip->held.udcs[slot][row];

			if (*held == frame->udcs.rows[slot][row])
				continue;

			hdsp_store_all(chip, REG_UDC_ADDRESS, &chip->held.udc_address, slot);
			hdsp_store_all(chip, REG_UDC_ROW(row), held, frame->udcs.rows[slot][row]);
		}
	}
}

static void hdsp_paint_cells(struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	u8 codes[HDSP_MAX_MODULES], flash[HDSP_MAX_MODULES];

	for (unsigned int digit = 0; digit < DIGITS; digit++) {
		for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
			codes[module] = hdsp_code(chip, frame, module * DIGITS + digit);
			flash[module] = test_bit(module * DIGITS + digit, frame->flash);
		}
		hdsp_chip_store(chip, REG_CHAR(digit), chip->held.codes[digit], codes);
		if (chip->features.timed_flash)
			hdsp_chip_store(chip, REG_FLASH(digit), chip->held.attributes[digit],
					flash);
	}
}

static void hdsp_paint(struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	u16 *held = &chip->held.control;
	u8 control;

	if (!hdsp_has_control(chip)) {
		hdsp_paint_cells(chip, frame);
		return;
	}

	/* Dim before the dots come on, and brighten after they have gone. */
	control = hdsp_control(chip, frame);
	if (*held == HDSP_UNKNOWN || (control & CONTROL_DIMMING) > (*held & CONTROL_DIMMING))
		hdsp_store_all(chip, REG_CONTROL, held, control);

	hdsp_vacate_udcs(chip, frame);
	hdsp_paint_udcs(chip, frame);
	hdsp_paint_cells(chip, frame);
	hdsp_store_all(chip, REG_CONTROL, held, control);
}

static void hdsp_start_test(struct hdsp_chip *chip, unsigned int brightness)
{
	hdsp_bus_write(chip->bus, hdsp_bus_all(chip->bus), REG_CONTROL,
		       CONTROL_START_TEST | hdsp_dimming(brightness));
}

static u64 hdsp_failed_test(struct hdsp_chip *chip)
{
	u64 failed = 0;

	for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
		/*
		 * The test clears every other bit. The lines of a missing module
		 * float or are pulled high, and that must not count as a pass.
		 */
		if (hdsp_bus_read(chip->bus, module, REG_CONTROL) != CONTROL_TEST_PASSED)
			failed |= BIT_ULL(module);
	}
	return failed;
}

const struct hdsp_family hdsp_family_hdsp = {
	.probe = hdsp_probe,
	.reset = hdsp_reset,
	.paint = hdsp_paint,
	.brightness = hdsp_brightness,
	.start_test = hdsp_start_test,
	.failed_test = hdsp_failed_test,
};
