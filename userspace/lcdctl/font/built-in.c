// SPDX-License-Identifier: GPL-2.0
/* The built-in font: the one in which the driver draws text on a graphic display. */
#include "built-in.h"
#include "text/font.h"

bool built_in_rows(uint16_t character, uint8_t rows[BUILT_IN_HEIGHT])
{
	const uint16_t shown = text_font_draw_cell(character, rows);

	for (unsigned int y = 0; y < BUILT_IN_HEIGHT; y++)
		rows[y] <<= 8 - BUILT_IN_WIDTH;
	return shown != '?' || character == '?';
}
