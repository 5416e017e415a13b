/* SPDX-License-Identifier: GPL-2.0 */
/* Font files, through FreeType and libraqm. Only this folder uses this. */
#ifndef LCDCTL_FONT_FACE_H
#define LCDCTL_FONT_FACE_H

#include "font.h"

/* Past all of Unicode. */
#define FIRST_SHAPED	0x110000

/**
 * struct font_glyph - a character's dots
 * @character: the character
 * @is_missing: the dots are those of a question mark
 * @is_replaced: they are not the file's own for this character
 * @scale: how often each dot is repeated; the other measures are multiplied by this
 * @advance: from this character to the next
 * @left: from the start of the character to its first column
 * @top: from the baseline up to its first row
 * @width: its columns
 * @height: its rows
 * @dots: a byte for each dot, row by row
 */
struct font_glyph {
	uint32_t character;
	bool is_missing;
	bool is_replaced;
	int scale;
	int advance;
	int left;
	int top;
	int width;
	int height;
	uint8_t *dots;
};

/* FreeType measures in 64ths of a dot. */
static inline int to_dots(long length)
{
	return (length + 32) >> 6;
}

/* These exit on failure. */

const struct font_glyph *find_glyph(const struct font *font, uint32_t character);
/* Opens @font->path and fills in all but the width. Returns the size that it chose. */
unsigned int face_open(struct font *font, unsigned int size);
/* Returns false if the file lacks @character, or has left it blank. */
bool face_render(const struct font *font, uint32_t character, struct font_glyph *glyph);
void face_render_index(const struct font *font, unsigned int index, struct font_glyph *glyph);
/* For the characters that shape_row() makes up. */
void shape_render(const struct font *font, uint32_t character, struct font_glyph *glyph);

#endif
