// SPDX-License-Identifier: GPL-2.0
/* Converts pixels to one bit each. */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "pixels.h"

#define DITHER_SIZE	8

/* A Bayer matrix: the order in which the pixels of a tile are lit as it gets brighter. */
static const u8 graphic_dither_rank[DITHER_SIZE][DITHER_SIZE] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

/* Where the framebuffer's pixels go, in bits from the start of the picture. */
struct graphic_placement {
	int origin;
	int x_step;
	int y_step;
};

unsigned int graphic_line_length(u32 width, u32 depth)
{
	/* sys_imageblit() misplaces rows that do not begin on a word. */
	return ALIGN(width * depth, 32) / BITS_PER_BYTE;
}

/* Scales a value of @bits bits to 8 bits, so that the largest becomes 255. */
static u8 graphic_widen(u8 value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static u8 graphic_luminance_at(const void *line, unsigned int x, u32 depth)
{
	u32 pixel;

	switch (depth) {
	case 32:
		pixel = ((const u32 *)line)[x];
		return graphic_luminance(pixel >> 16, pixel >> 8, pixel);
	case 16:
		pixel = ((const u16 *)line)[x];
		return graphic_luminance(graphic_widen(FIELD_GET(GENMASK(15, 11), pixel), 5),
					 graphic_widen(FIELD_GET(GENMASK(10, 5), pixel), 6),
					 graphic_widen(FIELD_GET(GENMASK(4, 0), pixel), 5));
	default:
		pixel = ((const u8 *)line)[x / BITS_PER_BYTE];
		return pixel & BIT(x % BITS_PER_BYTE) ? U8_MAX : 0;
	}
}

/* Never 0 and never above 255: black is always dark, and white always lit. */
static unsigned int graphic_threshold_at(const struct graphic_format *format,
					 unsigned int x, unsigned int y)
{
	return format->threshold ?: 4 * graphic_dither_rank[y % DITHER_SIZE][x % DITHER_SIZE] + 2;
}

static struct graphic_placement graphic_place(u32 rotation, int width, int height, int row_bits)
{
	int right = width - 1, bottom = (height - 1) * row_bits;

	switch (rotation) {
	case 90:
		return (struct graphic_placement){ right, row_bits, -1 };
	case 180:
		return (struct graphic_placement){ bottom + right, -1, -row_bits };
	case 270:
		return (struct graphic_placement){ bottom, -row_bits, 1 };
	default:
		return (struct graphic_placement){ 0, 1, row_bits };
	}
}

void graphic_convert(const struct graphic_format *format, const void *pixels, u8 *dots)
{
	unsigned int line_length = graphic_line_length(format->width, format->depth);
	unsigned int row_bytes = DIV_ROUND_UP(format->width, BITS_PER_BYTE), x, y;

	memset(dots, 0, format->height * row_bytes);

	for (y = 0; y < format->height; y++, pixels += line_length, dots += row_bytes)
		for (x = 0; x < format->width; x++)
			if (graphic_luminance_at(pixels, x, format->depth) >=
			    graphic_threshold_at(format, x, y))
				dots[x / BITS_PER_BYTE] |= BIT(x % BITS_PER_BYTE);
}

void graphic_turn(const struct graphic_format *format, const u8 *dots, u8 *picture)
{
	unsigned int row_bytes = DIV_ROUND_UP(format->width, BITS_PER_BYTE);
	unsigned int screen_width = format->width, screen_height = format->height;
	struct graphic_placement placement;
	unsigned int row_bits, x, y;

	if (!format->rotation && !format->invert) {
		memcpy(picture, dots, format->height * row_bytes);
		return;
	}

	if (format->rotation % 180)
		swap(screen_width, screen_height);
	row_bits = ALIGN(screen_width, BITS_PER_BYTE);
	placement = graphic_place(format->rotation, screen_width, screen_height, row_bits);

	memset(picture, 0, screen_height * row_bits / BITS_PER_BYTE);

	for (y = 0; y < format->height; y++, dots += row_bytes) {
		unsigned int bit = placement.origin + y * placement.y_step;

		for (x = 0; x < format->width; x++, bit += placement.x_step)
			if ((dots[x / BITS_PER_BYTE] >> x % BITS_PER_BYTE & 1) != format->invert)
				picture[bit / BITS_PER_BYTE] |= BIT(bit % BITS_PER_BYTE);
	}
}
