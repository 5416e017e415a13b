// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs drawn as ASCII art.
 *
 * People draw a dot that is off either with a mark or with a space. Art that
 * uses marks may be indented or spaced out freely, and its rows must be whole.
 * In art that uses spaces every column counts, and rows may stop short.
 */
#include <string.h>
#include <wchar.h>

#include "art.h"

static bool is_one_of(uint32_t character, const wchar_t *set)
{
	return character && wcschr(set, character);
}

static bool is_on(uint32_t character)
{
	return is_one_of(character, L"#*@Xx1█");
}

static bool is_off(uint32_t character)
{
	return is_one_of(character, L".-_0·");
}

static bool is_blank(uint32_t character)
{
	return is_one_of(character, L" \t\u00a0");
}

static bool parse_row(const uint32_t *chars, size_t length, bool marked,
		      size_t line, uint8_t *row, struct refusal *refusal)
{
	size_t dots = 0;

	for (size_t i = 0; i < length; i++) {
		if (is_blank(chars[i])) {
			if (!marked && chars[i] == '\t')
				return refuse(refusal,
					      "line %zu: a tab has no width; draw dots that are off as '.'",
					      line);
			dots += !marked;
			continue;
		}
		if (!is_on(chars[i]) && !is_off(chars[i]))
			return refuse(refusal,
				      "line %zu, column %zu: U+%04X is not a dot; use '#' for on and '.' for off",
				      line, i + 1, chars[i]);
		if (++dots <= CELL_WIDTH)
			*row |= is_on(chars[i]) << (CELL_WIDTH - dots);
	}
	if (dots > CELL_WIDTH || (marked && dots < CELL_WIDTH))
		return refuse(refusal, "line %zu has %zu dots; a glyph is %d dots wide",
			      line, dots, CELL_WIDTH);
	return true;
}

bool parse_art(const struct unicode *art, uint8_t rows[CELL_HEIGHT],
	       struct refusal *refusal)
{
	size_t count = 0, line = 1;
	bool marked = false, drawn = false;

	for (size_t i = 0; i < art->length; i++)
		marked |= is_off(art->chars[i]);
	memset(rows, 0, CELL_HEIGHT);

	for (size_t start = 0, end; start < art->length; start = end + 1, line++) {
		size_t length = 0;

		for (end = start; end < art->length && art->chars[end] != '\n'; end++)
			if (!is_blank(art->chars[end]))
				length = end - start + 1;
		if (!length) {
			count += !marked;
			continue;
		}
		if (count >= CELL_HEIGHT)
			return refuse(refusal,
				      "line %zu is a row too many; a glyph is %d dots high",
				      line, CELL_HEIGHT);
		if (!parse_row(art->chars + start, length, marked, line,
			       &rows[count++], refusal))
			return false;
		drawn = true;
	}
	return drawn || refuse(refusal, "nothing is drawn; give up to %d rows such as '.#.#.'",
			       CELL_HEIGHT);
}
