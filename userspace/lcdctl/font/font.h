/* SPDX-License-Identifier: GPL-2.0 */
/* Fonts for a graphic display: the built-in one, and files that FreeType reads. */
#ifndef LCDCTL_FONT_FONT_H
#define LCDCTL_FONT_FONT_H

#include "built-in.h"
#include "text/layout.h"

#define FONT_MAX_SIZE	1024

/**
 * struct font - a font at one size
 * @width: the dots across a cell, which is as wide as a digit
 * @height: the dots down a cell, from one row of text to the next
 * @size: the height of its characters
 * @is_tight: its cell was made lower, so a character that would stick out is moved in
 * @path: its file, or NULL for the built-in font
 * @baseline: the rows of a cell that are above the baseline
 * @scale: how often each of its dots is repeated, across and down
 * @face: the open file
 * @glyphs: characters that were used lately
 */
struct font {
	unsigned int width;
	unsigned int height;
	unsigned int size;
	bool is_tight;
	const char *path;
	unsigned int baseline;
	unsigned int scale;
	struct FT_FaceRec_ *face;
	struct font_glyph *glyphs;
};

/*
 * Opens the file @path, or the built-in font if that is NULL. @size is the height
 * of the characters in dots, or 0 for the font's own. Exits on failure, or if that
 * size does not fit a screen of @width by @height.
 */
const struct font *font_open(const char *path, unsigned int size, unsigned int width,
			     unsigned int height);
/* False if a question mark is drawn in place of @character. */
bool font_has(const struct font *font, uint32_t character);
/* The dots from @character to the next one, on cells if @font is NULL. An accent takes none. */
unsigned int font_advance(const struct font *font, uint32_t character);
/* Sets the dots of @text to 1, from @x on, in a row of cells that is @width dots wide. */
void font_draw(const struct font *font, struct span text, uint8_t *dots, int width, int x);
/* The work of span_shape() for a font file. Adds each character's width to @widths, if given. */
struct span shape_row(const struct font *font, struct span row, unsigned int *widths);

#endif
