// SPDX-License-Identifier: GPL-2.0
/* A module on GPIO lines or I2C, driven slowly from userspace. */
#include <assert.h>
#include <time.h>

#include "port.h"

/*
 * Every phase of a cycle lasts this long. It is far more than a controller needs,
 * so that a fault cannot come from long wires or from a Pi's delayed GPIO writes.
 */
#define PHASE_NS	20000
#define NS_PER_SECOND	1000000000

void lcdbus_rest(struct lcdbus *port, u32 ns)
{
	uint64_t scaled = (uint64_t)ns * settings_number(&port->settings, "timing_scale", 1);
	struct timespec left = { scaled / NS_PER_SECOND, scaled % NS_PER_SECOND };

	while (scaled && nanosleep(&left, &left) && errno == EINTR)
		;
}

static int or_die(const struct lcdbus *port, enum signal signal, const char *action, int result)
{
	if (result < 0)
		die(STATUS_FAILED, "cannot %s GPIO %u (%s): %m", action,
		    port->plan.pins[signal].line, signals[signal].label);
	return result;
}

static void claim(struct lcdbus *port, const struct gpio_chip *chip, enum signal signal)
{
	const struct pin pin = port->plan.pins[signal];

	if (!pin.wired || port->lines[signal])
		return;
	port->lines[signal] = or_die(port, signal, "claim",
				     gpio_claim(chip, pin.line, port->levels[signal]));
	lcdbus_rest(port, PHASE_NS);
}

void port_claim(struct lcdbus *port, const struct gpio_chip *chip)
{
	if (is_serial(port))
		port_plan_serial(port, chip);

	/* Check them all first, so that a display that is in use is not disturbed. */
	for (enum signal i = 0; i < SIGNALS; i++) {
		const struct pin *pin = &port->plan.pins[i];
		const char *holder = pin->wired ? gpio_holder(chip, pin->line) : NULL;

		if (holder)
			die(STATUS_FAILED,
			    "GPIO %u (%s) is held by '%s'; stop that program, or unbind that driver as 'man lcdctl' shows",
			    pin->line, signals[i].label, holder);
	}

	for (enum signal i = SELECT1; i <= SELECT3; i++)
		port->levels[i] = port_flag(port, "cs_low");
	port->levels[RESET] = true;
	port->levels[BACKLIGHT] = !port_flag(port, "bl_low");

	/* While E and R/W are both high, the module drives the data lines. */
	claim(port, chip, ENABLE);
	claim(port, chip, ENABLE2);
	claim(port, chip, RW);
	for (enum signal i = 0; i < SIGNALS; i++)
		claim(port, chip, i);
}

void port_set(struct lcdbus *port, enum signal signal, bool level)
{
	assert(signal != RW || !level || port->may_read || is_serial(port));

	if (port->levels[signal] == level)
		return;
	if (port->is_i2c)
		port_set_i2c(port, signal, level);
	else
		or_die(port, signal, "set", gpio_set(port->lines[signal], level));
	port->levels[signal] = level;
}

void port_settle(struct lcdbus *port, enum signal signal, bool level)
{
	port_set(port, signal, level);
	lcdbus_rest(port, PHASE_NS);
}

/* Returns the E line of @chip. The controllers of a KS0108 display share theirs. */
static enum signal select_chip(struct lcdbus *port, unsigned int chip)
{
	const unsigned int asserted = port_flag(port, "cs_encoded") ? chip : 1U << chip;

	for (enum signal i = SELECT1; i <= SELECT3 && port_has(port, i); i++) {
		const bool level = (asserted >> (i - SELECT1) & 1) != port_flag(port, "cs_low");

		if (port->levels[i] != level)
			port_settle(port, i, level);
	}
	return port_has(port, SELECT1) ? ENABLE : ENABLE + chip;
}

static void pulse(struct lcdbus *port, enum signal enable, bool rs, uint8_t byte)
{
	if (port->levels[RS] != rs)
		port_settle(port, RS, rs);
	/* Data is latched as E falls, so it may settle while E is high. */
	for (enum signal signal = first_data_line(port); signal <= DB7; signal++)
		port_set(port, signal, byte >> signal & 1);
	port_settle(port, enable, true);
	port_settle(port, enable, false);
}

void lcdbus_strobe(struct lcdbus *port, unsigned int chip, bool rs, u8 byte, u32 ns)
{
	if (!port_has(port, ENABLE)) {
		port_send_i2c(port, rs, byte);
		lcdbus_rest(port, ns);
		return;
	}
	if (is_serial(port))
		port_send_serial(port, rs, byte);
	else
		pulse(port, select_chip(port, chip), rs, byte);
	lcdbus_rest(port, ns > PHASE_NS ? ns - PHASE_NS : 0);
}

void port_configure(struct lcdbus *port, enum signal signal, enum gpio_mode mode)
{
	or_die(port, signal, "reconfigure", gpio_configure(port->lines[signal], mode));
	port->levels[signal] = mode == GPIO_HIGH;
}

void port_configure_data(struct lcdbus *port, enum gpio_mode mode)
{
	for (enum signal signal = first_data_line(port); signal <= DB7; signal++)
		port_configure(port, signal, mode);
}

uint8_t port_sample(struct lcdbus *port)
{
	uint8_t byte = 0;

	assert(port->may_read);

	lcdbus_rest(port, PHASE_NS);
	for (enum signal signal = first_data_line(port); signal <= DB7; signal++)
		byte |= or_die(port, signal, "read", gpio_get(port->lines[signal])) << signal;
	return byte;
}

/* A line that the module drives ignores which way it is pulled. */
static uint8_t read_pulse(struct lcdbus *port, uint8_t *floating)
{
	uint8_t pulled_down, pulled_up;

	lcdbus_rest(port, PHASE_NS);
	port_settle(port, ENABLE, true);
	port_configure_data(port, GPIO_PULL_DOWN);
	pulled_down = port_sample(port);
	port_configure_data(port, GPIO_PULL_UP);
	pulled_up = port_sample(port);
	port_settle(port, ENABLE, false);

	*floating |= pulled_up ^ pulled_down;
	return pulled_up;
}

struct reading port_read(struct lcdbus *port, bool rs, unsigned int ns)
{
	struct reading reading = {};

	select_chip(port, 0);
	port_configure_data(port, GPIO_PULL_UP);
	port_set(port, RS, rs);
	port_set(port, RW, true);

	reading.byte = read_pulse(port, &reading.floating);
	if (is_4_bit(port))
		reading.byte |= read_pulse(port, &reading.floating) >> 4;

	port_set(port, RW, false);
	lcdbus_rest(port, PHASE_NS + ns);
	port_configure_data(port, GPIO_LOW);
	return reading;
}
