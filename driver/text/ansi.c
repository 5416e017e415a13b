// SPDX-License-Identifier: GPL-2.0
/* The ECMA-48 control sequences that mean something on a small display. */

#include <linux/kernel.h>

#include "text/edit.h"
#include "text/escape.h"

#define MODE_INSERT		4
#define DEC_MODE_WRAP		7
#define DEC_MODE_CURSOR		25
#define DEC_MODE_ALTERNATE	1049
#define TAB_WIDTH		8

#define RENDITION_PLAIN		0
#define RENDITION_INVERSE	7
#define RENDITION_NOT_INVERSE	27
/* These are followed by 5 and a number, or by 2 and three numbers. */
#define RENDITION_TEXT_COLOUR	38
#define RENDITION_BACKGROUND	48
#define RENDITION_LINE_COLOUR	58

enum erase_extent {
	ERASE_TO_END,
	ERASE_FROM_START,
	ERASE_ALL,
};

static void text_ansi_erase_in_line(struct text_screen *screen, u16 extent)
{
	unsigned int x = screen->page.x;

	if (extent <= ERASE_ALL)
		text_erase(screen, screen->page.y,
			   extent == ERASE_TO_END ? x : 0,
			   extent == ERASE_FROM_START ? x + 1 : TEXT_ROW_END);
}

static void text_ansi_erase_in_display(struct text_screen *screen, u16 extent)
{
	/* Unlike a terminal, charlcd also goes home. */
	if (extent == ERASE_ALL) {
		text_clear(screen);
		return;
	}

	text_ansi_erase_in_line(screen, extent);
	if (extent == ERASE_TO_END)
		text_erase_rows(screen, screen->page.y + 1, screen->geometry.rows);
	else if (extent == ERASE_FROM_START)
		text_erase_rows(screen, 0, screen->page.y);
}

static u8 text_ansi_clamp(int position, int size)
{
	return clamp(position, 0, size - 1);
}

static void text_ansi_move_cursor(const struct text_escape *escape,
				  struct text_screen *screen, u8 final)
{
	int columns = screen->geometry.columns, rows = screen->geometry.rows;
	int first = escape->parameters[0] ?: 1;
	int second = escape->parameters[1] ?: 1;
	int x = text_ansi_clamp(screen->page.x, columns), y = screen->page.y;
	int above = text_ansi_clamp(y - first, rows);
	int below = y < rows ? text_ansi_clamp(y + first, rows) : y;

	switch (final) {
	case 'A':
		text_move(screen, x, above);
		break;
	case 'B':
	case 'e':
		text_move(screen, x, below);
		break;
	case 'C':
	case 'a':
		text_move(screen, text_ansi_clamp(x + first, columns), y);
		break;
	case 'D':
		text_move(screen, text_ansi_clamp(x - first, columns), y);
		break;
	case 'E':
		text_move(screen, 0, below);
		break;
	case 'F':
		text_move(screen, 0, above);
		break;
	case 'I':
		text_move(screen, text_ansi_clamp((x / TAB_WIDTH + first) * TAB_WIDTH, columns), y);
		break;
	case 'Z':
		text_move(screen, text_ansi_clamp(((x - 1) / TAB_WIDTH + 1 - first) * TAB_WIDTH,
						  columns), y);
		break;
	case 'G':
	case '`':
		text_move(screen, text_ansi_clamp(first - 1, columns), y);
		break;
	case 'd':
		text_move(screen, x, text_ansi_clamp(first - 1, rows));
		break;
	case 'H':
	case 'f':
		text_move_inside(screen, second - 1, first - 1);
		break;
	}
}

/* Inserts, deletes or erases @count cells at the cursor. */
static void text_ansi_edit_cells(struct text_screen *screen, u8 final, int count)
{
	u8 x = text_ansi_clamp(screen->page.x, screen->geometry.columns), y = screen->page.y;

	text_move(screen, x, y);
	if (final == 'X')
		text_erase(screen, y, x, x + count);
	else
		text_slide_cells(screen, final == '@' ? count : -count);
}

/* Inserts or deletes @count rows at the cursor, or scrolls the region by as many. */
static void text_ansi_edit_rows(struct text_screen *screen, u8 final, int count)
{
	const struct text_terminal *terminal = &screen->terminal;
	unsigned int end = screen->geometry.rows - terminal->rows_below, y = screen->page.y;

	if (final == 'S' || final == 'T') {
		text_slide_rows(screen, terminal->top, end, final == 'T' ? count : -count);
		text_move(screen, screen->page.x, y);
	} else if (y >= terminal->top && y < end) {
		text_slide_rows(screen, y, end, final == 'L' ? count : -count);
		text_move(screen, 0, y);
	}
}

