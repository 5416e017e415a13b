// SPDX-License-Identifier: GPL-2.0
/* Printing characters at the cursor, and taking the last one back. */

#include <linux/kernel.h>

#include "text/edit.h"
#include "text/unicode.h"

static void text_store_cell(struct text_screen *screen, struct text_cell *place,
			    struct text_cell cell)
{
	bool frees_slot = place->code < TEXT_ROM_FIRST_CODE;

	*place = cell;
	place->inverse = screen->terminal.inverse;
	screen->is_written = true;
	if (cell.drawn || cell.code < TEXT_ROM_FIRST_CODE)
		text_slots_add_cell(screen, place);
	if (frees_slot)
		text_slots_reclaim(screen);
}

/* Returns false if @cell is cut off at the right edge. */
static bool text_put_cell(struct text_screen *screen, struct text_cell cell)
{
	const struct text_geometry *geometry = &screen->geometry;
	struct text_page *page = &screen->page;

	/* Wrap only now, so that a newline after a full row adds no empty row. */
	if (page->x >= geometry->columns && screen->terminal.no_wrap)
		page->x = geometry->columns - 1;
	else if (page->x >= geometry->columns && screen->options.wrap)
		text_next_row(screen);
	text_scroll_to_cursor(screen);

	page->line_end = 0;
	page->after_letter = false;
	if (page->x >= geometry->columns)
		return false;

	if (screen->terminal.insert)
		text_slide_cells(screen, 1);
	if (page->y < geometry->rows) {
		text_store_cell(screen, text_cell_at(screen, page->x, page->y), cell);
		page->after_letter = true;
	}
	page->x++;
	return true;
}

void text_put_codes(struct text_screen *screen, const u8 *codes, size_t count)
{
	struct text_cell plain = { .inverse = screen->terminal.inverse }, *place;
	struct text_page *page = &screen->page;
	const u8 *end = codes + count;

	while (codes < end && text_put_cell(screen, (struct text_cell){ .code = *codes++ })) {
		/* The rest of a row is simpler, as long as no glyph comes or goes. */
		while (codes < end && page->after_letter && !screen->terminal.insert &&
		       page->x < screen->geometry.columns) {
			place = text_cell_at(screen, page->x, page->y);
			if (*codes < TEXT_ROM_FIRST_CODE || place->code < TEXT_ROM_FIRST_CODE)
				break;
			plain.code = *codes++;
			*place = plain;
			page->x++;
		}
	}
}

/* Without its mark, a katakana in the last column would be another one. */
static void text_put_voiced(struct text_screen *screen, struct text_cell letter,
			    struct text_cell mark)
{
	if (screen->page.x + 1 == screen->geometry.columns)
		text_put_cell(screen, TEXT_BLANK);
	if (screen->page.x >= screen->geometry.columns && screen->terminal.no_wrap)
		return;

	mark.second = true;
	text_put_cell(screen, letter);
	text_put_cell(screen, mark);
}

/* A copy of the cell @back columns left of the cursor, to be printed again. */
static struct text_cell text_copy_cell(struct text_screen *screen, unsigned int back)
{
	struct text_cell cell = *text_cell_at(screen, screen->page.x - back, screen->page.y);

	if (cell.drawn)
		cell.code = cell.stand_in;
	return cell;
}

/* How many cells the character left of the cursor takes. */
static unsigned int text_last_width(struct text_screen *screen)
{
	const struct text_page *page = &screen->page;

	if (page->x < 2 || page->x > screen->geometry.columns || page->y >= screen->geometry.rows)
		return 1;
	return text_cell_at(screen, page->x - 1, page->y)->second ? 2 : 1;
}

/* Prints the last character @count times more, but for at most one screen. */
void text_repeat(struct text_screen *screen, unsigned int count)
{
	unsigned int cells = screen->geometry.columns * screen->geometry.rows;
	unsigned int width = text_last_width(screen);
	struct text_cell first, last;

	if (!screen->page.after_letter)
		return;

	first = text_copy_cell(screen, width);
	last = text_copy_cell(screen, 1);

	/* Otherwise each cell could cost a search of the whole screen. */
	screen->defer_slots = true;
	for (count = min_t(unsigned int, count, cells / width); count; count--) {
		if (width == 2)
			text_put_voiced(screen, first, last);
		else
			text_put_cell(screen, last);
	}
	screen->defer_slots = false;
	text_slots_assign(screen);
}

static void text_add_accent(struct text_screen *screen, u32 accent)
{
	struct text_page *page = &screen->page;
	struct text_cell *cell;
	u16 joined;

	if (!page->after_letter)
		return;

	cell = text_cell_at(screen, page->x - 1, page->y);
	joined = cell->has_dots ? 0 : text_unicode_compose(cell->character ?: cell->code, accent);
	if (joined)
		text_store_cell(screen, cell, text_cell_for(screen->options.rom, joined));
}

/* For a mark that is written as a combining character, after its letter. */
static void text_add_voicing_mark(struct text_screen *screen, struct text_cell mark)
{
	struct text_page *page = &screen->page;
	struct text_cell letter;

	if (page->after_letter && page->x == screen->geometry.columns) {
		letter = text_copy_cell(screen, 1);
		page->x--;
		text_put_voiced(screen, letter, mark);
	} else {
		mark.second = page->after_letter;
		text_put_cell(screen, mark);
	}
}

void text_put_character(struct text_screen *screen, u32 character)
{
	enum text_rom rom = screen->options.rom;
	u16 mark = text_voicing_mark(rom, character);
	u16 folded = text_unicode_fold(character);

	if (folded && mark)
		text_put_voiced(screen, text_cell_for(rom, folded), text_cell_for(rom, mark));
	else if (folded)
		text_put_cell(screen, text_cell_for(rom, folded));
	else if (mark)
		text_add_voicing_mark(screen, text_cell_for(rom, mark));
	else
		text_add_accent(screen, character);
}

void text_backspace(struct text_screen *screen)
{
	struct text_page *page = &screen->page;
	unsigned int width = text_last_width(screen);

	text_move(screen, page->x ? page->x - width : 0, page->y);
	text_erase(screen, page->y, page->x, page->x + width);
}
