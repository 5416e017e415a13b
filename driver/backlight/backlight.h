/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's backlight, from the top down:
 *
 *   override.c  switches it for the driver, and keeps the user's setting
 *   device.c    is its device in /sys/class/backlight
 *   leds.c      gives it a colour, where it is more than one line of the bus
 *   i2c.c       writes the levels to a chip of its own, from the table in chips.c
 */
#ifndef LCDBUS_BACKLIGHT_H
#define LCDBUS_BACKLIGHT_H

#include <linux/backlight.h>
#include <linux/types.h>

struct lcdbus_worker;

/**
 * enum lcdbus_override - what a driver wants of its backlight
 * @LCDBUS_BACKLIGHT_AS_SET: what the user has set
 * @LCDBUS_BACKLIGHT_DARK: off for now, as on a blanked or an idle display
 * @LCDBUS_BACKLIGHT_LIT: on for now, as for a pop-up
 */
enum lcdbus_override {
	LCDBUS_BACKLIGHT_AS_SET,
	LCDBUS_BACKLIGHT_DARK,
	LCDBUS_BACKLIGHT_LIT,
};

/**
 * struct lcdbus_backlight - a display's backlight, which only its worker switches
 * @device: the one that "backlight" refers to, one on the bus's line, or NULL
 * @worker: the display's worker, unless @device is another driver's
 * @override: what the driver last wanted
 * @is_held_dark: the user's setting is "on", and the driver has switched it off
 * @is_asked: a program has asked for @asked_on, and that has not been applied
 * @asked_on: see above
 * @is_known: the device is as all of this says
 */
struct lcdbus_backlight {
	struct backlight_device *device;
	struct lcdbus_worker *worker;
	enum lcdbus_override override;
	bool is_held_dark;
	bool is_asked;
	bool asked_on;
	bool is_known;
};

/* Finds or creates the device, if the display has one. Logs a failure. */
int devm_lcdbus_backlight_init(struct lcdbus_backlight *backlight, struct lcdbus_worker *worker);

/* override.c */
void lcdbus_backlight_ask(struct lcdbus_backlight *backlight, bool on);
bool lcdbus_backlight_is_wanted(const struct lcdbus_backlight *backlight);
bool lcdbus_backlight_was_woken(struct lcdbus_backlight *backlight);
int lcdbus_backlight_hold(struct lcdbus_backlight *backlight, enum lcdbus_override override);

#endif
