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
#define HDSP_MAX_PERIOD_MS	(24 * 60 * 60 * 1000)

/**
 * struct hdsp_attribute - a file in /sys/class/misc/hdspN
 * @dev_attr: its name and mode
 * @show: print the value; called with the display's lock held
 * @store: take one line that ends with a NUL, or change nothing; likewise. The
 *	display is painted afterwards.
 * @present: optional; whether a display has this attribute
 */
struct hdsp_attribute {
	struct device_attribute dev_attr;
	int (*show)(struct hdsp_display *display, char *buf);
	int (*store)(struct hdsp_display *display, const char *buf);
	bool (*present)(const struct hdsp_display *display);
};

#define HDSP_ATTR(_name, _mode, ...)						\
	static struct hdsp_attribute hdsp_attr_##_name = {			\
		.dev_attr = __ATTR(_name, _mode, hdsp_attribute_show, hdsp_attribute_store), \
		__VA_ARGS__							\
	}

#define HDSP_ATTR_RO(_name, ...)	HDSP_ATTR(_name, 0444, .show = _name##_show, __VA_ARGS__)
#define HDSP_ATTR_WO(_name, ...)	HDSP_ATTR(_name, 0200, .store = _name##_store, __VA_ARGS__)
#define HDSP_ATTR_RW(_name, ...) \
	HDSP_ATTR(_name, 0644, .show = _name##_show, .store = _name##_store, __VA_ARGS__)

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

	ret = attr->show ? hdsp_display_lock(display) : -EIO;
	if (ret)
		return ret;

	ret = attr->show(display, buf);
	hdsp_display_unlock(display);

	return ret;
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
	ret = attr->store ? hdsp_display_lock(display) : -EIO;
	if (ret)
		return ret;

	ret = attr->store(display, buf) ?: hdsp_display_update(display);
	hdsp_display_unlock(display);

	return ret ?: count;
}

static umode_t hdsp_attribute_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct hdsp_display *display = hdsp_attribute_display(kobj_to_dev(kobj));
	const struct hdsp_attribute *ours = to_hdsp_attribute(attr);

	return !ours->present || ours->present(display) ? attr->mode : 0;
}

/* @value stays as it is unless the text is a number within the limits. */
static int hdsp_attribute_number(const char *buf, unsigned int min, unsigned int max,
				 unsigned int *value)
{
	unsigned int number;

	if (kstrtouint(buf, 10, &number) || number < min || number > max)
		return -EINVAL;

	*value = number;
	return 0;
}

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

static int scroll_step_ms_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->scroll_step_ms);
}

static int scroll_step_ms_store(struct hdsp_display *display, const char *buf)
{
	if (hdsp_attribute_number(buf, 0, HDSP_MAX_PERIOD_MS, &display->scroll_step_ms))
		return -EINVAL;

	hdsp_display_cancel(display, HDSP_ALARM_SCROLL);
	return 0;
}
HDSP_ATTR_RW(scroll_step_ms);

static bool hdsp_has_rows(const struct hdsp_display *display)
{
	return display->scene.rows > 1;
}

static int wrap_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%d\n", display->scene.wrap);
}

static int wrap_store(struct hdsp_display *display, const char *buf)
{
	unsigned int wrap;

	return hdsp_attribute_number(buf, 0, 1, &wrap) ?:
	       hdsp_scene_set_text(&display->scene, display->scene.message, wrap);
}
HDSP_ATTR_RW(wrap, .present = hdsp_has_rows);

static int view_show(struct hdsp_display *display, char *buf)
{
	return hdsp_message_print(display->scene.view, buf, PAGE_SIZE - 1);
}
HDSP_ATTR_RO(view);

static int writes_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->scene.writes);
}
HDSP_ATTR_RO(writes);

static int enabled_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%d\n", !display->scene.modes.off);
}

static int enabled_store(struct hdsp_display *display, const char *buf)
{
	unsigned int enabled;

	if (hdsp_attribute_number(buf, 0, 1, &enabled))
		return -EINVAL;

	display->scene.modes.off = !enabled;
	return 0;
}
HDSP_ATTR_RW(enabled);

static struct attribute *hdsp_text_attrs[] = {
	&hdsp_attr_message.dev_attr.attr,
	&hdsp_attr_scroll_step_ms.dev_attr.attr,
	&hdsp_attr_wrap.dev_attr.attr,
	&hdsp_attr_view.dev_attr.attr,
	&hdsp_attr_writes.dev_attr.attr,
	&hdsp_attr_enabled.dev_attr.attr,
	NULL
};

static const struct attribute_group hdsp_text_group = {
	.attrs = hdsp_text_attrs,
	.is_visible = hdsp_attribute_visible,
};

static bool hdsp_has_brightness(const struct hdsp_display *display)
{
	return display->max_brightness;
}

static int hdsp_parse_cells(const struct hdsp_display *display, const char *buf,
			    unsigned long *cells)
{
	DECLARE_BITMAP(parsed, HDSP_MAX_CELLS) = { };

	if (bitmap_parselist(buf, parsed, hdsp_scene_cells(&display->scene)))
		return -EINVAL;

	bitmap_copy(cells, parsed, HDSP_MAX_CELLS);
	return 0;
}

static int brightness_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->scene.brightness);
}

static int brightness_store(struct hdsp_display *display, const char *buf)
{
	if (hdsp_attribute_number(buf, 0, display->max_brightness, &display->scene.brightness))
		return -EINVAL;

	display->led.brightness = display->scene.brightness;
	display->lit_level = 0;
	return 0;
}
HDSP_ATTR_RW(brightness, .present = hdsp_has_brightness);

