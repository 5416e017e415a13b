// SPDX-License-Identifier: GPL-2.0
/*
 * XBM files, which are C source: two #defines for the size, and an array of
 * bytes. Bit 0 is the left pixel, and a set bit is black.
 */
#include <ctype.h>
#include <limits.h>

#include "formats.h"

/* The value of the first #define whose name ends with @suffix, or 0. */
static unsigned int find_define(const char *text, const char *suffix)
{
	const size_t length = strlen(suffix);

	for (const char *at = text; (at = strstr(at, "#define"));) {
		at += strlen("#define");
		at += strspn(at, " \t");
		at += strcspn(at, " \t\r\n");
		if (!strncasecmp(at - length, suffix, length))
			return MIN(strtoul(at, NULL, 0), UINT_MAX);
	}
	return 0;
}

static const char *skip_separators(const char *at)
{
	for (;;) {
		at += strspn(at, "{, \t\r\n");
		if (starts_with(at, "//"))
			at += strcspn(at, "\r\n");
		else if (starts_with(at, "/*") && strstr(at + 2, "*/"))
			at = strstr(at + 2, "*/") + strlen("*/");
		else
			return at;
	}
}

static bool read_pixels(const char *at, struct picture *picture)
{
	uint8_t *grey = picture->grey;
	unsigned long byte = 0;
	char *end;

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			if (x % 8 == 0) {
				at = skip_separators(at);
				byte = strtoul(at, &end, 0);
				if (!isdigit((unsigned char)*at) || byte > UINT8_MAX)
					return false;
				at = end;
			}
			*grey++ = byte >> x % 8 & 1 ? 0 : WHITE;
		}
	}
	/* With more bytes than that, the size is wrong, and so is the picture. */
	return *skip_separators(at) == '}';
}

bool xbm_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
{
	const unsigned int width = find_define(file.data, "width");
	const unsigned int height = find_define(file.data, "height");
	const char *array = strchr(file.data, '{');

	if (!width || !height)
		return refuse(refusal, "an XBM file must #define NAME_width and NAME_height");
	if (!picture_allocate(picture, width, height, refusal))
		return false;
	return (array && read_pixels(array, picture)) ||
	       refuse(refusal, "the XBM file is damaged: %ux%u pixels need an array of %u bytes",
		      width, height, (width + 7) / 8 * height);
}
