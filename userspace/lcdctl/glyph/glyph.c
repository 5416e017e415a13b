// SPDX-License-Identifier: GPL-2.0
/* A glyph as people write it down: as art, or as numbers in source code. */
#include "glyph.h"

#define EMOJI_STYLE	0xfe0f
#define SYMBOL_FOR_NUL	0x2400

const char *glyph_encoding(struct bytes file)
{
	bool is_utf8;

	if (memmem(file.data, file.size, "\0\0\0", 3))
		return "UTF-32";
	if (memchr(file.data, '\0', file.size))
		return !*file.data || *file.data == '\xfe' ? "UTF-16BE" : "UTF-16LE";
	free(decode(file, NULL, &is_utf8).chars);
	return is_utf8 ? "UTF-8" : "WINDOWS-1252";
}

bool parse_glyph(const struct unicode *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	wchar_t *art = allocate(text->length + 1, sizeof(*art));
	char *code = allocate(text->length + 1, 1);
	bool parsed;

	for (size_t i = 0, length = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i] == NO_BREAK_SPACE ? ' ' :
					   text->chars[i] ?: SYMBOL_FOR_NUL;

		if (character != EMOJI_STYLE)
			art[length++] = character;
		/* Code has other characters only in its comments and strings. */
		code[i] = character < 0x80 ? character : '?';
	}
	parsed = parse_art(art, memset(rows, 0, CELL_HEIGHT), refusal) ||
		 (looks_like_code(code) && parse_code(code, memset(rows, 0, CELL_HEIGHT), refusal));
	free(art);
	free(code);
	return parsed;
}
