/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bus to a display's controllers: the only code that touches a pin, makes
 * a transfer or waits. The device tree chooses GPIO lines, I2C or SPI.
 *
 * Every function may sleep. The caller serialises them, in practice by using
 * the bus only from its worker. The bus keeps the first error of an update and
 * drops the transfers after it, so callers need no checks.
 */
#ifndef LCDBUS_BUS_H
#define LCDBUS_BUS_H

#include <linux/types.h>

struct device;
struct lcdbus;

/* The most controllers that a display can tell apart by E lines, and by selects. */
#define LCDBUS_MAX_CHIPS	2
#define LCDBUS_MAX_SELECTS	3

/**
 * enum lcdbus_select - how a controller knows that a cycle is meant for it
 * @LCDBUS_SELECT_BY_E: each has an E line of its own
 * @LCDBUS_SELECT_ALWAYS: there is only one, whose /CS stays asserted if it is wired
 * @LCDBUS_SELECT_BY_CS: they share E, and cs-gpios has a line for each. With
 *	lcdbus,encoded-selects, two lines give the controller's number instead.
 */
enum lcdbus_select {
	LCDBUS_SELECT_BY_E,
	LCDBUS_SELECT_ALWAYS,
	LCDBUS_SELECT_BY_CS,
};

/* A controller's AC limits in nanoseconds. The bus treats each as a minimum. */
struct lcdbus_timing {
	u32 cycle;
	u32 enable_high;
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 read_delay;
};

/**
 * struct lcdbus_config - what a controller needs of its bus
 * @timing: its AC limits
 * @chips: the number of controllers
 * @select: how they are told apart
 * @allows_4_bit: it can work with four data lines as well as with eight
 * @allows_i2c: it can be behind an I2C backpack, or be an AiP31068
 * @serial_cycle_ns: the shortest period of its serial clock; 0 if it has none
 * @status_rs: the level of RS at which a read gives the busy flag on DB7
 * @reset_low_ns: how long /RES must be low; 0 if it has no /RES
 * @reset_recovery_ns: how long it ignores the bus after /RES rises
 */
struct lcdbus_config {
	struct lcdbus_timing timing;
	unsigned int chips;
	enum lcdbus_select select;
	bool allows_4_bit;
	bool allows_i2c;
	u32 serial_cycle_ns;
	bool status_rs;
	u32 reset_low_ns;
	u32 reset_recovery_ns;
};

bool lcdbus_has_second_enable(struct device *dev);
struct lcdbus *devm_lcdbus_get(struct device *dev,
			       const struct lcdbus_config *config);
unsigned int lcdbus_width(const struct lcdbus *bus);

void lcdbus_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
		  u32 busy_ns);
void lcdbus_strobe(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
		   u32 busy_ns);
void lcdbus_rest(struct lcdbus *bus, u32 ns);
void lcdbus_reset(struct lcdbus *bus);
void lcdbus_restore(struct lcdbus *bus);

/* The rest is for lcdbus.ko itself. */

/* Fails the present update if @error is negative, unless it has failed already. */
void lcdbus_fail(struct lcdbus *bus, int error);

/* Called around each update. lcdbus_finish() sends what is queued, and returns the error. */
void lcdbus_begin(struct lcdbus *bus);
int lcdbus_finish(struct lcdbus *bus);

/*
 * Fails whatever is sent later than @ms from now with -ECANCELED; 0 lifts the
 * limit. Any task may call this, also during an update.
 */
void lcdbus_limit(struct lcdbus *bus, unsigned int ms);

#endif
