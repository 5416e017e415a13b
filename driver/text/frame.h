/* SPDX-License-Identifier: GPL-2.0 */
/* A frame: what the screen model tells the controller to show. */
#ifndef LCDBUS_TEXT_FRAME_H
#define LCDBUS_TEXT_FRAME_H

#include <linux/types.h>

#include "text/rom.h"

/* The largest character display. */
#define TEXT_MAX_COLUMNS	40
#define TEXT_MAX_ROWS		4

#define TEXT_GLYPH_SLOTS	8
#define TEXT_GLYPH_ROWS		8

/* The dots across a graphic display's cell: a glyph's five, and a gap. */
#define TEXT_CELL_WIDTH		6

struct text_modes {
	bool display;
	bool underline;
	bool blink;
	bool two_lines;
	bool large_font;
	bool backlight;
};

/**
 * struct text_frame - the visible screen, with any display shift applied
 * @dots: On a graphic display, in place of the next three members: rows of whole
 *	bytes, with the left dot in bit 0. The frame's owner provides them
 * @codes: the controller's character code for each cell
 * @glyphs: the CGRAM slots
 * @glyphs_shown: a bit for each slot that a cell of @codes refers to
 * @cursor_x: the cursor's column
 * @cursor_y: the cursor's row
 * @cursor_in_view: false while a shift has moved the cursor off the screen
 * @modes: the switches that escape sequences set
 * @rom: the ROM that @codes are for
 * @screen_id: which of a display's screens this is
 */
struct text_frame {
	u8 *dots;
	u8 codes[TEXT_MAX_ROWS][TEXT_MAX_COLUMNS];
	u8 glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS];
	u8 glyphs_shown;
	u8 cursor_x;
	u8 cursor_y;
	bool cursor_in_view;
	struct text_modes modes;
	enum text_rom rom;
	u32 screen_id;
};

bool text_frame_differs(const struct text_frame *old, const struct text_frame *new);
bool text_frame_vacate_slots(struct text_frame *old, const struct text_frame *new);

#endif
