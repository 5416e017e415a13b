// SPDX-License-Identifier: GPL-2.0
/*
 * Collects bytes into I2C transfers. A byte takes 90 us at 100 kHz, which is
 * longer than most instructions, so usually the wire does all the waiting. On
 * a faster bus, a short wait is filled with repeated bytes. For a longer one
 * the transfer ends, and the next one starts later.
 */

#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c.h"

/* Eight bits and the acknowledgment. */
#define BITS_ON_WIRE	9

/* The longest that another device on the bus should have to wait for us. */
#define MAX_TRANSFER_NS	(3 * NSEC_PER_MSEC)

/* More repeats would keep the bus busy for longer than a new transfer does. */
#define MAX_REPEATS	3

void lcdbus_i2c_flush(struct lcdbus *bus)
{
	struct lcdbus_i2c *i2c = lcdbus_to_i2c(bus);

	if (!i2c->count)
		return;

	if (!bus->error)
		lcdbus_fail(bus, i2c->chip->send(i2c, i2c->queue, i2c->count));
	i2c->count = 0;
	i2c->idle_since = lcdbus_clock_stamp(&bus->clock);
}

static void lcdbus_i2c_append(struct lcdbus_i2c *i2c, u8 byte)
{
	i2c->queue[i2c->count++] = byte;
	i2c->time += i2c->byte_ns;
	if (i2c->count == i2c->capacity)
		lcdbus_i2c_flush(&i2c->bus);
}

/* Waits until a new transfer's first byte cannot take effect before @not_before. */
static void lcdbus_i2c_start_transfer(struct lcdbus_i2c *i2c, s64 not_before)
{
	/* The address and the header go first. */
	i2c->time += (1 + i2c->chip->has_header) * i2c->byte_ns;

	lcdbus_clock_wait(&i2c->bus.clock,
			  i2c->idle_since + (not_before - i2c->time - i2c->byte_ns));
	i2c->time += max_t(s64, ktime_get() - i2c->idle_since, 0);
}

s64 lcdbus_i2c_queue(struct lcdbus_i2c *i2c, u8 byte, s64 not_before)
{
	unsigned int max_repeats = i2c->chip->allows_repeats ? MAX_REPEATS : 0;

	if (not_before - i2c->time > (s64)(max_repeats + 1) * i2c->byte_ns)
		lcdbus_i2c_flush(&i2c->bus);
	while (i2c->count && not_before - i2c->time > i2c->byte_ns)
		lcdbus_i2c_append(i2c, i2c->queue[i2c->count - 1]);

	if (i2c->bus.error)
		return i2c->time;

	if (!i2c->count)
		lcdbus_i2c_start_transfer(i2c, not_before);
	lcdbus_i2c_append(i2c, byte);

	return i2c->time;
}

void lcdbus_i2c_rest(struct lcdbus *bus, u64 ns)
{
	struct lcdbus_i2c *i2c = lcdbus_to_i2c(bus);
	unsigned int chip;
	s64 until;

	lcdbus_i2c_flush(bus);

	until = i2c->time + (lcdbus_clock_stamp(&bus->clock) - i2c->idle_since) + ns;
	for (chip = 0; chip < bus->config.chips; chip++)
		i2c->ready_at[chip] = max(i2c->ready_at[chip], until);
}

/* In Hz, or 0 if the device tree does not say. Behind a multiplexer, the parent's counts. */
static u32 lcdbus_i2c_speed(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

/* The most bytes after the address that @adapter can send in one transfer. */
static unsigned int lcdbus_i2c_adapter_limit(struct i2c_adapter *adapter)
{
	unsigned int limit;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		limit = LCDBUS_I2C_MAX_BYTES;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		limit = 1;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit = 2;
	else
		limit = 1 + I2C_SMBUS_BLOCK_MAX;

	if (adapter->quirks && adapter->quirks->max_write_len)
		return min_t(unsigned int, limit, adapter->quirks->max_write_len);

	return limit;
}

static u32 lcdbus_i2c_byte_ns(u32 hz)
{
	return clamp_t(u64, div_u64((u64)BITS_ON_WIRE * NSEC_PER_SEC, hz), 1, MAX_TRANSFER_NS);
}

void lcdbus_i2c_init_queue(struct lcdbus_i2c *i2c)
{
	struct i2c_adapter *adapter = i2c->client->adapter;
	u32 hz = lcdbus_i2c_speed(adapter);
	int bytes;

	/* A bus of unknown speed counts as fast for the waits, and as slow for the length. */
	i2c->byte_ns = lcdbus_i2c_byte_ns(hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ);
	bytes = MAX_TRANSFER_NS / lcdbus_i2c_byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ);

	/* One of those bytes is the address. */
	bytes = min_t(int, bytes - 1, lcdbus_i2c_adapter_limit(adapter));
	i2c->capacity = max_t(int, bytes - i2c->chip->has_header, 1);
}
