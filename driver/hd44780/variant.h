/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the controllers of the HD44780 family. Each has one file. */
#ifndef LCDBUS_HD44780_VARIANT_H
#define LCDBUS_HD44780_VARIANT_H

#include <linux/types.h>

struct attribute_group;
struct device;
struct hd44780_panel;
struct hd44780_panel_config;

/**
 * struct hd44780_variant - a kind of controller
 * @synchronise: Brings it to the width of @function, from either width and from the
 *	middle of a byte. With @is_visible, its screen is on and must not change.
 * @set_up: Sets the registers that an HD44780 lacks, in a start or a repair. With
 *	@was_off, it may have been without power. Optional.
 * @update: sends what has changed of those registers, in every update; optional
 * @exec_ns: the time that an ordinary instruction or a data byte takes
 * @clear_ns: the time that "clear" and "home" take
 * @cyrillic_font: the bits of "function set" that select such a font, if any
 * @large_font: the same for the font of 5x10 dots
 * @restarts_dark: it allows "function set" only while its display is off
 */
struct hd44780_variant {
	void (*synchronise)(struct hd44780_panel *panel, unsigned int chip, u8 function,
			    bool is_visible);
	void (*set_up)(struct hd44780_panel *panel, unsigned int chip, bool was_off);
	void (*update)(struct hd44780_panel *panel, unsigned int chip);
	u32 exec_ns;
	u32 clear_ns;
	u8 cyrillic_font;
	u8 large_font;
	bool restarts_dark;
};

extern const struct hd44780_variant hd44780_plain, hd44780_st7032, hd44780_ws0010;

/* Reads an ST7032's properties, and refuses them for another variant. Logs a failure. */
int st7032_read_properties(struct device *dev, struct hd44780_panel_config *config);
extern const struct attribute_group st7032_group;

#endif
