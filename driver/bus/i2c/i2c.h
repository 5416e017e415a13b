/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller that is reached through an I2C chip. Private to lcdbus.ko.
 *
 * Bytes are queued and sent together, so the clock cannot tell when each one
 * takes effect. Deadlines are therefore in "bus time". It advances by the
 * shortest time that a byte can take for each byte that is queued, and with
 * the clock while the queue is empty. So between any two bytes, at least as
 * much real time passes as bus time.
 */
#ifndef LCDBUS_I2C_H
#define LCDBUS_I2C_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "bus/transport.h"

struct i2c_client;
struct lcdbus_i2c;

/* Enough to fill the longest transfer that we allow at 400 kHz. */
#define LCDBUS_I2C_MAX_BYTES	128

/* The signals that a backpack can have. */
enum lcdbus_signal {
	LCDBUS_SIGNAL_DB4,
	LCDBUS_SIGNAL_DB5,
	LCDBUS_SIGNAL_DB6,
	LCDBUS_SIGNAL_DB7,
	LCDBUS_SIGNAL_RS,
	LCDBUS_SIGNAL_RW,
	LCDBUS_SIGNAL_E,
	LCDBUS_SIGNAL_E2,
	LCDBUS_SIGNAL_BACKLIGHT,
	LCDBUS_SIGNALS
};

/* The property that gives each signal's pin. */
extern const char *const lcdbus_signal_properties[LCDBUS_SIGNALS];

/**
 * struct lcdbus_i2c_chip - a kind of I2C chip
 * @name: for messages
 * @smbus: what an adapter must offer if it cannot make plain I2C transfers
 * @has_header: a transfer starts with one byte that says what the others are
 * @allows_repeats: sending a byte again has no effect, and so can pass time
 * @size: of its own structure, which starts with a struct lcdbus_i2c
 * @ops: for its bus
 * @init: reads its properties, and completes the struct lcdbus
 * @send: sends @count bytes with lcdbus_i2c_send(), and may change them first
 * @shutdown: leaves the chip as other programs expect it; optional
 * @usual_pins: on an expander, each signal's pin unless a property gives another
 * @high_pins: those of its pins that are high if they have no signal
 * @base: where an MCP23008's registers start for the display's port
 * @iocon: what its IOCON holds until it loses power
 */
struct lcdbus_i2c_chip {
	const char *name;
	u32 smbus;
	bool has_header;
	bool allows_repeats;
	size_t size;
	struct lcdbus_ops ops;
	int (*init)(struct lcdbus_i2c *i2c);
	int (*send)(struct lcdbus_i2c *i2c, u8 *bytes, unsigned int count);
	void (*shutdown)(struct i2c_client *client);

	u8 usual_pins[LCDBUS_SIGNALS];
	u8 high_pins;
	u8 base;
	u8 iocon;
};

/**
 * struct lcdbus_i2c - a bus through an I2C chip
 * @bus: the common part
 * @chip: the kind of chip
 * @client: the chip
 * @byte_ns: the shortest time that a byte can take on this bus
 * @capacity: the most bytes in one transfer, without the header
 * @queue: the bytes for the next transfer
 * @count: how many there are
 * @header: goes before them, on a chip whose transfers do not all have the same
 * @time: the bus time at which the last byte takes effect
 * @idle_since: the real time at which the last transfer ended
 * @ready_at: the bus time at which each controller has finished its work
 * @lock: protects the members below, because any task may make a transfer
 * @faults: how many transfers in a row have failed because of the bus itself
 * @fault: the error of the last one
 * @quiet_until: before this time, transfers fail with @fault and are not made
 */
struct lcdbus_i2c {
	struct lcdbus bus;
	const struct lcdbus_i2c_chip *chip;
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int capacity;

	u8 queue[LCDBUS_I2C_MAX_BYTES];
	unsigned int count;
	u8 header;
	s64 time;
	ktime_t idle_since;
	s64 ready_at[LCDBUS_MAX_CHIPS];

	struct mutex lock;	/* for the rest */
	unsigned int faults;
	int fault;
	ktime_t quiet_until;
};

static inline struct lcdbus_i2c *lcdbus_to_i2c(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_i2c, bus);
}

extern const struct lcdbus_i2c_chip lcdbus_pcf8574;
extern const struct lcdbus_i2c_chip lcdbus_mcp23008;
extern const struct lcdbus_i2c_chip lcdbus_mcp23017;
extern const struct lcdbus_i2c_chip lcdbus_aip31068;
extern const struct lcdbus_i2c_chip lcdbus_st7032;

/* Gives the bus its LEDs, if the display has lcdbus,backlight-chip. */
int lcdbus_backlight_chip_init(struct lcdbus_i2c *i2c);

/* Works out the speed of the bus and the length of a transfer. */
void lcdbus_i2c_init_queue(struct lcdbus_i2c *i2c);

/* Queues @byte to take effect no sooner than @not_before. Returns its bus time. */
s64 lcdbus_i2c_queue(struct lcdbus_i2c *i2c, u8 byte, s64 not_before);

/* Sends what is queued. */
void lcdbus_i2c_flush(struct lcdbus *bus);

/* See lcdbus_rest(). */
void lcdbus_i2c_rest(struct lcdbus *bus, u64 ns);

/* One transfer, at once. @header is ignored if the chip has none. Returns 0 or an error. */
int lcdbus_i2c_send(struct lcdbus_i2c *i2c, u8 header, const u8 *bytes, unsigned int count);

/* Reads a byte in the same way. Returns it, or an error. */
int lcdbus_i2c_read(struct lcdbus_i2c *i2c, u8 header);

/* While the bus is stuck and is to be left alone, returns its error. Otherwise 0. */
int lcdbus_i2c_held_back(struct lcdbus_i2c *i2c);

#endif
