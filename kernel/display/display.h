/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_DISPLAY_H
#define HDSP_DISPLAY_H

#include <linux/kref.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "chip/chip.h"
#include "display/scene.h"
#include "display/selftest.h"
#include "display/writer.h"
#include "frame.h"

struct hdsp_bus;

enum hdsp_state {
	HDSP_RUNNING,
	HDSP_SUSPENDED,	/* changes are kept for later */
	HDSP_GONE,	/* the chip and its bus must not be touched */
};

/* The reasons to wake up, which share one timer */
enum hdsp_alarm {
	HDSP_ALARM_SCROLL,
	HDSP_ALARM_PHASE,
	HDSP_ALARM_TEST,
	HDSP_ALARM_REFRESH,
	HDSP_ALARM_RETRY,
	HDSP_ALARMS
};

/**
 * struct hdsp_display - one display
 * @ref: held by the bound device and by each open file
 * @misc: its device node
 * @name: the name of that
 * @id: the number in the name
 * @model: its part
 * @label: from the device tree, or NULL
 * @max_brightness: 0 if the brightness cannot be set
 * @led: its brightness in the LED class
 * @led_name: the name of that
 * @lock: guards all that follows, the bus and the writers. It is never held
 *	while waiting for @work, for sysfs, for the LED core or for a user's memory.
 * @has_led: @led is registered, and may set the brightness
 * @lit_level: the last brightness above 0 under a trigger; 0 once the user has set another
 * @notified_writes: the scene's count of writes when pollers were last woken
 * @state: whether it may be painted
 * @scene: what it is to show
 * @writers: whose text that is
 * @frame: what it shows now
 * @chip: its modules
 * @work: the timer
 * @armed: a bit for each alarm that is set
 * @due: when each goes off, in jiffies
 * @scroll_step_ms: the attribute of that name
 * @refresh_ms: likewise
 * @retry_ms: while the bus fails, the wait before the next try; otherwise 0
 * @test: its self test
 */
struct hdsp_display {
	struct kref ref;
	struct miscdevice misc;
	char name[16];
	int id;
	const char *model;
	const char *label;
	unsigned int max_brightness;
	struct led_classdev led;
	char led_name[32];

	struct mutex lock; /* see above */
	bool has_led;
	unsigned int lit_level;
	unsigned int notified_writes;
	enum hdsp_state state;
	struct hdsp_scene scene;
	struct hdsp_writers writers;
	struct hdsp_frame frame;
	struct hdsp_chip chip;

	struct delayed_work work;
	unsigned long armed;
	unsigned long due[HDSP_ALARMS];
	unsigned int scroll_step_ms;
	unsigned int refresh_ms;
	unsigned int retry_ms;
	struct hdsp_selftest test;
};

struct hdsp_display *hdsp_display_create(struct hdsp_bus *bus);
void hdsp_display_put(struct hdsp_display *display);
void hdsp_display_stop(struct hdsp_display *display, enum hdsp_state state, bool dark);
void hdsp_display_resume(struct hdsp_display *display);

int hdsp_display_lock(struct hdsp_display *display);
void hdsp_display_unlock(struct hdsp_display *display);

/* With the lock held */
int hdsp_display_update(struct hdsp_display *display);
void hdsp_display_cancel(struct hdsp_display *display, enum hdsp_alarm alarm);
int hdsp_display_check(struct hdsp_display *display);
int hdsp_display_start_test(struct hdsp_display *display);

#endif
