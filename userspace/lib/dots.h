/* SPDX-License-Identifier: GPL-2.0 */
/* The dots of a character display's cells: rows from the top, bit 4 on the left. */
#ifndef LCDBUS_TEXT_DOTS_H
#define LCDBUS_TEXT_DOTS_H

#include <linux/types.h>

#include "text/frame.h"
#include "text/rom.h"

/* For a ROM code. If its dots are not known, gives false and a question mark. */
bool text_dots_of_code(enum text_rom rom, u8 code, u8 dots[TEXT_GLYPH_ROWS]);

/* For a cell that /dev/lcd reads as @character, given the slots from sysfs. */
void text_dots_of_cell(enum text_rom rom, u16 character,
		       u8 glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS], u8 dots[TEXT_GLYPH_ROWS]);

#endif
