/* SPDX-License-Identifier: GPL-2.0 */
/* The operations on a screen that the files of this folder share. */
#ifndef LCDBUS_TEXT_EDIT_H
#define LCDBUS_TEXT_EDIT_H

#include <linux/types.h>

#include "text/screen.h"

#define TEXT_BLANK	((struct text_cell){ .code = ' ' })

/* For text_erase(): a column that is past every row's end. */
#define TEXT_ROW_END	0xffff

/* dots.c */
void text_light_dot(struct text_screen *screen, unsigned int x, unsigned int y);
void text_erase_dots(struct text_screen *screen, const struct text_rectangle *area);
void text_draw_screen(struct text_screen *screen, struct text_frame *frame);
void text_draw_block_cursor(const struct text_screen *screen, struct text_frame *frame);

/* print.c */
void text_put_codes(struct text_screen *screen, const u8 *codes, size_t count);
void text_put_character(struct text_screen *screen, u32 character);
void text_repeat(struct text_screen *screen, unsigned int count);
void text_backspace(struct text_screen *screen);

/* screen.c */
void text_move(struct text_screen *screen, u8 x, u8 y);
void text_move_inside(struct text_screen *screen, int x, int y);
void text_exchange_cursor(struct text_screen *screen, struct text_cursor *cursor);
void text_next_row(struct text_screen *screen);
void text_carriage_return(struct text_screen *screen);
void text_newline(struct text_screen *screen);
void text_erase(struct text_screen *screen, unsigned int y, unsigned int from,
		unsigned int to);
void text_erase_rows(struct text_screen *screen, unsigned int from, unsigned int to);
void text_clear(struct text_screen *screen);
bool text_cell_is_blank(const struct text_cell *cell);
bool text_is_blank(const struct text_screen *screen);
void text_reset(struct text_screen *screen);
void text_keep_for_undo(struct text_screen *screen);
void text_undo(struct text_screen *screen);

/* scroll.c */
void text_slide_cells(struct text_screen *screen, int right);
void text_slide_rows(struct text_screen *screen, unsigned int top, unsigned int end,
		     int down);
void text_scroll_to_cursor(struct text_screen *screen);

/* slots.c */
void text_slots_assign(struct text_screen *screen);
void text_slots_add_cell(struct text_screen *screen, struct text_cell *cell);
void text_slots_reclaim(struct text_screen *screen);
void text_slots_define(struct text_screen *screen, unsigned int slot,
		       const u8 *dots, unsigned int rows);
void text_slots_inherit(struct text_screen *screen, const struct text_screen *from);

/* terminal.c */
void text_terminal_reset(struct text_screen *screen);

/* view.c */
void text_shift(struct text_screen *screen, int cells_left);
struct text_cell *text_shifted_cell(struct text_screen *screen, unsigned int x,
				    unsigned int y);

/* The cell that is visible at @x, @y, or NULL if a shift has left none there. */
static inline struct text_cell *text_cell_in_view(struct text_screen *screen,
						  unsigned int x,
						  unsigned int y)
{
	if (screen->shift)
		return text_shifted_cell(screen, x, y);
	return text_cell_at(screen, x, y);
}

/* In one-line mode every second row stays blank. */
static inline bool text_row_is_driven(const struct text_screen *screen, unsigned int y)
{
	return y % 2 == 0 || screen->modes.two_lines;
}

#endif
