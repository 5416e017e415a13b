// SPDX-License-Identifier: GPL-2.0
/*
 * I2C backpacks: an 8-bit expander whose pins are a 4-bit bus and a backlight
 * switch. Each byte of a transfer sets all eight pins. The data sheets are:
 *
 *   PCF8574 and PCF8574A: Texas Instruments SCPS068K and SCPS069H
 *   MCP23008: Microchip DS21919E
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "backpack.h"
#include "bus/property.h"
#include "ranges.h"

/* In IOCON: reads as 0 whatever was written, unlike a register of another expander. */
#define MCP23008_ABSENT_BIT	BIT(6)

const char *const lcdbus_signal_properties[LCDBUS_SIGNALS] = {
	[LCDBUS_SIGNAL_DB4] = "lcdbus,db4-pin",
	[LCDBUS_SIGNAL_DB5] = "lcdbus,db5-pin",
	[LCDBUS_SIGNAL_DB6] = "lcdbus,db6-pin",
	[LCDBUS_SIGNAL_DB7] = "lcdbus,db7-pin",
	[LCDBUS_SIGNAL_RS] = "lcdbus,rs-pin",
	[LCDBUS_SIGNAL_RW] = "lcdbus,rw-pin",
	[LCDBUS_SIGNAL_E] = "lcdbus,enable-pin",
	[LCDBUS_SIGNAL_E2] = "lcdbus,enable2-pin",
	[LCDBUS_SIGNAL_BACKLIGHT] = "lcdbus,backlight-pin",
};

/* The backlight's level is put in only now, because any task may change it. */
static int lcdbus_backpack_send_locked(struct lcdbus_backpack *pack, u8 *bytes,
				       unsigned int count)
{
	u8 backlight = pack->pins[LCDBUS_SIGNAL_BACKLIGHT];
	u8 high = pack->high_pins | (pack->is_lit != pack->is_lit_by_low ? backlight : 0);
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++)
		bytes[i] = (bytes[i] & ~backlight) | high;

	/* A PCF8574 has no registers, and so no header. */
	ret = lcdbus_i2c_send(&pack->i2c, pack->i2c.chip->base + MCP23008_OLAT, bytes, count);
	if (!ret)
		pack->sent = bytes[count - 1];

	return ret;
}

int lcdbus_backpack_send(struct lcdbus_i2c *i2c, u8 *bytes, unsigned int count)
{
	struct lcdbus_backpack *pack = lcdbus_to_backpack(&i2c->bus);
	int ret;

	mutex_lock(&pack->lock);
	ret = lcdbus_backpack_send_locked(pack, bytes, count);
	mutex_unlock(&pack->lock);

	return ret;
}

int lcdbus_backpack_set_backlight(struct lcdbus *bus, bool on)
{
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);
	u8 port;
	int ret;

	mutex_lock(&pack->lock);
	pack->is_lit = on;
	port = pack->sent;
	ret = lcdbus_backpack_send_locked(pack, &port, 1);
	mutex_unlock(&pack->lock);

	return ret;
}

static s64 lcdbus_backpack_queue(struct lcdbus_backpack *pack, u8 port, s64 not_before)
{
	pack->port = port;

	return lcdbus_i2c_queue(&pack->i2c, port, not_before);
}

/* RS needs a byte of its own: it must be steady before E rises and after E falls. */
static void lcdbus_backpack_set_rs(struct lcdbus_backpack *pack, bool rs)
{
	u8 pin = pack->pins[LCDBUS_SIGNAL_RS];
	s64 changed;

	if (!!(pack->port & pin) == rs)
		return;

	changed = lcdbus_backpack_queue(pack, pack->port ^ pin, pack->hold_until);
	pack->rise_at = max(pack->rise_at, changed + pack->i2c.bus.config.timing.address_setup);
}

/* A pulse takes two bytes. Data must be steady only when E falls, so it is in both. */
void lcdbus_backpack_strobe(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns)
{
	const struct lcdbus_timing *timing = &bus->config.timing;
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);
	u8 port = rs ? pack->pins[LCDBUS_SIGNAL_RS] : 0;
	s64 *ready_at = &pack->i2c.ready_at[chip];
	unsigned int bit;
	s64 rose, fell;

	for (bit = 0; bit < 4; bit++) {
		if (byte & BIT(4 + bit))
			port |= pack->pins[LCDBUS_SIGNAL_DB4 + bit];
	}

	lcdbus_backpack_set_rs(pack, rs);
	rose = lcdbus_backpack_queue(pack, port | pack->pins[LCDBUS_SIGNAL_E + chip],
				     max3(*ready_at, pack->rise_at, pack->hold_until));
	fell = lcdbus_backpack_queue(pack, port,
				     rose + max(timing->enable_high, timing->data_setup));

	pack->hold_until = fell + max(timing->address_hold, timing->data_hold);
	pack->rise_at = max(rose + timing->cycle, fell + timing->enable_high);
	*ready_at = fell + busy_ns;
}

