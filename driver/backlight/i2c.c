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
#include "chips.h"
#include "leds.h"

#define PCA9633_MODE1	0x00
#define PCA9633_SLEEP	BIT(4)

/* The wait doubles after each failure. The first few are usual while kernel modules load. */
#define FIRST_RETRY	(HZ / 4)
#define MAX_DOUBLINGS	7U
#define QUIET_FAILURES	5

struct lcdbus_light_chip {
	int (*set)(struct i2c_client *client, const u8 *levels);
	bool is_coloured;
};

/**
 * struct lcdbus_i2c_light - a lamp with its own chip
 * @leds: the common part, whose lock also protects @failures
 * @i2c: the display's bus
 * @chip: the kind of chip
 * @node: the chip
 * @answers: the sysfs file that tells whether @failures is 0
 * @retry: pending after a failure
 * @failures: how many there have been since the last success
 */
struct lcdbus_i2c_light {
	struct lcdbus_leds leds;
	struct lcdbus_i2c *i2c;
	const struct lcdbus_light_chip *chip;
	struct device_node *node;
	struct device_attribute answers;
	struct delayed_work retry;
	unsigned int failures;
};

static int lcdbus_light_write(struct i2c_client *client, const u8 (*writes)[2], size_t count)
{
	int ret = 0;

	for (; count && !ret; count--, writes++)
		ret = i2c_smbus_write_byte_data(client, (*writes)[0], (*writes)[1]);

	return ret;
}

static int lcdbus_sgm31323_set(struct i2c_client *client, const u8 *levels)
{
	/* The lowest current still glows, so switch a dark colour off. */
	const u8 channels = (levels[LCDBUS_RED] ? SGM31323_ON(LCDBUS_RED) : 0) |
			    (levels[LCDBUS_GREEN] ? SGM31323_ON(LCDBUS_GREEN) : 0) |
			    (levels[LCDBUS_BLUE] ? SGM31323_ON(LCDBUS_BLUE) : 0);
	const u8 writes[][2] = SGM31323_WRITES(levels[LCDBUS_RED], levels[LCDBUS_GREEN],
					       levels[LCDBUS_BLUE], channels);

	return lcdbus_light_write(client, writes, ARRAY_SIZE(writes));
}

static int lcdbus_sn3193_set(struct i2c_client *client, const u8 *levels)
{
	const u8 writes[][2] = SN3193_WRITES(levels[0], levels[1], levels[2]);

	return lcdbus_light_write(client, writes, ARRAY_SIZE(writes));
}

static int lcdbus_light_set_led(struct device *child, void *levels)
{
	u32 colour;

	if (!IS_ENABLED(CONFIG_NEW_LEDS) || !child->class || strcmp(child->class->name, "leds") ||
	    device_property_read_u32(child, "color", &colour) ||
	    colour < LED_COLOR_ID_RED || colour > LED_COLOR_ID_BLUE)
		return 0;

	return led_set_brightness_sync(dev_get_drvdata(child),
				       ((u8 *)levels)[colour - LED_COLOR_ID_RED]);
}

/* Through the LEDs of the kernel's leds-pca963x, which Raspberry Pi's kernels have. */
static int lcdbus_pca9633_set(struct i2c_client *client, const u8 *levels)
{
	int ret = 0, mode = i2c_smbus_read_byte_data(client, PCA9633_MODE1);
	u8 dark[LCDBUS_COLOURS] = {};

	if (mode < 0)
		return mode;

	/* That driver gives up on a chip that was unplugged at boot. */
	if (device_attach(&client->dev) <= 0)
		return -ENOPKG;

	/* The lock keeps it bound, and so keeps its LEDs. */
	device_lock(&client->dev);
	/* Power-up leaves the chip asleep, and the driver wakes it only for its first LED. */
	if (mode & PCA9633_SLEEP)
		ret = device_for_each_child(&client->dev, dark, lcdbus_light_set_led);
	ret = ret ?: device_for_each_child(&client->dev, (void *)levels, lcdbus_light_set_led);
	device_unlock(&client->dev);

	return ret;
}

#define LIGHT_CHIP(...)	(&(const struct lcdbus_light_chip){ __VA_ARGS__ })

