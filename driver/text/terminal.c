// SPDX-License-Identifier: GPL-2.0
/* A terminal's sequences of two and three bytes, and its line-drawing set. */

#include "text/edit.h"
#include "text/escape.h"

/* DEC's special graphics, with the arrows and the block that Linux adds. */
static const u16 text_terminal_graphics['~' - ' ' + 1] = {
	['+' - ' '] = 0x2192, 0x2190, 0x2191, 0x2193,		/* → ← ↑ ↓ */
	['0' - ' '] = 0x2588,					/* █ */
	['_' - ' '] = ' ', 0x25c6, 0x2592,			/* ◆ ▒ */
	['f' - ' '] = 0x00b0, 0x00b1, 0x2591,			/* ° ± ░ */
	['j' - ' '] = 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,	/* ┘ ┐ ┌ └ ┼ */
	['o' - ' '] = 0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd,	/* ⎺ ⎻ ─ ⎼ ⎽ */
	['t' - ' '] = 0x251c, 0x2524, 0x2534, 0x252c, 0x2502,	/* ├ ┤ ┴ ┬ │ */
	['y' - ' '] = 0x2264, 0x2265, 0x03c0, 0x2260,		/* ≤ ≥ π ≠ */
	['}' - ' '] = 0x00a3, 0x00b7,				/* £ · */
};

/* What printable ASCII @byte stands for in the character set in use. */
u16 text_terminal_character(const struct text_terminal *terminal, u8 byte)
{
	if (!terminal->graphics[terminal->charset])
		return byte;
	return text_terminal_graphics[byte - ' '] ?: byte;
}

/* Moves the cursor one row. At the edge of the scrolling region, moves the text. */
static void text_terminal_index(struct text_screen *screen, bool down)
{
	const struct text_terminal *terminal = &screen->terminal;
	int rows = screen->geometry.rows, end = rows - terminal->rows_below, y;

	text_scroll_to_cursor(screen);
	y = screen->page.y;
	if (y == (down ? end - 1 : terminal->top))
		text_slide_rows(screen, terminal->top, end, down ? -1 : 1);
	else
		y += down ? 1 : -1;
	text_move_inside(screen, screen->page.x, y);
}

void text_terminal_reset(struct text_screen *screen)
{
	screen->terminal = (struct text_terminal){};
}

/* Runs the sequence ESC @final. Ignores unknown ones. */
void text_terminal_run(struct text_screen *screen, u8 final)
{
	switch (final) {
	case TEXT_SAVE_CURSOR:
		screen->saved_x = screen->page.x;
		screen->saved_y = screen->page.y;
		break;
	case TEXT_RESTORE_CURSOR:
		text_move(screen, screen->saved_x, screen->saved_y);
		break;
	case 'D':
	case 'M':
		text_terminal_index(screen, final == 'D');
		break;
	case 'E':
		text_terminal_index(screen, true);
		text_move(screen, 0, screen->page.y);
		break;
	case 'c':
		text_reset(screen);
		break;
	}
}