static void lcdbus_backpack_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
				  u64 busy_ns)
{
	lcdbus_backpack_strobe(bus, chip, rs, byte, 0);
	lcdbus_backpack_strobe(bus, chip, rs, byte << 4, busy_ns);
}

/* Most updates start with an instruction, which is shown sooner if RS is low already. */
void lcdbus_backpack_finish(struct lcdbus *bus)
{
	lcdbus_backpack_set_rs(lcdbus_to_backpack(bus), false);
	lcdbus_i2c_flush(bus);
	lcdbus_to_backpack(bus)->is_checked = false;
}

static void lcdbus_backpack_set_now(struct lcdbus_backpack *pack, u8 port)
{
	lcdbus_backpack_queue(pack, port, pack->hold_until);
	lcdbus_i2c_flush(&pack->i2c.bus);
}

/* Returns a register's value, or 0 after failing the update. */
static u8 lcdbus_backpack_get(struct lcdbus *bus, u8 address)
{
	int result = bus->error ?: lcdbus_i2c_read(lcdbus_to_i2c(bus), address);

	lcdbus_fail(bus, result);

	return max(result, 0);
}

/*
 * After power-up or a broken transfer, E may be high. It has to fall while the
 * other pins keep the @levels that they have. If R/W is high, the display is
 * driving the data pins, so we must not pull those low.
 */
static void lcdbus_backpack_end_pulse(struct lcdbus_backpack *pack, u8 levels)
{
	if (levels & pack->pins[LCDBUS_SIGNAL_RW])
		levels |= pack->data_pins;

	lcdbus_backpack_set_now(pack, levels & ~(pack->pins[LCDBUS_SIGNAL_E] |
						 pack->pins[LCDBUS_SIGNAL_E2]));
}

/* Other chips have the same addresses. They would take our bytes and show nothing. */
static void lcdbus_backpack_check_kind(struct lcdbus_backpack *pack, bool is_right)
{
	struct lcdbus *bus = &pack->i2c.bus;

	if (is_right || bus->error)
		return;

	if (!pack->is_reported)
		dev_err(bus->dev, "the chip%s does not answer like the %s that the device tree names\n",
			bus->place, pack->i2c.chip->name);
	pack->is_reported = true;
	lcdbus_fail(bus, -EMEDIUMTYPE);
}

static void lcdbus_pcf8574_restore(struct lcdbus *bus)
{
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);
	u8 following = pack->data_pins;

	lcdbus_backpack_end_pulse(pack, lcdbus_backpack_get(bus, 0));

	/* A read gives the levels of the pins. One data pin that follows is proof enough. */
	lcdbus_backpack_set_now(pack, pack->data_pins);
	following &= lcdbus_backpack_get(bus, 0);
	lcdbus_backpack_set_now(pack, 0);
	following &= ~lcdbus_backpack_get(bus, 0);
	lcdbus_backpack_check_kind(pack, following);
}

void lcdbus_mcp23008_put(struct lcdbus *bus, u8 address, u8 value)
{
	if (!bus->error)
		lcdbus_fail(bus, lcdbus_i2c_send(lcdbus_to_i2c(bus), address, &value, 1));
}

/* No inverted inputs and no interrupts. */
void lcdbus_mcp23008_set_inputs(struct lcdbus *bus, u8 base, u8 pull_ups)
{
	u8 address;

	for (address = MCP23008_IPOL; address < MCP23008_IOCON; address++)
		lcdbus_mcp23008_put(bus, base + address, 0);
	lcdbus_mcp23008_put(bus, base + MCP23008_GPPU, pull_ups);
}

/* Sets every register of the display's port: a dip in the supply can have spoiled any. */
void lcdbus_mcp23008_restore_port(struct lcdbus *bus, u8 absent_bit)
{
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);
	const struct lcdbus_i2c_chip *chip = pack->i2c.chip;

	lcdbus_mcp23008_put(bus, MCP23008_IOCON, chip->iocon | absent_bit);
	lcdbus_backpack_check_kind(pack, lcdbus_backpack_get(bus, MCP23008_IOCON) == chip->iocon);
	pack->is_checked = true;

	lcdbus_mcp23008_set_inputs(bus, chip->base, 0);
	lcdbus_backpack_end_pulse(pack, lcdbus_backpack_get(bus, chip->base + MCP23008_GPIO));
	lcdbus_mcp23008_put(bus, chip->base + MCP23008_IODIR, 0);
	lcdbus_backpack_set_now(pack, 0);
}

