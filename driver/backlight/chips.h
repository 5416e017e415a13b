/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips that light Grove, Waveshare and DFRobot displays. lcdctl includes
 * this too. Each list of { register, value } sets the levels, from 0 to 255,
 * whatever state the chip is in. None resets the chip, which would be seen.
 */
#ifndef LCDBUS_BACKLIGHT_CHIPS_H
#define LCDBUS_BACKLIGHT_CHIPS_H

#define PCA9633_GROVE_ADDRESS		0x62
#define PCA9633_WAVESHARE_ADDRESS	0x60
#define SGM31323_ADDRESS		0x30
#define SN3193_ADDRESS			0x6b

/* The libraries of the displays' makers go up to 255, or only up to 192 steps. */
#define SGM31323_CURRENT(level)		((level) * 191 / 255)

#define SGM31323_ON(colour)		(1 << 2 * (colour))
#define SGM31323_ALL_ON			0x15

#define SGM31323_WRITES(red, green, blue, channels) {				\
	{ 0x00, 0x00 },		/* awake */					\
	{ 0x06, SGM31323_CURRENT(red) },					\
	{ 0x07, SGM31323_CURRENT(green) },					\
	{ 0x08, SGM31323_CURRENT(blue) },					\
	{ 0x04, channels },							\
}

#define SN3193_WRITES(first, second, third) {					\
	{ 0x00, 0x20 },		/* awake, with the outputs on */		\
	{ 0x02, 0x00 },		/* steady light */				\
	{ 0x03, 0x04 },		/* 10 mA: the lower of the two makers' limits */ \
	{ 0x04, first }, { 0x05, second }, { 0x06, third },			\
	{ 0x1d, 0x07 },		/* all three channels */			\
	{ 0x07, 0x00 },		/* apply */					\
}

#endif
