// SPDX-License-Identifier: GPL-2.0
/* Chooses the characters of the console's font: the built-in font has more than a console takes. */
#include "font.h"
#include "text/charset.h"
#include "text/unicode.h"

/*
 * The most wanted first, and a-z for a range. What finds no room shows as the
 * nearest ASCII character. Some later ones share the dots of earlier ones.
 */
static const wchar_t *const wanted[] = {
	L" -~\ufffd\u00a0-ÿ",
	L"΄-ґ",			/* Greek, Cyrillic */
	L"─-▓■-❤←-↙‐-⁄",	/* lines, blocks, shapes, arrows, punctuation */
	L"｡-ﾟ",			/* katakana */
	L"€℃№₂≈≠≤≥√∞⏸⏩⏪⏭⏮",
	L"ąćęłńśźżčďěňřšťůž",
	L"őűğışăţœāēīūėįųđľ",
	L"ĆŁŚŹŻČŘŠŽİŞŢĄĘŃ",
	L"Ā-ɏḀ-ヿ",
};

static bool is_mapped(const struct vt_font *font, uint16_t character)
{
	for (unsigned int i = 0; i < font->mappings; i++)
		if (font->map[i].unicode == character)
			return true;
	return false;
}

/* ASCII keeps its places, so that text already on the console stays readable. 0 stays blank. */
static unsigned int find_place(struct vt_font *font, uint16_t character, const uint8_t *rows)
{
	static const uint8_t blank[BUILT_IN_HEIGHT];

	if (character <= '~')
		return character;
	for (unsigned int place = ' '; place < FONT_MAX_GLYPHS + ' '; place++) {
		const uint8_t *held = font->dots + place % FONT_MAX_GLYPHS * FONT_MAX_SIDE;
		const bool may_take = place > '~' && place != FONT_MAX_GLYPHS;

		if (!memcmp(held, rows, BUILT_IN_HEIGHT) ||
		    (may_take && !memcmp(held, blank, BUILT_IN_HEIGHT)))
			return place % FONT_MAX_GLYPHS;
	}
	return 0;
}

static void add(struct vt_font *font, uint16_t character)
{
	const uint16_t folded = text_unicode_fold(character);
	uint8_t rows[BUILT_IN_HEIGHT];
	unsigned int place;

	/* Without its voicing mark, for which there is no cell, a kana would be another one. */
	if (!folded || text_unicode_voicing_mark(character) ||
	    !(font->width == NARROW_WIDTH ? narrow_rows : built_in_rows)(folded, rows) ||
	    is_mapped(font, character))
		return;

	place = find_place(font, character, rows);
	if (place)
		memcpy(font->dots + place * FONT_MAX_SIDE, rows, sizeof(rows));
	else
		place = text_cell_for(TEXT_ROM_ASCII, folded).code;
	font->map[font->mappings++] = (struct unipair){ character, place };
}

void make_console_font(struct vt_font *font, bool wide)
{
	font->width = wide ? BUILT_IN_WIDTH : NARROW_WIDTH;
	font->height = BUILT_IN_HEIGHT;
	font->glyphs = FONT_MAX_GLYPHS;
	for (size_t i = 0; i < ARRAY_SIZE(wanted); i++) {
		for (const wchar_t *at = wanted[i]; *at; at++) {
			const bool is_range = *at == '-';

			for (wchar_t each = is_range ? at[-1] : *at; each <= at[is_range]; each++)
				add(font, each);
		}
	}
}
