// SPDX-License-Identifier: GPL-2.0
/* Finds each character's dots, in the font's file or else in the built-in font, and draws them. */
#include "face.h"
#include "text/cell.h"
#include "text/unicode.h"

/* A marquee draws the same characters many times a second. */
#define KEPT_GLYPHS	251

/* A kana with a voicing mark takes two cells, as on a character display. */
static void render_built_in(const struct font *font, uint32_t character, struct font_glyph *glyph)
{
	const uint16_t parts[] = { text_unicode_fold(character),
				   text_unicode_voicing_mark(character) };
	uint8_t rows[BUILT_IN_HEIGHT];

	glyph->scale = font->baseline / BUILT_IN_BASELINE ?: 1;
	glyph->is_replaced = true;
	glyph->top = BUILT_IN_BASELINE;
	glyph->width = ARRAY_SIZE(parts) * BUILT_IN_WIDTH;
	glyph->height = BUILT_IN_HEIGHT;
	glyph->dots = allocate(glyph->height, glyph->width);
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		uint8_t *cell = glyph->dots + glyph->advance;

		if (!parts[i])
			continue;
		glyph->is_missing |= !built_in_rows(parts[i], rows);
		for (int y = 0; y < BUILT_IN_HEIGHT; y++)
			for (int x = 0; x < BUILT_IN_WIDTH; x++)
				cell[y * glyph->width + x] = rows[y] >> (7 - x) & 1;
		glyph->advance += BUILT_IN_WIDTH;
	}
}

static bool render_from_file(const struct font *font, uint32_t character, struct font_glyph *glyph)
{
	const uint16_t plain = character == TRUE_BACKSLASH ? '\\' :
			       character == TRUE_TILDE ? '~' : text_unicode_fold(character);

	if (character != TRUE_BACKSLASH && character != TRUE_TILDE &&
	    face_render(font, character, glyph))
		return true;
	/* The file's own plain quotes and letters look better than the built-in ones. */
	glyph->is_replaced = plain && plain <= u'ſ' && face_render(font, plain, glyph);
	return glyph->is_replaced;
}

const struct font_glyph *find_glyph(const struct font *font, uint32_t character)
{
	struct font_glyph *glyph = &font->glyphs[character % KEPT_GLYPHS];

	if (glyph->dots && glyph->character == character)
		return glyph;

	free(glyph->dots);
	*glyph = (struct font_glyph){ .character = character };
	if (character >= FIRST_SHAPED)
		shape_render(font, character, glyph);
	else if (!font->face || !render_from_file(font, character, glyph))
		render_built_in(font, character, glyph);
	return glyph;
}

static unsigned int open_built_in(struct font *font, unsigned int size)
{
	font->scale = (size ?: BUILT_IN_HEIGHT) / BUILT_IN_HEIGHT;
	if (!font->scale)
		die(STATUS_USAGE, "the built-in font has no size below %d; try --font",
		    BUILT_IN_HEIGHT);
	font->height = BUILT_IN_HEIGHT * font->scale;
	font->baseline = BUILT_IN_BASELINE * font->scale;
	return font->height;
}

static struct font *open_at(const char *path, unsigned int size)
{
	struct font *font = allocate(1, sizeof(*font));

	font->path = path;
	font->scale = 1;
	font->glyphs = allocate(KEPT_GLYPHS, sizeof(*font->glyphs));
	font->size = path ? face_open(font, size) : open_built_in(font, size);
	font->width = font_advance(font, '0') ?: 1;
	return font;
}

const struct font *font_open(const char *path, unsigned int size, unsigned int width,
			     unsigned int height)
{
	struct font *font = open_at(path, size);
	const unsigned int chosen = font->size;

	while (font->size > 1 && (font->size > height || font->width > width))
		font = open_at(path, MIN(font->size - 1, height));
	if (font->size < chosen)
		die(STATUS_USAGE,
		    "the font is too large for %ux%u pixels; --size %u is the largest that fits",
		    width, height, font->size);
	if (size && chosen != size)
		note("%s has no size %u; using %u", path ?: "the built-in font", size, chosen);

	/* A row has spare room for accents and tails, which a low screen must do without. */
	font->is_tight = font->height > height;
	if (font->is_tight) {
		font->baseline = font->baseline * height / font->height;
		font->height = height;
	}
	return font;
}

bool font_has(const struct font *font, uint32_t character)
{
	return !find_glyph(font, character)->is_missing;
}

unsigned int font_advance(const struct font *font, uint32_t character)
{
	const struct font_glyph *glyph;

	if (!font)
		return character < 0x80 || text_unicode_fold(character) ? CELL_WIDTH : 0;
	glyph = find_glyph(font, character);
	return glyph->advance * glyph->scale;
}

static void draw_glyph(const struct font *font, const struct font_glyph *glyph, uint8_t *target,
		       int width, int x)
{
	const int scale = glyph->scale;
	const int left = x + glyph->left * scale, usual = font->baseline - glyph->top * scale;
	const int lowest = font->height - glyph->height * scale;
	const int top = font->is_tight ? MAX(MIN(usual, lowest), 0) : usual;
	const int right = MIN(left + glyph->width * scale, width);
	const int bottom = MIN(top + glyph->height * scale, (int)font->height);

	for (int row = MAX(top, 0); row < bottom; row++) {
		const uint8_t *dots = glyph->dots + (row - top) / scale * glyph->width;

		for (int column = MAX(left, 0); column < right; column++)
			if (dots[(column - left) / scale])
				target[row * width + column] = 1;
	}
}

void font_draw(const struct font *font, struct span text, uint8_t *dots, int width, int x)
{
	for (size_t i = 0; i < text.length; x += font_advance(font, text.chars[i++]))
		draw_glyph(font, find_glyph(font, text.chars[i]), dots, width, x);
}
