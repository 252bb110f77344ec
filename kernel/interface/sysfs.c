// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes in /sys/class/misc/hdspN. hdsp_attribute_show() and _store() hold
 * the lock and paint the result, so the attributes only parse and print.
 */
#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus/bus.h"
#include "display/display.h"
#include "display/writer.h"
#include "interface/interface.h"
#include "text/message.h"

/* The longest time that an attribute takes: a day */
#define MAX_PERIOD_MS	(24 * 60 * 60 * 1000)

/**
 * struct hdsp_attribute - a file in /sys/class/misc/hdspN
 * @dev_attr: its name and mode
 * @show: print the value; called with the display's lock held
 * @store: take one line that ends with a NUL, or change nothing; likewise. The
 *	display is painted afterwards.
 * @set: in place of that, take a number from @min to @max
 * @min: see @set
 * @max: likewise
 * @constant: @show needs no lock, and so answers while the display is busy
 * @present: optional; whether a display has this attribute
 */
struct hdsp_attribute {
	struct device_attribute dev_attr;
	int (*show)(struct hdsp_display *display, char *buf);
	int (*store)(struct hdsp_display *display, const char *buf);
	int (*set)(struct hdsp_display *display, unsigned int number);
	unsigned int min;
	unsigned int max;
	bool constant;
	bool (*present)(const struct hdsp_display *display);
};

#define HDSP_ATTR(_name, _mode, ...)						\
	static struct hdsp_attribute hdsp_attr_##_name = {			\
		.dev_attr = __ATTR(_name, _mode, hdsp_attribute_show, hdsp_attribute_store), \
		__VA_ARGS__							\
	}

/* An attribute that prints one value, which is an expression of "display" */
#define HDSP_VALUE(_name, _mode, _format, _value, ...)				\
	static int _name##_show(struct hdsp_display *display, char *buf)	\
	{									\
		return sysfs_emit(buf, _format, _value);			\
	}									\
	HDSP_ATTR(_name, _mode, .show = _name##_show, __VA_ARGS__)

#define HDSP_FACT(_name, _value, ...)	HDSP_VALUE(_name, 0444, "%u\n", _value, __VA_ARGS__)
#define HDSP_SETTING(_name, _value, _max, ...) \
	HDSP_VALUE(_name, 0644, "%u\n", _value, .set = _name##_set, .max = (_max), __VA_ARGS__)

static struct hdsp_display *hdsp_attribute_display(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct hdsp_display, misc);
}

static struct hdsp_attribute *to_hdsp_attribute(struct attribute *attr)
{
	return container_of(attr, struct hdsp_attribute, dev_attr.attr);
}

static ssize_t hdsp_attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf)
{
	const struct hdsp_attribute *attr = to_hdsp_attribute(&dev_attr->attr);
	struct hdsp_display *display = hdsp_attribute_display(dev);
	int ret;

	if (!attr->show)
		return -EIO;
	if (attr->constant)
		return attr->show(display, buf);

	hdsp_led_flush(display);
	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	ret = attr->show(display, buf);
	hdsp_display_unlock(display);

	return ret;
}

static int hdsp_attribute_parse(const struct hdsp_attribute *attr, struct hdsp_display *display,
				const char *buf)
{
	unsigned int number;

	if (!attr->set)
		return attr->store ? attr->store(display, buf) : -EIO;
	if (kstrtouint(buf, 10, &number) || number < attr->min || number > attr->max)
		return -EINVAL;
	return attr->set(display, number);
}

static ssize_t hdsp_attribute_store(struct device *dev, struct device_attribute *dev_attr,
				    const char *buf, size_t count)
{
	const struct hdsp_attribute *attr = to_hdsp_attribute(&dev_attr->attr);
	struct hdsp_display *display = hdsp_attribute_display(dev);
	const char *newline = strchr(buf, '\n');
	int ret;

	/* The kernel's parsers would silently stop at a NUL, or at the first newline. */
	if (strlen(buf) != count || (newline && newline[1]))
		return -EINVAL;

	hdsp_led_flush(display);
	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	ret = hdsp_attribute_parse(attr, display, buf) ?: hdsp_display_update(display);
	hdsp_display_unlock(display);

	return ret ?: count;
}

