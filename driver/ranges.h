/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The values that the drivers accept for their settings. lcdctl includes this
 * too, so that it refuses in config.txt what a driver would refuse at boot.
 */
#ifndef LCDBUS_RANGES_H
#define LCDBUS_RANGES_H

#define LCDBUS_MAX_TIMING_SCALE		100

/* An interval of 0, which turns repairs off, is also accepted. */
#define LCDBUS_MIN_REPAIR_MS		100
#define LCDBUS_MAX_REPAIR_MS		86400000

#define LCDBUS_MAX_IDLE_MS		86400000

/* Wide enough for any clone of a controller, and narrow enough to catch a typo. */
#define LCDBUS_MIN_WAIT_NS		1000
#define LCDBUS_MAX_EXEC_NS		10000000
#define HD44780_MAX_CLEAR_NS		100000000

/* A backpack's pins, and the usual ones for DB4 to DB7, RS, R/W, E, E2 and the backlight. */
#define LCDBUS_BACKPACK_PINS		8
#define LCDBUS_NO_PIN			0xff
#define LCDBUS_PCF8574_PINS		{ 4, 5, 6, 7, 0, 1, 2, LCDBUS_NO_PIN, 3 }
#define LCDBUS_MCP23008_PINS		{ 3, 4, 5, 6, 1, LCDBUS_NO_PIN, 2, LCDBUS_NO_PIN, 7 }
/* On port B. The backlight's pin is that of the blue LED. */
#define LCDBUS_MCP23017_PINS		{ 4, 3, 2, 1, 7, 6, 5, LCDBUS_NO_PIN, 0 }

/* No pin changes it. An ST7032 has the same. */
#define AIP31068_ADDRESS		0x3e

#define ST7032_MAX_CONTRAST		63
/* The makers' values for 3.3 V with the booster, and for 5 V without. */
#define ST7032_CONTRAST			32
#define ST7032_CONTRAST_UNBOOSTED	9

/* fbdev refuses a mode that is smaller. */
#define GRAPHIC_MIN_PIXELS		8
#define GRAPHIC_MAX_REFRESH_HZ		1000

#endif
