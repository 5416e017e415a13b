// SPDX-License-Identifier: GPL-2.0
/* A glyph as people write it down: as art, or as numbers in source code. */
#include <stdlib.h>
#include <string.h>

#include "glyph.h"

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

/* Code has other characters only in its comments and strings. */
static char *to_ascii(const struct unicode *text)
{
	char *ascii = allocate(text->length + 1, 1);

	for (size_t i = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i];

		ascii[i] = character == NO_BREAK_SPACE ? ' ' :
			   character && character < 0x80 ? character : '?';
	}
	return ascii;
}

bool parse_glyph(const struct unicode *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	bool parsed;
	char *code;

	memset(rows, 0, CELL_HEIGHT);
	if (parse_art(text, rows, refusal))
		return true;

	memset(rows, 0, CELL_HEIGHT);
	code = to_ascii(text);
	parsed = looks_like_code(code) && parse_code(code, rows, refusal);
	free(code);
	return parsed;
}