static umode_t hdsp_attribute_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct hdsp_display *display = hdsp_attribute_display(kobj_to_dev(kobj));
	const struct hdsp_attribute *ours = to_hdsp_attribute(attr);

	return !ours->present || ours->present(display) ? attr->mode : 0;
}

static bool hdsp_has_rows(const struct hdsp_display *display)
{
	return display->scene.rows > 1;
}

static bool hdsp_has_brightness(const struct hdsp_display *display)
{
	return display->max_brightness;
}

static bool hdsp_has_self_test(const struct hdsp_display *display)
{
	return hdsp_selftest_ms(&display->chip);
}

HDSP_VALUE(model, 0444, "%s\n", display->model);
HDSP_VALUE(label, 0444, "%s\n", display->label ?: "", .constant = true);
HDSP_FACT(rows, display->scene.rows);
HDSP_FACT(columns, display->scene.columns);
HDSP_FACT(num_chars, hdsp_scene_cells(&display->scene));
HDSP_FACT(digits, display->chip.bus->wiring.part->digits);
HDSP_FACT(writes, display->scene.writes);
HDSP_FACT(max_brightness, display->max_brightness, .present = hdsp_has_brightness);
HDSP_FACT(actual_brightness, hdsp_chip_brightness(&display->chip, &display->frame),
	  .present = hdsp_has_brightness);
HDSP_FACT(self_test_ms, hdsp_selftest_ms(&display->chip), .present = hdsp_has_self_test);

static int message_show(struct hdsp_display *display, char *buf)
{
	return hdsp_message_print(display->scene.message, buf, PAGE_SIZE - 1);
}

/* Text may hold any byte, so this one does not go through hdsp_attribute_store(). */
static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct hdsp_display *display = hdsp_attribute_display(dev);
	struct hdsp_writer writer = { .writers = &display->writers, .strict = true };
	ssize_t ret;

	/* sysfs splits writes at a page, and the rest would arrive as another message. */
	if (count >= PAGE_SIZE)
		return -EMSGSIZE;

	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	ret = hdsp_writer_write(&writer, (const u8 *)buf, count, HDSP_PIECE_END) ?:
	      hdsp_display_update(display);
	hdsp_writer_close(&writer);
	hdsp_display_unlock(display);

	return ret ?: count;
}

static struct hdsp_attribute hdsp_attr_message = {
	.dev_attr = __ATTR(message, 0644, hdsp_attribute_show, message_store),
	.show = message_show,
};

static int view_show(struct hdsp_display *display, char *buf)
{
	return hdsp_message_print(display->scene.view, buf, PAGE_SIZE - 1);
}
HDSP_ATTR(view, 0444, .show = view_show);

static int scroll_step_ms_set(struct hdsp_display *display, unsigned int ms)
{
	display->scroll_step_ms = ms;
	hdsp_display_cancel(display, HDSP_ALARM_SCROLL);
	return 0;
}

HDSP_SETTING(scroll_step_ms, display->scroll_step_ms, MAX_PERIOD_MS);

static int refresh_ms_set(struct hdsp_display *display, unsigned int ms)
{
	display->refresh_ms = ms;
	hdsp_display_cancel(display, HDSP_ALARM_REFRESH);
	return 0;
}

HDSP_SETTING(refresh_ms, display->refresh_ms, MAX_PERIOD_MS);

static int wrap_set(struct hdsp_display *display, unsigned int wrap)
{
	return hdsp_scene_set_text(&display->scene, display->scene.message, wrap);
}

HDSP_SETTING(wrap, display->scene.wrap, 1, .present = hdsp_has_rows);

static int enabled_set(struct hdsp_display *display, unsigned int enabled)
{
	display->scene.modes.off = !enabled;
	return 0;
}

HDSP_SETTING(enabled, !display->scene.modes.off, 1);

static int blink_set(struct hdsp_display *display, unsigned int blink)
{
	display->scene.blink = blink;
	return 0;
}

HDSP_SETTING(blink, display->scene.blink, 1);

static int brightness_set(struct hdsp_display *display, unsigned int level)
{
	if (level > display->max_brightness)
		return -EINVAL;

	display->scene.brightness = level;
	display->led.brightness = level;
	display->lit_level = 0;
	return 0;
}

HDSP_SETTING(brightness, display->scene.brightness, UINT_MAX, .present = hdsp_has_brightness);

