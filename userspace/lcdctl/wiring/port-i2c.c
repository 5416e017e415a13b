// SPDX-License-Identifier: GPL-2.0
/* The part of a port that reaches a module through a chip on an I2C bus. */
#include "bus/i2c/registers.h"
#include "hd44780/commands.h"
#include "port.h"
#include "ranges.h"
#include "search.h"

/* After power-up, an MCP23017 has each register of an MCP23008 twice: for port A, and for B. */
#define PORT_A(address)	(2 * (address))

/* The MCP23008's register @address, for the port that the display is on. */
static uint8_t mcp_register(const struct lcdbus *port, uint8_t address)
{
	return port->plan.chip->id == MCP23017 ? PORT_A(address) + 1 : address;
}

static _Noreturn void report_silence(const struct lcdbus *port, const struct search *search)
{
	const struct advice advice = search_explain(search, port->plan.chip, port->plan.address,
						    format("lcdctl wiring %s",
							   port->plan.module->name));

	die(STATUS_FAULT_FOUND, "%s; %s", advice.problem, advice.cure);
}

static _Noreturn void report_wrong_chip(const struct lcdbus *port, enum chip_id other)
{
	die(STATUS_FAULT_FOUND, "the device at 0x%02x is no %s; if it is the display, try chip=%s",
	    port->plan.address, port->plan.chip->name, chips[other].name);
}

static int or_die(const struct lcdbus *port, int result)
{
	if (result < 0)
		die(STATUS_FAULT_FOUND,
		    "the transfer to 0x%02x failed: %m; check the supply, SDA and SCL",
		    port->plan.address);
	return result;
}

/* Someone who gives addr=0x3e and no chip may have an AiP31068: see search.h. */
static bool must_not_read(const struct lcdbus *port)
{
	return port->plan.address == AIP31068_ADDRESS && !settings_find(&port->settings, "chip");
}

static bool answers(struct lcdbus *port)
{
	const struct chip *seen;

	if (!port->plan.chip->pins) {
		lcdbus_rest(port, HD44780_POWER_UP_NS);
		return search_answers(&port->bus, port->plan.chip, port->plan.address);
	}
	if (must_not_read(port)) {
		puts("This is for a PCF8574A. A Grove or Waveshare display needs chip=aip31068.");
		return i2c_select(&port->bus, port->plan.address);
	}

	seen = search_address(&port->bus, port->plan.address);
	/* A PCF8574 is only a guess, but registers tell the other two apart. */
	if (seen && seen != port->plan.chip &&
	    (!settings_find(&port->settings, "chip") ||
	     (seen->id != PCF8574 && port->plan.chip->id != PCF8574)))
		report_wrong_chip(port, seen->id);
	return seen;
}

/*
 * A device that a search has found can be anything, such as a board of relays.
 * So the only other address that we write to unasked is the PCF8574A's usual one.
 */
static void find_backpack(struct lcdbus *port)
{
	const char *owner = i2c_owner(&port->bus, port->plan.address);
	struct search search;

	if (owner)
		die(STATUS_FAILED,
		    "the driver %s uses 0x%02x; if that is the display, unbind it as 'man lcdctl' shows",
		    owner, port->plan.address);
	if (answers(port))
		return;

	search = search_bus(&port->bus);
	if (settings_find(&port->settings, "addr") || port->plan.chip->id != PCF8574 ||
	    !search.at[PCF8574A_ADDRESS])
		report_silence(port, &search);

	printf("Nothing answers at 0x%02x, but a device does at 0x%02x. Give setup addr=0x%02x.\n",
	       port->plan.address, PCF8574A_ADDRESS, PCF8574A_ADDRESS);
	port->plan.address = PCF8574A_ADDRESS;
	or_die(port, i2c_select(&port->bus, port->plan.address) ? 0 : -1);
}

static uint8_t pin_mask(const struct lcdbus *port, enum signal signal)
{
	return port_has(port, signal) << port->plan.pins[signal].line;
}

static void write_outputs(struct lcdbus *port, uint8_t outputs)
{
	port->outputs = outputs;
	or_die(port, port->plan.chip->id == PCF8574 ?
		     i2c_write(&port->bus, outputs) :
		     i2c_write_register(&port->bus, mcp_register(port, MCP23008_OLAT), outputs));
}

/* After power-up all its pins are high, so the module drives the data lines until E falls. */
static void start_pcf8574(struct lcdbus *port, uint8_t resting)
{
	const uint8_t enables = pin_mask(port, ENABLE) | pin_mask(port, ENABLE2);
	const uint8_t levels = must_not_read(port) ? UINT8_MAX : or_die(port, i2c_read(&port->bus));

	if (levels & enables)
		write_outputs(port, (levels & pin_mask(port, RW) ? UINT8_MAX : levels) & ~enables);
	write_outputs(port, resting);
}

static void write_register(const struct lcdbus *port, uint8_t address, uint8_t value)
{
	or_die(port, i2c_write_register(&port->bus, address, value));
}

/* DEFVAL has no effect here. A PCF8574 cannot give back a value in this way. */
static void start_mcp(struct lcdbus *port, uint8_t resting)
{
	const enum chip_id id = port->plan.chip->id;
	const uint8_t defval = mcp_register(port, MCP23008_DEFVAL), value = 0xf0;

	/* The driver sets BANK, and IOCON is then here. Otherwise 0 does no harm. */
	if (id == MCP23017)
		write_register(port, MCP23008_IOCON, 0);
	write_register(port, defval, value);
	if (or_die(port, i2c_read_register(&port->bus, defval)) != value)
		report_wrong_chip(port, PCF8574);

	write_outputs(port, resting);
	/* As in the driver, a pin with no signal is driven low: it may be R/W. */
	write_register(port, mcp_register(port, MCP23008_IODIR), 0);
	if (id == MCP23017) {
		write_register(port, PORT_A(MCP23008_OLAT), 0);
		write_register(port, PORT_A(MCP23008_IODIR), (uint8_t)~(PLATE_RED | PLATE_GREEN));
	}
}

void port_claim_i2c(struct lcdbus *port)
{
	struct refusal refusal;
	uint8_t resting;

	port->is_i2c = true;
	port->levels[BACKLIGHT] = !port_flag(port, "bl_low") && port->plan.chip->id != MCP23017;
	resting = port->levels[BACKLIGHT] ? pin_mask(port, BACKLIGHT) : 0;

	if (!i2c_open_named(settings_text(&port->settings, "i2c-path"), &port->bus, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	find_backpack(port);
	if (port->plan.chip->id == PCF8574)
		start_pcf8574(port, resting);
	else if (port->plan.chip->pins)
		start_mcp(port, resting);
}

void port_set_i2c(struct lcdbus *port, enum signal signal, bool level)
{
	const uint8_t mask = pin_mask(port, signal);

	write_outputs(port, level ? port->outputs | mask : port->outputs & ~mask);
}

void port_send_i2c(struct lcdbus *port, bool rs, uint8_t byte)
{
	write_register(port, rs ? AIP31068_CONTROL_RS : 0, byte);
}
