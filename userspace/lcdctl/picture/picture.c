// SPDX-License-Identifier: GPL-2.0
/* Telling picture files apart, their limits, and PNG. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define PNG_SIZE_OFFSET	16

bool picture_check_size(unsigned int width, unsigned int height,
			struct refusal *refusal)
{
	if (!width || !height)
		return refuse(refusal, "the picture has no pixels");
	if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE ||
	    width * height > PICTURE_MAX_MEGAPIXELS * 1000000)
		return refuse(refusal,
			      "%ux%u is over the limit of %d pixels a side and %d megapixels; scale it down first",
			      width, height, PICTURE_MAX_SIDE,
			      PICTURE_MAX_MEGAPIXELS);
	return true;
}

static bool png_decode(struct bytes file, uint8_t background,
		       struct picture *picture, struct refusal *refusal)
{
	const png_color backdrop = { background, background, background };
	png_image png = { .version = PNG_IMAGE_VERSION };
	const png_byte *size = (png_byte *)file.data + PNG_SIZE_OFFSET;

	/* Asked first, libpng would call the largest pictures damaged. */
	if (file.size < PNG_SIZE_OFFSET + 8 || memcmp(size - 4, "IHDR", 4))
		return refuse(refusal, "the PNG file is damaged: it gives no size");
	if (!picture_check_size(png_get_uint_32(size), png_get_uint_32(size + 4), refusal))
		return false;

	if (png_image_begin_read_from_memory(&png, file.data, file.size)) {
		picture->width = png.width;
		picture->height = png.height;
		picture->grey = allocate(png.width, png.height);

		png.format = PNG_FORMAT_GRAY;
		/* Or libpng takes 16 bits as linear light, unlike any viewer. */
		png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
		if (png_image_finish_read(&png, &backdrop, picture->grey, 0, NULL))
			return true;
	}
	return refuse(refusal, "the PNG file is damaged: %s", png.message);
}

bool picture_decode(struct bytes file, uint8_t background,
		    struct picture *picture, struct refusal *refusal)
{
	bool decoded;

	*picture = (struct picture){ .orientation = 1 };
	if (starts_with(file.data, "\x89PNG"))
		decoded = png_decode(file, background, picture, refusal);
	else if (starts_with(file.data, "\xff\xd8\xff"))
		decoded = jpeg_decode(file, picture, refusal);
	else if (starts_with(file.data, "P1") || starts_with(file.data, "P4"))
		decoded = pbm_decode(file, picture, refusal);
	else
		decoded = refuse(refusal,
				 "not a PNG, JPEG or PBM file; convert it to one of those");

	if (!decoded)
		free(picture->grey);
	return decoded;
}
