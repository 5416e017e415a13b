// SPDX-License-Identifier: GPL-2.0
/* Moving text that is on the screen: cells along a row, and rows up or down. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "text/edit.h"

/*
 * Moves the cells from the cursor to the end of its row @right columns to the
 * right, or to the left if that is negative. Blanks the gap that this leaves.
 */
void text_slide_cells(struct text_screen *screen, int right)
{
	unsigned int columns = screen->geometry.columns;
	unsigned int x = screen->page.x, y = screen->page.y, gap, kept;
	struct text_cell *cells;

	if (x >= columns || y >= screen->geometry.rows)
		return;

	cells = text_cell_at(screen, x, y);
	gap = min_t(unsigned int, right < 0 ? -right : right, columns - x);
	kept = columns - x - gap;
	if (right > 0) {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		text_erase(screen, y, x, x + gap);
	} else {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		text_erase(screen, y, x + kept, columns);
	}
}

/*
 * Moves the rows from @top up to, but not including, @end by @down rows, or
 * upwards if that is negative. Blanks the gap that this leaves.
 */
void text_slide_rows(struct text_screen *screen, unsigned int top, unsigned int end,
		     int down)
{
	unsigned int gap = min_t(unsigned int, down < 0 ? -down : down, end - top);
	unsigned int kept = end - top - gap;
	unsigned int y = down > 0 ? top : top + kept;

	memmove(text_cell_at(screen, 0, down > 0 ? top + gap : top),
		text_cell_at(screen, 0, down > 0 ? top : top + gap),
		kept * screen->stride * sizeof(*screen->cells));

	text_erase_rows(screen, y, y + gap);
}

/* With scrolling on, brings a cursor that is below the last row into view. */
void text_scroll_to_cursor(struct text_screen *screen)
{
	unsigned int rows = screen->geometry.rows;

	if (screen->page.y < rows || !screen->options.scroll)
		return;

	/* Rows below the scrolling region never move. */
	if (!screen->terminal.rows_below)
		text_slide_rows(screen, screen->terminal.top, rows, -1);
	screen->page.y = rows - 1;
}
