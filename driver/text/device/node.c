// SPDX-License-Identifier: GPL-2.0
/* Which display is /dev/lcd, and which are /dev/lcd1 and up. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "private.h"

static DEFINE_IDA(lcdbus_text_numbers);

/* Registers the node under the first free number from @lowest. */
static int lcdbus_text_register_node(struct lcdbus_text *text, unsigned int lowest)
{
	int ret;

	text->number = ida_alloc_min(&lcdbus_text_numbers, lowest, GFP_KERNEL);
	if (text->number < 0)
		return text->number;

	snprintf(text->name, sizeof(text->name), "lcd%d", text->number);
	text->misc.name = text->number ? text->name : "lcd";
	text->misc.minor = text->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;

	ret = misc_register(&text->misc);
	if (ret)
		ida_free(&lcdbus_text_numbers, text->number);

	return ret;
}

static void lcdbus_text_remove_node(void *data)
{
	struct lcdbus_text *text = data;

	misc_deregister(&text->misc);
	ida_free(&lcdbus_text_numbers, text->number);
}

static bool lcdbus_text_needs_a_number(struct device_node *node)
{
	return of_device_is_available(node) && of_alias_get_id(node, "lcd") < 0;
}

/*
 * Whichever display is probed first, an alias "lcdN" keeps its number, and the
 * character displays get theirs before the graphic ones.
 */
static unsigned int lcdbus_text_lowest_number(struct device *dev, bool is_graphic)
{
	int number = of_alias_get_id(dev->of_node, "lcd");
	struct device_node *node;

	if (number >= 0)
		return number;

	number = max(of_alias_get_highest_id("lcd") + 1, 0);
	if (!is_graphic)
		return number;

	for_each_matching_node(node, lcdbus_character_displays)
		number += lcdbus_text_needs_a_number(node);
	for_each_compatible_node(node, NULL, "hit,hd44780")
		number += lcdbus_text_needs_a_number(node);

	return number;
}

int devm_lcdbus_text_add_node(struct device *dev, struct lcdbus_text *text)
{
	int ret;

	text->misc.fops = &lcdbus_text_fops;
	text->misc.parent = dev;

	ret = lcdbus_text_register_node(text, lcdbus_text_lowest_number(dev, text->config.picture));
	/* Mainline's charlcd may have /dev/lcd. */
	if (ret == -EBUSY)
		ret = lcdbus_text_register_node(text, 1);
	if (ret)
		return dev_err_probe(dev, ret, "cannot create a device node\n");

	dev_info(dev, "%ux%u %s at /dev/%s\n", text->config.geometry.columns,
		 text->config.geometry.rows,
		 text->config.picture ? "cells of text" : "character display", text->misc.name);

	return devm_add_action_or_reset(dev, lcdbus_text_remove_node, text);
}
