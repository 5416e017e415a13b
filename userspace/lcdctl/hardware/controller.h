/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers that the drivers know. Each has a file here, with all that lcdctl knows of it. */
#ifndef LCDCTL_CONTROLLER_H
#define LCDCTL_CONTROLLER_H

#include "hardware/parameter.h"

/* The compatible string of mainline's driver. Ours accepts it too. */
#define STOCK_COMPATIBLE	"hit,hd44780"

enum kind {
	CHARACTER = 1,
	GRAPHIC = 2,
};

enum bus_type {
	BUS_GPIO = 1,
	BUS_I2C = 2,
	BUS_SPI = 4,
};

enum signal {
	DB0, DB1, DB2, DB3, DB4, DB5, DB6, DB7,
	RS, RW, ENABLE, ENABLE2, CHIP_SELECT, SELECT1, SELECT2, SELECT3, RESET, BACKLIGHT,
	SIGNALS
};

/**
 * struct signal_names - what a signal is called
 * @label: on a module's board
 * @parameter: in config.txt
 * @property: in the device tree
 * @i2c_property: the same for a display on I2C, or NULL
 */
struct signal_names {
	const char *label;
	const char *parameter;
	const char *property;
	const char *i2c_property;
};

extern const struct signal_names signals[SIGNALS];

bool signal_is_active_low(enum signal signal, const struct settings *settings);

/* Where a signal is connected: a GPIO, or a pin of the chip on a backpack. */
struct pin {
	bool wired;
	unsigned int line;
};

#define WIRED(line)	{ true, line }
#define SPARE(line)	{ false, line }

/**
 * struct module - a model of display
 * @controller: what it is built on
 * @name: the value of the overlays' "module" parameter
 * @compatible: its name in the device tree
 * @width: columns or pixels, or 0 if the user may choose
 * @height: rows or pixels, or 0 in the same case
 * @split: whether its one row is wired as two halves
 * @variant: the driver's code for a character display that is no plain HD44780, or NULL
 */
struct module {
	const struct controller *controller;
	const char *name;
	const char *compatible;
	unsigned int width;
	unsigned int height;
	bool split;
	const struct hd44780_variant *variant;
};

/**
 * struct overlay - one of the overlays in dts/, and its defaults
 * @controller: the controller that it is for
 * @name: its name in config.txt
 * @bus: how it reaches the controller
 * @stock_name: the overlay of Raspberry Pi OS that it replaces, or NULL
 * @spi_compatible: on SPI, the compatible string of the device on that bus
 * @module: the module, if that is not the controller's generic one
 * @pins: the wiring; a signal that is not wired may still have a default pin.
 *	A backpack's wiring depends on its chip
 */
struct overlay {
	const struct controller *controller;
	const char *name;
	enum bus_type bus;
	const char *stock_name;
	const char *spi_compatible;
	const char *module;
	struct pin pins[SIGNALS];
};

/* A display as an overlay's parameters describe it, with the defaults filled in. */
struct plan {
	const struct module *module;
	enum bus_type bus;
	unsigned int width;
	unsigned int height;
	unsigned int row_bytes;	/* if the controller lets that be chosen */
	const struct chip *chip;	/* NULL, unless it is on I2C */
	unsigned int address;	/* on I2C, or the number of the select on SPI */
	const struct lcdbus_backlight_chip *light;	/* NULL, unless it has its own */
	unsigned int light_address;
	struct pin pins[SIGNALS];
};

/**
 * struct controller - a chip that displays are built on, and its clones
 * @name: also that of the module that stands for any display with this chip
 * @kind: whether it shows text or pixels
 * @width: the columns or pixels if nobody says, or 0 if no size is usual
 * @height: the rows or pixels in the same case
 * @modules: the displays that have it, and then one with no name
 * @overlays: in the same way. The first has the name of the driver and its kernel module
 * @parameters: those that not every display of its kind has
 * @check: completes a plan, and refuses a size or pins that it cannot have. Optional
 * @if_guessed: what setup says if it has chosen this controller by size alone, or NULL
 * @if_blank: what doctor asks the owner to check, or NULL
 * @if_wrong: what wiring advises if the pattern is wrong, or NULL
 * @code: the driver's code, which wiring runs. This and the rest are for a graphic one
 * @data_rs: the level of RS for its RAM
 * @read_instruction: what must be sent before each read of the RAM, or 0
 */
struct controller {
	const char *name;
	enum kind kind;
	unsigned int width;
	unsigned int height;
	const struct module *modules;
	const struct overlay *overlays;
	const struct parameter *parameters;
	bool (*check)(const struct settings *settings, struct plan *plan, struct refusal *refusal);
	const char *if_guessed;
	const char *if_blank;
	const char *if_wrong;
	const struct graphic_controller *code;
	bool data_rs;
	uint8_t read_instruction;
};

extern const struct controller hd44780, lc7981, st7920, ks0108;
/* Ends with NULL. */
extern const struct controller *const controllers[];

/* These loops, and their like, declare a pointer that has the name of its structure. */
#define for_each_controller() for (const struct controller *const *at = controllers, \
				   *controller; (controller = *at); at++)
#define for_each_overlay() \
	for (const struct overlay *overlay = NULL; (overlay = overlay_next(overlay));)

const struct overlay *overlay_next(const struct overlay *last);
/* NULL if @driver, which may be NULL too, is not one of ours. */
const struct controller *controller_of_driver(const char *driver);
/* By name, in either case, or by compatible string. NULL if there is none. */
const struct module *module_find(const char *name);
/* With a space before each. */
const char *module_names(const struct controller *controller);
const char *kind_name(enum kind kind);

static inline bool module_is_generic(const struct module *module)
{
	return equal(module->name, module->controller->name);
}

#endif
