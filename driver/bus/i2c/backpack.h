/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of backpack share. Private to lcdbus.ko. */
#ifndef LCDBUS_I2C_BACKPACK_H
#define LCDBUS_I2C_BACKPACK_H

#include <linux/mutex.h>

#include "i2c.h"
#include "registers.h"

/**
 * struct lcdbus_backpack - a bus through an expander
 * @i2c: the common part
 * @pins: each signal's pin as a mask, or 0 if it has none
 * @data_pins: those of DB4 to DB7
 * @high_pins: those that are always high
 * @is_lit_by_low: a low level lights the backlight
 * @is_reported: the log says that the chip is of the wrong kind
 * @is_checked: this update has made sure that an MCP23008 has not lost power
 * @port: the levels in the last byte that was queued
 * @hold_until: before this bus time, no pin may change
 * @rise_at: before this bus time, no E may rise
 * @lock: protects the members below, and is held while a transfer uses them
 * @sent: the levels in the last byte that was sent
 * @is_lit: the backlight is to be on
 */
struct lcdbus_backpack {
	struct lcdbus_i2c i2c;
	u8 pins[LCDBUS_SIGNALS];
	u8 data_pins;
	u8 high_pins;
	bool is_lit_by_low;
	bool is_reported;
	bool is_checked;

	u8 port;
	s64 hold_until;
	s64 rise_at;

	struct mutex lock;	/* for the rest */
	u8 sent;
	bool is_lit;
};

static inline struct lcdbus_backpack *lcdbus_to_backpack(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_backpack, i2c.bus);
}

int lcdbus_backpack_init(struct lcdbus_i2c *i2c);
int lcdbus_backpack_send(struct lcdbus_i2c *i2c, u8 *bytes, unsigned int count);
int lcdbus_backpack_set_backlight(struct lcdbus *bus, bool on);
void lcdbus_backpack_strobe(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns);
void lcdbus_backpack_finish(struct lcdbus *bus);

void lcdbus_mcp23008_put(struct lcdbus *bus, u8 address, u8 value);
void lcdbus_mcp23008_set_inputs(struct lcdbus *bus, u8 base, u8 pull_ups);
void lcdbus_mcp23008_restore_port(struct lcdbus *bus, u8 absent_bit);
void lcdbus_mcp23008_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns);

/* For struct lcdbus_i2c_chip. */
#define LCDBUS_LIKE_BACKPACK					\
	.allows_repeats = true,					\
	.send = lcdbus_backpack_send,				\
	.ops.strobe = lcdbus_backpack_strobe,			\
	.ops.rest = lcdbus_i2c_rest,				\
	.ops.finish = lcdbus_backpack_finish,			\
	.ops.set_backlight = lcdbus_backpack_set_backlight

#define LCDBUS_LIKE_MCP23008					\
	LCDBUS_LIKE_BACKPACK,					\
	.smbus = I2C_FUNC_SMBUS_BYTE_DATA,			\
	.has_header = true,					\
	.ops.write = lcdbus_mcp23008_write

#endif
