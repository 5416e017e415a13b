// SPDX-License-Identifier: GPL-2.0
/* Unicode's rules for text, through libunistring. */
#include <unictype.h>
#include <unigbrk.h>
#include <unilbrk.h>
#include <uninorm.h>

#include "layout.h"

void join_accents(struct unicode *text)
{
	uint32_t *apart = text->chars;

	text->chars = checked_memory(u32_normalize(UNINORM_NFC, apart, text->length, NULL,
						   &text->length));
	free(apart);
}

char *find_breaks(struct span line)
{
	char *breaks = allocate(2, line.length), *words = breaks + line.length;

	u32_grapheme_breaks(line.chars, line.length, breaks);
	u32_possible_linebreaks(line.chars, line.length, "UTF-8", words);
	for (size_t i = 0; i < line.length; i++)
		if (breaks[i])
			breaks[i] = words[i] == UC_BREAK_POSSIBLE ? BREAK_BETWEEN_WORDS :
								    BREAK_IN_WORD;
	return breaks;
}

/* The first letter decides. */
bool runs_right_to_left(struct span line)
{
	for (size_t i = 0; i < line.length; i++) {
		const int class = uc_bidi_class(line.chars[i]);

		if (class == UC_BIDI_L || class == UC_BIDI_R || class == UC_BIDI_AL)
			return class != UC_BIDI_L;
	}
	return false;
}
