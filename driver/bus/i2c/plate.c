// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's plate: an MCP23017 with the display and the blue LED on port B,
 * and the red and green LEDs and five buttons on port A. The data sheet is
 * Microchip's DS20001952C.
 *
 * With BANK set, each port has the registers of an MCP23008. Only then do the
 * bytes of one transfer all go to the same port.
 */

#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "backlight/leds.h"
#include "backpack.h"
#include "ranges.h"

/* Longer than a contact bounces, and shorter than a quick press. */
#define POLL_MS			20

static const u16 lcdbus_plate_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

struct lcdbus_plate {
	struct lcdbus_backpack pack;
	struct lcdbus_leds leds;
};

/* An LED is on or off, so light those that have half the brightest one's level. */
static int lcdbus_plate_set_leds(struct lcdbus_leds *leds, const u8 levels[LCDBUS_COLOURS])
{
	struct lcdbus_plate *plate = container_of(leds, typeof(*plate), leds);
	u8 brightest = max3(levels[LCDBUS_RED], levels[LCDBUS_GREEN], levels[LCDBUS_BLUE]);
	u8 port = (levels[LCDBUS_RED] > brightest / 2 ? 0 : PLATE_RED) |
		  (levels[LCDBUS_GREEN] > brightest / 2 ? 0 : PLATE_GREEN);
	int ret;

	ret = lcdbus_backpack_set_backlight(&plate->pack.i2c.bus,
					    levels[LCDBUS_BLUE] > brightest / 2);

	/* Not to OLAT, whose address is IOCON's if the chip has lost power. */
	return ret ?: lcdbus_i2c_send(&plate->pack.i2c, MCP23008_GPIO, &port, 1);
}

static void lcdbus_plate_restore(struct lcdbus *bus)
{
	lcdbus_mcp23008_put(bus, MCP23017_FIRST_IOCON, lcdbus_to_i2c(bus)->chip->iocon);
	lcdbus_mcp23008_restore_port(bus, MCP23017_ABSENT_BIT);

	lcdbus_mcp23008_set_inputs(bus, 0, PLATE_BUTTONS);
	if (!bus->error)
		lcdbus_fail(bus, lcdbus_leds_refresh(bus->leds));
	lcdbus_mcp23008_put(bus, MCP23008_IODIR, U8_MAX & ~(PLATE_RED | PLATE_GREEN));
}

/* Other programs expect the registers where they are after power-up, which a reboot is not. */
static void lcdbus_plate_leave(struct i2c_client *client)
{
	if (i2c_smbus_read_byte_data(client, MCP23008_IOCON) == (MCP23017_BANK | MCP23008_SEQOP))
		i2c_smbus_write_byte_data(client, MCP23008_IOCON, 0);
}

static void lcdbus_plate_leave_at_unbind(void *client)
{
	lcdbus_plate_leave(client);
}

static u8 lcdbus_plate_read_buttons(struct lcdbus_i2c *i2c)
{
	int levels = lcdbus_i2c_read(i2c, MCP23008_GPIO);

	return levels < 0 ? 0 : ~levels & PLATE_BUTTONS;
}

/* Each read is a transfer of its own, which can come between any two of an update. */
static void lcdbus_plate_poll(struct input_dev *input)
{
	struct lcdbus_plate *plate = input_get_drvdata(input);
	struct lcdbus_i2c *i2c = &plate->pack.i2c;
	u8 pressed = lcdbus_plate_read_buttons(i2c);
	unsigned int i;

	/* A chip that has lost power looks as if every button were pressed. */
	if (pressed)
		pressed = lcdbus_i2c_read(i2c, MCP23008_GPPU) == PLATE_BUTTONS ?
			  pressed & lcdbus_plate_read_buttons(i2c) : 0;

	for (i = 0; i < ARRAY_SIZE(lcdbus_plate_keys); i++)
		input_report_key(input, lcdbus_plate_keys[i], pressed & BIT(i));
	input_sync(input);
}

static int lcdbus_plate_add_buttons(struct lcdbus_plate *plate)
{
	struct input_dev *input = devm_input_allocate_device(plate->pack.i2c.bus.dev);
	unsigned int i;
	int ret;

	if (!input)
		return -ENOMEM;

	input->name = "lcdbus buttons";
	input->phys = dev_name(plate->pack.i2c.bus.dev);
	input->id.bustype = BUS_I2C;
	__set_bit(EV_KEY, input->evbit);
	__set_bit(EV_REP, input->evbit);
	input_set_drvdata(input, plate);

	ret = input_setup_polling(input, lcdbus_plate_poll);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	ret = input_register_device(input);
	if (ret)
		return ret;

	/*
	 * The console opens every device that registers with these keys. The polling
	 * would never stop, and "up" and "enter" would repeat a shell's last command.
	 */
	for (i = 0; i < ARRAY_SIZE(lcdbus_plate_keys); i++)
		set_bit(lcdbus_plate_keys[i], input->keybit);

	return 0;
}

static int lcdbus_plate_init(struct lcdbus_i2c *i2c)
{
	struct lcdbus_plate *plate = container_of(i2c, typeof(*plate), pack.i2c);
	struct device *dev = i2c->bus.dev;
	int ret;

	ret = lcdbus_backpack_init(i2c) ?:
	      devm_add_action(dev, lcdbus_plate_leave_at_unbind, i2c->client);
	if (ret)
		return ret;

	plate->pack.is_lit_by_low = true;
	plate->leds.set = lcdbus_plate_set_leds;
	plate->leds.is_coloured = !device_property_read_bool(dev, "lcdbus,backlight-one-colour");
	plate->leds.max_level = 1;
	i2c->bus.leds = &plate->leds;
	ret = devm_lcdbus_leds_init(dev, &plate->leds);
	if (ret)
		return ret;

	return IS_REACHABLE(CONFIG_INPUT) ? lcdbus_plate_add_buttons(plate) : 0;
}

const struct lcdbus_i2c_chip lcdbus_mcp23017 = {
	LCDBUS_LIKE_MCP23008,
	.name = "MCP23017",
	.size = sizeof(struct lcdbus_plate),
	.ops.restore = lcdbus_plate_restore,
	.init = lcdbus_plate_init,
	.shutdown = lcdbus_plate_leave,
	.usual_pins = LCDBUS_MCP23017_PINS,
	.base = MCP23017_PORT_B,
	.iocon = MCP23017_BANK | MCP23008_SEQOP,
};
