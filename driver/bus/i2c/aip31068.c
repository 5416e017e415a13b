// SPDX-License-Identifier: GPL-2.0
/*
 * The AiP31068: an HD44780-like controller with an I2C interface of its own.
 * A transfer is a control byte, and then either instructions or data. Nothing
 * can be read from it. The data sheet is Wuxi I-CORE's AIP31068L, version
 * 2012-03-A1. An ST7032 takes the same transfers.
 */

#include <linux/i2c.h>

#include "backlight/leds.h"
#include "bus/property.h"
#include "i2c.h"
#include "ranges.h"
#include "registers.h"

static int lcdbus_aip31068_send(struct lcdbus_i2c *i2c, u8 *bytes, unsigned int count)
{
	return lcdbus_i2c_send(i2c, i2c->header, bytes, count);
}

static void lcdbus_aip31068_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
				  u64 busy_ns)
{
	struct lcdbus_i2c *i2c = lcdbus_to_i2c(bus);
	u8 control = rs ? AIP31068_CONTROL_RS : 0;

	if (control != i2c->header)
		lcdbus_i2c_flush(bus);
	i2c->header = control;

	i2c->ready_at[chip] = lcdbus_i2c_queue(i2c, byte, i2c->ready_at[chip]) + busy_ns;
}

/* There are no lines to restore. A control byte alone tells whether the chip is there. */
static void lcdbus_aip31068_restore(struct lcdbus *bus)
{
	struct lcdbus_i2c *i2c = lcdbus_to_i2c(bus);

	lcdbus_fail(bus, lcdbus_i2c_send(i2c, 0, i2c->queue, 0));
	if (bus->leds && !bus->error)
		lcdbus_leds_refresh(bus->leds);
}

static int lcdbus_aip31068_refuse(const struct lcdbus_i2c *i2c, const char *property)
{
	return lcdbus_property_refuse(i2c->bus.dev, property,
				      "an AiP31068 or an ST7032, which have no pins");
}

static int lcdbus_aip31068_init(struct lcdbus_i2c *i2c)
{
	unsigned int signal;
	int ret;

	/* Anything else there would take our bytes and show nothing. */
	if (i2c->client->addr != AIP31068_ADDRESS)
		return dev_err_probe(i2c->bus.dev, -EINVAL,
				     "lcdbus,i2c-device: an %s is at %#x, not at %#x\n",
				     i2c->chip->name, AIP31068_ADDRESS, i2c->client->addr);

	i2c->bus.width = 8;

	ret = lcdbus_aip31068_refuse(i2c, "lcdbus,backlight-active-low");
	for (signal = 0; signal < LCDBUS_SIGNALS && !ret; signal++)
		ret = lcdbus_aip31068_refuse(i2c, lcdbus_signal_properties[signal]);

	return ret ?: lcdbus_backlight_chip_init(i2c);
}

#define LCDBUS_LIKE_AIP31068							\
	.smbus = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA,	\
	.has_header = true,							\
	.size = sizeof(struct lcdbus_i2c),					\
	.ops.write = lcdbus_aip31068_write,					\
	.ops.strobe = lcdbus_aip31068_write,					\
	.ops.rest = lcdbus_i2c_rest,						\
	.ops.restore = lcdbus_aip31068_restore,					\
	.ops.finish = lcdbus_i2c_flush,						\
	.init = lcdbus_aip31068_init,						\
	.send = lcdbus_aip31068_send

const struct lcdbus_i2c_chip lcdbus_aip31068 = { .name = "AiP31068", LCDBUS_LIKE_AIP31068 };
const struct lcdbus_i2c_chip lcdbus_st7032 = { .name = "ST7032", LCDBUS_LIKE_AIP31068 };
