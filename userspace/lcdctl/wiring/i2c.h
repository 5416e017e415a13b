/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C bus, through /dev/i2c-N. It uses only SMBus transfers, which all adapters have. */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "base/base.h"

struct i2c_bus {
	unsigned int number;
	int fd;
};

/*
 * The node of the bus with this path or alias, or NULL. Without a name, that of
 * the bus on a Pi's header, or on other boards of the only bus.
 */
const char *i2c_bus_node(const char *name);
/* The same, with the reason if there is none. */
const char *i2c_bus_find(const char *name, struct refusal *refusal);
/* Loads the kernel module i2c-dev if that is needed. */
bool i2c_open(const char *node, struct i2c_bus *bus, struct refusal *refusal);
/* Both in one. */
bool i2c_open_named(const char *name, struct i2c_bus *bus, struct refusal *refusal);

/* The driver that uses @address, or NULL. Ours counts only while it drives a display there. */
const char *i2c_owner(const struct i2c_bus *bus, unsigned int address);
/* Chooses the device for the transfers below. Fails if a driver uses it. */
bool i2c_select(const struct i2c_bus *bus, unsigned int address);

/* These return -1 on failure, with the reason in errno. */
int i2c_send_address(const struct i2c_bus *bus);
int i2c_read(const struct i2c_bus *bus);
int i2c_write(const struct i2c_bus *bus, uint8_t byte);
int i2c_read_register(const struct i2c_bus *bus, uint8_t reg);
int i2c_write_register(const struct i2c_bus *bus, uint8_t reg, uint8_t byte);

#endif
