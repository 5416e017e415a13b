// SPDX-License-Identifier: GPL-2.0
/* A text device's size and options, in the device tree and in sysfs. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus/property.h"
#include "compat.h"
#include "private.h"

enum lcdbus_text_option {
	LCDBUS_OPTION_ROM,
	LCDBUS_OPTION_ENCODING,
	LCDBUS_OPTION_WRAP,
	LCDBUS_OPTION_SCROLL,
};

static const char *const lcdbus_text_encoding_names[] = {
	[TEXT_ENCODING_UTF8] = "utf-8",
	[TEXT_ENCODING_RAW] = "raw",
};

/**
 * lcdbus_text_read_properties() - read the settings that every text device has
 * @dev: the display
 * @config: has the display's defaults, and gets what the device tree says
 *
 * Return: 0, or an error that has been logged.
 */
int lcdbus_text_read_properties(struct device *dev, struct lcdbus_text_config *config)
{
	static const char *const at_exit_names[] = {
		[LCDBUS_AT_EXIT_MESSAGE] = "message",
		[LCDBUS_AT_EXIT_KEEP] = "keep",
		[LCDBUS_AT_EXIT_OFF] = "off",
	};
	struct text_options *options = &config->options;

	options->wrap = device_property_read_bool(dev, "lcdbus,wrap");
	options->scroll = device_property_read_bool(dev, "lcdbus,scroll");

	return lcdbus_property_choice(dev, "lcdbus,rom", text_rom_names, TEXT_ROM_COUNT,
				      &options->rom) ?:
	       lcdbus_property_choice(dev, "lcdbus,encoding", lcdbus_text_encoding_names,
				      ARRAY_SIZE(lcdbus_text_encoding_names), &options->encoding) ?:
	       lcdbus_property_choice(dev, "lcdbus,at-exit", at_exit_names,
				      ARRAY_SIZE(at_exit_names), &config->at_exit) ?:
	       lcdbus_property_string(dev, "lcdbus,boot-message", &config->boot_message);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_text_read_properties, LCDBUS_NAMESPACE);

static struct text_options lcdbus_text_options_of(struct device *dev)
{
	struct lcdbus_text *text = lcdbus_worker_data(dev);
	struct text_options options;

	mutex_lock(&text->lock);
	options = text->stack.shared->options;
	mutex_unlock(&text->lock);

	return options;
}

/* A negative @value is the error from parsing it, and is returned. */
static int lcdbus_text_set_option(struct device *dev, enum lcdbus_text_option option, int value)
{
	struct lcdbus_text *text = lcdbus_worker_data(dev);
	struct text_options options;
	int ret;

	ret = value < 0 ? value : lcdbus_text_lock(text);
	if (ret)
		return ret;

	options = text->stack.shared->options;
	switch (option) {
	case LCDBUS_OPTION_ROM:
		options.rom = value;
		break;
	case LCDBUS_OPTION_ENCODING:
		options.encoding = value;
		break;
	case LCDBUS_OPTION_WRAP:
		options.wrap = value;
		break;
	case LCDBUS_OPTION_SCROLL:
		options.scroll = value;
		break;
	}
	text_stack_set_options(&text->stack, &options);

	mutex_unlock(&text->lock);

	lcdbus_worker_request(text->worker, LCDBUS_UPDATE_CHANGES);

	return 0;
}

static int lcdbus_text_set_switch(struct device *dev, enum lcdbus_text_option option,
				  const char *string)
{
	bool on;

	return kstrtobool(string, &on) ?: lcdbus_text_set_option(dev, option, on);
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	struct lcdbus_text *text = lcdbus_worker_data(dev);

	return sysfs_emit(buf, "%u\n", text->config.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	struct lcdbus_text *text = lcdbus_worker_data(dev);

	return sysfs_emit(buf, "%u\n", text->config.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr,
			char *buf)
{
	return sysfs_emit(buf, "%s\n", text_rom_names[lcdbus_text_options_of(dev).rom]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(text_rom_names, buf);

	return lcdbus_text_set_option(dev, LCDBUS_OPTION_ROM, rom) ?: count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  lcdbus_text_encoding_names[lcdbus_text_options_of(dev).encoding]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int encoding = sysfs_match_string(lcdbus_text_encoding_names, buf);

	return lcdbus_text_set_option(dev, LCDBUS_OPTION_ENCODING, encoding) ?: count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t wrap_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	return sysfs_emit(buf, "%d\n", lcdbus_text_options_of(dev).wrap);
}

static ssize_t wrap_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	return lcdbus_text_set_switch(dev, LCDBUS_OPTION_WRAP, buf) ?: count;
}
static DEVICE_ATTR_RW(wrap);

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	return sysfs_emit(buf, "%d\n", lcdbus_text_options_of(dev).scroll);
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	return lcdbus_text_set_switch(dev, LCDBUS_OPTION_SCROLL, buf) ?: count;
}
static DEVICE_ATTR_RW(scroll);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	struct lcdbus_text *text = lcdbus_worker_data(dev);
	u8 glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS];
	unsigned int slot;
	int length = 0;

	mutex_lock(&text->lock);
	text_screen_glyphs(lcdbus_text_look(text), glyphs);
	mutex_unlock(&text->lock);

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		length += sysfs_emit_at(buf, length, "%*phN\n", TEXT_GLYPH_ROWS, glyphs[slot]);

	return length;
}
static DEVICE_ATTR_RO(glyphs);

static struct attribute *lcdbus_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_encoding.attr,
	&dev_attr_wrap.attr,
	&dev_attr_scroll.attr,
	&dev_attr_glyphs.attr,
	NULL
};

static umode_t lcdbus_text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdbus_text *text = lcdbus_worker_data(kobj_to_dev(kobj));

	return attr == &dev_attr_rom.attr && text->config.picture ? 0 : attr->mode;
}

const struct attribute_group lcdbus_text_group = {
	.attrs = lcdbus_text_attrs,
	.is_visible = lcdbus_text_attr_mode,
};
EXPORT_SYMBOL_NS_GPL(lcdbus_text_group, LCDBUS_NAMESPACE);
