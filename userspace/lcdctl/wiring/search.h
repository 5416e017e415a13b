/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Looking for backpacks on an I2C bus. The search only reads, only at addresses
 * that the chips can have, and not at those that a driver uses.
 *
 * It leaves out 0x3e. A display with an AiP31068 may acknowledge a read there,
 * and then hang the bus until its power is cut.
 */
#ifndef LCDCTL_SEARCH_H
#define LCDCTL_SEARCH_H

#include "hardware/backpack.h"
#include "i2c.h"

/**
 * struct search - the devices that answered
 * @at: for each address, the chip that the device there could be, or NULL
 * @count: how many there are
 * @best: the address that is most likely a display's, if there is any
 */
struct search {
	const struct chip *at[I2C_ADDRESSES];
	unsigned int count;
	unsigned int best;
};

/* The chip that the device at @address could be. NULL if none answers. */
const struct chip *search_address(const struct i2c_bus *bus, unsigned int address);
/* Whether anything answers where the owner has put @chip. It reads only from an expander. */
bool search_answers(const struct i2c_bus *bus, const struct chip *chip, unsigned int address);
struct search search_bus(const struct i2c_bus *bus);
/* The same, but unless the user has named an @expander, it sends 0x3e its address and no data. */
struct search search_displays(const struct i2c_bus *bus, const struct chip *expander);
/* Such as "0x20, 0x27". */
const char *search_list(const struct search *search);
/* Reads how the selected PCF8574 is wired. This drives its pins, so it must be a display's. */
bool search_pins(const struct i2c_bus *bus, struct pin pins[SIGNALS], bool *is_lit_by_low);

/* The parameters that select @chip at @address, for someone who had @old. */
const char *backpack_parameters(const struct chip *chip, unsigned int address,
				const struct chip *old);

/* For a display that is not where it should be. The cure is @command with the right parameters. */
struct advice search_explain(const struct search *search, const struct chip *chip,
			     unsigned int address, const char *command);

/*
 * In light.c. Looks for the chip that lights an AiP31068's display, on the bus at
 * @i2c_path or else the header's. *@light is NULL if there is none. Refuses if the bus
 * cannot be opened, or several answer. It writes a register number, and reads nothing.
 */
bool search_backlight(const char *i2c_path, const struct lcdbus_backlight_chip **light,
		      unsigned int *address, struct refusal *refusal);
const char *light_parameters(const struct lcdbus_backlight_chip *light, unsigned int address);

#endif