static int hdsp_parse_cells(const struct hdsp_display *display, const char *buf,
			    unsigned long *cells)
{
	DECLARE_BITMAP(parsed, HDSP_MAX_CELLS) = { };

	if (bitmap_parselist(buf, parsed, hdsp_scene_cells(&display->scene)))
		return -EINVAL;

	bitmap_copy(cells, parsed, HDSP_MAX_CELLS);
	return 0;
}

static int flash_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", HDSP_MAX_CELLS, display->scene.flash);
}

static int flash_store(struct hdsp_display *display, const char *buf)
{
	return hdsp_parse_cells(display, buf, display->scene.flash);
}
HDSP_ATTR(flash, 0644, .show = flash_show, .store = flash_store);

static int cursor_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", HDSP_MAX_CELLS, display->scene.cursor);
}

static int cursor_store(struct hdsp_display *display, const char *buf)
{
	return hdsp_parse_cells(display, buf, display->scene.cursor);
}
HDSP_ATTR(cursor, 0644, .show = cursor_show, .store = cursor_store);

static int self_test_show(struct hdsp_display *display, char *buf)
{
	static const char * const states[] = {
		[HDSP_SELFTEST_IDLE] = "idle",
		[HDSP_SELFTEST_LAMPS] = "running",
		[HDSP_SELFTEST_STALLED] = "unverified",
		[HDSP_SELFTEST_RUNNING] = "running",
		[HDSP_SELFTEST_PASSED] = "passed",
		[HDSP_SELFTEST_FAILED] = "failed",
		[HDSP_SELFTEST_UNVERIFIED] = "unverified",
	};
	const struct hdsp_selftest *test = &display->test;
	int length = sysfs_emit(buf, "%s", states[test->state]);

	for (unsigned int i = 0; test->state == HDSP_SELFTEST_FAILED && i < HDSP_MAX_MODULES; i++)
		if (test->failed_modules & BIT_ULL(i))
			length += sysfs_emit_at(buf, length, " %u", i);

	return length + sysfs_emit_at(buf, length, "\n");
}

static int self_test_set(struct hdsp_display *display, unsigned int one)
{
	return hdsp_display_start_test(display);
}
HDSP_ATTR(self_test, 0644, .show = self_test_show, .set = self_test_set, .min = 1, .max = 1,
	  .present = hdsp_has_self_test);

static int reset_set(struct hdsp_display *display, unsigned int one)
{
	/* The chip's self test ends with a reset anyway, after its result is read. */
	if (!hdsp_selftest_has_chip(&display->test))
		hdsp_chip_forget(&display->chip, true);
	return 0;
}
HDSP_ATTR(reset, 0200, .set = reset_set, .min = 1, .max = 1);

static int check_set(struct hdsp_display *display, unsigned int one)
{
	return hdsp_display_check(display);
}
HDSP_ATTR(check, 0200, .set = check_set, .min = 1, .max = 1);

static struct attribute *hdsp_attrs[] = {
	&hdsp_attr_model.dev_attr.attr,
	&hdsp_attr_label.dev_attr.attr,
	&hdsp_attr_rows.dev_attr.attr,
	&hdsp_attr_columns.dev_attr.attr,
	&hdsp_attr_num_chars.dev_attr.attr,
	&hdsp_attr_digits.dev_attr.attr,
	&hdsp_attr_writes.dev_attr.attr,
	&hdsp_attr_max_brightness.dev_attr.attr,
	&hdsp_attr_actual_brightness.dev_attr.attr,
	&hdsp_attr_self_test_ms.dev_attr.attr,
	&hdsp_attr_message.dev_attr.attr,
	&hdsp_attr_view.dev_attr.attr,
	&hdsp_attr_scroll_step_ms.dev_attr.attr,
	&hdsp_attr_refresh_ms.dev_attr.attr,
	&hdsp_attr_wrap.dev_attr.attr,
	&hdsp_attr_enabled.dev_attr.attr,
	&hdsp_attr_blink.dev_attr.attr,
	&hdsp_attr_brightness.dev_attr.attr,
	&hdsp_attr_flash.dev_attr.attr,
	&hdsp_attr_cursor.dev_attr.attr,
	&hdsp_attr_self_test.dev_attr.attr,
	&hdsp_attr_reset.dev_attr.attr,
	&hdsp_attr_check.dev_attr.attr,
	NULL
};

static const struct attribute_group hdsp_group = {
	.attrs = hdsp_attrs,
	.is_visible = hdsp_attribute_visible,
};

