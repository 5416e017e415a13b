/* SPDX-License-Identifier: GPL-2.0 */
/* Converts a framebuffer's pixels to the screen's, which are one bit each: 1 if lit. */
#ifndef LCDBUS_GRAPHIC_PIXELS_H
#define LCDBUS_GRAPHIC_PIXELS_H

#include <linux/types.h>

/**
 * struct graphic_format - how the framebuffer's memory is to be shown
 * @width: pixels across the framebuffer
 * @height: pixels down the framebuffer
 * @depth: 32 for XRGB8888, 16 for RGB565, or 1 with the left pixel in bit 0
 * @rotation: degrees by which the display is turned counter-clockwise
 * @threshold: the least luminance that is lit, or 0 to dither
 * @invert: swap lit and dark
 */
struct graphic_format {
	u32 width;
	u32 height;
	u32 depth;
	u32 rotation;
	u32 threshold;
	bool invert;
};

/* The bytes from one row of the framebuffer to the next. */
unsigned int graphic_line_length(u32 width, u32 depth);

/* From 0 for black to 255 for white. */
static inline u8 graphic_luminance(u8 red, u8 green, u8 blue)
{
	/* The weights of ITU-R BT.601, in 256ths. */
	return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/* Fills @dots, whose rows are padded to whole bytes. White is 1, and bit 0 is on the left. */
void graphic_convert(const struct graphic_format *format, const void *pixels, u8 *dots);

/* Turns and inverts @dots into @picture, whose rows are those of the screen. */
void graphic_turn(const struct graphic_format *format, const u8 *dots, u8 *picture);

#endif
