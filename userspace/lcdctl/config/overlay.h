/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays of dts/, and the display that a list of their parameters describes. */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "config.h"
#include "hardware/backpack.h"

#define HEADER_PINS	28

/* Sets of the header's GPIOs. */
#define GPIO(number)		(UINT32_C(1) << (number))
#define GPIOS(first, last)	(GPIO((last) + 1) - GPIO(first))
#define I2C_GPIOS		GPIOS(2, 3)
#define SPI0_GPIOS		GPIOS(7, 11)
#define SPI0_SELECT(number)	GPIO(8 - (number))

/* By its own name or the stock one's. NULL if there is none. */
const struct overlay *overlay_find(const char *name);
/* NULL if @controller cannot be on @bus. */
const struct overlay *overlay_for(const struct controller *controller, enum bus_type bus);
/* NULL if @settings name a module that is unknown, or has another controller. */
const struct module *overlay_module(const struct overlay *overlay, const struct settings *settings);
const char *overlay_node(const struct overlay *overlay, const struct settings *settings);
/* NULL, unless the overlay is for I2C. */
const struct chip *overlay_chip(const struct overlay *overlay, const struct settings *settings);
/* False for an address or a parameter that @chip cannot have. */
bool chip_takes(const struct chip *chip, const struct setting *setting);
/* How many pins there are to choose from, on the header or on the backpack. */
unsigned int overlay_pin_count(const struct overlay *overlay);

/* Refuses what could not work. A pin must be less than @pin_count. */
bool overlay_plan(const struct overlay *overlay, const struct settings *settings,
		  unsigned int pin_count, struct plan *plan, struct refusal *refusal);

static inline bool is_backpack(const struct overlay *overlay)
{
	return overlay->bus == BUS_I2C;
}

static inline const struct overlay *backpack_overlay(void)
{
	return overlay_for(&hd44780, BUS_I2C);
}

static inline const char *width_parameter(const struct module *module)
{
	return module->controller->kind == CHARACTER ? "display_width" : "width";
}

static inline const char *height_parameter(const struct module *module)
{
	return module->controller->kind == CHARACTER ? "display_height" : "height";
}

/* The rest is in parameter.c. */
#define for_each_parameter(overlay) for (const struct parameter *parameter = NULL; \
					 (parameter = parameter_next(overlay, parameter));)

const struct parameter *parameter_next(const struct overlay *overlay, const struct parameter *last);
const char *parameter_choices(const struct overlay *overlay, const struct parameter *parameter);
/* NULL if @overlay has no such parameter. */
const struct parameter *parameter_find(const struct overlay *overlay, const char *name);
/* Whether any of its overlays has it. */
bool controller_has_parameter(const struct controller *controller, const char *name);
/* The parameter that someone who wrote @name probably meant, or NULL. */
const char *parameter_suggest(const struct overlay *overlay, const char *name);
/* As overlay_plan(), for one setting alone. */
bool setting_check(const struct overlay *overlay, const struct setting *setting,
		   unsigned int pin_count, struct refusal *refusal);

/* Whether @value, which may be NULL, is a backpack's address as i2cdetect prints it. */
bool reads_as_bare_hex_address(const char *value);
/* The same, but only if it is no backpack's address in decimal. */
bool address_lacks_0x(const char *value);

/* Whether at most @typos wrong, missing, extra or swapped letters make @meant into @typed. */
bool is_typo_of(const char *typed, const char *meant, unsigned int typos);

#endif
