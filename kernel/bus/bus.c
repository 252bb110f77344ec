// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bus cycles, as a sequence of pin states with the part's timing.
 *
 * No way of reaching the pins moves several lines at one instant. So a step
 * only ever moves lines whose order does not matter: never the address
 * together with a strobe, never CE's rise together with WR's.
 *
 * Callers issue any number of cycles and then ask hdsp_bus_finish() how they
 * went. After a failure the lines are unknown until hdsp_bus_init().
 */
#include <linux/bitops.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/pwm.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "bus/bus.h"
#include "compat.h"

#define ADDRESS_LINES	GENMASK(7, 0)
#define MAX_SPIN_NS	(10 * NSEC_PER_USEC)
#define MIN_CLOCK_HZ	10000

void hdsp_bus_delay(unsigned int ns)
{
	if (ns > MAX_SPIN_NS) {
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
	} else if (ns) {
		ndelay(ns);
		/*
		 * Where ndelay() counts timer ticks (52 ns on a Raspberry Pi 3)
		 * it rounds down, and its first tick is a partial one.
		 */
		__delay(2);
	}
}

/* Whether lines may move. An update that moves none is not checked, and so costs nothing. */
bool hdsp_bus_ready(struct hdsp_bus *bus)
{
	if (!bus->error && !bus->checked && bus->ops->check)
		bus->error = bus->ops->check(bus);
	bus->checked = true;

	return !bus->error;
}

static void hdsp_bus_step(struct hdsp_bus *bus, unsigned int ns)
{
	if (hdsp_bus_ready(bus))
		bus->error = bus->ops->set(bus, ns + bus->wiring.delay_ns);
}

/* Let the pins catch up, and return the first error so far. */
int hdsp_bus_flush(struct hdsp_bus *bus)
{
	if (!bus->error && bus->ops->flush)
		bus->error = bus->ops->flush(bus);
	return bus->error;
}

/* Set up the address, and begin a strobe, for modules numbered as on the bus. */
static void hdsp_bus_open(struct hdsp_bus *bus, u64 numbers, unsigned int address,
			  enum hdsp_signal strobe, unsigned int ns)
{
	const struct hdsp_timing *timing = &bus->wiring.part->timing;
	const unsigned int *lines = bus->wiring.lines;
	u64 enable = lines[HDSP_ENABLE] > 1 ? numbers : 1;

	bus->level[HDSP_ADDRESS] = address & ADDRESS_LINES;
	bus->level[HDSP_FLASH] = !!(address & HDSP_ADDRESS_FL);
	bus->level[HDSP_CURSOR_SELECT] = !!(address & HDSP_ADDRESS_CU);
	bus->level[HDSP_SELECT] = __ffs64(numbers);
	if (!timing->strobed_enable)
		bus->level[HDSP_ENABLE] = enable;
	hdsp_bus_step(bus, timing->setup);

	bus->level[HDSP_ENABLE] = enable;
	bus->level[strobe] = lines[strobe] > 1 ? numbers : 1;
	hdsp_bus_step(bus, ns);
}

static void hdsp_bus_close(struct hdsp_bus *bus, enum hdsp_signal strobe)
{
	const struct hdsp_timing *timing = &bus->wiring.part->timing;

	bus->level[strobe] = 0;
	if (timing->strobed_enable) {
		if (bus->wiring.lines[HDSP_ENABLE])
			hdsp_bus_step(bus, 0);
		bus->level[HDSP_ENABLE] = 0;
	}
	hdsp_bus_step(bus, timing->hold);
}

static u64 hdsp_bus_number(const struct hdsp_bus *bus, unsigned int module)
{
	return BIT_ULL(bus->wiring.reverse ? bus->wiring.modules - 1 - module : module);
}

/* Write one byte to a set of modules: in one cycle, unless a decoder picks them. */
void hdsp_bus_write(struct hdsp_bus *bus, u64 modules, unsigned int address, u8 data)
{
	u64 numbers = 0;

	while (modules) {
		numbers |= hdsp_bus_number(bus, __ffs64(modules));
		modules &= modules - 1;
		if (modules && !bus->wiring.lines[HDSP_SELECT])
			continue;

		bus->level[HDSP_DATA] = data;
		hdsp_bus_open(bus, numbers, address, HDSP_WRITE, bus->wiring.part->timing.write);
		hdsp_bus_close(bus, HDSP_WRITE);
		numbers = 0;
	}
}

static void hdsp_bus_listen(struct hdsp_bus *bus, bool on)
{
	if (hdsp_bus_ready(bus))
		bus->error = bus->ops->listen(bus, on);
}

static u8 hdsp_bus_get(struct hdsp_bus *bus)
{
	int ret = bus->error ?: bus->ops->get(bus);

	if (ret >= 0)
		return ret;

	bus->error = ret;
	return 0;
}

