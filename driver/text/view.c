// SPDX-License-Identifier: GPL-2.0
/* The screen as it is seen: shifted, as a frame, and as text. */

#include <linux/bits.h>
#include <linux/string.h>

#include "text/edit.h"
#include "text/font.h"
#include "text/unicode.h"

#define MEDIUM_SHADE	0x2592

/*
 * Moves a position @steps cells along its line, wrapping at the line's end.
 * Returns false if the new position is not in any row.
 */
static bool text_advance_in_line(const struct text_geometry *geometry, unsigned int *x,
				 unsigned int *y, unsigned int steps)
{
	unsigned int start = geometry->fold && *y >= 2 ? geometry->fold : 0;

	*x = (start + *x + steps) % geometry->line_length;
	*y -= start ? 2 : 0;
	if (*x < geometry->columns)
		return true;

	*x -= geometry->fold;
	*y += 2;
	return geometry->fold && *x < geometry->columns && *y < geometry->rows;
}

struct text_cell *text_shifted_cell(struct text_screen *screen, unsigned int x,
				    unsigned int y)
{
	if (!text_advance_in_line(&screen->geometry, &x, &y, screen->shift))
		return NULL;
	return text_cell_at(screen, x, y);
}

void text_shift(struct text_screen *screen, int cells_left)
{
	unsigned int size = screen->geometry.line_length;

	screen->shift = (screen->shift + size + cells_left) % size;
	text_slots_assign(screen);
}

/* Whether the middle of a cell is in the screen's area. */
static bool text_covers_cell(const struct text_screen *screen, unsigned int x, unsigned int y)
{
	const struct text_rectangle *area = &screen->area;

	return text_covers_all(screen) ||
	       (x * TEXT_CELL_WIDTH + TEXT_CELL_WIDTH / 2 - area->x < area->width &&
		y * TEXT_GLYPH_ROWS + TEXT_GLYPH_ROWS / 2 - area->y < area->height);
}

static void text_render_cursor(const struct text_screen *screen,
			       struct text_frame *frame)
{
	const struct text_geometry *geometry = &screen->geometry;
	unsigned int x = screen->page.x, y = screen->page.y;

	/* After a full row the cursor is shown on the last column. */
	if (x == geometry->columns)
		x--;
	if (x >= geometry->columns || y >= geometry->rows)
		return;
	if (screen->shift &&
	    !text_advance_in_line(geometry, &x, &y, geometry->line_length - screen->shift))
		return;

	frame->cursor_x = x;
	frame->cursor_y = y;
	frame->cursor_in_view = text_covers_cell(screen, x, y);
}

/* The dots of each slot: a program's, or those of the character that is drawn in it. */
void text_screen_glyphs(const struct text_screen *screen, u8 glyphs[][TEXT_GLYPH_ROWS])
{
	unsigned int slot;

	memcpy(glyphs, screen->glyphs, sizeof(screen->glyphs));
	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (screen->page.slot_characters[slot])
			text_font_draw(screen->page.slot_characters[slot], glyphs[slot]);
}

static void text_render_codes(struct text_screen *screen, struct text_frame *frame)
{
	unsigned int x, y;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_in_view(screen, x, y);
			u8 code = cell ? cell->code : ' ';

			frame->codes[y][x] = code;
			if (code < TEXT_ROM_FIRST_CODE)
				frame->glyphs_shown |= BIT(code % TEXT_GLYPH_SLOTS);
		}
	}
	text_screen_glyphs(screen, frame->glyphs);
}

/*
 * Fills in all of @frame, with zeroes outside the screen's geometry. Of its dots,
 * those outside the screen's area stay as they are.
 */
void text_screen_render(struct text_screen *screen, struct text_frame *frame)
{
	u8 *dots = screen->geometry.width ? frame->dots : NULL;

	memset(frame, 0, sizeof(*frame));
	frame->dots = dots;
	frame->modes = screen->modes;
	frame->rom = screen->options.rom;
	text_render_cursor(screen, frame);

	if (!dots)
		text_render_codes(screen, frame);
	else if (screen->area.width)
		text_draw_screen(screen, frame);
}

static u16 text_character_at(struct text_screen *screen, unsigned int x, unsigned int y)
{
	const struct text_cell *cell = NULL;
	enum text_rom rom = screen->options.rom;

	for (; screen; screen = screen->over)
		if (text_covers_cell(screen, x, y))
			cell = text_row_is_driven(screen, y) ? text_cell_in_view(screen, x, y) :
							       NULL;

	if (!cell)
		return ' ';
	if (cell->has_dots)
		return text_cell_is_blank(cell) ? ' ' : MEDIUM_SHADE;
	if (cell->code < TEXT_ROM_FIRST_CODE)
		return cell->drawn ? cell->character : cell->code % TEXT_GLYPH_SLOTS;

	return cell->exact ? cell->character : text_rom_character(rom, cell->code);
}

/*
 * Gives the text of @screen and those over it as lines of UTF-8, in a @buffer of
 * text_read_size() bytes. Returns its length; it is not terminated. A program's own
 * glyph reads as the number of its slot, and dots as a shade.
 */
size_t text_screen_read(struct text_screen *screen, char *buffer)
{
	char *out = buffer;
	unsigned int x, y;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++)
			out = text_put_utf8(out, text_character_at(screen, x, y));
		*out++ = '\n';
	}
	return out - buffer;
}
