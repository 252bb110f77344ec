// SPDX-License-Identifier: GPL-2.0-only
/*
 * The self test: the modules' own or, for parts that have none, a lamp test.
 *
 *	start -+-> LAMPS -----------------> UNVERIFIED
 *	       +-> RUNNING ---------------> PASSED, FAILED or UNVERIFIED
 *	       +-> STALLED --> RUNNING ---> UNVERIFIED
 *	       `--------------------------> UNVERIFIED, if the bus is down already
 *
 * If the bus fails with WR low, the modules start their test whenever WR rises
 * again. So a stalled test is waited out from the moment that the bus is back.
 * Until then it is an outage like any other.
 */
#include <linux/string.h>

#include "bus/bus.h"
#include "chip/chip.h"
#include "display/selftest.h"

#define LAMP_STEP_MS	1000

static const char *hdsp_selftest_lamps(const struct hdsp_chip *chip)
{
	return chip->bus->wiring.part->lamp_test;
}

/* How long the whole test takes; 0 if there is none */
unsigned int hdsp_selftest_ms(const struct hdsp_chip *chip)
{
	const char *lamps = hdsp_selftest_lamps(chip);

	return lamps ? strlen(lamps) * LAMP_STEP_MS : chip->features.self_test_ms;
}

/* Return the error of the bus, if any. */
int hdsp_selftest_start(struct hdsp_selftest *test, struct hdsp_chip *chip,
			unsigned int brightness)
{
	int ret;

	test->state = HDSP_SELFTEST_UNVERIFIED;
	ret = hdsp_chip_paint(chip, NULL);
	if (ret)
		return ret;

	test->lamps = hdsp_selftest_lamps(chip);
	if (test->lamps) {
		test->state = HDSP_SELFTEST_LAMPS;
		return 0;
	}

	ret = hdsp_chip_start_test(chip, brightness);
	test->state = ret ? HDSP_SELFTEST_STALLED : HDSP_SELFTEST_RUNNING;

	return ret;
}

/* Return the error of the bus if the test is still stalled, and otherwise 0. */
int hdsp_selftest_unstall(struct hdsp_selftest *test, struct hdsp_chip *chip)
{
	int ret;

	if (test->state != HDSP_SELFTEST_STALLED)
		return 0;

	ret = hdsp_chip_end_cycle(chip);
	if (!ret)
		test->state = HDSP_SELFTEST_RUNNING;
	return ret;
}

/* How long this state lasts until hdsp_selftest_step() is due; 0 if it never is */
unsigned int hdsp_selftest_step_ms(const struct hdsp_selftest *test, const struct hdsp_chip *chip)
{
	if (test->state == HDSP_SELFTEST_LAMPS)
		return LAMP_STEP_MS;
	return test->state == HDSP_SELFTEST_RUNNING ? chip->features.self_test_ms : 0;
}

/* Return true if the test has ended with this step. */
bool hdsp_selftest_step(struct hdsp_selftest *test, struct hdsp_chip *chip)
{
	if (test->state == HDSP_SELFTEST_LAMPS && *++test->lamps)
		return false;

	if (test->state == HDSP_SELFTEST_LAMPS || hdsp_chip_end_test(chip, &test->failed_modules))
		test->state = HDSP_SELFTEST_UNVERIFIED;
	else
		test->state = test->failed_modules ? HDSP_SELFTEST_FAILED : HDSP_SELFTEST_PASSED;
	return true;
}