static struct device_attribute hdsp_udcs[HDSP_UDCS];

static int hdsp_udc_print(const struct hdsp_display *display, unsigned int slot, char *buf)
{
	const struct hdsp_udc_set *udcs = &display->scene.modes.udcs;

	if (!(udcs->slots & BIT(slot)))
		return sysfs_emit(buf, "\n");
	return sysfs_emit(buf, "%*ph\n", HDSP_GLYPH_ROWS, udcs->rows[slot]);
}

static int hdsp_udc_parse(struct hdsp_display *display, unsigned int slot, const char *buf)
{
	struct hdsp_udc_set *udcs = &display->scene.modes.udcs;
	u8 rows[HDSP_GLYPH_ROWS];
	unsigned int count = 0;

	for (buf = skip_spaces(buf); *buf; buf = skip_spaces(buf)) {
		char word[sizeof("0x1f")] = { };

		for (unsigned int i = 0; *buf && !isspace(*buf); i++) {
			if (i == sizeof(word) - 1)
				return -EINVAL;
			word[i] = *buf++;
		}
		if (count == HDSP_GLYPH_ROWS || kstrtou8(word, 16, &rows[count]) ||
		    rows[count++] > HDSP_GLYPH_ROW_MASK)
			return -EINVAL;
	}

	if (!count) {
		udcs->slots &= ~BIT(slot);
	} else if (count == HDSP_GLYPH_ROWS) {
		udcs->slots |= BIT(slot);
		memcpy(udcs->rows[slot], rows, sizeof(rows));
	} else {
		return -EINVAL;
	}
	return 0;
}

static ssize_t hdsp_udc_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hdsp_display *display = hdsp_attribute_display(dev);
	int ret;

	ret = hdsp_display_lock(display);
	if (ret)
		return ret;

	ret = hdsp_udc_print(display, attr - hdsp_udcs, buf);
	hdsp_display_unlock(display);

	return ret;
}

/* Unlike the other attributes, a glyph may come as several lines. */
static ssize_t hdsp_udc_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct hdsp_display *display = hdsp_attribute_display(dev);
	int ret;

	ret = strlen(buf) == count ? hdsp_display_lock(display) : -EINVAL;
	if (ret)
		return ret;

	ret = hdsp_udc_parse(display, attr - hdsp_udcs, buf) ?: hdsp_display_update(display);
	hdsp_display_unlock(display);

	return ret ?: count;
}

#define HDSP_UDC(_name) __ATTR(_name, 0644, hdsp_udc_show, hdsp_udc_store)

static struct device_attribute hdsp_udcs[HDSP_UDCS] = {
	HDSP_UDC(0), HDSP_UDC(1), HDSP_UDC(2), HDSP_UDC(3),
	HDSP_UDC(4), HDSP_UDC(5), HDSP_UDC(6), HDSP_UDC(7),
	HDSP_UDC(8), HDSP_UDC(9), HDSP_UDC(10), HDSP_UDC(11),
	HDSP_UDC(12), HDSP_UDC(13), HDSP_UDC(14), HDSP_UDC(15),
};

static struct attribute *hdsp_udc_attrs[] = {
	&hdsp_udcs[0].attr, &hdsp_udcs[1].attr,
	&hdsp_udcs[2].attr, &hdsp_udcs[3].attr,
	&hdsp_udcs[4].attr, &hdsp_udcs[5].attr,
	&hdsp_udcs[6].attr, &hdsp_udcs[7].attr,
	&hdsp_udcs[8].attr, &hdsp_udcs[9].attr,
	&hdsp_udcs[10].attr, &hdsp_udcs[11].attr,
	&hdsp_udcs[12].attr, &hdsp_udcs[13].attr,
	&hdsp_udcs[14].attr, &hdsp_udcs[15].attr,
	NULL
};

static const struct attribute_group hdsp_udc_group = {
	.name = "udc",
	.attrs = hdsp_udc_attrs,
};

/* Displays without UDCs start at the second: on Linux 6.1, is_visible would leave udc/ empty. */
static const struct attribute_group *hdsp_groups[] = { &hdsp_udc_group, &hdsp_group, NULL };

const struct attribute_group **hdsp_sysfs_groups(const struct hdsp_display *display)
{
	return display->chip.features.udc ? hdsp_groups : hdsp_groups + 1;
}
