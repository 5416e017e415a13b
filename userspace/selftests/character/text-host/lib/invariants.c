// SPDX-License-Identifier: GPL-2.0
#include <assert.h>
#include <linux/bits.h>
#include <string.h>

#include "invariants.h"
#include "text/edit.h"
#include "text/font.h"

static void check_cell(const struct text_screen *screen, const struct text_frame *frame,
		       const struct text_cell *cell)
{
	unsigned int slot = cell->code % TEXT_GLYPH_SLOTS;
	u8 dots[TEXT_GLYPH_ROWS], kept = screen->modes.large_font ? screen->reserved : 0;

	if (cell->code >= TEXT_ROM_FIRST_CODE) {
		/* A stand-in is shown only while every slot is spoken for. */
		assert(!cell->drawn || (frame->glyphs_shown | kept) == 0xff);
	} else if (cell->drawn) {
		assert(!(kept & BIT(slot)));
		assert(text_font_draw(cell->character, dots));
		assert(!memcmp(frame->glyphs[slot], dots, sizeof(dots)));
	} else {
		assert(!memcmp(frame->glyphs[slot], screen->glyphs[slot], sizeof(dots)));
	}
}

static void check_frame(struct text_screen *screen, const struct text_frame *frame)
{
	unsigned int shown = 0;

	for (unsigned int y = 0; y < screen->geometry.rows; y++) {
		for (unsigned int x = 0; x < screen->geometry.columns; x++) {
			const struct text_cell *cell = text_cell_in_view(screen, x, y);

			if (cell)
				check_cell(screen, frame, cell);
			if (frame->codes[y][x] < TEXT_ROM_FIRST_CODE)
				shown |= BIT(frame->codes[y][x] % TEXT_GLYPH_SLOTS);
		}
	}

	assert(frame->glyphs_shown == shown);
	assert(frame->cursor_x < screen->geometry.columns);
	assert(frame->cursor_y < screen->geometry.rows);
}

/* Nothing is drawn outside the screen's area. */
static void check_dots(const struct text_screen *screen, const struct snapshot *snapshot)
{
	const size_t line = text_line_bytes(&screen->geometry);
	const struct text_rectangle *area = &screen->area;

	for (size_t i = 0; i < line * (screen->geometry.height + 1); i++)
		for (unsigned int bit = 0; snapshot->dots[i] >> bit; bit++)
			assert(!(snapshot->dots[i] >> bit & 1) ||
			       (i % line * 8 + bit - area->x < area->width &&
				i / line - area->y < area->height));
}

/* A line for each row, and in it a character for each cell. */
static void check_text(const struct text_geometry *geometry, const char *text, size_t size)
{
	unsigned int x = 0, y = 0;

	for (size_t i = 0; i < size; i++) {
		if (text[i] == '\n') {
			assert(x == geometry->columns);
			x = 0;
			y++;
		} else if ((text[i] & 0xc0) != 0x80) {
			x++;
		}
	}

	assert(!x && y == geometry->rows);
}

void snapshot_take(struct text_screen *screen, struct snapshot *snapshot)
{
	memset(snapshot, 0, sizeof(*snapshot));
	snapshot->frame.dots = snapshot->dots;
	text_screen_render(screen, &snapshot->frame);
	snapshot->frame.dots = NULL;
	if (screen->geometry.width)
		check_dots(screen, snapshot);
	else
		check_frame(screen, &snapshot->frame);
	check_text(&screen->geometry, snapshot->text, text_screen_read(screen, snapshot->text));
}
