// SPDX-License-Identifier: GPL-2.0
/* The one place where users' text is turned from bytes into characters. */
#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cut.h"
#include "decode.h"

#define BYTE_ORDER_MARK		0xfeff
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

#define GUESS_WARNING \
	"%s is not UTF-8; taking it as Windows-1252, unless --encoding names another"
#define DAMAGE_WARNING	"%s has bytes that are not valid %s; they show as ?"

static const char *marked_encoding(struct bytes bytes)
{
	static const struct {
		const char *mark;
		size_t size;
		const char *encoding;
	} marks[] = {
		{ "\xef\xbb\xbf", 3, "UTF-8" },
		{ "\xff\xfe\0\0", 4, "UTF-32" },
		{ "\0\0\xfe\xff", 4, "UTF-32" },
		{ "\xff\xfe", 2, "UTF-16LE" },
		{ "\xfe\xff", 2, "UTF-16BE" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (bytes.size >= marks[i].size &&
		    !memcmp(bytes.data, marks[i].mark, marks[i].size))
			return marks[i].encoding;
	return NULL;
}

/* Without a byte-order mark: in UTF-16, every second byte of Latin text is zero. */
static const char *unmarked_utf16(struct bytes bytes)
{
	size_t zeros[2] = {}, units = bytes.size / 2;

	if (bytes.size % 2)
		return NULL;
	for (size_t i = 0; i < bytes.size; i++)
		zeros[i % 2] += !bytes.data[i];
	if (zeros[1] > zeros[0] + units / 3)
		return "UTF-16LE";
	if (zeros[0] > zeros[1] + units / 3)
		return "UTF-16BE";
	return NULL;
}

/*
 * With @lenient, each byte that is not valid becomes a question mark. Without
 * it the first is a failure, and @text holds what came before.
 */
static bool convert(struct bytes bytes, const char *encoding, bool lenient,
		    struct unicode *text, struct refusal *refusal)
{
	/* In a few encodings, one byte can stand for up to four characters. */
	const size_t capacity = 4 * bytes.size;
	size_t room = capacity * sizeof(*text->chars), line = 1;
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	char *out;

	free(text->chars);
	*text = (struct unicode){ .chars = allocate(capacity, sizeof(*text->chars)) };
	if (converter == (iconv_t)-1)
		return refuse(refusal, "no encoding is called %s; 'iconv -l' lists them",
			      encoding);

	out = (char *)text->chars;
	while (iconv(converter, &bytes.data, &bytes.size, &out, &room) == (size_t)-1 && lenient) {
		out = mempcpy(out, &(uint32_t){ '?' }, sizeof(*text->chars));
		room -= sizeof(*text->chars);
		bytes.data++;
		bytes.size--;
	}
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	text->length = capacity - room / sizeof(*text->chars);
	if (!bytes.size)
		return true;

	for (size_t i = 0; i < text->length; i++)
		line += text->chars[i] == '\n';
	return refuse(refusal,
		      "line %zu: byte 0x%02X is not valid %s; name the encoding with --encoding",
		      line, (unsigned char)*bytes.data, encoding);
}

static bool is_ascii(const struct unicode *text)
{
	for (size_t i = 0; i < text->length; i++)
		if (text->chars[i] >= 0x80)
			return false;
	return true;
}

/* For UTF-8 that has no fault but characters that were cut short. */
static bool convert_cut(struct bytes bytes, bool is_utf8, struct unicode *text)
{
	struct bytes mended = mend_cut_utf8(bytes, is_utf8);
	struct refusal unused;

	text->cut = convert(mended, "UTF-8", false, text, &unused);
	free(mended.data);
	return text->cut;
}

/*
 * If there is a valid UTF-8 sequence before the first bad byte, the text is
 * damaged UTF-8. Otherwise we guess Windows-1252, which includes Latin-1.
 */
static bool convert_unmarked(struct bytes bytes, bool is_utf8, struct unicode *text,
			     struct refusal *refusal)
{
	if (convert(bytes, "UTF-8", false, text, refusal))
		return true;
	is_utf8 |= !is_ascii(text);
	if (convert_cut(bytes, is_utf8, text))
		return true;
	if (is_utf8 || !convert(bytes, "WINDOWS-1252", false, text, refusal))
		return false;
	text->guessed = true;
	return true;
}

static bool names_utf8(const char *encoding)
{
	return encoding && (!strcasecmp(encoding, "UTF-8") || !strcasecmp(encoding, "UTF8"));
}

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
		text->chars[length++] = character;
	}
	text->length = length;
}

bool decode(struct bytes bytes, const char *encoding, struct unicode *text,
	    struct refusal *refusal)
{
	*text = (struct unicode){};
	encoding = encoding ?: marked_encoding(bytes) ?: unmarked_utf16(bytes);
	if (!(encoding && !names_utf8(encoding) ?
	      convert(bytes, encoding, false, text, refusal) :
	      convert_unmarked(bytes, encoding, text, refusal))) {
		free(text->chars);
		return false;
	}
	normalise(text);
	return true;
}

struct unicode decode_input(struct bytes bytes, const char *encoding,
			    const char *source)
{
	struct refusal refusal;
	struct unicode text;

	if (!decode(bytes, encoding, &text, &refusal))
		die(STATUS_FAILED, "%s: %s", source, refusal.reason);
	if (text.guessed)
		note(GUESS_WARNING, source);
	if (text.cut)
		note(DAMAGE_WARNING, source, "UTF-8");
	return text;
}

void check_line_encoding(struct bytes start, const char *encoding)
{
	struct unicode text = {};
	struct refusal refusal;

	encoding = encoding ?: marked_encoding(start) ?: unmarked_utf16(start) ?: "UTF-8";
	if (!convert((struct bytes){ "\n", 1 }, encoding, true, &text, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	if (*text.chars != '\n')
		die(STATUS_FAILED, "cannot read %s line by line; convert it to UTF-8 first",
		    encoding);
	free(text.chars);
}

struct unicode decode_line(struct bytes line, const char *encoding)
{
	static bool has_seen_utf8;
	struct refusal refusal;
	struct unicode text;
	bool is_valid;

	if (!encoding && has_seen_utf8 && ends_with_lone_lead(line))
		encoding = "UTF-8";
	is_valid = decode(line, encoding, &text, &refusal);
	has_seen_utf8 |= is_valid && !text.guessed && !is_ascii(&text);

	encoding = encoding ?: "UTF-8";
	if (!is_valid) {
		text = (struct unicode){};
		convert(line, encoding, true, &text, &refusal);
		normalise(&text);
	}
	if (!is_valid || text.cut)
		note_once(DAMAGE_WARNING, "a line", encoding);
	if (text.guessed)
		note_once(GUESS_WARNING, "a line");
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
