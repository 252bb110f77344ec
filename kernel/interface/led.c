// SPDX-License-Identifier: GPL-2.0-only
/*
 * The brightness as /sys/class/leds/hdspN::backlight.
 *
 * The LED core calls in from a work item and keeps only the newest value. So a
 * trigger that is faster than the bus queues nothing up, and takes its turn at
 * the display's lock like any writer.
 */
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/workqueue.h>

#include "display/display.h"
#include "interface/interface.h"

static struct hdsp_display *hdsp_from_led(struct led_classdev *led)
{
	return container_of(led, struct hdsp_display, led);
}

static bool hdsp_led_has_trigger(const struct led_classdev *led)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(led->trigger);
#else
	return false;
#endif
}

/* The display itself reports a bus that fails, once, and keeps the value for later. */
static int hdsp_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct hdsp_display *display = hdsp_from_led(led);

	guard(mutex)(&display->lock);
	if (!display->has_led)
		return 0;

	if (brightness)
		display->lit_level = 0;
	if (hdsp_led_has_trigger(led)) {
		if (brightness)
			display->lit_level = brightness;
		else if (display->scene.brightness)
			display->lit_level = display->scene.brightness;
	}
	display->scene.brightness = brightness;
	hdsp_display_update(display);

	return 0;
}

/*
 * Wait for a value that the LED core has yet to deliver, so that it is not missed, and cannot undo
 * a newer one. On 6.18, even a write to the LED's own file returns before that.
 */
void hdsp_led_flush(struct hdsp_display *display)
{
	if (READ_ONCE(display->has_led))
		flush_work(&display->led.set_brightness_work);
}

int hdsp_led_register(struct hdsp_display *display, struct device *parent)
{
	struct led_classdev *led = &display->led;
	int ret;

	if (!display->max_brightness)
		return 0;

	snprintf(display->led_name, sizeof(display->led_name), "%s::" LED_FUNCTION_BACKLIGHT,
		 display->name);
	led->name = display->led_name;
	led->max_brightness = display->max_brightness;
	led->brightness_set_blocking = hdsp_led_set;
	scoped_guard(mutex, &display->lock)
		led->brightness = display->scene.brightness;

	ret = led_classdev_register(parent, led);
	scoped_guard(mutex, &display->lock)
		WRITE_ONCE(display->has_led, !ret);

	return ret;
}

/* The LED core switches an LED off as it goes. The display does not follow that. */
void hdsp_led_unregister(struct hdsp_display *display)
{
	hdsp_led_flush(display);
	scoped_guard(mutex, &display->lock) {
		if (!display->has_led)
			return;
		WRITE_ONCE(display->has_led, false);

		/*
		 * The last word has to stay lit. A trigger may be in its dark phase, or
		 * have switched the LED off as it left: heartbeat does before a shutdown.
		 */
		display->scene.brightness = display->scene.brightness ?: display->lit_level;
	}
	led_classdev_unregister(&display->led);
}
