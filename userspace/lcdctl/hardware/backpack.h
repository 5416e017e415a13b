/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that connect a character display to an I2C bus. */
#ifndef LCDCTL_BACKPACK_H
#define LCDCTL_BACKPACK_H

#include "backlight/chips.h"
#include "hardware/controller.h"

#define I2C_ADDRESSES		0x80
/* The usual address of the variant with an A, which is the same chip otherwise. */
#define PCF8574A_ADDRESS	0x3f

enum chip_id {
	PCF8574,
	MCP23008,
	AIP31068,
	MCP23017,
	ST7032,
	CHIPS
};

/**
 * struct chip - a chip, as it is used on the displays that people buy
 * @id: its place in chips[]
 * @name: the value of the overlay's "chip" parameter
 * @compatible: its name in the device tree
 * @address: its usual address
 * @pins: its usual wiring, in the order of ranges.h. NULL for a chip that is the
 *	display's controller too
 * @if_blank: what doctor asks the owner to check, or NULL
 */
struct chip {
	enum chip_id id;
	const char *name;
	const char *compatible;
	unsigned int address;
	const uint8_t *pins;
	const char *if_blank;
};

extern const struct chip chips[CHIPS];

/* By name, in either case, or by our or mainline's compatible string. NULL if there is none. */
const struct chip *chip_find(const char *name);
/* With a space before each. */
const char *chip_names(void);
struct pin chip_usual_pin(const struct chip *chip, enum signal signal);
bool chip_can_have(const struct chip *chip, unsigned int address);
/* Whether any of the chips can have this address. */
bool is_backpack_address(unsigned int address);

/* A chip that drives only the backlight, by its value of "bl_chip". NULL if there is none. */
const struct lcdbus_backlight_chip *light_find(const char *name);
/* With a space before each. */
const char *light_names(void);

#endif
