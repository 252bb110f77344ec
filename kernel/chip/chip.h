/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_CHIP_H
#define HDSP_CHIP_H

#include <linux/types.h>

#include "sizes.h"

struct hdsp_bus;
struct hdsp_chip;
struct hdsp_frame;

/**
 * struct hdsp_features - what a part can do on its wiring
 * @max_brightness: the brightest level; 0 if the brightness cannot be set
 * @default_brightness: the level to start with
 * @udc: user-defined characters
 * @cursor: the chip's own cursor
 * @brief_cursor: that cursor has to flash
 * @timed_flash: the chip flashes cells by its own clock
 * @timed_blink: the chip blinks by its own clock
 * @self_test_ms: how long the chip's self test may take; 0 if there is none
 */
struct hdsp_features {
	unsigned int max_brightness;
	unsigned int default_brightness;
	bool udc;
	bool cursor;
	bool brief_cursor;
	bool timed_flash;
	bool timed_blink;
	unsigned int self_test_ms;
};

/**
 * struct hdsp_family - the registers of a family of parts
 * @probe: fill in the features
 * @reset: bring the lines and the modules to rest
 * @paint: write what differs between the modules and a frame
 * @brightness: optional; the level at which a frame is really shown
 * @start_test: start the self test, if the features have one
 * @failed_test: return the modules that failed it; needs read-back
 *
 * Errors are left on the bus, for hdsp_bus_finish().
 */
struct hdsp_family {
	void (*probe)(struct hdsp_chip *chip);
	void (*reset)(struct hdsp_chip *chip);
	void (*paint)(struct hdsp_chip *chip, const struct hdsp_frame *frame);
	unsigned int (*brightness)(const struct hdsp_chip *chip, const struct hdsp_frame *frame);
	void (*start_test)(struct hdsp_chip *chip, unsigned int brightness);
	u64 (*failed_test)(struct hdsp_chip *chip);
};

/* Differs from every byte, so that such a register is written. */
#define HDSP_UNKNOWN	0xffff

/**
 * struct hdsp_registers - the last frame, as the modules hold it
 * @codes: character RAM, by digit from the left and by module
 * @attributes: flash RAM or attribute RAM, likewise
 * @udcs: UDC RAM, which is the same in every module
 * @udc_address: likewise
 * @control: likewise
 */
struct hdsp_registers {
	u16 codes[HDSP_MAX_DIGITS][HDSP_MAX_MODULES];
	u16 attributes[HDSP_MAX_DIGITS][HDSP_MAX_MODULES];
	u16 udcs[HDSP_UDCS][HDSP_GLYPH_ROWS];
	u16 udc_address;
	u16 control;
};

/**
 * struct hdsp_chip - the modules of one display
 * @bus: their lines
 * @family: their registers
 * @features: what they can do
 * @ready: they were reset, and the bus has not failed since
 * @erase_first: their next reset would light up what they hold
 * @held: what they hold
 */
struct hdsp_chip {
	struct hdsp_bus *bus;
	const struct hdsp_family *family;
	struct hdsp_features features;
	bool ready;
	bool erase_first;
	struct hdsp_registers held;
};

extern const struct hdsp_family hdsp_family_hdsp;
extern const struct hdsp_family hdsp_family_2416;

/* For the families */
void hdsp_chip_store(struct hdsp_chip *chip, unsigned int address, u16 *held, const u8 *wanted);

void hdsp_chip_probe(struct hdsp_chip *chip, struct hdsp_bus *bus);
void hdsp_chip_forget(struct hdsp_chip *chip, bool reset);
int hdsp_chip_paint(struct hdsp_chip *chip, const struct hdsp_frame *frame);
int hdsp_chip_check(struct hdsp_chip *chip);
void hdsp_chip_park(struct hdsp_chip *chip);
unsigned int hdsp_chip_brightness(const struct hdsp_chip *chip, const struct hdsp_frame *frame);
int hdsp_chip_start_test(struct hdsp_chip *chip, unsigned int brightness);
int hdsp_chip_end_cycle(struct hdsp_chip *chip);
int hdsp_chip_end_test(struct hdsp_chip *chip, u64 *failed);

#endif
