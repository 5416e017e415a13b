/* SPDX-License-Identifier: GPL-2.0 */
/* A module on GPIO lines or I2C, driven slowly from userspace. Failures are fatal. */
#ifndef LCDCTL_PORT_H
#define LCDCTL_PORT_H

#include "bus/bus.h"
#include "config/overlay.h"
#include "gpio.h"
#include "i2c.h"

/**
 * struct lcdbus - a port: a module whose lines have been claimed. The drivers' code
 *	reaches it through the functions of bus.h
 * @plan: its size and wiring
 * @settings: the parameters that it was described with
 * @may_read: whether the user has declared it safe for the module to drive
 *	the data lines; without that, R/W never rises
 * @lines: the GPIO lines, or 0 for one that is not claimed
 * @levels: what each output is set to
 * @is_i2c: whether @bus is used instead of @lines
 * @bus: the I2C bus, with the chip selected
 * @outputs: the byte on the chip's pins
 * @config: what its controller needs; only for a reset line
 * @drops_writes: only the single pulses of lcdbus_strobe() are sent
 */
struct lcdbus {
	struct plan plan;
	struct settings settings;
	bool may_read;
	int lines[SIGNALS];
	bool levels[SIGNALS];
	bool is_i2c;
	struct i2c_bus bus;
	uint8_t outputs;
	const struct lcdbus_config *config;
	bool drops_writes;
};

/* @floating has a bit for each line that the display did not drive. */
struct reading {
	uint8_t byte;
	uint8_t floating;
};

/* How each kind of display is tested. */
struct trial {
	void (*start)(struct lcdbus *port);
	/* Puts a byte in the controller's RAM, where the next read finds it. */
	void (*store)(struct lcdbus *port, uint8_t byte);
	/* From the RAM, because a read of the status may drive only DB7. */
	struct reading (*read)(struct lcdbus *port);
	/* Also says on standard output what should be seen. */
	void (*show_pattern)(struct lcdbus *port);
};

extern const struct trial character_trial, graphic_trial;

static inline bool port_has(const struct lcdbus *port, enum signal signal)
{
	return port->plan.pins[signal].wired;
}

/* A controller that is itself on I2C has no data lines, and takes whole bytes. */
static inline bool is_4_bit(const struct lcdbus *port)
{
	return port_has(port, DB4) && !port_has(port, DB0);
}

static inline enum signal first_data_line(const struct lcdbus *port)
{
	return is_4_bit(port) ? DB4 : DB0;
}

static inline bool is_serial(const struct lcdbus *port)
{
	return port->plan.bus == BUS_SPI;
}

static inline bool port_flag(const struct lcdbus *port, const char *parameter)
{
	return settings_flag(&port->settings, parameter);
}

void port_claim(struct lcdbus *port, const struct gpio_chip *chip);
void port_set(struct lcdbus *port, enum signal signal, bool level);
/* The same, and then gives the wire time. */
void port_settle(struct lcdbus *port, enum signal signal, bool level);

/* The rest need @may_read. */
void port_configure(struct lcdbus *port, enum signal signal, enum gpio_mode mode);
void port_configure_data(struct lcdbus *port, enum gpio_mode mode);
uint8_t port_sample(struct lcdbus *port);
/* From the first controller, and then waits for @ns. */
struct reading port_read(struct lcdbus *port, bool rs, unsigned int ns);

/* In port-i2c.c. The first also finds the chip, and the others are for port.c. */
void port_claim_i2c(struct lcdbus *port);
void port_set_i2c(struct lcdbus *port, enum signal signal, bool level);
void port_send_i2c(struct lcdbus *port, bool rs, uint8_t byte);

/* In serial.c. The first adds the pins of the SPI bus to the plan. */
void port_plan_serial(struct lcdbus *port, const struct gpio_chip *chip);
void port_send_serial(struct lcdbus *port, bool rs, uint8_t byte);

/*
 * In light.c: switches on a backlight that has its own chip, after a search if none
 * is named. The display cannot be reached afterwards.
 */
void port_light(struct lcdbus *port);

/* In check.c: reports each faulty data line, and returns whether all work. */
bool port_check(struct lcdbus *port, const struct trial *trial);

#endif
