// SPDX-License-Identifier: GPL-2.0
/* The one place where users' text is turned from bytes into characters. */
#include <iconv.h>

#include "decode.h"

#define BYTE_ORDER_MARK		0xfeff
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define LAST_CHARACTER		0x10ffff

static void normalise(struct unicode *text)
{
	size_t length = 0, returns = 0;

	for (size_t i = 0; i < text->length; i++) {
		uint32_t character = text->chars[i];

		/* Files that were joined have byte-order marks in the middle too. */
		if (character == BYTE_ORDER_MARK)
			continue;
		/* Any number of CRs and then an LF are one line end. */
		if (character == '\n')
			length -= returns;
		returns = character == '\r' ? returns + 1 : 0;
		/* Inside a text, NEXT_LINE is what is left of an Å or a … that was misread. */
		if (character == '\r' || (character == NEXT_LINE && i == text->length - 1) ||
		    character == LINE_SEPARATOR || character == PARAGRAPH_SEPARATOR)
			character = '\n';
		text->chars[length++] = character <= LAST_CHARACTER ? character : '?';
	}
	text->length = length;
}

struct unicode decode(struct bytes bytes, const char *encoding, bool *is_valid)
{
	/* In a few encodings, one byte can stand for up to four characters. */
	struct unicode text = { allocate(4 * bytes.size, sizeof(*text.chars)), 4 * bytes.size };
	const iconv_t converter = iconv_open("WCHAR_T", encoding ?: "UTF-8");
	size_t room = text.length * sizeof(*text.chars);
	char *out = (char *)text.chars;

	if (converter == (iconv_t)-1)
		die(STATUS_FAILED, "no encoding is called %s; 'iconv -l' lists them", encoding);

	*is_valid = true;
	while (iconv(converter, &bytes.data, &bytes.size, &out, &room) == (size_t)-1) {
		/* EINVAL says that the last character was cut short. */
		bytes.size = errno == EINVAL ? 0 : bytes.size - 1;
		bytes.data++;
		out = mempcpy(out, &(uint32_t){ '?' }, sizeof(*text.chars));
		room -= sizeof(*text.chars);
		*is_valid = false;
	}
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	text.length -= room / sizeof(*text.chars);
	normalise(&text);
	return text;
}

struct unicode decode_input(struct bytes bytes, const char *encoding, const char *source)
{
	bool is_valid;
	const struct unicode text = decode(bytes, encoding, &is_valid);

	if (!is_valid)
		note_once("%s has bytes that are not valid %s, and show as ?; %s", source,
			  encoding ?: "UTF-8", "--encoding names another encoding");
	return text;
}

void append_utf8(struct bytes *bytes, uint32_t character)
{
	static const uint8_t leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t extra = (character >= 0x80) + (character >= 0x800) +
		       (character >= 0x10000);
	uint8_t sequence[4];

	for (size_t i = extra; i; i--, character >>= 6)
		sequence[i] = 0x80 | (character & 0x3f);
	sequence[0] = leads[extra] | character;
	append(bytes, sequence, extra + 1);
}

bool is_control(uint32_t character)
{
	return character < ' ' || (character >= 0x7f && character <= 0x9f);
}

/* Spaces, and the marks that join characters or set the direction of writing. */
static bool is_invisible(uint32_t character)
{
	return is_control(character) || character == NO_BREAK_SPACE ||
	       (character >= 0x2000 && character <= 0x200f) ||
	       (character >= 0x2028 && character <= 0x202f) ||
	       (character >= 0x205f && character <= 0x206f);
}

struct character_name character_name(uint32_t character)
{
	struct character_name name;
	struct bytes utf8 = {};

	append_utf8(&utf8, character);
	if (is_invisible(character))
		snprintf(name.text, sizeof(name.text), "U+%04X", character);
	else
		snprintf(name.text, sizeof(name.text), "'%.4s'", utf8.data);
	free(utf8.data);
	return name;
}
