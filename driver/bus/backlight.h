/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDBUS_BACKLIGHT_H
#define LCDBUS_BACKLIGHT_H

struct backlight_device;
struct device;

/*
 * The display's backlight: the one that "backlight" refers to, or a new one on
 * "backlight-gpios", or NULL. backlight_enable() and backlight_disable() take
 * all three. A failure has been logged.
 */
struct backlight_device *devm_lcdbus_backlight_get(struct device *dev);

#endif
