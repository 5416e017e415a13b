/* SPDX-License-Identifier: GPL-2.0 */
/* Picture files, read as shades of grey and fitted to a panel. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "base/base.h"

#define PICTURE_FORMATS		"PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM"

#define PICTURE_MAX_BYTES	(64 << 20)
/* With its file. The other limits keep every picture below this, but for a progressive JPEG. */
#define PICTURE_MAX_MEMORY_MIB	200
#define PICTURE_MAX_SIDE	16384
/* Each pixel takes a byte. JPEG files are reduced while they are read, so they may have more. */
#define PICTURE_MAX_MEGAPIXELS	65

#define WHITE			255

/**
 * struct picture - a picture in shades of grey
 * @width: in pixels
 * @height: in pixels
 * @grey: a byte for each pixel, row by row, from 0 for black to WHITE
 * @orientation: how to turn it upright, from 1 to 8 as Exif numbers the ways
 * @background: the shade that shows through what is transparent
 * @block: if it is only black and white, the side of the squares that it is made of; else 0
 * @needs_converting: the file is an animation that we do not play, or needs too much memory
 * @animation: the state of a file that has more frames, or NULL
 * @delay_ms: how long the present frame stays
 * @is_last_frame: whether there is no next one
 * @passes: how often the file asks to be played, or 0 for no end
 */
struct picture {
	unsigned int width;
	unsigned int height;
	uint8_t *grey;
	unsigned int orientation;
	uint8_t background;
	unsigned int block;
	bool needs_converting;
	struct animation *animation;
	unsigned int delay_ms;
	bool is_last_frame;
	unsigned int passes;
};

/* Gives an animation's first frame. @file must outlive the picture. */
bool picture_decode(struct bytes file, uint8_t background, struct picture *picture,
		    struct refusal *refusal);
void picture_free(struct picture *picture);
/*
 * For a @file that we do not read, or do not play, a shell command that converts
 * it, and if it can shows it. Otherwise NULL.
 */
char *picture_converter(struct bytes file, const struct picture *picture, const char *path);

/* Draws the next frame into @picture. After the last frame comes the first. */
bool animation_advance(struct picture *picture, struct refusal *refusal);

/* Gives the value for @picture->block. */
unsigned int picture_find_block(const struct picture *picture);
/*
 * Scales to fit, keeping the shape, and centres on the picture's background. Black
 * and white stay sharp if the picture fits, or would with a dot for each block.
 */
struct picture picture_fit(const struct picture *picture, unsigned int width,
			   unsigned int height);
/* Leaves only black and white, by Floyd and Steinberg's error diffusion. */
void picture_dither(struct picture *picture);

#endif