static int max_brightness_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->max_brightness);
}
HDSP_ATTR_RO(max_brightness, .present = hdsp_has_brightness);

static int actual_brightness_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", hdsp_chip_brightness(&display->chip, &display->frame));
}
HDSP_ATTR_RO(actual_brightness, .present = hdsp_has_brightness);

static int flash_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", HDSP_MAX_CELLS, display->scene.flash);
}

static int flash_store(struct hdsp_display *display, const char *buf)
{
	return hdsp_parse_cells(display, buf, display->scene.flash);
}
HDSP_ATTR_RW(flash);

static int cursor_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", HDSP_MAX_CELLS, display->scene.cursor);
}

static int cursor_store(struct hdsp_display *display, const char *buf)
{
	return hdsp_parse_cells(display, buf, display->scene.cursor);
}
HDSP_ATTR_RW(cursor);

static int blink_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%d\n", display->scene.blink);
}

static int blink_store(struct hdsp_display *display, const char *buf)
{
	unsigned int blink;

	if (hdsp_attribute_number(buf, 0, 1, &blink))
		return -EINVAL;

	display->scene.blink = blink;
	return 0;
}
HDSP_ATTR_RW(blink);

static struct attribute *hdsp_light_attrs[] = {
	&hdsp_attr_brightness.dev_attr.attr,
	&hdsp_attr_max_brightness.dev_attr.attr,
	&hdsp_attr_actual_brightness.dev_attr.attr,
	&hdsp_attr_flash.dev_attr.attr,
	&hdsp_attr_cursor.dev_attr.attr,
	&hdsp_attr_blink.dev_attr.attr,
	NULL
};

static const struct attribute_group hdsp_light_group = {
	.attrs = hdsp_light_attrs,
	.is_visible = hdsp_attribute_visible,
};

static int model_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%s\n", display->model);
}
HDSP_ATTR_RO(model);

static int label_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%s\n", display->label ?: "");
}
HDSP_ATTR_RO(label);

static int rows_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->scene.rows);
}
HDSP_ATTR_RO(rows);

static int columns_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->scene.columns);
}
HDSP_ATTR_RO(columns);

static int num_chars_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", hdsp_scene_cells(&display->scene));
}
HDSP_ATTR_RO(num_chars);

static int digits_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->chip.bus->wiring.part->digits);
}
HDSP_ATTR_RO(digits);

static bool hdsp_has_self_test(const struct hdsp_display *display)
{
	return hdsp_selftest_ms(&display->chip);
}

static int self_test_ms_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", hdsp_selftest_ms(&display->chip));
}
HDSP_ATTR_RO(self_test_ms, .present = hdsp_has_self_test);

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

static int self_test_store(struct hdsp_display *display, const char *buf)
{
	unsigned int one;

	return hdsp_attribute_number(buf, 1, 1, &one) ?: hdsp_display_start_test(display);
}
HDSP_ATTR_RW(self_test, .present = hdsp_has_self_test);

static int reset_store(struct hdsp_display *display, const char *buf)
{
	unsigned int one;

	if (hdsp_attribute_number(buf, 1, 1, &one))
		return -EINVAL;

	/* The chip's self test ends with a reset anyway, after its result is read. */
	if (!hdsp_selftest_has_chip(&display->test))
		hdsp_chip_forget(&display->chip, true);
	return 0;
}
HDSP_ATTR_WO(reset);

static int check_store(struct hdsp_display *display, const char *buf)
{
	unsigned int one;

	return hdsp_attribute_number(buf, 1, 1, &one) ?: hdsp_display_check(display);
}
HDSP_ATTR_WO(check);

static int refresh_ms_show(struct hdsp_display *display, char *buf)
{
	return sysfs_emit(buf, "%u\n", display->refresh_ms);
}

static int refresh_ms_store(struct hdsp_display *display, const char *buf)
{
	if (hdsp_attribute_number(buf, 0, HDSP_MAX_PERIOD_MS, &display->refresh_ms))
		return -EINVAL;

	hdsp_display_cancel(display, HDSP_ALARM_REFRESH);
	return 0;
}
HDSP_ATTR_RW(refresh_ms);

static struct attribute *hdsp_part_attrs[] = {
	&hdsp_attr_model.dev_attr.attr,
	&hdsp_attr_label.dev_attr.attr,
	&hdsp_attr_rows.dev_attr.attr,
	&hdsp_attr_columns.dev_attr.attr,
	&hdsp_attr_num_chars.dev_attr.attr,
	&hdsp_attr_digits.dev_attr.attr,
	&hdsp_attr_self_test.dev_attr.attr,
	&hdsp_attr_self_test_ms.dev_attr.attr,
	&hdsp_attr_reset.dev_attr.attr,
	&hdsp_attr_check.dev_attr.attr,
	&hdsp_attr_refresh_ms.dev_attr.attr,
	NULL
};

static const struct attribute_group hdsp_part_group = {
	.attrs = hdsp_part_attrs,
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
static const struct attribute_group *hdsp_groups[] = {
	&hdsp_udc_group, &hdsp_text_group, &hdsp_light_group, &hdsp_part_group, NULL
};

const struct attribute_group **hdsp_sysfs_groups(const struct hdsp_display *display)
{
	return display->chip.features.udc ? hdsp_groups : hdsp_groups + 1;
}