static void lcdbus_mcp23008_restore(struct lcdbus *bus)
{
	lcdbus_mcp23008_restore_port(bus, MCP23008_ABSENT_BIT);
}

/*
 * If the chip has lost power since the last update, SEQOP is clear. Our bytes
 * would then go to every register in turn, and move the pins at random.
 */
void lcdbus_mcp23008_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns)
{
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);

	if (!pack->is_checked && lcdbus_backpack_get(bus, MCP23008_IOCON) != pack->i2c.chip->iocon)
		lcdbus_fail(bus, -ESTALE);
	pack->is_checked = true;

	lcdbus_backpack_write(bus, chip, rs, byte, busy_ns);
}

static int lcdbus_backpack_read_pin(struct lcdbus_backpack *pack, enum lcdbus_signal signal,
				    u32 pin)
{
	const char *property = lcdbus_signal_properties[signal];
	struct device *dev = pack->i2c.bus.dev;
	unsigned int other;
	int ret;

	if (pin == LCDBUS_NO_PIN && !device_property_present(dev, property))
		return 0;

	ret = lcdbus_property_u32(dev, property, 0, LCDBUS_BACKPACK_PINS - 1, &pin);
	if (ret)
		return ret;

	for (other = 0; other < signal; other++) {
		if (pack->pins[other] == BIT(pin))
			return dev_err_probe(dev, -EINVAL, "%s and %s are both %u\n",
					     lcdbus_signal_properties[other], property, pin);
	}

	pack->pins[signal] = BIT(pin);
	pack->high_pins &= ~BIT(pin);
	if (signal <= LCDBUS_SIGNAL_DB7)
		pack->data_pins |= BIT(pin);

	return 0;
}

int lcdbus_backpack_init(struct lcdbus_i2c *i2c)
{
	const u8 *usual_pins = i2c->chip->usual_pins;
	struct lcdbus *bus = &i2c->bus;
	struct lcdbus_backpack *pack = lcdbus_to_backpack(bus);
	bool has_second_enable = lcdbus_has_second_enable(bus->dev);
	unsigned int signal;
	int ret;

	if (has_second_enable && bus->config.chips == 1)
		return dev_err_probe(bus->dev, -EINVAL,
				     "lcdbus,enable2-pin is given, but this display has one E\n");

	bus->width = 4;
	bus->has_backlight = true;
	mutex_init(&pack->lock);
	pack->high_pins = i2c->chip->high_pins;
	pack->is_lit_by_low = device_property_read_bool(bus->dev, "lcdbus,backlight-active-low");
	/* A dimmer in place of the LED's jumper is in series with the backpack's switch. */
	pack->is_lit = device_property_present(bus->dev, "backlight");

	ret = lcdbus_property_refuse(bus->dev, "lcdbus,backlight-chip", "a backpack");
	for (signal = 0; signal < LCDBUS_SIGNALS && !ret; signal++) {
		/* With a second E, no pin is left for R/W. */
		bool is_displaced = signal == LCDBUS_SIGNAL_RW && has_second_enable;

		ret = lcdbus_backpack_read_pin(pack, signal,
					       is_displaced ? LCDBUS_NO_PIN : usual_pins[signal]);
	}

	return ret;
}

const struct lcdbus_i2c_chip lcdbus_pcf8574 = {
	LCDBUS_LIKE_BACKPACK,
	.name = "PCF8574",
	.smbus = I2C_FUNC_SMBUS_BYTE,
	.size = sizeof(struct lcdbus_backpack),
	.ops.write = lcdbus_backpack_write,
	.ops.restore = lcdbus_pcf8574_restore,
	.init = lcdbus_backpack_init,
	.usual_pins = LCDBUS_PCF8574_PINS,
	/* A high pin is only pulled up, which is safe whatever it is wired to. */
	.high_pins = U8_MAX,
};

/* A pin without a name is driven low: on some backpacks, GP5 is R/W. */
const struct lcdbus_i2c_chip lcdbus_mcp23008 = {
	LCDBUS_LIKE_MCP23008,
	.name = "MCP23008",
	.size = sizeof(struct lcdbus_backpack),
	.ops.restore = lcdbus_mcp23008_restore,
	.init = lcdbus_backpack_init,
	.usual_pins = LCDBUS_MCP23008_PINS,
	.iocon = MCP23008_SEQOP,
};
