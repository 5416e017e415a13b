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

/**
 * struct lcdbus_text_option - a member of struct text_options, which users may set
 * @attr: its file in sysfs
 * @property: its first value
 * @offset: where it is in that structure
 * @names: of its values if it is an enum, or NULL if it is a bool
 * @count: how many names there are
 */
struct lcdbus_text_option {
	struct device_attribute attr;
	const char *property;
	size_t offset;
	const char *const *names;
	unsigned int count;
};

static const char *const lcdbus_text_encoding_names[] = {
	[TEXT_ENCODING_UTF8] = "utf-8",
	[TEXT_ENCODING_RAW] = "raw",
};

static ssize_t lcdbus_text_option_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	const struct lcdbus_text_option *option = container_of(attr, typeof(*option), attr);
	struct lcdbus_text *text = lcdbus_text_of(dev);
	void *value = (void *)&text->stack.shared->options + option->offset;
	ssize_t length;

	mutex_lock(&text->lock);
	length = option->names ? sysfs_emit(buf, "%s\n", option->names[*(unsigned int *)value]) :
				 sysfs_emit(buf, "%d\n", *(bool *)value);
	mutex_unlock(&text->lock);

	return length;
}

static ssize_t lcdbus_text_option_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t count)
{
	const struct lcdbus_text_option *option = container_of(attr, typeof(*option), attr);
	struct lcdbus_text *text = lcdbus_text_of(dev);
	struct text_options options;
	void *value = (void *)&options + option->offset;
	int ret;

	ret = lcdbus_text_lock(text);
	if (ret)
		return ret;

	options = text->stack.shared->options;
	ret = option->names ? __sysfs_match_string(option->names, option->count, buf) :
			      kstrtobool(buf, value);
	if (ret >= 0) {
		if (option->names)
			*(unsigned int *)value = ret;
		text_stack_set_options(&text->stack, &options);
		lcdbus_text_request_update(text, 0);
	}
	mutex_unlock(&text->lock);

	return ret < 0 ? ret : count;
}

#define LCDBUS_TEXT_OPTION(name)							\
	.attr.attr = { #name, 0644 },							\
	.attr.show = lcdbus_text_option_show,						\
	.attr.store = lcdbus_text_option_store,						\
	.property = "lcdbus," #name,							\
	.offset = offsetof(struct text_options, name)

static struct lcdbus_text_option lcdbus_text_options[] = {
	{ LCDBUS_TEXT_OPTION(rom), .names = text_rom_names, .count = TEXT_ROM_COUNT },
	{ LCDBUS_TEXT_OPTION(encoding), .names = lcdbus_text_encoding_names,
	  .count = ARRAY_SIZE(lcdbus_text_encoding_names) },
	{ LCDBUS_TEXT_OPTION(wrap) },
	{ LCDBUS_TEXT_OPTION(scroll) },
	{ }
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
	const struct lcdbus_text_option *option;
	int ret = 0;

	for (option = lcdbus_text_options; option->property && !ret; option++) {
		void *value = (void *)&config->options + option->offset;

		if (option->names)
			ret = lcdbus_property_choice(dev, option->property, option->names,
						     option->count, value);
		else
			*(bool *)value = device_property_read_bool(dev, option->property);
	}

	return ret ?:
	       lcdbus_property_choice(dev, "lcdbus,at-exit", at_exit_names,
				      ARRAY_SIZE(at_exit_names), &config->at_exit) ?:
	       lcdbus_property_string(dev, "lcdbus,boot-message", &config->boot_message);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_text_read_properties, LCDBUS_NAMESPACE);

LCDBUS_SHOW(columns, "%u", lcdbus_text_of(dev)->config.geometry.columns)
static DEVICE_ATTR_RO(columns);

LCDBUS_SHOW(rows, "%u", lcdbus_text_of(dev)->config.geometry.rows)
static DEVICE_ATTR_RO(rows);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	struct lcdbus_text *text = lcdbus_text_of(dev);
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
	&lcdbus_text_options[0].attr.attr,
	&lcdbus_text_options[1].attr.attr,
	&lcdbus_text_options[2].attr.attr,
	&lcdbus_text_options[3].attr.attr,
	&dev_attr_glyphs.attr,
	NULL
};

static umode_t lcdbus_text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	bool is_graphic = lcdbus_text_of(kobj_to_dev(kobj))->config.picture;

	return is_graphic && !strcmp(attr->name, "rom") ? 0 : attr->mode;
}

const struct attribute_group lcdbus_text_group = {
	.attrs = lcdbus_text_attrs,
	.is_visible = lcdbus_text_attr_mode,
};
EXPORT_SYMBOL_NS_GPL(lcdbus_text_group, LCDBUS_NAMESPACE);
