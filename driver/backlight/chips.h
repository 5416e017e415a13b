/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that light Grove, Waveshare and DFRobot displays. lcdctl uses this too. */
#ifndef LCDBUS_BACKLIGHT_CHIPS_H
#define LCDBUS_BACKLIGHT_CHIPS_H

#include <linux/types.h>

#define LCDBUS_BACKLIGHT_OUTPUTS	4
#define LCDBUS_BACKLIGHT_WRITES		8

enum { LCDBUS_RED, LCDBUS_GREEN, LCDBUS_BLUE, LCDBUS_COLOURS };
enum { LCDBUS_PCA9633, LCDBUS_SGM31323, LCDBUS_SN3193, LCDBUS_BACKLIGHT_CHIPS };

/* A register and its value, @count times. */
struct lcdbus_backlight_writes {
	unsigned int count;
	u8 pairs[LCDBUS_BACKLIGHT_WRITES][2];
};

/**
 * struct lcdbus_backlight_chip - a kind of backlight chip
 * @name: its value of the overlay's bl_chip
 * @compatible: of its node
 * @addresses: where displays have it: the usual address, and another or 0
 * @is_coloured: its LEDs have different colours
 * @outputs: the outputs that the red, green and blue LEDs are on
 * @writes: Sets each output to a level from 0 to 255, whatever state the chip is
 *	in. It does not reset the chip, which would be seen.
 */
struct lcdbus_backlight_chip {
	const char *name;
	const char *compatible;
	u8 addresses[2];
	bool is_coloured;
	u8 outputs[LCDBUS_COLOURS];
	struct lcdbus_backlight_writes (*writes)(const u8 levels[LCDBUS_BACKLIGHT_OUTPUTS]);
};

extern const struct lcdbus_backlight_chip lcdbus_backlight_chips[LCDBUS_BACKLIGHT_CHIPS];

#endif
