// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers of the four-digit parts: the 1414, 2016, 2416 and 3416 of any make.
 *
 * These parts keep no time. To flash, the cells that stay lit are exempted
 * from blanking, and the driver toggles BL or Master Blank. Where that is out
 * of reach it rewrites the flashing cells.
 */
#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/time64.h>

#include "bus/bus.h"
#include "chip/chip.h"
#include "frame.h"

#define DIGITS			4

/* Address 0 is the rightmost digit. */
#define REG_CHAR(digit)		(DIGITS - 1 - (digit))
#define REG_ATTRIBUTE(digit)	(HDSP_ADDRESS_CU | REG_CHAR(digit))

/* One write sets a digit's attributes and the module's control register. */
#define ATTRIBUTE_CURSOR	BIT(0)
#define ATTRIBUTE_NEVER_BLANK	BIT(1)
#define ATTRIBUTE_MASK		GENMASK(1, 0)
#define CONTROL_MASTER_BLANK	BIT(2)
#define CONTROL_DIMMING		GENMASK(5, 3)
#define CONTROL_LEVELS		8

#define CLEAR_RECOVERY_NS	NSEC_PER_USEC
#define DEFAULT_PWM_LIGHT	(HDSP_FULL_LIGHT * 60 / 100)

/* Only an HDLx has a control register, and digits that can be exempt from blanking. */
static bool hdlx_is_plain(const struct hdsp_wiring *wiring)
{
	return !wiring->part->max_brightness;
}

static bool hdlx_has_control(const struct hdsp_wiring *wiring)
{
	return !hdlx_is_plain(wiring) && wiring->lines[HDSP_CURSOR_SELECT];
}

static bool hdlx_has_bl(const struct hdsp_wiring *wiring)
{
	return wiring->pwm || wiring->lines[HDSP_BLANK];
}

/* Without CU or CLR, a digit that powered up exempt from blanking stays so. */
static bool hdlx_can_blank(const struct hdsp_wiring *wiring)
{
	return hdlx_has_control(wiring) ||
	       (hdlx_has_bl(wiring) && (hdlx_is_plain(wiring) || wiring->lines[HDSP_RESET]));
}

static void hdlx_probe(struct hdsp_chip *chip)
{
	const struct hdsp_wiring *wiring = &chip->bus->wiring;
	struct hdsp_features *features = &chip->features;

	if (wiring->pwm) {
		features->max_brightness = HDSP_FULL_LIGHT;
		features->default_brightness = DEFAULT_PWM_LIGHT;
	} else if (hdlx_has_control(wiring)) {
		features->max_brightness = wiring->part->max_brightness;
		features->default_brightness = wiring->part->default_brightness;
	} else if (hdlx_has_bl(wiring)) {
		features->max_brightness = 1;
		features->default_brightness = 1;
	}
	features->cursor = wiring->lines[HDSP_CURSOR_SELECT] && wiring->lines[HDSP_CURSOR_ENABLE];
	features->brief_cursor = features->cursor && wiring->part->brief_cursor;
}

/*
 * An HPDL-2416 does not clear while it is blanked, and its relatives may not
 * either. Releasing BL would show the old text at full brightness, so that is
 * erased first. After a pulse that was cut short, it is erased already.
 */
static void hdlx_reset(struct hdsp_chip *chip)
{
	struct hdsp_bus *bus = chip->bus;
	bool lit = hdlx_is_plain(&bus->wiring);

	if (chip->erase_first) {
		hdsp_bus_init(bus, false);
		for (unsigned int digit = 0; digit < DIGITS; digit++)
			hdsp_bus_write(bus, hdsp_bus_all(bus), REG_CHAR(digit), HDSP_CODE_BLANK);
		if (hdsp_bus_flush(bus))
			return;
	}

	hdsp_bus_reset(bus, lit, CLEAR_RECOVERY_NS);
	chip->erase_first = lit && hdlx_has_bl(&bus->wiring) && bus->wiring.lines[HDSP_RESET] &&
			    !hdsp_bus_flush(bus);
}

/**
 * struct hdlx_plan - how a frame is shown
 * @dark: no cell is lit
 * @exempt: cells that do not flash are exempt from blanking
 * @blank: BL or Master Blank is on
 * @control: the control register
 */
struct hdlx_plan {
	bool dark;
	bool exempt;
	bool blank;
	u8 control;
};

