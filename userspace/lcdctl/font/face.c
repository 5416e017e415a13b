// SPDX-License-Identifier: GPL-2.0
/* Font files, through FreeType. */
#include <ft2build.h>
#include FT_BITMAP_H
#include <unictype.h>

#include "face.h"

/* The smallest at which outlines of Chinese characters can be read. */
#define DEFAULT_SIZE	12
#define BRAILLE_BLANK	0x2800
/* No real character is this large. A damaged file must not make us draw for minutes. */
#define MAX_SIDE	(4 * FONT_MAX_SIZE)

static _Noreturn void die_damaged(const struct font *font)
{
	die(STATUS_FAILED, "the font %s is damaged or cut short", font->path);
}

/*
 * A font of bitmaps has only some sizes. We take the largest whole multiple of one
 * that fits, or without a @size the one that is nearest to the built-in font's.
 */
static unsigned int choose_bitmaps(struct font *font, unsigned int size)
{
	unsigned int best = 0, smallest = UINT_MAX;

	for (int i = 0; i < font->face->num_fixed_sizes; i++) {
		const FT_Bitmap_Size *bitmaps = &font->face->available_sizes[i];
		const int own = to_dots(bitmaps->y_ppem) ?: bitmaps->height;
		unsigned int scale;

		if (own <= 0)
			continue;
		smallest = MIN(smallest, (unsigned int)own);
		scale = size ? size / own : 1;
		if (size ? own * scale > best || (own * scale == best && scale < font->scale) :
		    !best || abs(own - BUILT_IN_HEIGHT) < abs((int)best - BUILT_IN_HEIGHT)) {
			if (FT_Select_Size(font->face, i))
				die_damaged(font);
			best = own * scale;
			font->scale = scale;
		}
	}
	if (smallest == UINT_MAX)
		die_damaged(font);
	if (!best)
		die(STATUS_USAGE, "the font %s has no size below %u", font->path, smallest);
	return best;
}

unsigned int face_open(struct font *font, unsigned int size)
{
	const FT_Size_Metrics *metrics;
	FT_Library library;
	FT_Error error;
	int height;

	if (access(font->path, R_OK))
		die(STATUS_FAILED, "cannot read the font %s: %m; --font takes the path of a file",
		    font->path);
	error = FT_Init_FreeType(&library) ?: FT_New_Face(library, font->path, 0, &font->face);
	if (error)
		die(STATUS_FAILED, "%s is not a font (TrueType, OpenType, BDF, PCF), or is damaged",
		    font->path);
	/* FreeType gives the second name to a BDF file that does not state its encoding. */
	if (!font->face->charmap && FT_Select_Charmap(font->face, FT_ENCODING_ADOBE_STANDARD))
		die(STATUS_FAILED, "the font %s is not encoded in Unicode or Latin-1", font->path);

	if (FT_IS_SCALABLE(font->face)) {
		size = size ?: DEFAULT_SIZE;
		if (FT_Set_Pixel_Sizes(font->face, 0, size))
			die_damaged(font);
	} else {
		size = choose_bitmaps(font, size);
	}

	metrics = &font->face->size->metrics;
	height = to_dots(metrics->ascender - metrics->descender);
	if (height <= 0 || height > MAX_SIDE || metrics->ascender < 0 || metrics->descender > 0)
		die_damaged(font);
	font->height = height * font->scale;
	font->baseline = to_dots(metrics->ascender) * font->scale;
	return size;
}

void face_render_index(const struct font *font, unsigned int index, struct font_glyph *glyph)
{
	FT_GlyphSlot slot = font->face->glyph;
	FT_Bitmap bytes = {};

	/* Stored bitmaps come as they are, which may be with greys. */
	if (FT_Load_Glyph(font->face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    slot->bitmap.width > MAX_SIDE || slot->bitmap.rows > MAX_SIDE ||
	    slot->advance.x < 0 || to_dots(slot->advance.x) > MAX_SIDE ||
	    FT_Bitmap_Convert(slot->library, &slot->bitmap, &bytes, 1))
		die_damaged(font);

	glyph->scale = font->scale;
	glyph->advance = to_dots(slot->advance.x);
	glyph->left = slot->bitmap_left;
	glyph->top = slot->bitmap_top;
	glyph->width = bytes.width;
	glyph->height = bytes.rows;
	glyph->dots = allocate(bytes.rows + 1, bytes.width + 1);
	for (unsigned int i = 0; i < bytes.rows * bytes.width; i++)
		glyph->dots[i] = 2 * bytes.buffer[i] >= bytes.num_grays;
	FT_Bitmap_Done(slot->library, &bytes);
}

bool face_render(const struct font *font, uint32_t character, struct font_glyph *glyph)
{
	const FT_UInt index = FT_Get_Char_Index(font->face, character);

	if (!index || uc_is_property_default_ignorable_code_point(character))
		return false;
	face_render_index(font, index, glyph);
	if (memchr(glyph->dots, 1, glyph->width * glyph->height) ||
	    uc_is_property_white_space(character) || character == BRAILLE_BLANK)
		return true;
	free(glyph->dots);
	*glyph = (struct font_glyph){ .character = glyph->character };
	return false;
}
