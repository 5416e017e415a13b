/* SPDX-License-Identifier: GPL-2.0 */
/* The one place where users' text is turned from bytes into characters. */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include "base/base.h"

#define NO_BREAK_SPACE	0xa0

/* Code points, without a byte-order mark. Every line end is '\n'. */
struct unicode {
	uint32_t *chars;
	size_t length;
};

/* @encoding is an iconv name, or NULL for UTF-8. What is not valid becomes a question mark. */
struct unicode decode(struct bytes bytes, const char *encoding, bool *is_valid);
/* The same, but it warns of that, once. */
struct unicode decode_input(struct bytes bytes, const char *encoding, const char *source);
void append_utf8(struct bytes *bytes, uint32_t character);
bool is_control(uint32_t character);

struct character_name {
	char text[sizeof("U+FFFFFFFF")];
};

/* For messages: the character in quotes, or U+XXXX if it could not be seen. */
struct character_name character_name(uint32_t character);

#define ENCODING_HELP \
	"  -E, --encoding NAME   the input's encoding, if it is not UTF-8\n"

/* lines.c reads standard input line by line. The rest of a longer line is dropped. */
#define LINE_MAX_BYTES	4096

/* Exits unless a line in @encoding ends with a one-byte LF. */
void lines_check_encoding(const char *encoding);
/* Waits for input, and returns false if that was the last. Exits on failure. */
bool lines_read(void);
/* Gives the next whole line of that, without a byte order mark and the line end, if any. */
bool next_line(struct bytes *line);

#endif
