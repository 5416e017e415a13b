// SPDX-License-Identifier: GPL-2.0
/* Telling picture files apart, and the limits that all of them have. */
#include <ctype.h>

#include "formats.h"

/* How far into a text file its signature may lie, behind comments. */
#define HEAD_BYTES	4096
#define IN_HEAD		SIZE_MAX

/**
 * struct format - a kind of picture file
 * @signature: bytes that only such a file has
 * @offset: where they are, or IN_HEAD for anywhere near the start
 * @decode: our decoder, or NULL if we have none
 * @converter: a command to use then, or if that asks for it. FILE stands for the file's name
 * @package: the Debian package that has that command
 */
struct format {
	const char *signature;
	size_t offset;
	bool (*decode)(struct bytes file, struct picture *picture, struct refusal *refusal);
	const char *converter;
	const char *package;
};

/* A phone's photograph at full size would give a PNG that is over the limit. */
#define HEIF_CONVERTER	"convert FILE -resize 480 png:-", "imagemagick"
#define VIDEO_CONVERTER	"ffmpeg -v error -i FILE -vf fps=8,scale=240:-1 -f gif -", "ffmpeg"

/* The first that matches is taken, and the last matches every file. */
static const struct format formats[] = {
	{ "\x89PNG", 0, png_decode, "ffmpeg -v error -i FILE -f gif -", "ffmpeg" },
	{ "\xff\xd8\xff", 0, jpeg_decode, "jpegtran -copy all FILE > plain.jpg",
	  "libjpeg-turbo-progs, and a computer with more memory" },
	{ "GIF8", .decode = gif_decode },
	{ "BM", .decode = bmp_decode },
	{ "P1", .decode = pnm_decode },
	{ "P2", .decode = pnm_decode },
	{ "P3", .decode = pnm_decode },
	{ "P4", .decode = pnm_decode },
	{ "P5", .decode = pnm_decode },
	{ "P6", .decode = pnm_decode },
	/* An animated WebP file, which dwebp cannot read. */
	{ "ANIM", 30, NULL, "convert FILE -coalesce gif:-", "imagemagick" },
	{ "WEBP", 8, NULL, "dwebp -quiet FILE -o -", "webp" },
	{ "ftyphei", 4, NULL, HEIF_CONVERTER },
	{ "ftypmif", 4, NULL, HEIF_CONVERTER },
	{ "ftypavif", 4, NULL, HEIF_CONVERTER },
	{ "ftyp", 4, NULL, VIDEO_CONVERTER },
	{ "AVI ", 8, NULL, VIDEO_CONVERTER },
	/* Matroska and WebM */
	{ "\x1a\x45\xdf\xa3", 0, NULL, VIDEO_CONVERTER },
	{ "II*", 0, NULL, "tifftopnm FILE", "netpbm" },
	{ "MM", 0, NULL, "tifftopnm FILE", "netpbm" },
	{ "%PDF", 0, NULL, "pdftoppm -singlefile FILE", "poppler-utils" },
	{ "<svg", IN_HEAD, NULL, "rsvg-convert -a -w 480 FILE", "librsvg2-bin" },
	{ "#define", IN_HEAD, .decode = xbm_decode },
	{ "", 0, NULL, "convert FILE png:-", "imagemagick" },
};

static const struct format *find_format(struct bytes file)
{
	for (const struct format *each = formats;; each++) {
		const size_t size = strlen(each->signature);

		if (each->offset == IN_HEAD) {
			if (memmem(file.data, MIN(file.size, HEAD_BYTES), each->signature, size))
				return each;
		} else if (file.size >= each->offset + size &&
			   !memcmp(file.data + each->offset, each->signature, size)) {
			return each;
		}
	}
}

static char *quote_for_shell(const char *path)
{
	const char *at = path;
	struct bytes quoted = {};

	while (isalnum((unsigned char)*at) || (*at && strchr("/._-", *at)))
		at++;
	if (!*at)
		return format("%s", path);
	for (at = path; *at; at++)
		append_format(&quoted, *at == '\'' ? "'\\%c'" : "%c", *at);
	return format("'%s'", quoted.data);
}

char *picture_converter(struct bytes file, const struct picture *picture, const char *path)
{
	const struct format *kind = find_format(file);
	const char *name;

	if ((kind->decode && !picture->needs_converting) || !file.size)
		return NULL;
	name = strstr(kind->converter, "FILE");
	return format("%.*s%s%s%s    # needs the package %s", (int)(name - kind->converter),
		      kind->converter, quote_for_shell(path), name + strlen("FILE"),
		      strchr(name, '>') ? "" : " | lcdctl image -", kind->package);
}

bool picture_check_sides(unsigned int width, unsigned int height, struct refusal *refusal)
{
	if (!width || !height)
		return refuse(refusal, "the picture has no pixels");
	if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE)
		return refuse(refusal,
			      "%ux%u is over the limit of %d pixels a side; scale it down first",
			      width, height, PICTURE_MAX_SIDE);
	return true;
}

bool picture_allocate(struct picture *picture, unsigned int width, unsigned int height,
		      struct refusal *refusal)
{
	if (!picture_check_sides(width, height, refusal))
		return false;
	if (width * height > PICTURE_MAX_MEGAPIXELS * 1000000)
		return refuse(refusal,
			      "%ux%u is over the limit of %d megapixels; scale it down first, or save it as a JPEG",
			      width, height, PICTURE_MAX_MEGAPIXELS);

	picture->width = width;
	picture->height = height;
	picture->grey = allocate(width, height);
	if (picture->background)
		memset(picture->grey, picture->background, width * height);
	return true;
}

bool picture_decode(struct bytes file, uint8_t background, struct picture *picture,
		    struct refusal *refusal)
{
	const struct format *kind = find_format(file);

	*picture = (struct picture){ .orientation = 1, .background = background };
	if (!file.size)
		return refuse(refusal, "the file is empty");
	if (!kind->decode)
		return refuse(refusal, "not a %s file", PICTURE_FORMATS);
	if (kind->decode(file, picture, refusal)) {
		picture->block = picture_find_block(picture);
		return true;
	}
	picture_free(picture);
	*picture = (struct picture){ .needs_converting = picture->needs_converting };
	return false;
}

void picture_free(struct picture *picture)
{
	if (picture->animation)
		animation_free(picture->animation);
	free(picture->grey);
}
