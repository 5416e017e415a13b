// SPDX-License-Identifier: GPL-2.0
/* PBM, PGM and PPM files: as text (P1, P2, P3), and as bytes (P4, P5, P6). */
#include <ctype.h>
#include <limits.h>

#include "formats.h"

enum pnm_kind { PBM, PGM, PPM };

/**
 * struct reader - a place in a file
 * @at: the next character of text, which the NUL after the file ends; or the row of bytes
 * @kind: black and white, grey or colour
 * @raw_bits: the bits of a sample, or 0 if the samples are text
 * @max: the sample that stands for full brightness
 */
struct reader {
	const char *at;
	enum pnm_kind kind;
	unsigned int raw_bits;
	unsigned int max;
};

static void skip_comment(struct reader *reader)
{
	if (*reader->at == '#')
		reader->at += strcspn(reader->at, "\r\n");
}

static void skip_space(struct reader *reader)
{
	for (skip_comment(reader); isspace((unsigned char)*reader->at); skip_comment(reader))
		reader->at++;
}

/* Gives UINT_MAX if there is none. */
static unsigned int read_decimal(struct reader *reader)
{
	unsigned long value;

	skip_space(reader);
	if (!isdigit((unsigned char)*reader->at))
		return UINT_MAX;
	value = strtoul(reader->at, (char **)&reader->at, 10);
	return MIN(value, UINT_MAX - 1);
}

/* The next one, which is number @index of its row. A PBM file needs no space between them. */
static unsigned int read_sample(struct reader *reader, unsigned int index)
{
	const uint8_t *bytes = (const uint8_t *)reader->at + index * reader->raw_bits / 8;

	if (reader->raw_bits == 1)
		return *bytes >> (7 - index % 8) & 1;
	if (reader->raw_bits)
		return reader->raw_bits == 8 ? bytes[0] : bytes[0] << 8 | bytes[1];
	if (reader->kind != PBM)
		return read_decimal(reader);
	skip_space(reader);
	return *reader->at++ - '0';
}

static bool read_pixels(struct reader *reader, const char *end, struct picture *picture)
{
	const unsigned int channels = reader->kind == PPM ? 3 : 1, width = picture->width;
	const size_t row_bytes = (width * channels * reader->raw_bits + 7) / 8;
	uint8_t *grey = picture->grey, rgb[3];

	/* Exactly one white-space character lies between the header and the bytes. */
	skip_comment(reader);
	if (row_bytes && (!isspace((unsigned char)*reader->at++) ||
			  row_bytes * picture->height > (size_t)(end - reader->at)))
		return false;

	for (unsigned int y = 0; y < picture->height; y++, reader->at += row_bytes) {
		for (unsigned int x = 0; x < width; x++) {
			for (unsigned int i = 0; i < channels; i++) {
				const unsigned int sample = read_sample(reader, x * channels + i);

				if (sample > reader->max)
					return false;
				rgb[i] = (sample * WHITE + reader->max / 2) / reader->max;
			}
			/* In a PBM file, 1 is black. */
			*grey++ = reader->kind == PPM ? luminance(rgb[0], rgb[1], rgb[2]) :
				  reader->kind == PGM ? *rgb : WHITE - *rgb;
		}
	}
	return true;
}

bool pnm_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
{
	static const char *const names[] = { [PBM] = "PBM", [PGM] = "PGM", [PPM] = "PPM" };
	const enum pnm_kind kind = (file.data[1] - '1') % ARRAY_SIZE(names);
	struct reader reader = { .at = file.data + strlen("P1"), .kind = kind };
	const unsigned int width = read_decimal(&reader), height = read_decimal(&reader);
	const char *name = names[kind];

	if (height == UINT_MAX)
		return refuse(refusal, "the %s file is damaged: it gives no size", name);
	reader.max = kind == PBM ? 1 : read_decimal(&reader);
	if (file.data[1] >= '4')
		reader.raw_bits = kind == PBM ? 1 : reader.max > UINT8_MAX ? 16 : 8;
	if (!reader.max || reader.max > UINT16_MAX)
		return refuse(refusal,
			      "the %s file is damaged: its brightest value must be 1 to %d",
			      name, UINT16_MAX);
	if (!picture_allocate(picture, width, height, refusal))
		return false;
	return read_pixels(&reader, file.data + file.size, picture) ||
	       refuse(refusal, "the %s file is damaged: it does not hold %ux%u pixels", name, width,
		      height);
}
