// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight with its own chip, on the display's I2C bus.
 *
 * The text must not depend on it. So the chip is looked up each time and not
 * waited for, and its errors are not the bus's: it is tried again by itself.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "bus/i2c/i2c.h"
#include "leds.h"

/* The wait doubles after each failure. The first few are usual while the system starts. */
#define FIRST_RETRY	(HZ / 4)
#define MAX_DOUBLINGS	7U
#define QUIET_FAILURES	5

/**
 * struct lcdbus_i2c_leds - a backlight's LEDs, on a chip of their own
 * @leds: the common part, whose lock also protects @failures
 * @i2c: the display's bus
 * @chip: the kind of chip, with the outputs that this display uses
 * @node: the chip
 * @answers: the sysfs file that tells whether @failures is 0
 * @retry: pending after a failure
 * @bound: hears when a driver has bound the chip
 * @failures: how many there have been since the last success
 */
struct lcdbus_i2c_leds {
	struct lcdbus_leds leds;
	struct lcdbus_i2c *i2c;
	struct lcdbus_backlight_chip chip;
	struct device_node *node;
	struct device_attribute answers;
	struct delayed_work retry;
	struct notifier_block bound;
	unsigned int failures;
};

static int lcdbus_i2c_leds_write(struct lcdbus_i2c_leds *own, const u8 *colours)
{
	struct i2c_client *client = of_find_i2c_device_by_node(own->node);
	u8 levels[LCDBUS_BACKLIGHT_OUTPUTS] = {};
	struct lcdbus_backlight_writes writes;
	unsigned int i;
	int ret;

	if (!client)
		return -ENODEV;

	for (i = 0; i < LCDBUS_COLOURS; i++)
		levels[own->chip.outputs[i]] = colours[i];
	writes = own->chip.writes(levels);

	ret = lcdbus_i2c_held_back(own->i2c);
	for (i = 0; i < writes.count && !ret; i++)
		ret = i2c_smbus_write_byte_data(client, writes.pairs[i][0], writes.pairs[i][1]);
	put_device(&client->dev);

	return ret;
}

static int lcdbus_i2c_leds_set(struct lcdbus_leds *leds, const u8 levels[LCDBUS_COLOURS])
{
	struct lcdbus_i2c_leds *own = container_of(leds, typeof(*own), leds);
	int ret = lcdbus_i2c_leds_write(own, levels);

	if (ret)
		mod_delayed_work(system_freezable_wq, &own->retry,
				 FIRST_RETRY << min(own->failures, MAX_DOUBLINGS));
	if (ret && own->failures == QUIET_FAILURES)
		dev_warn(own->i2c->bus.dev,
			 "the backlight stays dark: its chip %pOFP does not answer\n", own->node);
	WRITE_ONCE(own->failures, ret ? own->failures + 1 : 0);

	return 0;
}

static void lcdbus_i2c_leds_retry(struct work_struct *work)
{
	struct lcdbus_i2c_leds *own = container_of(work, typeof(*own), retry.work);

	lcdbus_leds_refresh(&own->leds);
}

/* The kernel's leds-pca963x binds an nxp,pca9633, and switches its LEDs off as it does. */
static int lcdbus_i2c_leds_bound(struct notifier_block *block, unsigned long action, void *device)
{
	struct lcdbus_i2c_leds *own = container_of(block, typeof(*own), bound);

	if (action == BUS_NOTIFY_BOUND_DRIVER && dev_of_node(device) == own->node)
		mod_delayed_work(system_freezable_wq, &own->retry, 0);

	return NOTIFY_DONE;
}

static ssize_t backlight_answers_show(struct device *dev, struct device_attribute *attr,
				      char *buf)
{
	struct lcdbus_i2c_leds *own = container_of(attr, typeof(*own), answers);

	return sysfs_emit(buf, "%d\n", !READ_ONCE(own->failures));
}

static void lcdbus_i2c_leds_release(void *data)
{
	struct lcdbus_i2c_leds *own = data;

	device_remove_file(own->i2c->bus.dev, &own->answers);
	bus_unregister_notifier(&i2c_bus_type, &own->bound);
	cancel_delayed_work_sync(&own->retry);
	of_node_put(own->node);
}

/* A PCA9633 may have the kernel's own binding, whose LEDs say which output has which colour. */
static bool lcdbus_i2c_leds_identify(struct device_node *node, struct lcdbus_backlight_chip *chip)
{
	struct device_node *led;
	u32 i, colour, output;

	for (i = 0; i < LCDBUS_BACKLIGHT_CHIPS; i++) {
		*chip = lcdbus_backlight_chips[i];
		if (of_device_is_compatible(node, chip->compatible))
			return true;
	}

	*chip = lcdbus_backlight_chips[LCDBUS_PCA9633];
	for_each_available_child_of_node(node, led) {
		if (!of_property_read_u32(led, "color", &colour) &&
		    !of_property_read_u32(led, "reg", &output) &&
		    colour - LED_COLOR_ID_RED < LCDBUS_COLOURS && output < LCDBUS_BACKLIGHT_OUTPUTS)
			chip->outputs[colour - LED_COLOR_ID_RED] = output;
	}

	return of_device_is_compatible(node, "nxp,pca9632") ||
	       of_device_is_compatible(node, "nxp,pca9633");
}

int lcdbus_backlight_chip_init(struct lcdbus_i2c *i2c)
{
	struct device *dev = i2c->bus.dev;
	struct lcdbus_i2c_leds *own;
	int ret;

	if (!device_property_present(dev, "lcdbus,backlight-chip"))
		return 0;

	own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	own->i2c = i2c;
	own->node = of_parse_phandle(dev->of_node, "lcdbus,backlight-chip", 0);
	own->answers = (struct device_attribute)__ATTR_RO(backlight_answers);
	sysfs_attr_init(&own->answers.attr);
	INIT_DELAYED_WORK(&own->retry, lcdbus_i2c_leds_retry);
	own->bound.notifier_call = lcdbus_i2c_leds_bound;
	ret = devm_add_action_or_reset(dev, lcdbus_i2c_leds_release, own);
	if (ret)
		return ret;

	/* The display's link to its own chip then keeps the adapter there, and awake. */
	if (!own->node || !lcdbus_i2c_leds_identify(own->node, &own->chip) ||
	    own->node->parent != i2c->client->dev.of_node->parent)
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,backlight-chip must refer to a known chip on the display's bus\n");

	own->leds.set = lcdbus_i2c_leds_set;
	own->leds.is_coloured = own->chip.is_coloured;
	own->leds.max_level = U8_MAX;
	i2c->bus.has_backlight = true;
	i2c->bus.leds = &own->leds;

	return devm_lcdbus_leds_init(dev, &own->leds) ?:
	       bus_register_notifier(&i2c_bus_type, &own->bound) ?:
	       device_create_file(dev, &own->answers);
}
