// SPDX-License-Identifier: GPL-2.0
/* Decodes any bytes as a glyph. In the usual art, each dot that is drawn arrives, and no other. */
#include <assert.h>
#include <stdlib.h>
#include <wchar.h>

#include "glyph/glyph.h"

static void check_dots(const struct unicode *art, const uint8_t rows[CELL_HEIGHT])
{
	int drawn = 0, lit = 0;

	for (unsigned int y = 0; y < CELL_HEIGHT; y++) {
		assert(rows[y] < 1 << CELL_WIDTH);
		lit += __builtin_popcount(rows[y]);
	}
	for (size_t i = 0; i < art->length; i++) {
		if (!art->chars[i] || !wcschr(L" #*@X█.-_·\n", art->chars[i]))
			return;
		drawn += !!wcschr(L"#*@X█", art->chars[i]);
	}
	assert(lit == drawn);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct refusal refusal = {};
	uint8_t rows[CELL_HEIGHT];
	struct bytes file = {};
	struct unicode art;
	bool is_valid;

	append(&file, data, size);
	art = decode(file, glyph_encoding(file), &is_valid);
	if (parse_glyph(&art, rows, &refusal))
		check_dots(&art, rows);
	else
		assert(*refusal.reason);
	free(art.chars);
	free(file.data);
	return 0;
}
