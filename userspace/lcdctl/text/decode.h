/* SPDX-License-Identifier: GPL-2.0 */
/* The one place where users' text is turned from bytes into characters. */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include "base/base.h"

#define NO_BREAK_SPACE	0xa0

/**
 * struct unicode - decoded text
 * @chars: code points, without a byte-order mark; every line end is '\n'
 * @length: how many there are
 * @guessed: whether the bytes were not UTF-8 and were taken as Windows-1252
 * @cut: whether a question mark stands for a character that was cut short
 */
struct unicode {
	uint32_t *chars;
	size_t length;
	bool guessed;
	bool cut;
};

/* @encoding is an iconv name, or NULL to tell it from the bytes. */
bool decode(struct bytes bytes, const char *encoding, struct unicode *text,
	    struct refusal *refusal);
/* The same, but it exits on failure and warns of a guess. */
struct unicode decode_input(struct bytes bytes, const char *encoding,
			    const char *source);
/* Exits unless each line of the stream that begins with @start ends with a one-byte LF. */
void check_line_encoding(struct bytes start, const char *encoding);
/*
 * For a line of such a stream. It only warns of damage, so that the stream goes on.
 * Earlier lines help to tell a character that was cut from a letter of Latin-1.
 */
struct unicode decode_line(struct bytes line, const char *encoding);
void append_utf8(struct bytes *bytes, uint32_t character);
bool is_control(uint32_t character);

struct character_name {
	char text[sizeof("U+FFFFFFFF")];
};

/* For messages: the character in quotes, or U+XXXX if it could not be seen. */
struct character_name character_name(uint32_t character);

#define ENCODING_OPTION	{ "encoding", required_argument, NULL, 'E' }
#define ENCODING_HELP \
	"  -E, --encoding NAME   the input's encoding, as 'iconv -l' names it\n"

#endif
