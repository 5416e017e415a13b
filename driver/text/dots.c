// SPDX-License-Identifier: GPL-2.0
/*
 * A screen on a graphic display: drawing its cells, and keeping dots in them.
 *
 * A cell holds a character or else its own dots. So erasing, scrolling and
 * shifting treat both alike, and memory does not depend on what is written.
 */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "text/edit.h"
#include "text/escape.h"
#include "text/font.h"

#define LEFT_DOT	BIT(TEXT_CELL_WIDTH - 1)
#define ALL_DOTS	(BIT(TEXT_CELL_WIDTH) - 1)
#define CURSOR_DOTS	(ALL_DOTS - 1)
#define FULL_BLOCK	0x2588

static u16 text_character_of(const struct text_cell *cell)
{
	if (cell->character)
		return cell->character;
	return text_is_printable(cell->code) ? cell->code :
					       text_rom_character(TEXT_ROM_NONE, cell->code);
}

/* The left dot of each row of @cell, if a program's glyph may be joined to it. */
static u8 text_joining_rows(const struct text_screen *screen, const struct text_cell *cell)
{
	unsigned int y;
	u8 rows = 0;

	if (!cell || cell->has_dots)
		return 0;
	if (cell->code >= TEXT_ROM_FIRST_CODE)
		return text_character_of(cell) == FULL_BLOCK ? 0xff : 0;

	for (y = 0; y < TEXT_GLYPH_ROWS; y++)
		rows |= (screen->glyphs[cell->code % TEXT_GLYPH_SLOTS][y] >> 4 & 1) << y;
	return rows;
}

/* Glyphs that touch across the gap to the @next cell fill it, so that a bar has no holes. */
static void text_cell_dots(const struct text_screen *screen, const struct text_cell *cell,
			   const struct text_cell *next, u8 dots[TEXT_GLYPH_ROWS])
{
	unsigned int y;

	if (cell->has_dots) {
		memcpy(dots, cell->dots, TEXT_GLYPH_ROWS);
	} else if (cell->code == ' ') {
		memset(dots, 0, TEXT_GLYPH_ROWS);
	} else if (cell->code >= TEXT_ROM_FIRST_CODE) {
		text_font_draw_cell(text_character_of(cell), dots);
	} else {
		const u8 *glyph = screen->glyphs[cell->code % TEXT_GLYPH_SLOTS];
		u8 joins = text_joining_rows(screen, next);

		for (y = 0; y < TEXT_GLYPH_ROWS; y++)
			dots[y] = glyph[y] << 1 | (joins & BIT(y) ? glyph[y] & 1 : 0);
	}

	for (y = 0; cell->inverse && y < TEXT_GLYPH_ROWS; y++)
		dots[y] ^= ALL_DOTS;
}

/* Gives a cell dots of its own, with which it looks as before. */
static u8 *text_own_dots(struct text_screen *screen, unsigned int column, unsigned int row)
{
	struct text_cell *cell = text_cell_at(screen, column, row);

	if (!cell->has_dots) {
		struct text_cell drawn = { .code = '?', .has_dots = true };

		text_cell_dots(screen, cell, NULL, drawn.dots);
		*cell = drawn;
	}
	return cell->dots;
}

/* Lights a dot, which must be on the screen. */
void text_light_dot(struct text_screen *screen, unsigned int x, unsigned int y)
{
	text_own_dots(screen, x / TEXT_CELL_WIDTH, y / TEXT_GLYPH_ROWS)[y % TEXT_GLYPH_ROWS] |=
		LEFT_DOT >> x % TEXT_CELL_WIDTH;
	screen->is_written = true;
}

