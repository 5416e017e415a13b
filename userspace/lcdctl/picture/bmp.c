// SPDX-License-Identifier: GPL-2.0
/* BMP files: 1 to 32 bits a pixel, with a palette, bit fields or run lengths. */
#include "formats.h"

/* Where things are in the file. */
enum {
	PIXELS_OFFSET	= 10,
	HEADER		= 14,
	WIDTH		= 18,
	HEIGHT		= 22,
	DEPTH		= 28,
	COMPRESSION	= 30,
	MASKS		= 54,
	/* OS/2's header has 16-bit sides, and nothing after the depth. */
	OS2_HEIGHT	= 20,
	OS2_DEPTH	= 24,
};

/* The header's size, which is its first field, tells its version. */
enum { OS2_HEADER_SIZE = 12, ALPHA_HEADER_SIZE = 56 };
enum compression { UNCOMPRESSED, RLE8, RLE4, BIT_FIELDS };
/* What a run of no pixels means. Any higher code counts pixels that follow as they are. */
enum { END_OF_ROW, END_OF_PICTURE, JUMP };
enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

/**
 * struct bmp - a file that is being read
 * @file: its bytes
 * @picture: where the pixels go
 * @pixels: where they start in @file
 * @depth: the bits of each
 * @compression: how they are stored
 * @top_down: whether the top row is the first, and not the last
 * @masks: up from 16 bits, which bits hold each channel
 * @palette: below that, the shade of each value
 */
struct bmp {
	struct bytes file;
	struct picture *picture;
	size_t pixels;
	unsigned int depth;
	enum compression compression;
	bool top_down;
	uint32_t masks[CHANNELS];
	uint8_t palette[256];
};

/* Little-endian. Bytes beyond the end of the file read as 0. */
static uint32_t number_at(const struct bmp *bmp, size_t offset, unsigned int size)
{
	uint32_t number = 0;

	for (size_t i = 0; i < size && offset + i < bmp->file.size; i++)
		number |= (uint32_t)(uint8_t)bmp->file.data[offset + i] << 8 * i;
	return number;
}

static void read_palette(struct bmp *bmp, size_t offset, unsigned int entry_size)
{
	for (size_t i = 0; i < ARRAY_SIZE(bmp->palette); i++, offset += entry_size) {
		const uint32_t rgb = number_at(bmp, offset, 3);

		bmp->palette[i] = luminance(rgb >> 16, rgb >> 8, rgb);
	}
}

static void read_masks(struct bmp *bmp, uint32_t header_size)
{
	const unsigned int bits = bmp->depth == 16 ? 5 : 8;

	for (unsigned int i = RED; i <= BLUE; i++)
		bmp->masks[i] = bmp->compression == BIT_FIELDS ? number_at(bmp, MASKS + 4 * i, 4) :
				((1U << bits) - 1) << (BLUE - i) * bits;
	if (bmp->compression == BIT_FIELDS && header_size >= ALPHA_HEADER_SIZE)
		bmp->masks[ALPHA] = number_at(bmp, MASKS + 4 * ALPHA, 4);
}

static uint8_t channel(uint32_t pixel, uint32_t mask, uint8_t if_absent)
{
	return mask ? (uint64_t)(pixel & mask) * UINT8_MAX / mask : if_absent;
}

/* The shade of pixel @index among those that start at @offset. */
static uint8_t shade_at(const struct bmp *bmp, size_t offset, unsigned int index)
{
	const unsigned int bit = index * bmp->depth;
	const uint32_t pixel = number_at(bmp, offset + bit / 8, (bmp->depth + 7) / 8);
	const uint32_t *masks = bmp->masks;

	if (bmp->depth <= 8)
		return bmp->palette[pixel >> (8 - bmp->depth - bit % 8) & ((1 << bmp->depth) - 1)];
	return blend(luminance(channel(pixel, masks[RED], 0), channel(pixel, masks[GREEN], 0),
			       channel(pixel, masks[BLUE], 0)),
		     channel(pixel, masks[ALPHA], OPAQUE), bmp->picture->background);
}

