/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that the driver draws where the ROM lacks them. */
#ifndef LCDBUS_TEXT_FONT_H
#define LCDBUS_TEXT_FONT_H

#include <linux/types.h>

#include "text/frame.h"

/**
 * struct text_picture - a character that is stored whole
 * @character: its code point
 * @stand_in: the ASCII character to show while no slot is free
 * @dots: its rows from the top, with bit 4 on the left
 */
struct text_picture {
	u16 character;
	char stand_in;
	u8 dots[TEXT_GLYPH_ROWS];
};

const struct text_picture *text_find_picture(u16 character);
char text_font_stand_in(u16 character);
bool text_font_draw_letter(u16 character, u8 dots[TEXT_GLYPH_ROWS]);
bool text_font_draw(u16 character, u8 dots[TEXT_GLYPH_ROWS]);

/* cellfont.c */
bool text_font_draw_likeness(u16 character, u8 dots[TEXT_GLYPH_ROWS]);
u16 text_font_draw_cell(u16 character, u8 dots[TEXT_GLYPH_ROWS]);

#endif