/* I2C also matches a name without its vendor, and leds-is31fl319x would crash on "sn3193". */
static const struct of_device_id lcdbus_light_chips[] __maybe_unused = {
	{ .compatible = "lcdbus,sgm31323", .data = LIGHT_CHIP(lcdbus_sgm31323_set, true) },
	{ .compatible = "lcdbus,sn3193-backlight", .data = LIGHT_CHIP(lcdbus_sn3193_set, false) },
	{ .compatible = "nxp,pca9632", .data = LIGHT_CHIP(lcdbus_pca9633_set, true) },
	{ .compatible = "nxp,pca9633", .data = LIGHT_CHIP(lcdbus_pca9633_set, true) },
	{ }
};

static int lcdbus_light_try(struct lcdbus_i2c_light *light, const u8 *levels)
{
	struct i2c_client *client = of_find_i2c_device_by_node(light->node);
	int ret;

	if (!client)
		return -ENODEV;

	ret = lcdbus_i2c_held_back(light->i2c) ?: light->chip->set(client, levels);
	put_device(&client->dev);

	return ret;
}

static int lcdbus_light_set(struct lcdbus_leds *leds, const u8 levels[LCDBUS_COLOURS])
{
	struct lcdbus_i2c_light *light = container_of(leds, typeof(*light), leds);
	int ret = lcdbus_light_try(light, levels);

	if (ret)
		mod_delayed_work(system_freezable_wq, &light->retry,
				 FIRST_RETRY << min(light->failures, MAX_DOUBLINGS));
	if (ret && light->failures == QUIET_FAILURES)
		dev_warn(light->i2c->bus.dev, "the backlight stays dark: its chip %pOFP %s\n",
			 light->node, ret == -ENOPKG ? "needs the kernel module leds-pca963x" :
						       "does not answer");
	WRITE_ONCE(light->failures, ret ? light->failures + 1 : 0);

	return 0;
}

static void lcdbus_light_retry(struct work_struct *work)
{
	struct lcdbus_i2c_light *light = container_of(work, typeof(*light), retry.work);

	lcdbus_leds_refresh(&light->leds);
}

static ssize_t backlight_answers_show(struct device *dev, struct device_attribute *attr,
				      char *buf)
{
	struct lcdbus_i2c_light *light = container_of(attr, typeof(*light), answers);

	return sysfs_emit(buf, "%d\n", !READ_ONCE(light->failures));
}

static void lcdbus_light_release(void *data)
{
	struct lcdbus_i2c_light *light = data;

	device_remove_file(light->i2c->bus.dev, &light->answers);
	cancel_delayed_work_sync(&light->retry);
	of_node_put(light->node);
}

int lcdbus_backlight_chip_init(struct lcdbus_i2c *i2c)
{
	const struct of_device_id *match;
	struct device *dev = i2c->bus.dev;
	struct lcdbus_i2c_light *light;
	int ret;

	if (!device_property_present(dev, "lcdbus,backlight-chip"))
		return 0;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;

	light->i2c = i2c;
	light->node = of_parse_phandle(dev->of_node, "lcdbus,backlight-chip", 0);
	light->answers = (struct device_attribute)__ATTR_RO(backlight_answers);
	sysfs_attr_init(&light->answers.attr);
	INIT_DELAYED_WORK(&light->retry, lcdbus_light_retry);
	ret = devm_add_action_or_reset(dev, lcdbus_light_release, light);
	if (ret)
		return ret;

	/* The display's link to its own chip then keeps the adapter there, and awake. */
	match = of_match_node(lcdbus_light_chips, light->node);
	if (!match || light->node->parent != i2c->client->dev.of_node->parent)
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,backlight-chip must refer to a known chip on the display's bus\n");

	light->chip = match->data;
	light->leds.set = lcdbus_light_set;
	light->leds.is_coloured = light->chip->is_coloured;
	light->leds.max_level = U8_MAX;
	i2c->bus.has_backlight = true;
	i2c->bus.leds = &light->leds;

	return devm_lcdbus_leds_init(dev, &light->leds) ?: device_create_file(dev, &light->answers);
}
