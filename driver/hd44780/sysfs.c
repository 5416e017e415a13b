// SPDX-License-Identifier: GPL-2.0
/* A character display's size and text options in sysfs. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"
#include "worker/worker.h"

enum hd44780_option {
	HD44780_OPTION_ROM,
	HD44780_OPTION_ENCODING,
	HD44780_OPTION_WRAP,
	HD44780_OPTION_SCROLL,
};

const char *const hd44780_encoding_names[] = {
	[TEXT_ENCODING_UTF8] = "utf-8",
	[TEXT_ENCODING_RAW] = "raw",
};

static struct text_options hd44780_options_of(struct device *dev)
{
	struct hd44780_display *display = lcdbus_worker_data(dev);
	struct text_options options;

	mutex_lock(&display->lock);
	options = display->stack.shared.options;
	mutex_unlock(&display->lock);

	return options;
}

/* A negative @value is the error from parsing it, and is returned. */
static int hd44780_set_option(struct device *dev, enum hd44780_option option, int value)
{
	struct hd44780_display *display = lcdbus_worker_data(dev);
	struct text_options options;
	int ret;

	ret = value < 0 ? value : hd44780_display_lock(display);
	if (ret)
		return ret;

	options = display->stack.shared.options;
	switch (option) {
	case HD44780_OPTION_ROM:
		options.rom = value;
		break;
	case HD44780_OPTION_ENCODING:
		options.encoding = value;
		break;
	case HD44780_OPTION_WRAP:
		options.wrap = value;
		break;
	case HD44780_OPTION_SCROLL:
		options.scroll = value;
		break;
	}
	text_stack_set_options(&display->stack, &options);

	mutex_unlock(&display->lock);

	lcdbus_worker_request(display->worker, LCDBUS_UPDATE_CHANGES);

	return 0;
}

static int hd44780_parse_switch(const char *text)
{
	bool on;

	return kstrtobool(text, &on) ?: on;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	struct hd44780_display *display = lcdbus_worker_data(dev);

	return sysfs_emit(buf, "%u\n", display->stack.shared.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	struct hd44780_display *display = lcdbus_worker_data(dev);

	return sysfs_emit(buf, "%u\n", display->stack.shared.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr,
			char *buf)
{
	return sysfs_emit(buf, "%s\n", text_rom_names[hd44780_options_of(dev).rom]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(text_rom_names, buf);

	return hd44780_set_option(dev, HD44780_OPTION_ROM, rom) ?: count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  hd44780_encoding_names[hd44780_options_of(dev).encoding]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int encoding = sysfs_match_string(hd44780_encoding_names, buf);

	return hd44780_set_option(dev, HD44780_OPTION_ENCODING, encoding) ?: count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t wrap_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	return sysfs_emit(buf, "%d\n", hd44780_options_of(dev).wrap);
}

static ssize_t wrap_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	return hd44780_set_option(dev, HD44780_OPTION_WRAP, hd44780_parse_switch(buf)) ?: count;
}
static DEVICE_ATTR_RW(wrap);

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	return sysfs_emit(buf, "%d\n", hd44780_options_of(dev).scroll);
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	return hd44780_set_option(dev, HD44780_OPTION_SCROLL, hd44780_parse_switch(buf)) ?: count;
}
static DEVICE_ATTR_RW(scroll);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	struct hd44780_display *display = lcdbus_worker_data(dev);
	struct text_frame frame;
	unsigned int slot;
	int length = 0;

	mutex_lock(&display->lock);
	hd44780_display_look(display);
	frame = display->visible;
	mutex_unlock(&display->lock);

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		length += sysfs_emit_at(buf, length, "%*phN\n", TEXT_GLYPH_ROWS,
					frame.glyphs[slot]);

	return length;
}
static DEVICE_ATTR_RO(glyphs);

static struct attribute *hd44780_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_encoding.attr,
	&dev_attr_wrap.attr,
	&dev_attr_scroll.attr,
	&dev_attr_glyphs.attr,
	NULL
};

const struct attribute_group hd44780_sysfs_group = {
	.attrs = hd44780_attrs,
};
