/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight with red, green and blue LEDs, or with a chip of its own. Private to lcdbus.ko. */
#ifndef LCDBUS_BACKLIGHT_LEDS_H
#define LCDBUS_BACKLIGHT_LEDS_H

#include <linux/led-class-multicolor.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "chips.h"

/**
 * struct lcdbus_leds - the LEDs behind a screen
 * @set: gives each colour a level from 0 to 255; called with @lock held
 * @is_coloured: the colours can differ
 * @max_level: 1 if the LEDs can only be on or off, otherwise 255
 * @lock: protects @level
 * @level: the backlight device's brightness, or 0 while that is off
 * @classdev: the LED device through which users choose the colour
 * @colours: its parts
 */
struct lcdbus_leds {
	int (*set)(struct lcdbus_leds *leds, const u8 levels[LCDBUS_COLOURS]);
	bool is_coloured;
	u8 max_level;

	struct mutex lock;	/* for the level */
	u8 level;
	struct led_classdev_mc classdev;
	struct mc_subled colours[LCDBUS_COLOURS];
};

/* The caller has filled in the first three members. The LEDs start white and off. */
int devm_lcdbus_leds_init(struct device *dev, struct lcdbus_leds *leds);

/* Any task may call these two. They return the error of @set. */
int lcdbus_leds_set_level(struct lcdbus_leds *leds, u8 level);
int lcdbus_leds_refresh(struct lcdbus_leds *leds);

#endif