/* @row counts in the file's order. A run may reach into a row's padding. */
static void put(const struct bmp *bmp, size_t x, size_t row, uint8_t shade)
{
	const struct picture *picture = bmp->picture;
	const size_t y = bmp->top_down ? row : picture->height - 1 - row;

	if (x < picture->width && row < picture->height)
		picture->grey[y * picture->width + x] = shade;
}

static bool read_rows(const struct bmp *bmp)
{
	const unsigned int width = bmp->picture->width, height = bmp->picture->height;
	const size_t row_bytes = (width * bmp->depth + 7) / 8, stride = roundup(row_bytes, 4);

	if (bmp->pixels + (height - 1) * stride + row_bytes > bmp->file.size)
		return false;
	for (unsigned int row = 0; row < height; row++)
		for (unsigned int x = 0; x < width; x++)
			put(bmp, x, row, shade_at(bmp, bmp->pixels + row * stride, x));
	return true;
}

static bool read_runs(const struct bmp *bmp)
{
	size_t x = 0, row = 0;

	for (size_t at = bmp->pixels; at + 2 <= bmp->file.size; at += 2) {
		const unsigned int count = number_at(bmp, at, 1), code = number_at(bmp, at + 1, 1);

		if (count) {
			/* At 4 bits, a run takes turns between the two pixels in its byte. */
			for (unsigned int i = 0; i < count; i++)
				put(bmp, x++, row, shade_at(bmp, at + 1, i % (8 / bmp->depth)));
		} else if (code == END_OF_ROW) {
			x = 0;
			row++;
		} else if (code == END_OF_PICTURE) {
			return true;
		} else if (code == JUMP) {
			at += 2;
			x += number_at(bmp, at, 1);
			row += number_at(bmp, at + 1, 1);
		} else {
			for (unsigned int i = 0; i < code; i++)
				put(bmp, x++, row, shade_at(bmp, at + 2, i));
			at += roundup(code * bmp->depth, 16) / 8;
		}
	}
	return row >= bmp->picture->height;
}

static bool is_supported(const struct bmp *bmp)
{
	switch (bmp->compression) {
	case UNCOMPRESSED:
		return bmp->depth == 24 || (bmp->depth && bmp->depth <= 32 && powerof2(bmp->depth));
	case RLE8:
		return bmp->depth == 8;
	case RLE4:
		return bmp->depth == 4;
	case BIT_FIELDS:
		return bmp->depth == 16 || bmp->depth == 24 || bmp->depth == 32;
	default:
		return false;
	}
}

bool bmp_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
{
	struct bmp bmp = { .file = file, .picture = picture };
	const uint32_t header_size = number_at(&bmp, HEADER, 4);
	const bool os2 = header_size == OS2_HEADER_SIZE;
	const int32_t height = os2 ? number_at(&bmp, OS2_HEIGHT, 2) : number_at(&bmp, HEIGHT, 4);

	bmp.pixels = number_at(&bmp, PIXELS_OFFSET, 4);
	bmp.depth = number_at(&bmp, os2 ? OS2_DEPTH : DEPTH, 2);
	bmp.compression = os2 ? UNCOMPRESSED : number_at(&bmp, COMPRESSION, 4);
	bmp.top_down = height < 0;

	if (bmp.pixels > file.size || bmp.pixels < (uint64_t)HEADER + header_size)
		return refuse(refusal, "the BMP file is damaged: its header is not complete");
	if (!is_supported(&bmp))
		return refuse(refusal,
			      "cannot read a BMP file of %u bits a pixel with compression %u; save it as a PNG",
			      bmp.depth, bmp.compression);
	if (!picture_allocate(picture, number_at(&bmp, WIDTH, os2 ? 2 : 4), llabs(height), refusal))
		return false;

	read_palette(&bmp, HEADER + header_size, os2 ? 3 : 4);
	read_masks(&bmp, header_size);
	return (bmp.compression == RLE8 || bmp.compression == RLE4 ? read_runs : read_rows)(&bmp) ||
	       refuse(refusal, "the BMP file is damaged: it does not hold %ux%u pixels",
		      picture->width, picture->height);
}
