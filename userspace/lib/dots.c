// SPDX-License-Identifier: GPL-2.0
/* The dots that a character display shows, as far as the drivers' font knows them. */

#include <linux/string.h>

#include "lib/dots.h"
#include "text/charset.h"
#include "text/font.h"

static bool draw(u16 character, u8 *dots)
{
	return text_font_draw_likeness(character, dots) || text_font_draw(character, dots);
}

bool text_dots_of_code(enum text_rom rom, u8 code, u8 dots[TEXT_GLYPH_ROWS])
{
	if (draw(text_rom_character(rom, code), dots))
		return true;

	draw('?', dots);
	return false;
}

static bool is_in_a_slot(const u8 *dots, u8 glyphs[][TEXT_GLYPH_ROWS])
{
	for (unsigned int slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (!memcmp(dots, glyphs[slot], TEXT_GLYPH_ROWS))
			return true;
	return false;
}

void text_dots_of_cell(enum text_rom rom, u16 character,
		       u8 glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS], u8 dots[TEXT_GLYPH_ROWS])
{
	struct text_cell cell;

	if (character < TEXT_GLYPH_SLOTS) {
		memcpy(dots, glyphs[character], TEXT_GLYPH_ROWS);
		return;
	}

	cell = text_cell_for(rom, character);
	if (cell.drawn && text_font_draw(character, dots) && is_in_a_slot(dots, glyphs))
		return;

	/* An exact cell reads as its character even while it shows a stand-in. */
	if (cell.exact || !draw(character, dots))
		text_dots_of_code(rom, cell.code, dots);
}
