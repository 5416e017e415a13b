/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDBUS_BACKLIGHT_H
#define LCDBUS_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;

/**
 * struct lcdbus_backlight - a display's backlight, which only its worker switches
 * @device: the one that "backlight" refers to, one on "backlight-gpios", or NULL
 * @is_known: the last attempt to switch it succeeded
 * @is_on: what that attempt was for
 */
struct lcdbus_backlight {
	struct backlight_device *device;
	bool is_known;
	bool is_on;
};

/* A failure has been logged. */
int devm_lcdbus_backlight_init(struct device *dev,
			       struct lcdbus_backlight *backlight);

/* Acts only on a change, so as not to undo what the user has set since. */
int lcdbus_backlight_switch(struct lcdbus_backlight *backlight, bool on);

#endif
