// SPDX-License-Identifier: GPL-2.0
/* PBM files, plain (P1) and raw (P4). A set bit is black. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

/* The NUL that follows every file ends these scans. */
static const char *skip_filler(const char *at)
{
	for (;;) {
		if (*at == '#')
			at += strcspn(at, "\r\n");
		else if (isspace((unsigned char)*at))
			at++;
		else
			return at;
	}
}

static bool read_side(const char **at, unsigned int *side)
{
	unsigned long value;
	char *end;

	*at = skip_filler(*at);
	if (!isdigit((unsigned char)**at))
		return false;
	value = strtoul(*at, &end, 10);
	*side = value < UINT_MAX ? value : UINT_MAX;
	*at = end;
	return true;
}

static bool read_plain(const char *at, struct picture *picture)
{
	for (size_t i = 0; i < picture->width * picture->height; i++, at++) {
		at = skip_filler(at);
		if (*at != '0' && *at != '1')
			return false;
		picture->grey[i] = *at == '1' ? 0 : WHITE;
	}
	return true;
}

static bool read_raw(const char *at, const char *end, struct picture *picture)
{
	const size_t stride = (picture->width + 7) / 8;
	uint8_t *grey = picture->grey;

	/* Exactly one white-space character ends the header. */
	if (*at == '#')
		at += strcspn(at, "\r\n");
	if (!isspace((unsigned char)*at++) ||
	    (size_t)(end - at) < stride * picture->height)
		return false;

	for (unsigned int y = 0; y < picture->height; y++, at += stride)
		for (unsigned int x = 0; x < picture->width; x++)
			*grey++ = at[x / 8] & 0x80 >> x % 8 ? 0 : WHITE;
	return true;
}

bool pbm_decode(struct bytes file, struct picture *picture,
		struct refusal *refusal)
{
	const char *at = file.data + strlen("P1");

	if (!read_side(&at, &picture->width) || !read_side(&at, &picture->height))
		return refuse(refusal, "the PBM file is damaged: it gives no size");
	if (!picture_check_size(picture->width, picture->height, refusal))
		return false;

	picture->grey = allocate(picture->width, picture->height);
	if (starts_with(file.data, "P1") ?
	    read_plain(at, picture) : read_raw(at, file.data + file.size, picture))
		return true;
	return refuse(refusal, "the PBM file is damaged: it does not hold %ux%u pixels",
		      picture->width, picture->height);
}
