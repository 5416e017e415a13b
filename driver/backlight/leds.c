// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight device switches and dims these LEDs, as it does any backlight. A
 * multicolour LED device holds their colour, which so outlasts switching them off.
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "leds.h"

/* Rounded up, so that nothing that is on gets dimmed to off. */
static unsigned int lcdbus_leds_scale(unsigned int value, unsigned int part, unsigned int whole)
{
	return DIV_ROUND_UP(value * min(part, whole), whole);
}

int lcdbus_leds_refresh(struct lcdbus_leds *leds)
{
	u8 levels[LCDBUS_COLOURS];
	unsigned int i, level;
	int ret;

	mutex_lock(&leds->lock);
	level = lcdbus_leds_scale(READ_ONCE(leds->classdev.led_cdev.brightness), leds->level,
				  leds->max_level);
	for (i = 0; i < LCDBUS_COLOURS; i++)
		levels[i] = lcdbus_leds_scale(level, READ_ONCE(leds->colours[i].intensity), U8_MAX);
	ret = leds->set(leds, levels);
	mutex_unlock(&leds->lock);

	return ret;
}

int lcdbus_leds_set_level(struct lcdbus_leds *leds, u8 level)
{
	mutex_lock(&leds->lock);
	leds->level = level;
	mutex_unlock(&leds->lock);

	return lcdbus_leds_refresh(leds);
}

/* The display's worker reports a bus error, and the LED core would log each one. */
static int lcdbus_leds_colour_changed(struct led_classdev *led, enum led_brightness brightness)
{
	lcdbus_leds_refresh(container_of(led, struct lcdbus_leds, classdev.led_cdev));

	return 0;
}

int devm_lcdbus_leds_init(struct device *dev, struct lcdbus_leds *leds)
{
	struct led_classdev *led = &leds->classdev.led_cdev;
	unsigned int i;

	mutex_init(&leds->lock);
	/* Another driver's backlight is in series with this one. */
	if (device_property_present(dev, "backlight"))
		leds->level = leds->max_level;

	led->brightness = U8_MAX;
	for (i = 0; i < LCDBUS_COLOURS; i++) {
		leds->colours[i].color_index = LED_COLOR_ID_RED + i;
		leds->colours[i].intensity = U8_MAX;
	}

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) || !leds->is_coloured)
		return 0;

	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:" LED_FUNCTION_BACKLIGHT,
				   dev_name(dev));
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = U8_MAX;
	led->brightness_set_blocking = lcdbus_leds_colour_changed;
	/* lcdbus,at-exit decides what the backlight does at the end. */
	led->flags = LED_RETAIN_AT_SHUTDOWN | LED_CORE_SUSPENDRESUME;
	leds->classdev.subled_info = leds->colours;
	leds->classdev.num_colors = LCDBUS_COLOURS;

	return devm_led_classdev_multicolor_register_ext(dev, &leds->classdev, NULL);
}
