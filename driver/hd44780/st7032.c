// SPDX-License-Identifier: GPL-2.0
/* The ST7032, which has its contrast in a register and no knob. */

#include <linux/compiler.h>

#include "panel.h"
#include "ranges.h"

/* This bit of "function set" selects the instructions below. */
#define ST7032_FUNCTION_EXTENDED	0x01
/* A bias of 1/5, and the oscillator's middle frequency. */
#define ST7032_OSCILLATOR		0x14
/* With the top two bits of the contrast. */
#define ST7032_POWER			0x50
#define ST7032_POWER_BOOSTER		0x04
/* The voltage follower on, with a gain of 2. */
#define ST7032_FOLLOWER			0x6c
/* With the other four bits. */
#define ST7032_CONTRAST_LOW		0x70

/* The screen's supply takes this long to rise once the follower is on. */
#define ST7032_SUPPLY_NS		200000000

/* I2C carries whole bytes. */
static void st7032_synchronise(struct hd44780_panel *panel, unsigned int chip, u8 function,
			       bool is_visible)
{
	hd44780_pulse(panel, chip, function | HD44780_FUNCTION_8_BIT, panel->clear_ns);
}

static void st7032_update(struct hd44780_panel *panel, unsigned int chip)
{
	u8 booster = panel->config.has_booster ? ST7032_POWER_BOOSTER : 0;
	u8 contrast = READ_ONCE(panel->config.contrast);
	struct hd44780_chip *held = &panel->chips[chip];

	if (held->contrast == contrast)
		return;

	held->contrast = contrast;
	hd44780_instruct(panel, chip, held->function | ST7032_FUNCTION_EXTENDED);
	hd44780_instruct(panel, chip, ST7032_OSCILLATOR);
	hd44780_instruct(panel, chip, ST7032_CONTRAST_LOW | (contrast & 0xf));
	hd44780_instruct(panel, chip, ST7032_POWER | booster | contrast >> 4);
	hd44780_instruct(panel, chip, ST7032_FOLLOWER);
	/* Back to the instructions that can address CGRAM. */
	hd44780_instruct(panel, chip, held->function);
}

static void st7032_set_up(struct hd44780_panel *panel, unsigned int chip, bool was_off)
{
	st7032_update(panel, chip);
	if (was_off)
		lcdbus_rest(panel->config.bus, ST7032_SUPPLY_NS);
}

const struct hd44780_variant hd44780_st7032 = {
	.synchronise = st7032_synchronise,
	.set_up = st7032_set_up,
	.update = st7032_update,
	.exec_ns = HD44780_EXEC_NS,
	.clear_ns = HD44780_CLEAR_NS,
};

#ifdef __KERNEL__

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "bus/property.h"
#include "text/device/device.h"

int st7032_read_properties(struct device *dev, struct hd44780_panel_config *panel)
{
	u32 contrast;
	int ret;

	panel->has_booster = !device_property_read_bool(dev, "lcdbus,no-booster");
	if (panel->variant != &hd44780_st7032 &&
	    (!panel->has_booster || device_property_present(dev, "lcdbus,contrast")))
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,contrast and lcdbus,no-booster are only for an ST7032\n");

	contrast = panel->has_booster ? ST7032_CONTRAST : ST7032_CONTRAST_UNBOOSTED;
	ret = lcdbus_property_u32(dev, "lcdbus,contrast", 0, ST7032_MAX_CONTRAST, &contrast);
	panel->contrast = contrast;

	return ret;
}

static struct hd44780_panel_config *st7032_config_of(struct device *dev)
{
	return &((struct hd44780_panel *)lcdbus_text_data(dev))->config;
}

LCDBUS_SHOW(contrast, "%u", READ_ONCE(st7032_config_of(dev)->contrast))

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);
	u8 contrast;

	if (kstrtou8(buf, 10, &contrast) || contrast > ST7032_MAX_CONTRAST)
		return -EINVAL;

	WRITE_ONCE(st7032_config_of(dev)->contrast, contrast);
	lcdbus_worker_request(worker, LCDBUS_UPDATE_CHANGES);

	return lcdbus_worker_sync(worker) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static umode_t st7032_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	return st7032_config_of(kobj_to_dev(kobj))->variant == &hd44780_st7032 ? attr->mode : 0;
}

static struct attribute *st7032_attrs[] = { &dev_attr_contrast.attr, NULL };

const struct attribute_group st7032_group = {
	.attrs = st7032_attrs,
	.is_visible = st7032_mode,
};

#endif
