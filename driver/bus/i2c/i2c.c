// SPDX-License-Identifier: GPL-2.0
/* Finds and claims the I2C chip that a display's lcdbus,i2c-device refers to. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "compat.h"
#include "i2c.h"

/* The names differ from those of the GPIO drivers, which would match them too. */
static const struct of_device_id lcdbus_i2c_of_match[] = {
	{ .compatible = "lcdbus,aip31068", .data = &lcdbus_aip31068 },
	{ .compatible = "lcdbus,mcp23008-backpack", .data = &lcdbus_mcp23008 },
	{ .compatible = "lcdbus,mcp23017-plate", .data = &lcdbus_mcp23017 },
	{ .compatible = "lcdbus,pcf8574-backpack", .data = &lcdbus_pcf8574 },
	{ .compatible = "lcdbus,st7032", .data = &lcdbus_st7032 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdbus_i2c_of_match);

static int lcdbus_i2c_probe(struct i2c_client *client)
{
	return lcdbus_link_probe(&client->dev);
}

static void lcdbus_i2c_remove(struct i2c_client *client)
{
	lcdbus_link_remove(&client->dev);
}

static void lcdbus_i2c_shutdown(struct i2c_client *client)
{
	const struct lcdbus_i2c_chip *chip = device_get_match_data(&client->dev);

	if (chip && chip->shutdown)
		chip->shutdown(client);
}

static struct i2c_driver lcdbus_i2c_driver = {
	.driver = {
		.name = "lcdbus",
		.of_match_table = lcdbus_i2c_of_match,
	},
	.COMPAT_I2C_PROBE = lcdbus_i2c_probe,
	.remove = lcdbus_i2c_remove,
	.shutdown = lcdbus_i2c_shutdown,
};

int lcdbus_i2c_register(void)
{
	return i2c_add_driver(&lcdbus_i2c_driver);
}

void lcdbus_i2c_unregister(void)
{
	i2c_del_driver(&lcdbus_i2c_driver);
}

static struct lcdbus *lcdbus_i2c_create_for(const struct lcdbus *common,
					    struct device_node *node)
{
	const struct of_device_id *match = of_match_node(lcdbus_i2c_of_match, node);
	const struct lcdbus_i2c_chip *chip;
	struct device *dev = common->dev, *port;
	struct i2c_client *client;
	struct lcdbus_i2c *i2c;
	int ret;

	if (!match)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "lcdbus,i2c-device must refer to a known chip\n"));
	chip = match->data;

	port = lcdbus_link_claim(dev, "lcdbus,i2c-device", node, &lcdbus_i2c_driver.driver,
				 "its I2C bus is off, or its address is in use");
	if (IS_ERR(port))
		return ERR_CAST(port);
	client = to_i2c_client(port);

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(client->adapter, chip->smbus))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "lcdbus,i2c-device: the adapter cannot make the transfers of the %s\n",
					     chip->name));

	i2c = devm_kzalloc(dev, chip->size, GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->bus = *common;
	i2c->bus.ops = &chip->ops;
	i2c->chip = chip;
	i2c->client = client;
	mutex_init(&i2c->lock);
	snprintf(i2c->bus.place, sizeof(i2c->bus.place), " at I2C address %#x",
		 client->addr & 0x3ff);
	lcdbus_i2c_init_queue(i2c);

	ret = chip->init(i2c);

	return ret ? ERR_PTR(ret) : &i2c->bus;
}

struct lcdbus *lcdbus_i2c_create(const struct lcdbus *common)
{
	static const char *const gpios[] = {
		"data-gpios", "enable-gpios", "rs-gpios", "rw-gpios", "backlight-gpios",
	};
	struct device *dev = common->dev;
	struct device_node *node;
	struct lcdbus *bus;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(gpios); i++) {
		if (device_property_present(dev, gpios[i]))
			return ERR_PTR(dev_err_probe(dev, -EINVAL,
						     "give lcdbus,i2c-device or %s, not both\n",
						     gpios[i]));
	}

	node = of_parse_phandle(dev->of_node, "lcdbus,i2c-device", 0);
	bus = lcdbus_i2c_create_for(common, node);
	of_node_put(node);

	return bus;
}