/* Only for a wiring with read_back. */
u8 hdsp_bus_read(struct hdsp_bus *bus, unsigned int module, unsigned int address)
{
	u8 data;

	hdsp_bus_listen(bus, true);
	hdsp_bus_open(bus, hdsp_bus_number(bus, module), address, HDSP_READ,
		      bus->wiring.part->timing.read);
	data = hdsp_bus_get(bus);
	hdsp_bus_close(bus, HDSP_READ);
	hdsp_bus_listen(bus, false);

	return data;
}

/* Move a signal that takes no part in bus cycles. */
void hdsp_bus_set(struct hdsp_bus *bus, enum hdsp_signal signal, bool asserted)
{
	if (!bus->wiring.lines[signal] || bus->level[signal] == asserted)
		return;

	bus->level[signal] = asserted;
	hdsp_bus_step(bus, 0);
}

static void hdsp_bus_pwm(struct hdsp_bus *bus, u8 light, bool enabled)
{
	struct pwm_state state;

	if (hdsp_bus_flush(bus))
		return;

	pwm_init_state(bus->pwm, &state);
	pwm_set_relative_duty_cycle(&state, light, HDSP_FULL_LIGHT);
	state.enabled = enabled;
	bus->error = pwm_apply_might_sleep(bus->pwm, &state);
	bus->light = enabled ? light : -1;
}

/* Release BL for this part of the time. A plain line knows only 0 and not 0. */
void hdsp_bus_light(struct hdsp_bus *bus, u8 light)
{
	/* The PWM stays on at 0, as the level of one that is off is not defined. */
	if (bus->pwm && bus->light != light)
		hdsp_bus_pwm(bus, light, true);
	hdsp_bus_set(bus, HDSP_BLANK, !light);
}

/*
 * Take the lines from any state to rest, with BL low. RST may be low already,
 * so a caller that wants a pulse has it begin here rather than risk a runt.
 */
void hdsp_bus_init(struct hdsp_bus *bus, bool reset)
{
	memset(bus->level, 0, sizeof(bus->level));
	bus->level[HDSP_RESET] = reset;
	bus->level[HDSP_BLANK] = 1;
	bus->light = -1;
	bus->checked = true;
	bus->error = bus->ops->init(bus);
}

/**
 * hdsp_bus_reset() - take the lines from any state to rest, and pulse RST
 * @bus: the bus
 * @lit: release BL during the pulse
 * @recovery_ns: how long the modules need afterwards. This is waited even
 *	without a reset line, as they may just have been powered.
 */
void hdsp_bus_reset(struct hdsp_bus *bus, bool lit, unsigned int recovery_ns)
{
	hdsp_bus_init(bus, true);
	if (bus->wiring.lines[HDSP_RESET]) {
		hdsp_bus_light(bus, lit ? HDSP_FULL_LIGHT : 0);
		hdsp_bus_step(bus, bus->wiring.part->timing.reset);
	}
	bus->level[HDSP_RESET] = 0;
	hdsp_bus_step(bus, recovery_ns);
	hdsp_bus_light(bus, 0);
}

/* Leave no module selected, and the PWM off unless it lights something. */
void hdsp_bus_park(struct hdsp_bus *bus)
{
	if (bus->level[HDSP_ENABLE]) {
		bus->level[HDSP_ENABLE] = 0;
		hdsp_bus_step(bus, 0);
	}
	if (bus->pwm && !bus->light)
		hdsp_bus_pwm(bus, 0, false);
}

/* Return the first error since the last call, once the pins have caught up. */
int hdsp_bus_finish(struct hdsp_bus *bus)
{
	int ret = hdsp_bus_flush(bus);

	bus->error = 0;
	bus->checked = false;

	return ret;
}

static int hdsp_bus_get_clock(struct hdsp_bus *bus)
{
	struct clk *clk = devm_clk_get_optional_enabled(bus->dev, NULL);

	if (IS_ERR(clk))
		return dev_err_probe(bus->dev, PTR_ERR(clk), "clocks: cannot enable the clock\n");

	bus->clock_hz = clk ? clk_get_rate(clk) : 0;
	if (clk && bus->clock_hz < MIN_CLOCK_HZ)
		return dev_err_probe(bus->dev, -EINVAL,
				     "clocks: expected at least %u Hz, found %lu\n",
				     MIN_CLOCK_HZ, bus->clock_hz);
	return 0;
}

static int hdsp_bus_get_pwm(struct hdsp_bus *bus)
{
	struct pwm_state state;

	if (!bus->wiring.pwm)
		return 0;

	bus->pwm = devm_pwm_get(bus->dev, NULL);
	if (IS_ERR(bus->pwm))
		return dev_err_probe(bus->dev, PTR_ERR(bus->pwm), "pwms: cannot get the PWM\n");

	pwm_init_state(bus->pwm, &state);
	if (!state.period)
		return dev_err_probe(bus->dev, -EINVAL, "pwms: expected a period\n");
	return 0;
}

/* Get what every kind of bus needs besides its lines. */
int hdsp_bus_probe(struct hdsp_bus *bus)
{
	return hdsp_bus_get_clock(bus) ?: hdsp_bus_get_pwm(bus);
}
