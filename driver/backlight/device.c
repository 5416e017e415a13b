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
#include "worker/private.h"

static int lcdbus_backlight_update(struct backlight_device *device)
{
	struct lcdbus_backlight *backlight = bl_get_data(device);
	int level = backlight_get_brightness(device);
	struct lcdbus *bus = backlight->worker->bus;

	/* The idle time starts again. */
	if (lcdbus_backlight_is_wanted(backlight))
		lcdbus_worker_request(backlight->worker, LCDBUS_UPDATE_CHANGES);

	return bus->leds ? lcdbus_leds_set_level(bus->leds, level) :
			   bus->ops->set_backlight(bus, level);
}

static const struct backlight_ops lcdbus_backlight_ops = {
	.update_status = lcdbus_backlight_update,
	/* Blanking a monitor must not switch this backlight off. */
	COMPAT_BACKLIGHT_IGNORES_FRAMEBUFFERS,
};

static int lcdbus_backlight_create(struct lcdbus_backlight *backlight, struct lcdbus *bus)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = bus->leds ? bus->leds->max_level : 1,
		.max_brightness = bus->leds ? bus->leds->max_level : 1,
	};

	backlight->device = devm_backlight_device_register(bus->dev, dev_name(bus->dev), bus->dev,
							   backlight, &lcdbus_backlight_ops,
							   &properties);
	if (IS_ERR(backlight->device))
		return dev_err_probe(bus->dev, PTR_ERR(backlight->device),
				     "cannot register the backlight\n");

	return 0;
}

int devm_lcdbus_backlight_init(struct lcdbus_backlight *backlight, struct lcdbus_worker *worker)
{
	struct lcdbus *bus = worker->bus;
	struct device *dev = bus->dev;

	if (!device_property_present(dev, "backlight")) {
		backlight->worker = worker;
		return bus->has_backlight ? lcdbus_backlight_create(backlight, bus) : 0;
	}

	if (device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device),
				     "backlight refers to a device that is not ready\n");

	/* Whatever its power is now, the first hold switches it on. */
	if (backlight->device)
		backlight->device->props.power = FB_BLANK_UNBLANK;

	return 0;
}
