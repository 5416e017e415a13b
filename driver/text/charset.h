/* SPDX-License-Identifier: GPL-2.0 */
/* How a character is shown on a given ROM. lcdctl uses this too. */
#ifndef LCDBUS_TEXT_CHARSET_H
#define LCDBUS_TEXT_CHARSET_H

#include <linux/types.h>

#include "text/frame.h"

/**
 * struct text_cell - one place on the screen
 * @character: the code point that was written, or 0 if a ROM code was
 * @stand_in: if @drawn, the ROM code to show while no slot is free
 * @dots: if @has_dots, its rows from the top, with bit 5 on the left
 * @code: what the controller is to show
 * @drawn: @code is a slot that holds @character, or else @stand_in
 * @exact: the cell reads as @character even while @code is a ROM code
 * @second: this voicing mark and the cell on its left are one character
 * @inverse: a graphic display swaps its lit and dark dots
 * @has_dots: on a graphic display, it holds @dots and no character
 */
struct text_cell {
	union {
		struct {
			u16 character;
			u8 stand_in;
		};
		u8 dots[TEXT_GLYPH_ROWS];
	};
	u8 code;
	u8 drawn:1;
	u8 exact:1;
	u8 second:1;
	u8 inverse:1;
	u8 has_dots:1;
};

struct text_cell text_cell_for(enum text_rom rom, u16 character);
u16 text_voicing_mark(enum text_rom rom, u32 character);
bool text_can_show(enum text_rom rom, u32 character);

#endif
