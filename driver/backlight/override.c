// SPDX-License-Identifier: GPL-2.0
/*
 * Switching a backlight, for the user and for the driver.
 *
 * The user's setting is the backlight device's power and brightness, which sysfs
 * can change at any time. sysfs ignores a write of the value that is there already,
 * so the driver must never leave one there that a user could mean to write.
 */

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/mutex.h>

#include "backlight.h"

/* Users switch off with 1 or 4, and on with 0. With a third value, we notice both. */
#define POWER_HELD_DARK	FB_BLANK_VSYNC_SUSPEND

/* Keeps the brightness, unless that is 0. */
static void lcdbus_backlight_light(struct backlight_properties *props)
{
	props->power = FB_BLANK_UNBLANK;
	props->brightness = props->brightness ?: props->max_brightness;
}

/* Changes the user's setting, at the next hold. */
void lcdbus_backlight_ask(struct lcdbus_backlight *backlight, bool on)
{
	backlight->is_asked = true;
	backlight->asked_on = on;
	backlight->is_known = false;
}

/* Whether the user has switched on what the driver holds dark. */
bool lcdbus_backlight_is_wanted(const struct lcdbus_backlight *backlight)
{
	return READ_ONCE(backlight->is_held_dark) &&
	       READ_ONCE(backlight->device->props.power) == FB_BLANK_UNBLANK;
}

/* The same, but only once for each time, so that no update can miss it. */
bool lcdbus_backlight_was_woken(struct lcdbus_backlight *backlight)
{
	bool is_wanted = lcdbus_backlight_is_wanted(backlight);

	if (is_wanted)
		WRITE_ONCE(backlight->is_held_dark, false);

	return is_wanted;
}

/* Brings the user's setting up to date, with the mark of an override that darkens it. */
static void lcdbus_backlight_set(struct lcdbus_backlight *backlight, bool is_dark)
{
	struct backlight_properties *props = &backlight->device->props;

	if (backlight->is_held_dark && props->power == POWER_HELD_DARK)
		props->power = FB_BLANK_UNBLANK;

	if (backlight->is_asked && backlight->asked_on)
		lcdbus_backlight_light(props);
	else if (backlight->is_asked)
		props->power = FB_BLANK_POWERDOWN;
	backlight->is_asked = false;

	is_dark &= props->power == FB_BLANK_UNBLANK;
	if (is_dark)
		props->power = POWER_HELD_DARK;
	WRITE_ONCE(backlight->is_held_dark, is_dark);
}

/*
 * Acts only when @override changes, so that an update of the screen does not undo
 * what the user has set through sysfs. Returns the error of the backlight's driver.
 */
int lcdbus_backlight_hold(struct lcdbus_backlight *backlight, enum lcdbus_override override)
{
	struct backlight_device *device = backlight->device;
	struct backlight_properties users;
	int ret;

	if (!device || (backlight->is_known && backlight->override == override))
		return 0;

	mutex_lock(&device->ops_lock);
	lcdbus_backlight_set(backlight, override == LCDBUS_BACKLIGHT_DARK);
	users = device->props;
	if (override == LCDBUS_BACKLIGHT_LIT)
		lcdbus_backlight_light(&device->props);
	/* Enabling also undoes a monitor's blanking, which another driver's backlight follows. */
	ret = device->props.power == FB_BLANK_UNBLANK ? backlight_enable(device) :
							backlight_update_status(device);
	device->props.power = users.power;
	device->props.brightness = users.brightness;
	mutex_unlock(&device->ops_lock);

	backlight->override = override;
	backlight->is_known = !ret;

	return ret;
}
