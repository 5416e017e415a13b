/* SPDX-License-Identifier: GPL-2.0 */
/* Picture files, read as shades of grey and made fit for a panel. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "util.h"

#define PICTURE_MAX_BYTES	(64 << 20)
#define PICTURE_MAX_SIDE	16384
#define PICTURE_MAX_MEGAPIXELS	64

#define WHITE			255

/**
 * struct picture - a picture in shades of grey
 * @width: in pixels
 * @height: in pixels
 * @grey: a byte for each pixel, row by row, from 0 for black to WHITE
 * @orientation: how to turn it upright, from 1 to 8 as Exif numbers the ways
 */
struct picture {
	unsigned int width;
	unsigned int height;
	uint8_t *grey;
	unsigned int orientation;
};

/* What is transparent takes the shade @background. */
bool picture_decode(struct bytes file, uint8_t background,
		    struct picture *picture, struct refusal *refusal);

/* Scales to fit, keeping the shape, and centres on @background. */
struct picture picture_fit(const struct picture *picture, unsigned int width,
			   unsigned int height, uint8_t background);
/* Leaves only black and white, by Floyd and Steinberg's error diffusion. */
void picture_dither(struct picture *picture);

/* For the decoders: refuses a size beyond the limits. */
bool picture_check_size(unsigned int width, unsigned int height,
			struct refusal *refusal);
bool jpeg_decode(struct bytes file, struct picture *picture,
		 struct refusal *refusal);
bool pbm_decode(struct bytes file, struct picture *picture,
		struct refusal *refusal);

#endif
