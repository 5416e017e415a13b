// SPDX-License-Identifier: GPL-2.0
/* UTF-8 that was cut inside a character, as players do to fit a title into a field. */
#include <ctype.h>
#include <string.h>

#include "cut.h"

/* In Latin-1, words often end with these: ßàáãäåæçèéêëìíîðòóô. */
#define LAST_SMALL_LETTERS \
	"\xdf\xe0\xe1\xe3\xe4\xe5\xe6\xe7\xe8\xe9\xea\xeb\xec\xed\xee\xf0\xf2\xf3\xf4"
/* Or, in capitals, with ÄÅÇÈÉËÌÍÒÓÖØÙÚÜ. */
#define LAST_CAPITALS	"\xc4\xc5\xc7\xc8\xc9\xcb\xcc\xcd\xd2\xd3\xd6\xd8\xd9\xda\xdc"
/* And hardly ever with ÂÃâ, whose bytes begin accented letters and punctuation in UTF-8. */
#define NEVER_LAST	"\xc2\xc3\xe2"

/* The bytes in the character that @byte begins. */
static size_t whole_length(uint8_t byte)
{
	return byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

static size_t following_bytes(const uint8_t *at, const uint8_t *end, size_t at_most)
{
	size_t count = 0;

	while (count < at_most && at + count < end && (at[count] & 0xc0) == 0x80)
		count++;
	return count;
}

/* The bytes that are there of the character at @at. */
static size_t length_at(const uint8_t *at, const uint8_t *end)
{
	return 1 + following_bytes(at + 1, end, whole_length(*at) - 1);
}

static bool has_whole_character(const uint8_t *at, const uint8_t *end)
{
	for (; at < end; at++)
		if (whole_length(*at) > 1 && length_at(at, end) == whole_length(*at))
			return true;
	return false;
}

/* Whether @byte, which has nothing of its character after it, is no Latin-1 letter. */
static bool lone_byte_is_cut(uint8_t before, uint8_t byte, uint8_t after, bool is_utf8)
{
	if (isalpha(after))
		return false;
	if (is_utf8 || strchr(NEVER_LAST, byte))
		return true;
	return (after == '\n' || after == '\r') &&
	       !(isalpha(before) && strchr(islower(before) ? LAST_SMALL_LETTERS : LAST_CAPITALS,
					   byte));
}

struct bytes mend_cut_utf8(struct bytes bytes, bool is_utf8)
{
	const uint8_t *start = (uint8_t *)bytes.data, *end = start + bytes.size, *at = start;
	struct bytes mended = {};

	is_utf8 |= has_whole_character(start, end);
	if (is_utf8)
		at += following_bytes(at, end, 3);
	append(&mended, "?", at > start);

	for (size_t length; at < end; at += length) {
		length = length_at(at, end);
		if (length < whole_length(*at) &&
		    (length > 1 || lone_byte_is_cut(at > start ? at[-1] : '\n', *at,
						    at + 1 < end ? at[1] : '\n', is_utf8)))
			append(&mended, "?", 1);
		else
			append(&mended, at, length);
	}
	return mended;
}

bool ends_with_lone_lead(struct bytes bytes)
{
	size_t at = 0;

	while (at < bytes.size && isascii(bytes.data[at]))
		at++;
	return at + 1 == bytes.size && whole_length(bytes.data[at]) > 1;
}