static void text_ansi_set_region(struct text_escape *escape, struct text_screen *screen)
{
	int rows = screen->geometry.rows;
	int first = escape->parameters[0] ?: 1;
	int last = min_t(int, escape->parameters[1] ?: rows, rows);

	if (first >= last)
		return;

	screen->terminal.top = first - 1;
	screen->terminal.rows_below = rows - last;
	text_move(screen, 0, 0);
}

static bool text_ansi_names_mode(const struct text_escape *escape, u16 mode)
{
	unsigned int i;

	for (i = 0; i <= escape->count; i++)
		if (escape->parameters[i] == mode)
			return true;
	return false;
}

/*
 * Setting DEC_MODE_WRAP only undoes resetting it. Every curses program sets it,
 * also one that takes the screen to be 80 columns wide, whose rows must be cut.
 */
static void text_ansi_set_dec_modes(struct text_escape *escape, struct text_screen *screen,
				    bool on)
{
	if (text_ansi_names_mode(escape, DEC_MODE_CURSOR)) {
		screen->modes.underline = on;
		screen->modes.blink &= on;
	}

	/* The alternate screen starts blank. When a program leaves it, its text stays. */
	if (on && text_ansi_names_mode(escape, DEC_MODE_ALTERNATE))
		text_erase_rows(screen, 0, screen->geometry.rows);

	if (text_ansi_names_mode(escape, DEC_MODE_WRAP)) {
		/* Without wrapping, a terminal's cursor stays on the last column. */
		if (screen->terminal.no_wrap && screen->page.x == screen->geometry.columns)
			text_move(screen, screen->page.x - 1, screen->page.y);
		screen->terminal.no_wrap = !on;
	}
}

static void text_ansi_set_rendition(const struct text_escape *escape, struct text_screen *screen)
{
	const u16 *next = escape->parameters, *last = next + escape->count;

	for (; next <= last; next++) {
		switch (*next) {
		case RENDITION_PLAIN:
		case RENDITION_INVERSE:
		case RENDITION_NOT_INVERSE:
			screen->terminal.inverse = *next == RENDITION_INVERSE &&
						   screen->geometry.width;
			break;
		case RENDITION_TEXT_COLOUR:
		case RENDITION_BACKGROUND:
		case RENDITION_LINE_COLOUR:
			if (last - next < 2 || (next[1] == 2 && last - next < 4))
				return;
			next += next[1] == 2 ? 4 : 2;
			break;
		}
	}
}

static void text_ansi_run_plain(struct text_escape *escape, struct text_screen *screen,
				u8 final)
{
	u16 first = escape->parameters[0];

	switch (final) {
	case 'J':
		text_ansi_erase_in_display(screen, first);
		break;
	case 'K':
		text_ansi_erase_in_line(screen, first);
		break;
	case '@':
	case 'P':
	case 'X':
		text_ansi_edit_cells(screen, final, first ?: 1);
		break;
	case 'L':
	case 'M':
	case 'S':
	case 'T':
		text_ansi_edit_rows(screen, final, first ?: 1);
		break;
	case 'b':
		text_repeat(screen, first ?: 1);
		break;
	case 'h':
	case 'l':
		if (text_ansi_names_mode(escape, MODE_INSERT))
			screen->terminal.insert = final == 'h';
		break;
	case 'm':
		text_ansi_set_rendition(escape, screen);
		break;
	case 'r':
		text_ansi_set_region(escape, screen);
		break;
	case 's':
		/* With numbers it sets xterm's side margins, which we lack. */
		if (!first && !escape->count)
			text_terminal_run(screen, TEXT_SAVE_CURSOR);
		break;
	case 'u':
		text_terminal_run(screen, TEXT_RESTORE_CURSOR);
		break;
	default:
		text_ansi_move_cursor(escape, screen, final);
	}
}

/* Runs the control sequence whose last byte is @final. Ignores unknown ones. */
void text_ansi_run(struct text_escape *escape, struct text_screen *screen, u8 final)
{
	if (!escape->prefix)
		text_ansi_run_plain(escape, screen, final);
	else if (escape->prefix == '?' && (final == 'h' || final == 'l'))
		text_ansi_set_dec_modes(escape, screen, final == 'h');
	else if (escape->prefix == '!' && final == 'p')
		text_terminal_reset(screen);
}
