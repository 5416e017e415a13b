// SPDX-License-Identifier: GPL-2.0
/* The commands that follow ESC[L: charlcd's, with the meaning it gives them, and ours. */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "text/edit.h"
#include "text/escape.h"

#define GLYPH_ROW_MASK	0x1f
#define FAR_CELL	255	/* off every screen */
#define DOTS_IN_DIGIT	4

/* Takes any number of x<column> and y<row>, then ";". Ignores anything else. */
static void text_charlcd_go_to(struct text_screen *screen, const u8 *next)
{
	u8 x = screen->page.x, y = screen->page.y;

	while (*next != ';') {
		u8 axis = *next++, *place;

		if ((axis != 'x' && axis != 'y') || !text_is_digit(*next))
			return;

		/* charlcd takes the row modulo 4, on a character display of any height. */
		place = axis == 'x' ? &x : &y;
		for (*place = 0; text_is_digit(*next); next++)
			*place = axis == 'y' && !screen->geometry.width ?
				 (y * 10 + *next - '0') % TEXT_MAX_ROWS :
				 text_append_digit(*place, *next, FAR_CELL);
	}
	text_move(screen, x, y);
}

/* Negative if @byte is no hexadecimal digit. */
int text_hex_value(u8 byte)
{
	u8 lower = byte | 0x20;

	if (text_is_digit(byte))
		return byte - '0';
	return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/*
 * Takes a slot's number, up to eight pairs of hex digits, then ";". Bytes that
 * are not hex digits are treated as charlcd treats them: as the first of a pair
 * they count as 0, and as the second they join the pair to the next one.
 */
static void text_charlcd_define_glyph(struct text_screen *screen, const u8 *next)
{
	unsigned int slot = *next++ - '0', rows = 0, i;
	u8 dots[TEXT_GLYPH_ROWS] = {};

	if (slot >= TEXT_GLYPH_SLOTS)
		return;

	for (i = 0; next[i] != ';' && rows < TEXT_GLYPH_ROWS; i++) {
		int digit = text_hex_value(next[i]);

		if (digit < 0)
			continue;
		if (i % 2)
			dots[rows++] |= digit;
		else
			dots[rows] |= digit << 4 & GLYPH_ROW_MASK;
	}
	text_slots_define(screen, slot, dots, rows);
}

static void text_charlcd_set_mode(struct text_screen *screen, u8 command)
{
	struct text_modes *modes = &screen->modes;

	switch (command) {
	case 'D':
	case 'd':
		modes->display = command == 'D';
		screen->is_written |= !modes->display;
		break;
	case 'C':
	case 'c':
		modes->underline = command == 'C';
		break;
	case 'B':
	case 'b':
		modes->blink = command == 'B';
		break;
	case 'F':
	case 'f':
		modes->large_font = command == 'F';
		text_slots_assign(screen);
		break;
	case 'N':
	case 'n':
		modes->two_lines = command == 'N';
		break;
	}
}

/* As on charlcd, this shows both cursors and turns the backlight off. */
static void text_charlcd_initialise(struct text_escape *escape, struct text_screen *screen)
{
	text_reset(screen);
	screen->modes.underline = true;
	screen->modes.blink = true;
	screen->modes.backlight = false;

	escape->force_utf8 = false;
	escape->events |= TEXT_EVENT_RESET;
}

/* Takes a number and the byte after it, unless that is the final ";". */
static u32 text_charlcd_number(const u8 **next, u32 limit)
{
	u32 number = 0;

	for (; text_is_digit(**next); ++*next)
		number = min_t(u64, number * 10ULL + **next - '0', limit);
	*next += **next == ',';

	return number;
}

/* Takes x, y, width and height, in dots. */
static void text_charlcd_read_area(struct text_escape *escape, const struct text_screen *screen,
				   const u8 *next)
{
	struct text_rectangle *area = &escape->area;

	area->x = text_charlcd_number(&next, TEXT_MAX_NUMBER);
	area->y = text_charlcd_number(&next, TEXT_MAX_NUMBER);
	area->width = text_charlcd_number(&next, TEXT_MAX_NUMBER);
	area->height = text_charlcd_number(&next, TEXT_MAX_NUMBER);

	escape->fits = *next == ';' && area->width && area->height &&
		       area->x + area->width <= screen->geometry.width &&
		       area->y + area->height <= screen->geometry.height;
	if (!escape->fits)
		escape->events |= TEXT_EVENT_MISFIT;
}

/* Takes a time, and perhaps a rectangle. The stack of screens does the rest. */
static void text_charlcd_redirect(struct text_escape *escape, const struct text_screen *screen,
				  const u8 *next)
{
	escape->popup_ms = text_charlcd_number(&next, TEXT_MAX_POPUP_MS);
	escape->area = (struct text_rectangle){ 0, 0, screen->geometry.width,
						screen->geometry.height };
	escape->fits = true;
	if (*next != ';')
		text_charlcd_read_area(escape, screen, next);
	escape->events |= TEXT_EVENT_REDIRECT;
}

/* A digit has four dots, the left in its top bit. Each row starts with a new digit. */
enum text_escape_state text_charlcd_put_dots(struct text_escape *escape,
					     struct text_screen *screen, u8 digit)
{
	const struct text_rectangle *area = &escape->area;
	unsigned int dots = text_hex_value(digit), i;

	for (i = DOTS_IN_DIGIT; i-- && escape->dot_x < area->width; escape->dot_x++)
		if (escape->fits && dots & BIT(i))
			text_light_dot(screen, area->x + escape->dot_x, area->y + escape->dot_y);

	if (escape->dot_x == area->width) {
		escape->dot_x = 0;
		escape->dot_y++;
	}

	return escape->dot_y < area->height ? TEXT_DOTS : TEXT_GROUND;
}

/* Runs the command if it is complete, and returns what comes next. */
enum text_escape_state text_charlcd_run(struct text_escape *escape, struct text_screen *screen)
{
	const u8 *command = escape->command;
	u8 x = screen->page.x, y = screen->page.y;

	if ((*command == 'x' || *command == 'y' || *command == 'G' ||
	     text_takes_numbers(*command)) && command[escape->count - 1] != ';')
		return TEXT_CHARLCD;

	switch (*command) {
	case 'x':
	case 'y':
		text_charlcd_go_to(screen, command);
		break;
	case 'G':
		text_charlcd_define_glyph(screen, command + 1);
		break;
	case TEXT_PUT_DOTS:
		text_charlcd_read_area(escape, screen, command + 1);
		if (escape->fits)
			text_erase_dots(screen, &escape->area);
		escape->dot_x = 0;
		escape->dot_y = 0;
		return TEXT_DOTS;
	case TEXT_TO_POPUP:
	case TEXT_TO_SHARED:
	case TEXT_TO_BEHIND:
	case TEXT_TO_OWN_CURSOR:
	case TEXT_REMOVE_POPUPS:
		text_charlcd_redirect(escape, screen, command + 1);
		break;
	case 'l':
		text_move(screen, x ? x - 1 : 0, y);
		break;
	case 'r':
		text_move(screen, x < screen->geometry.columns ? x + 1 : x, y);
		break;
	case 'L':
		text_shift(screen, 1);
		break;
	case 'R':
		text_shift(screen, -1);
		break;
	case 'k':
		text_erase(screen, y, x, TEXT_ROW_END);
		break;
	case 'I':
		text_charlcd_initialise(escape, screen);
		break;
	case '+':
	case '-':
		escape->asked_for_light = *command == '+';
		screen->modes.backlight = escape->asked_for_light;
		escape->events |= TEXT_EVENT_BACKLIGHT;
		break;
	case '*':
		escape->events |= TEXT_EVENT_FLASH;
		break;
	default:
		text_charlcd_set_mode(screen, *command);
	}
	return TEXT_GROUND;
}