/* Makes the dots of @area dark. It must be on the screen. */
void text_erase_dots(struct text_screen *screen, const struct text_rectangle *area)
{
	unsigned int right = area->x + area->width, bottom = area->y + area->height;
	unsigned int x, y, width, height, i;

	for (y = area->y; y < bottom; y += height) {
		height = min_t(int, TEXT_GLYPH_ROWS - y % TEXT_GLYPH_ROWS, bottom - y);
		for (x = area->x; x < right; x += width) {
			unsigned int column = x / TEXT_CELL_WIDTH, row = y / TEXT_GLYPH_ROWS;
			unsigned int left = x % TEXT_CELL_WIDTH;

			width = min_t(int, TEXT_CELL_WIDTH - left, right - x);
			if (width == TEXT_CELL_WIDTH && height == TEXT_GLYPH_ROWS) {
				*text_cell_at(screen, column, row) = TEXT_BLANK;
				continue;
			}
			for (i = 0; i < height; i++)
				text_own_dots(screen, column, row)[y % TEXT_GLYPH_ROWS + i] &=
					~(ALL_DOTS >> left) | ALL_DOTS >> (left + width);
		}
	}
	screen->page.after_letter = false;
	screen->is_written = true;
}

/* Copies @rows to a cell of @frame, as far as they are in the screen's area. */
static void text_draw_cell(const struct text_screen *screen, struct text_frame *frame,
			   unsigned int column, unsigned int row, const u8 *rows)
{
	const struct text_rectangle *area = &screen->area;
	int left = column * TEXT_CELL_WIDTH, top = row * TEXT_GLYPH_ROWS, y;
	int first = max_t(int, area->x - left, 0), shift = left % BITS_PER_BYTE;
	int end = min_t(int, area->x + area->width - left, TEXT_CELL_WIDTH);
	int bottom = min_t(int, top + TEXT_GLYPH_ROWS, area->y + area->height);
	size_t line_bytes = text_line_bytes(&screen->geometry);
	u8 *start = frame->dots + left / BITS_PER_BYTE;
	u16 mask = first < end ? (BIT(end) - BIT(first)) << shift : 0;

	/* A cell lies in one byte of a line, or in two. */
	for (y = max_t(int, top, area->y); mask && y < bottom; y++) {
		u16 dots = (bitrev8(rows[y - top]) >> (BITS_PER_BYTE - TEXT_CELL_WIDTH)) << shift;
		u8 *bytes = start + y * line_bytes;

		bytes[0] ^= (bytes[0] ^ dots) & mask;
		if (mask >> BITS_PER_BYTE)
			bytes[1] ^= (bytes[1] ^ dots >> BITS_PER_BYTE) & (mask >> BITS_PER_BYTE);
	}
}

/* The cells past the last column and row hold only dots, and no shift moves them. */
static const struct text_cell *text_cell_to_draw(struct text_screen *screen, unsigned int x,
						 unsigned int y)
{
	if (!screen->modes.display || x == screen->stride)
		return NULL;
	if (x >= screen->geometry.columns || y >= screen->geometry.rows)
		return text_cell_at(screen, x, y);

	return text_row_is_driven(screen, y) ? text_cell_in_view(screen, x, y) : NULL;
}

/* Replaces the dots of @frame in the screen's area. @frame has the screen's cursor. */
void text_draw_screen(struct text_screen *screen, struct text_frame *frame)
{
	bool has_underline = frame->cursor_in_view && frame->modes.underline;
	unsigned int x, y;

	for (y = 0; y < screen->stored_rows; y++) {
		const struct text_cell *cell = text_cell_to_draw(screen, 0, y), *next;

		for (x = 0; x < screen->stride; x++, cell = next) {
			u8 dots[TEXT_GLYPH_ROWS] = {};

			next = text_cell_to_draw(screen, x + 1, y);
			if (cell)
				text_cell_dots(screen, cell, next, dots);
			if (cell && has_underline && x == frame->cursor_x && y == frame->cursor_y)
				dots[TEXT_GLYPH_ROWS - 1] = cell->inverse ? 1 : CURSOR_DOTS;
			text_draw_cell(screen, frame, x, y, dots);
		}
	}
}

/* Lights the cell under the cursor, as a blinking cursor does half of the time. */
void text_draw_block_cursor(const struct text_screen *screen, struct text_frame *frame)
{
	u8 dots[TEXT_GLYPH_ROWS];

	memset(dots, CURSOR_DOTS, sizeof(dots));
	text_draw_cell(screen, frame, frame->cursor_x, frame->cursor_y, dots);
}
