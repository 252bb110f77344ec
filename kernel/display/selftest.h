/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_SELFTEST_H
#define HDSP_SELFTEST_H

#include <linux/types.h>

struct hdsp_chip;

enum hdsp_selftest_state {
	HDSP_SELFTEST_IDLE,
	HDSP_SELFTEST_LAMPS,		/* the driver shows patterns in place of the text */
	HDSP_SELFTEST_STALLED,		/* the bus failed in the cycle that starts the test */
	HDSP_SELFTEST_RUNNING,		/* the modules test themselves, and must be left alone */
	HDSP_SELFTEST_PASSED,
	HDSP_SELFTEST_FAILED,
	HDSP_SELFTEST_UNVERIFIED,	/* it is over or never began, and there is no result */
};

/**
 * struct hdsp_selftest - the self test of one display; all zero to begin with
 * @state: how far it has come
 * @lamps: in a lamp test, the code that shows now, and those that follow
 * @failed_modules: those that failed it, a bit each
 */
struct hdsp_selftest {
	enum hdsp_selftest_state state;
	const char *lamps;
	u64 failed_modules;
};

unsigned int hdsp_selftest_ms(const struct hdsp_chip *chip);
int hdsp_selftest_start(struct hdsp_selftest *test, struct hdsp_chip *chip,
			unsigned int brightness);
int hdsp_selftest_unstall(struct hdsp_selftest *test, struct hdsp_chip *chip);
unsigned int hdsp_selftest_step_ms(const struct hdsp_selftest *test, const struct hdsp_chip *chip);
bool hdsp_selftest_step(struct hdsp_selftest *test, struct hdsp_chip *chip);

static inline bool hdsp_selftest_is_on(const struct hdsp_selftest *test)
{
	return test->state == HDSP_SELFTEST_LAMPS || test->state == HDSP_SELFTEST_RUNNING;
}

/* Whether the modules must be neither painted nor reset */
static inline bool hdsp_selftest_has_chip(const struct hdsp_selftest *test)
{
	return test->state == HDSP_SELFTEST_STALLED || test->state == HDSP_SELFTEST_RUNNING;
}

#endif
