/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_INTERFACE_H
#define HDSP_INTERFACE_H

struct attribute_group;
struct device;
struct hdsp_display;

/* chardev.c */
extern const struct file_operations hdsp_fops;

/* sysfs.c */
const struct attribute_group **hdsp_sysfs_groups(const struct hdsp_display *display);

/* led.c */
#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int hdsp_led_register(struct hdsp_display *display, struct device *parent);
void hdsp_led_unregister(struct hdsp_display *display);
void hdsp_led_flush(struct hdsp_display *display);
#else
static inline int hdsp_led_register(struct hdsp_display *display, struct device *parent)
{
	return 0;
}

static inline void hdsp_led_unregister(struct hdsp_display *display)
{
}

static inline void hdsp_led_flush(struct hdsp_display *display)
{
}
#endif

#endif
