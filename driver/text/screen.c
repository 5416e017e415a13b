// SPDX-License-Identifier: GPL-2.0
/* Moving the cursor, erasing, and setting up a screen. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "text/edit.h"

void text_move(struct text_screen *screen, u8 x, u8 y)
{
	struct text_page *page = &screen->page;

	page->x = x;
	page->y = y;
	page->line_end = 0;
	page->after_letter = false;
}

/* As text_move(), but stops at the edges of the screen. */
void text_move_inside(struct text_screen *screen, int x, int y)
{
	text_move(screen, clamp(x, 0, screen->geometry.columns - 1),
		  clamp(y, 0, screen->geometry.rows - 1));
}

void text_exchange_cursor(struct text_screen *screen, struct text_cursor *cursor)
{
	struct text_page *page = &screen->page;

	swap(screen->terminal, cursor->terminal);
	swap(page->x, cursor->x);
	swap(page->y, cursor->y);
	swap(page->line_end, cursor->line_end);
	swap(page->after_letter, cursor->after_letter);
	swap(screen->saved_x, cursor->saved_x);
	swap(screen->saved_y, cursor->saved_y);
}

/* Blanks row @y from column @from up to, but not including, column @to. */
void text_erase(struct text_screen *screen, unsigned int y, unsigned int from,
		unsigned int to)
{
	unsigned int x;

	/* The dots past the last column go with it. */
	if (to >= screen->geometry.columns)
		to = screen->stride;
	screen->is_written = true;
	if (y >= screen->stored_rows || from >= to)
		return;

	for (x = from; x < to; x++)
		*text_cell_at(screen, x, y) = TEXT_BLANK;
	text_slots_reclaim(screen);
}

/* Blanks the rows from @from up to, but not including, @to. */
void text_erase_rows(struct text_screen *screen, unsigned int from, unsigned int to)
{
	if (to >= screen->geometry.rows)
		to = screen->stored_rows;
	while (from < to)
		text_erase(screen, from++, 0, TEXT_ROW_END);
}

void text_next_row(struct text_screen *screen)
{
	const struct text_terminal *terminal = &screen->terminal;
	unsigned int rows = screen->geometry.rows, y;

	text_scroll_to_cursor(screen);
	y = screen->page.y + 1;
	if (!screen->options.scroll) {
		y %= rows;
	} else if (terminal->rows_below && y == rows - terminal->rows_below) {
		/* The cursor cannot wait below this region, so it scrolls at once. */
		text_slide_rows(screen, terminal->top, y, -1);
		y--;
	}
	text_move(screen, 0, y);
}

void text_carriage_return(struct text_screen *screen)
{
	struct text_page *page = &screen->page;
	u8 line_end = max(page->x, page->line_end);

	text_move(screen, 0, page->y);
	page->line_end = line_end;
}

/* Blanks the rest of the row, but not text that CR LF has just ended. */
void text_newline(struct text_screen *screen)
{
	struct text_page *page = &screen->page;

	text_erase(screen, page->y, max(page->x, page->line_end), TEXT_ROW_END);
	text_next_row(screen);
}

void text_clear(struct text_screen *screen)
{
	screen->shift = 0;
	screen->page.out_of_slots = false;
	text_erase_rows(screen, 0, screen->geometry.rows);
	text_move(screen, 0, 0);
}

bool text_cell_is_blank(const struct text_cell *cell)
{
	static const u8 dark[TEXT_GLYPH_ROWS];

	if (cell->has_dots)
		return !memcmp(cell->dots, dark, sizeof(dark));
	return cell->code == ' ' && !cell->inverse;
}

static size_t text_cell_count(const struct text_screen *screen)
{
	return screen->stride * screen->stored_rows;
}

bool text_is_blank(const struct text_screen *screen)
{
	size_t i;

	for (i = 0; i < text_cell_count(screen); i++)
		if (!text_cell_is_blank(&screen->cells[i]))
			return false;
	return true;
}

void text_keep_for_undo(struct text_screen *screen)
{
	size_t count = text_cell_count(screen);

	screen->undo = screen->page;
	memcpy(screen->cells + count, screen->cells, count * sizeof(*screen->cells));
}

void text_undo(struct text_screen *screen)
{
	size_t count = text_cell_count(screen);

	screen->page = screen->undo;
	memcpy(screen->cells, screen->cells + count, count * sizeof(*screen->cells));
}

/*
 * Returns to the state at boot, but leaves the backlight as it is. The dots that
 * programs have defined are kept for a cell that shows their slot later.
 */
void text_reset(struct text_screen *screen)
{
	screen->modes = (struct text_modes){
		.display = true,
		.two_lines = screen->geometry.rows > 1,
		.backlight = screen->modes.backlight,
	};
	screen->saved_x = 0;
	screen->saved_y = 0;
	screen->reserved = 0;
	text_terminal_reset(screen);
	text_clear(screen);
}

/* The cells of a graphic display. Its lines are no shorter than a character display's. */
struct text_geometry text_geometry_of_dots(unsigned int width, unsigned int height)
{
	u8 columns = min_t(unsigned int, width / TEXT_CELL_WIDTH, TEXT_MAX_CELLS);

	return (struct text_geometry){
		.columns = columns,
		.rows = min_t(unsigned int, height / TEXT_GLYPH_ROWS, TEXT_MAX_CELLS),
		.line_length = max_t(u8, columns, TEXT_MAX_COLUMNS),
		.width = width,
		.height = height,
	};
}

/* A blank and lit screen with the cursor hidden, for kvfree(), or NULL. @geometry is valid. */
struct text_screen *text_screen_create(const struct text_geometry *geometry,
				       const struct text_options *options)
{
	u16 stride = DIV_ROUND_UP(geometry->width, TEXT_CELL_WIDTH) ?: geometry->columns;
	u16 rows = DIV_ROUND_UP(geometry->height, TEXT_GLYPH_ROWS) ?: geometry->rows;
	struct text_screen *screen;

	screen = kvzalloc(struct_size(screen, cells, 2 * stride * rows), GFP_KERNEL_ACCOUNT);
	if (!screen)
		return NULL;

	screen->geometry = *geometry;
	screen->area = (struct text_rectangle){ 0, 0, geometry->width, geometry->height };
	screen->options = *options;
	screen->stride = stride;
	screen->stored_rows = rows;
	text_reset(screen);
	screen->modes.backlight = true;

	return screen;
}

/* Characters are looked up again in a new ROM. ROM codes stay as they are. */
void text_screen_set_options(struct text_screen *screen,
			     const struct text_options *options)
{
	bool is_new_rom = options->rom != screen->options.rom;
	struct text_page *page = &screen->page;
	unsigned int x, y;

	/* A cursor that was waiting below the last row goes to the top. */
	if (screen->options.scroll && !options->scroll &&
	    page->y >= screen->geometry.rows)
		text_move(screen, page->x, 0);

	screen->options = *options;
	screen->revision++;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_at(screen, x, y);

			if (is_new_rom && cell->character)
				*cell = text_cell_for(options->rom, cell->character);
		}
	}
	text_slots_assign(screen);
}
