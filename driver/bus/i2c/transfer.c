// SPDX-License-Identifier: GPL-2.0
/*
 * Single transfers. A chip that does not answer costs nothing to try again. But
 * with SDA or SCL held low, the adapter waits for a time-out and logs each
 * transfer. So a stuck bus is left alone for longer after each try.
 */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "i2c.h"

/* After this many faults in a row the pause is a second, and it doubles up to 64. */
#define FIRST_PAUSE_AFTER	3
#define MAX_DOUBLINGS		6U

int lcdbus_i2c_held_back(struct lcdbus_i2c *i2c)
{
	int error;

	mutex_lock(&i2c->lock);
	error = i2c->faults && ktime_get() < i2c->quiet_until ? i2c->fault : 0;
	mutex_unlock(&i2c->lock);

	return error;
}

/* Takes the @result of a transfer, and returns it. */
static int lcdbus_i2c_count_faults(struct lcdbus_i2c *i2c, int result)
{
	bool is_fault = result < 0 && result != -ENXIO && result != -EREMOTEIO;

	mutex_lock(&i2c->lock);
	i2c->fault = result;
	i2c->faults = is_fault ? i2c->faults + 1 : 0;
	i2c->quiet_until = 0;
	if (i2c->faults >= FIRST_PAUSE_AFTER)
		i2c->quiet_until = ktime_get() +
			ktime_set(BIT(min(i2c->faults - FIRST_PAUSE_AFTER, MAX_DOUBLINGS)), 0);
	mutex_unlock(&i2c->lock);

	return result;
}

static int lcdbus_i2c_write(const struct lcdbus_i2c *i2c, u8 header, const u8 *bytes,
			    unsigned int count)
{
	const struct i2c_client *client = i2c->client;
	u8 message[1 + LCDBUS_I2C_MAX_BYTES];
	int ret;

	message[0] = header;
	memcpy(message + i2c->chip->has_header, bytes, count);
	count += i2c->chip->has_header;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, message, count);
		if (ret < 0)
			return ret;

		return ret == count ? 0 : -EIO;
	}

	/* Each of these puts the same bytes on the wire as a plain transfer. */
	if (count == 1)
		return i2c_smbus_write_byte(client, message[0]);
	if (count == 2)
		return i2c_smbus_write_byte_data(client, message[0], message[1]);

	return i2c_smbus_write_i2c_block_data(client, message[0], count - 1, message + 1);
}

int lcdbus_i2c_send(struct lcdbus_i2c *i2c, u8 header, const u8 *bytes, unsigned int count)
{
	return lcdbus_i2c_held_back(i2c) ?:
	       lcdbus_i2c_count_faults(i2c, lcdbus_i2c_write(i2c, header, bytes, count));
}

int lcdbus_i2c_read(struct lcdbus_i2c *i2c, u8 header)
{
	return lcdbus_i2c_held_back(i2c) ?:
	       lcdbus_i2c_count_faults(i2c, i2c->chip->has_header ?
					    i2c_smbus_read_byte_data(i2c->client, header) :
					    i2c_smbus_read_byte(i2c->client));
}
