// SPDX-License-Identifier: GPL-2.0
/*
 * Switching a backlight, for the user and for the driver.
 *
 * The user's setting is the backlight device's power and brightness, which
 * sysfs can change at any time. The driver overrides it for a while, and then
 * puts back whichever of the two the user has not changed meanwhile.
 */

#include <linux/backlight.h>
#include <linux/export.h>
#include <linux/fb.h>
#include <linux/mutex.h>

#include "backlight.h"
#include "compat.h"

/* Users switch off with 1 or 4. With a third value, we notice when they do. */
#define POWER_HELD_DARK	FB_BLANK_VSYNC_SUSPEND

/* Keeps the brightness, unless that is 0. */
static void lcdbus_backlight_light(struct backlight_properties *props)
{
	props->power = FB_BLANK_UNBLANK;
	props->brightness = props->brightness ?: props->max_brightness;
}

static void lcdbus_backlight_restore(struct lcdbus_backlight *backlight)
{
	struct backlight_properties *props = &backlight->device->props;

	if (props->power == backlight->held.power)
		props->power = backlight->users.power;
	if (props->brightness == backlight->held.brightness)
		props->brightness = backlight->users.brightness;

	if (backlight->is_asked && backlight->asked_on)
		lcdbus_backlight_light(props);
	else if (backlight->is_asked)
		props->power = FB_BLANK_POWERDOWN;
	backlight->is_asked = false;
}

static void lcdbus_backlight_override(struct lcdbus_backlight *backlight)
{
	struct backlight_properties *props = &backlight->device->props;

	backlight->users = *props;
	if (backlight->override == LCDBUS_BACKLIGHT_LIT)
		lcdbus_backlight_light(props);
	else if (backlight->override == LCDBUS_BACKLIGHT_DARK && props->power == FB_BLANK_UNBLANK)
		props->power = POWER_HELD_DARK;
	backlight->held = *props;
}

/**
 * lcdbus_backlight_ask() - change the user's setting, at the next hold
 * @backlight: the backlight
 * @on: what a program has asked for
 */
void lcdbus_backlight_ask(struct lcdbus_backlight *backlight, bool on)
{
	backlight->is_asked = true;
	backlight->asked_on = on;
	backlight->is_known = false;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_backlight_ask, LCDBUS_NAMESPACE);

/**
 * lcdbus_backlight_hold() - override the user's setting, or stop doing so
 * @backlight: the backlight
 * @override: what the driver wants
 *
 * Acts only when @override changes, so that an update of the screen does not undo
 * what the user has set through sysfs.
 *
 * Return: 0, or the error of the backlight's driver.
 */
int lcdbus_backlight_hold(struct lcdbus_backlight *backlight, enum lcdbus_override override)
{
	struct backlight_device *device = backlight->device;
	int ret;

	if (!device || (backlight->is_known && backlight->override == override))
		return 0;

	mutex_lock(&device->ops_lock);
	lcdbus_backlight_restore(backlight);
	backlight->override = override;
	lcdbus_backlight_override(backlight);
	/* Enabling also undoes a monitor's blanking, which another driver's backlight follows. */
	ret = device->props.power == FB_BLANK_UNBLANK ? backlight_enable(device) :
							backlight_update_status(device);
	mutex_unlock(&device->ops_lock);

	backlight->is_known = !ret;

	return ret;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_backlight_hold, LCDBUS_NAMESPACE);
