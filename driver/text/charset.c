// SPDX-License-Identifier: GPL-2.0
/* Chooses how to show a character: from the ROM, drawn, or as a similar one. */

#include "text/charset.h"
#include "text/font.h"
#include "text/unicode.h"

static u8 text_find_code(enum text_rom rom, u16 character)
{
	u16 twin = text_unicode_twin(character);
	u8 code = text_rom_code(rom, character);

	return code || twin == character ? code : text_rom_code(rom, twin);
}

/* The ROM code that is most like @character, which the ROM lacks. */
static u8 text_nearest_code(enum text_rom rom, u16 character)
{
	u16 plainer;
	char ascii;
	u8 code;

	/* Try the capital, then take off one accent and try both again. */
	for (;; character = plainer) {
		code = text_find_code(rom, character) ?:
		       text_find_code(rom, text_unicode_capital(character));
		if (code)
			return code;

		plainer = text_unicode_letter(character);
		if (plainer == '?')
			break;
	}

	/* The Cyrillic ROM lacks even the stand-in "|", which has one of its own. */
	ascii = text_font_stand_in(character) ?: '?';
	return text_rom_code(rom, ascii) ?: text_font_stand_in(ascii);
}

static bool text_is_greek_or_cyrillic(u16 character)
{
	return character >= 0x0370 && character <= 0x04ff;
}

/* @character comes from text_unicode_fold(). A drawn cell still needs a slot. */
struct text_cell text_cell_for(enum text_rom rom, u16 character)
{
	struct text_cell cell = { .character = character };
	u8 dots[TEXT_GLYPH_ROWS];

	if (rom == TEXT_ROM_NONE) {
		cell.code = character == ' ' ? ' ' : '?';
		cell.exact = text_font_draw_cell(character, dots) != '?';
		return cell;
	}

	cell.code = text_find_code(rom, character);
	if (cell.code) {
		cell.exact = true;
		return cell;
	}

	cell.code = text_nearest_code(rom, character);
	cell.stand_in = cell.code;
	cell.drawn = text_font_draw(character, dots);
	/* A word in a mix of two alphabets would be of no use to a reader. */
	cell.exact = cell.drawn && text_is_greek_or_cyrillic(character);
	return cell;
}

/* The voicing mark that follows @character in a cell of its own, or 0. */
u16 text_voicing_mark(enum text_rom rom, u32 character)
{
	u16 mark = text_unicode_voicing_mark(character);

	return mark && text_rom_code(rom, mark) ? mark : 0;
}

/* False if a question mark would always be shown in place of @character. */
bool text_can_show(enum text_rom rom, u32 character)
{
	u16 folded = text_unicode_fold(character);
	struct text_cell cell;

	if (!folded)
		return true;

	cell = text_cell_for(rom, folded);
	return cell.drawn || cell.exact || cell.code != '?';
}
