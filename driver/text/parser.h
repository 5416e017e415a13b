/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes written to a display into changes to its screen. */
#ifndef LCDBUS_TEXT_PARSER_H
#define LCDBUS_TEXT_PARSER_H

#include <linux/types.h>

#include "text/escape.h"
#include "text/screen.h"

/**
 * struct text_parser - one writer's place in its stream; starts as all zeroes
 * @escape: the escape sequence under way
 * @held: the start of a UTF-8 sequence
 * @held_count: how many bytes are in @held
 * @held_shown: how many of them are on the screen for good, as ROM codes
 * @revision: the screen's revision when this writer last fed it
 */
struct text_parser {
	struct text_escape escape;
	u8 held[4];
	u8 held_count;
	u8 held_shown;
	u64 revision;
};

unsigned int text_parser_feed(struct text_parser *parser,
			      struct text_screen *screen, const u8 *bytes,
			      size_t count);

#endif
