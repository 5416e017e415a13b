// SPDX-License-Identifier: GPL-2.0
/*
 * A display is a platform device on every kind of bus, so its paths in sysfs are
 * the same. The driver of its I2C or SPI chip only keeps others away from that.
 * It makes no transfer, so a display can be plugged in after the boot.
 */

#include <linux/bitops.h>
#include <linux/device.h>

#include "transport.h"

/**
 * struct lcdbus_link - a chip's driver data
 * @in_use: bit 0 is set while a display is bound to it
 * @display: the last display that was, or NULL; holds a reference
 */
struct lcdbus_link {
	unsigned long in_use;
	struct device *display;
};

int lcdbus_link_probe(struct device *chip)
{
	struct lcdbus_link *link = devm_kzalloc(chip, sizeof(*link), GFP_KERNEL);

	dev_set_drvdata(chip, link);

	return link ? 0 : -ENOMEM;
}

/*
 * The display has just been unbound. If the whole bus is going, so is the link that
 * would bring the display back. Probe it now: it then waits for a chip, as at boot.
 */
void lcdbus_link_remove(struct device *chip)
{
	struct lcdbus_link *link = dev_get_drvdata(chip);

	if (link->display && device_attach(link->display) < 0)
		dev_dbg(link->display, "waits for %s\n", dev_name(chip));
	put_device(link->display);
}

static void lcdbus_link_release(void *in_use)
{
	clear_bit(0, in_use);
}

/* The device link makes the display unbind and suspend before the chip and its bus. */
static int lcdbus_link_tie(struct device *dev, const char *property, struct device *chip,
			   const struct device_driver *driver)
{
	struct device_link *order = device_link_add(dev, chip, DL_FLAG_AUTOPROBE_CONSUMER);
	struct lcdbus_link *link;

	if (!order || READ_ONCE(order->status) != DL_STATE_CONSUMER_PROBE ||
	    chip->driver != driver || !dev_get_drvdata(chip))
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: %s is not bound to %s\n", property,
				     dev_name(chip), driver->name);

	link = dev_get_drvdata(chip);
	if (test_and_set_bit(0, &link->in_use))
		return dev_err_probe(dev, -EBUSY, "%s: %s is in use by another display\n",
				     property, dev_name(chip));

	put_device(link->display);
	link->display = get_device(dev);

	return devm_add_action_or_reset(dev, lcdbus_link_release, &link->in_use);
}

struct device *lcdbus_link_claim(struct device *dev, const char *property, struct device_node *node,
				 const struct device_driver *driver, const char *if_absent)
{
	struct device *chip = bus_find_device_by_of_node(driver->bus, node);
	int ret;

	ret = chip ? lcdbus_link_tie(dev, property, chip, driver) :
	      dev_err_probe(dev, -EPROBE_DEFER, "%s: %pOFP is not there: %s\n", property, node,
			    if_absent);
	/* From here on, the link keeps the chip alive. */
	put_device(chip);

	return ret ? ERR_PTR(ret) : chip;
}
