// SPDX-License-Identifier: GPL-2.0
/*
 * PNG files, through libpng. Its simplified interface would be shorter, but
 * it puts the rows of 16-bit interlaced files in the wrong places.
 */
#include <png.h>

#include "formats.h"

#define SIGNATURE_SIZE	8
/* A chunk is its length, its name, its data and a checksum. */
#define CHUNK_FRAME	12

struct decoder {
	png_structp png;
	png_infop info;
	struct bytes unread;
	uint8_t (*row)[4];
};

static void on_error(png_structp png, const char *message)
{
	refuse(png_get_error_ptr(png), "the PNG file is damaged: %s", message);
	png_longjmp(png, 1);
}

/* These are about colour profiles and other extras, which we do not use. */
static void on_warning(png_structp png, const char *message)
{
	(void)png;
	(void)message;
}

static void on_read(png_structp png, uint8_t *data, size_t size)
{
	struct bytes *unread = png_get_io_ptr(png);

	if (size > unread->size)
		png_error(png, "it is cut short");
	memcpy(data, unread->data, size);
	unread->data += size;
	unread->size -= size;
}

/* Reads the pixels that lie on a grid. An interlaced file has seven such grids. */
static void read_pass(struct decoder *decoder, struct picture *picture, unsigned int left,
		      unsigned int top, unsigned int x_step, unsigned int y_step)
{
	for (unsigned int y = top; y < picture->height && left < picture->width; y += y_step) {
		const uint8_t *rgba = *decoder->row;

		png_read_row(decoder->png, *decoder->row, NULL);
		for (unsigned int x = left; x < picture->width; x += x_step, rgba += 4)
			picture->grey[y * picture->width + x] =
				blend(luminance(rgba[0], rgba[1], rgba[2]), rgba[3],
				      picture->background);
	}
}

static bool read_picture(struct decoder *decoder, struct picture *picture,
			 struct refusal *refusal)
{
	png_structp png = decoder->png;
	png_infop info = decoder->info;

	if (setjmp(png_jmpbuf(png)))
		return false;
	png_set_read_fn(png, &decoder->unread, on_read);
	/* libpng calls a file damaged if it is over its limit. Ours has a better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Compressed comments would all be unpacked, and can fill the memory. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep)"zTXt\0iTXt", 2);
	png_read_info(png, info);
	if (!picture_allocate(picture, png_get_image_width(png, info),
			      png_get_image_height(png, info), refusal))
		return false;

	/* Whatever the file holds, ask for red, green, blue and opacity in a byte each. */
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, OPAQUE, PNG_FILLER_AFTER);
	png_set_alpha_mode(png, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
	png_read_update_info(png, info);
	decoder->row = allocate(picture->width, sizeof(*decoder->row));

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
		read_pass(decoder, picture, 0, 0, 1, 1);
		return true;
	}
	for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
		read_pass(decoder, picture, PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
			  PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass));
	return true;
}

/* libpng skips animations, and reports late Exif data only if the file's end is whole. */
static void read_extras(struct bytes file, struct picture *picture)
{
	for (uint64_t at = SIGNATURE_SIZE; at + CHUNK_FRAME <= file.size;) {
		const uint8_t *chunk = (uint8_t *)file.data + at, *data = chunk + 8;
		const uint32_t size = png_get_uint_32(chunk);

		at += (uint64_t)size + CHUNK_FRAME;
		if (at <= file.size && !memcmp(chunk + 4, "eXIf", 4))
			exif_read(data, size, picture);
		else if (!memcmp(chunk + 4, "acTL", 4))
			picture->needs_converting = png_get_uint_32(data) > 1;
	}
}

bool png_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
{
	struct decoder decoder = { .unread = file };
	bool decoded;

	decoder.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, refusal, on_error, on_warning);
	decoder.info = png_create_info_struct(decoder.png);
	decoded = decoder.info ? read_picture(&decoder, picture, refusal) :
				 refuse(refusal, "libpng cannot start");
	png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
	free(decoder.row);
	read_extras(file, picture);
	return decoded;
}
