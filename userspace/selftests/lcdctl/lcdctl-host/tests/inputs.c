// SPDX-License-Identifier: GPL-2.0
/* Users' text: encodings, line ends, layout and refusals. */
#include "text/layout.h"
#include "kselftest_harness.h"
#include "text/cell.h"

#define BYTES(literal)	{ (literal), sizeof(literal) - 1 }
#define CLEAN		"21°C|€5|"

static void append_span(struct bytes *out, struct span span)
{
	for (size_t i = 0; i < span.length; i++)
		append_utf8(out, span.chars[i]);
	append_utf8(out, '|');
}

/* The rows, each followed by a bar; or the reason for a refusal. */
static const char *rows_of(struct bytes bytes, const char *encoding, size_t wrap_at)
{
	struct refusal refusal;
	struct bytes out = {};
	struct unicode text;
	struct rows rows;

	if (!decode(bytes, encoding, &text, &refusal))
		return format("%s", refusal.reason);
	append_format(&out, "%s", text.guessed ? "guessed " : "");
	drop_sequences(&text);
	make_literal(&text);
	separate_voicing_marks(&text, TEXT_ROM_A00);
	rows = break_rows(&text, wrap_at * CELL_WIDTH, cell_ruler);
	for (size_t i = 0; i < rows.count; i++)
		append_span(&out, rows.each[i]);
	return out.data;
}

static const struct {
	const char *name;
	struct bytes bytes;
	const char *encoding;
	size_t wrap_at;
	const char *rows;
} texts[] = {
	{ "UTF-8", BYTES("21°C\n€5\n"), NULL, 0, CLEAN },
	{ "no last newline", BYTES("21°C\n€5"), NULL, 0, CLEAN },
	{ "marked UTF-8 with CR LF", BYTES("\ufeff21°C\r\n€5\r\n"), NULL, 0, CLEAN },
	{ "CR", BYTES("21°C\r€5\r"), NULL, 0, CLEAN },
	{ "CR CR LF", BYTES("21°C\r\r\n€5\r\r\n"), NULL, 0, CLEAN },
	{ "Unicode line ends", BYTES("21°C\u2028€5\xc2\x85"), NULL, 0, CLEAN },
	{ "UTF-16LE", BYTES("\377\3762\0001\0\260\0C\0\r\0\n\0\254 5\0"), NULL, 0, CLEAN },
	{ "UTF-16BE", BYTES("\376\377\0002\0001\0\260\0C\0\n \254\0005"), NULL, 0, CLEAN },
	{ "unmarked UTF-16LE", BYTES("2\0001\0\260\0C\0\n\0\254 5\0"), NULL, 0, CLEAN },
	{ "unmarked UTF-16BE", BYTES("\0002\0001\0\260\0C\0\n \254\0005"), NULL, 0, CLEAN },
	{ "UTF-32", BYTES("\377\376\0\0\260\0\0\0"), NULL, 0, "°|" },
	{ "Windows-1252", BYTES("21\260C\r\n\2005\r\n"), NULL, 0, "guessed " CLEAN },
	{ "Latin-1", BYTES("caf\351"), NULL, 0, "guessed café|" },
	{ "a named code page", BYTES("21\370C"), "CP437", 0, "21°C|" },
	{ "damaged UTF-8", BYTES("°\n\260"), NULL, 0,
	  "line 2: byte 0xB0 is not valid UTF-8; name the encoding with --encoding" },
	{ "cut after a first byte", BYTES("Radio K\xc3"), NULL, 0, "Radio K?|" },
	{ "... and a newline", BYTES("Radio K\xe6\nRadio \xf0\r\n"), NULL, 0, "Radio K?|Radio ?|" },
	{ "... after more of them", BYTES("Vi\xe1\xbb\n\xf0\x9f\x8e"), NULL, 0, "Vi?|?|" },
	{ "... after a whole character", BYTES("Köln caf\xe9"), NULL, 0, "Köln caf?|" },
	{ "... with more text behind", BYTES("Radio K\xc3... 1"), NULL, 0, "Radio K?... 1|" },
	{ "... in named UTF-8", BYTES("caf\xe9"), "utf8", 0, "caf?|" },
	{ "cut before a last byte", BYTES("\xb6ln 5°"), NULL, 0, "?ln 5°|" },
	{ "Latin-1 that only looks cut", BYTES("CAF\311\nFu\337\np\345"), NULL, 0,
	  "guessed CAFÉ|Fuß|på|" },
	{ "... inside a line", BYTES("\260C \340 5 \327 3"), NULL, 0, "guessed °C à 5 × 3|" },
	{ "encoded twice", BYTES("Ã\xc2\x85sa - Sommar\n"), NULL, 0, "Ã?sa - Sommar|" },
	{ "UTF-16 cut short", BYTES("\377\376a\0b"), NULL, 0,
	  "line 1: byte 0x62 is not valid UTF-16LE; name the encoding with --encoding" },
	{ "no such encoding", BYTES("a"), "nope", 0,
	  "no encoding is called nope; 'iconv -l' lists them" },
	{ "controls", BYTES("\033[2J\b\f\0\177\ta\xc2\x9b"), NULL, 0, "???? a?|" },
	{ "colours", BYTES("\033[32mOK\033[0m \033[38;2;1;2;3mé\033[m\033[K"), NULL, 4, "OK é|" },
	{ "colours from tput", BYTES("\033[1ma\033(B\033[mb\033[m\017c"), NULL, 0, "abc|" },
	{ "a link", BYTES("\033]8;;file:/é\033\\a\033]8;;\ab"), NULL, 0, "ab|" },
	{ "charlcd's escapes", BYTES("\033[Lx1y1;a\033[L-b"), NULL, 0, "ab|" },
	{ "a sequence that is cut", BYTES("a\033[3\nb\033"), NULL, 0, "a|b|" },
	{ "backslash and tilde", BYTES("\\~"), NULL, 0, "\uff3c\uff5e|" },
	{ "empty lines", BYTES("a\n\nb\n"), NULL, 0, "a||b|" },
	{ "wrap between words", BYTES("one two  three"), NULL, 7, "one two|three|" },
	{ "wrap inside a long word", BYTES("a abcdefghij"), NULL, 4, "a|abcd|efgh|ij|" },
	{ "wrap after an indent", BYTES("  abcdef"), NULL, 4, "  ab|cdef|" },
	{ "an accent takes no cell", BYTES("cafe\u0301 x"), NULL, 4, "cafe\u0301|x|" },
	{ "two cells for a voiced kana", BYTES("バス パン"), NULL, 5, "ﾊﾞス|ﾊﾟン|" },
	{ "... on one row", BYTES("アハ\u3099ス"), NULL, 2, "ア|ハﾞ|ス|" },
	{ "... if a row has two", BYTES("バ"), NULL, 1, "ﾊ|ﾞ|" },
	{ "no wrap at a hard space", BYTES("a 5\u00a0kg"), NULL, 5, "a|5\u00a0kg|" },
};

TEST(text_becomes_rows)
{
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		const char *rows = rows_of(texts[i].bytes, texts[i].encoding, texts[i].wrap_at);

		EXPECT_STREQ(texts[i].rows, rows)
			TH_LOG("%s", texts[i].name);
	}
}

TEST_HARNESS_MAIN
