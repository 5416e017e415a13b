// SPDX-License-Identifier: GPL-2.0
/* A display's backlight as a backlight-class device, wherever it is wired. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/property.h>

#include "backlight.h"
#include "bus/transport.h"
#include "compat.h"
#include "leds.h"
#include "worker/worker.h"

static int lcdbus_backlight_update(struct backlight_device *device)
{
	struct lcdbus_backlight *backlight = bl_get_data(device);
	int level = backlight_get_brightness(device);
	struct lcdbus *bus = backlight->bus;

	/* The idle time starts again. */
	if (lcdbus_backlight_is_wanted(backlight))
		lcdbus_worker_request(backlight->worker, LCDBUS_UPDATE_CHANGES);

	return bus->leds ? lcdbus_leds_set_level(bus->leds, level) :
			   lcdbus_set_backlight(bus, level);
}

static const struct backlight_ops lcdbus_backlight_ops = {
	.update_status = lcdbus_backlight_update,
	/* Blanking a monitor must not switch this backlight off. */
	COMPAT_BACKLIGHT_IGNORES_FRAMEBUFFERS,
};

static struct backlight_device *lcdbus_backlight_create(struct device *dev,
							struct lcdbus *bus,
							struct lcdbus_backlight *backlight)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = bus->leds ? bus->leds->max_level : 1,
		.max_brightness = bus->leds ? bus->leds->max_level : 1,
	};
	struct backlight_device *device;

	backlight->bus = bus;
	device = devm_backlight_device_register(dev, dev_name(dev), dev, backlight,
						&lcdbus_backlight_ops,
						&properties);
	if (IS_ERR(device))
		dev_err_probe(dev, PTR_ERR(device),
			      "cannot register the backlight\n");

	return device;
}

static struct backlight_device *lcdbus_backlight_find(struct device *dev,
						      struct lcdbus *bus,
							struct lcdbus_backlight *backlight)
{
	struct backlight_device *device;

	if (!device_property_present(dev, "backlight"))
		return lcdbus_has_backlight(bus) ?
		       lcdbus_backlight_create(dev, bus, backlight) : NULL;

	if (device_property_present(dev, "backlight-gpios"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "give backlight or backlight-gpios, not both\n"));

	device = devm_of_find_backlight(dev);
	if (IS_ERR(device))
		dev_err_probe(dev, PTR_ERR(device),
			      "backlight refers to a device that is not ready\n");

	return device;
}

/**
 * devm_lcdbus_backlight_init() - find or create a display's backlight
 * @dev: the display
 * @bus: its bus, which may have a line for the backlight
 * @backlight: all zeroes; filled in, also if the display has no backlight
 *
 * Return: 0, or an error that has been logged.
 */
int devm_lcdbus_backlight_init(struct device *dev, struct lcdbus *bus,
			       struct lcdbus_backlight *backlight)
{
	backlight->device = lcdbus_backlight_find(dev, bus, backlight);

	/* Whatever its power is now, the first hold switches it on. */
	if (!IS_ERR_OR_NULL(backlight->device))
		backlight->device->props.power = FB_BLANK_UNBLANK;

	return PTR_ERR_OR_ZERO(backlight->device);
}