static struct hdlx_plan hdlx_plan(const struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	const struct hdsp_wiring *wiring = &chip->bus->wiring;
	unsigned int level = wiring->pwm ? wiring->part->max_brightness : frame->brightness;
	struct hdlx_plan plan = { };

	plan.dark = (chip->features.max_brightness && !frame->brightness) ||
		    (frame->blink && frame->off_phase);
	/* An exempt cell would escape the PWM too. */
	plan.exempt = hdlx_has_control(wiring) && !wiring->pwm && !plan.dark && !frame->blink &&
		      !bitmap_empty(frame->flash, HDSP_MAX_CELLS);
	plan.blank = plan.dark || (plan.exempt && frame->off_phase);

	if (hdlx_has_control(wiring)) {
		plan.control = FIELD_PREP(CONTROL_DIMMING, CONTROL_LEVELS - (level ?: 1));
		/* At brightness 0 use Master Blank too: BL may float after an unbind. */
		if (!frame->brightness || (plan.blank && !hdlx_has_bl(wiring)))
			plan.control |= CONTROL_MASTER_BLANK;
	}
	return plan;
}

/* Whether a cell has to be made dark by rewriting it. */
static bool hdlx_erased(const struct hdsp_chip *chip, const struct hdsp_frame *frame,
			const struct hdlx_plan *plan, unsigned int cell)
{
	if (plan->dark)
		return !hdlx_can_blank(&chip->bus->wiring);

	return frame->off_phase && !plan->exempt && test_bit(cell, frame->flash);
}

static void hdlx_paint_codes(struct hdsp_chip *chip, const struct hdsp_frame *frame,
			     const struct hdlx_plan *plan)
{
	u8 codes[HDSP_MAX_MODULES];

	for (unsigned int digit = 0; digit < DIGITS; digit++) {
		for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
			unsigned int cell = module * DIGITS + digit;

			codes[module] = hdlx_erased(chip, frame, plan, cell) ?
					HDSP_CODE_BLANK : frame->codes[cell];
		}
		hdsp_chip_store(chip, REG_CHAR(digit), chip->held.codes[digit], codes);
	}
}

static void hdlx_paint_attributes(struct hdsp_chip *chip, const struct hdsp_frame *frame,
				  const struct hdlx_plan *plan)
{
	u8 bytes[HDSP_MAX_MODULES];

	for (unsigned int digit = 0; digit < DIGITS; digit++) {
		u16 *held = chip->held.attributes[digit];

		for (unsigned int module = 0; module < chip->bus->wiring.modules; module++) {
			unsigned int cell = module * DIGITS + digit;

			bytes[module] = plan->control;
			if (test_bit(cell, frame->cursor) && !hdlx_erased(chip, frame, plan, cell))
				bytes[module] |= ATTRIBUTE_CURSOR;
			if (plan->exempt && !test_bit(cell, frame->flash))
				bytes[module] |= ATTRIBUTE_NEVER_BLANK;

			/* The first digit has brought the control register up to date. */
			if (digit && held[module] != HDSP_UNKNOWN)
				held[module] = (held[module] & ATTRIBUTE_MASK) | plan->control;
		}
		hdsp_chip_store(chip, REG_ATTRIBUTE(digit), held, bytes);
	}
}

static void hdlx_paint(struct hdsp_chip *chip, const struct hdsp_frame *frame)
{
	struct hdlx_plan plan = hdlx_plan(chip, frame);
	bool rests = chip->features.brief_cursor && (frame->off_phase || plan.dark);
	struct hdsp_bus *bus = chip->bus;

	if (plan.dark)
		hdsp_bus_light(bus, 0);

	/* A reset leaves full brightness, so the control register comes before the characters. */
	if (chip->features.cursor || hdlx_has_control(&bus->wiring))
		hdlx_paint_attributes(chip, frame, &plan);
	hdlx_paint_codes(chip, frame, &plan);

	hdsp_bus_set(bus, HDSP_CURSOR_ENABLE,
		     !rests && !bitmap_empty(frame->cursor, HDSP_MAX_CELLS));
	hdsp_bus_light(bus, plan.blank ? 0 : frame->brightness);
}

const struct hdsp_family hdsp_family_2416 = {
	.probe = hdlx_probe,
	.reset = hdlx_reset,
	.paint = hdlx_paint,
};
