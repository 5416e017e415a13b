// SPDX-License-Identifier: GPL-2.0
/* Users' text: encodings, line ends, layout and refusals. */
#include "text/layout.h"
#include "text/decode.h"
#include "text/number.h"
#include <fnmatch.h>
#include <math.h>
#include <sys/mman.h>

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

/* The rows, each followed by a bar. */
static const char *rows_of(struct bytes bytes, const char *encoding, size_t wrap_at)
{
	struct bytes out = {};
	struct rows rows;
	bool is_valid;
	struct unicode text = decode(bytes, encoding, &is_valid);

	append_format(&out, "%s", is_valid ? "" : "invalid ");
	prepare_text(&text, NULL, TEXT_ROM_A00);
	rows = break_rows(&text, wrap_at * CELL_WIDTH, SIZE_MAX, NULL);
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
	{ "UTF-16LE", BYTES("\377\3762\0001\0\260\0C\0\r\0\n\0\254 5\0"), "UTF-16", 0, CLEAN },
	{ "UTF-16BE", BYTES("\376\377\0002\0001\0\260\0C\0\n \254\0005"), "UTF-16", 0, CLEAN },
	{ "UTF-32", BYTES("\377\376\0\0\260\0\0\0"), "UTF-32", 0, "°|" },
	{ "Windows-1252", BYTES("21\260C\r\n\2005\r\n"), "WINDOWS-1252", 0, CLEAN },
	{ "a code page", BYTES("21\370C"), "CP437", 0, "21°C|" },
	{ "Latin-1 is not guessed", BYTES("caf\351 \260C"), NULL, 0, "invalid caf? ?C|" },
	{ "nor is UTF-16", BYTES("\377\376a\0"), NULL, 0, "invalid ??a?|" },
	{ "cut after a first byte", BYTES("Vi\xe1"), NULL, 0, "invalid Vi?|" },
	{ "... and a newline", BYTES("K\xe6\nRadio \xf0\r\n"), NULL, 0, "invalid K?|Radio ?|" },
	{ "... after more of them", BYTES("Köln \xf0\x9f\x8e"), NULL, 0, "invalid Köln ?|" },
	{ "... with more text behind", BYTES("K\xc3... 1"), NULL, 0, "invalid K?... 1|" },
	{ "cut before a last byte", BYTES("\xb6ln 5°"), NULL, 0, "invalid ?ln 5°|" },
	{ "encoded twice", BYTES("Ã\xc2\x85sa - Sommar\n"), NULL, 0, "Ã?sa - Sommar|" },
	{ "UTF-16 cut short", BYTES("\377\376a\0b"), "UTF-16", 0, "invalid a?|" },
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
	{ "wrap Chinese, but not before a comma", BYTES("3 号房间，请"), NULL, 5,
	  "3 号房|间，请|" },
	{ "wrap after a hyphen", BYTES("a well-known"), NULL, 8, "a well-|known|" },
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

/* The warnings, and then the numbers. Each warning comes once, so this needs a new process. */
static const char *numbers_of(struct bytes input, unsigned int field, char separator)
{
	const int source = memfd_create("in", 0), output = memfd_create("out", 0);
	struct samples samples = { .field = field, .separator = separator };
	struct real *all = NULL, sample;
	struct bytes numbers = {};
	size_t count = 0;

	pwrite(source, input.data, input.size, 0);
	fflush(NULL);
	if (!fork()) {
		dup2(source, STDIN_FILENO);
		dup2(output, STDERR_FILENO);
		for (bool has_more = true; has_more;) {
			has_more = lines_read();
			for (struct bytes line; next_line(&line);)
				if (sample_read(&samples, line, &sample))
					*push(all, count) = sample;
		}
		for (struct real *each = all; count--; each++)
			append_format(&numbers, isnan(each->value) ? "_ " : "%.9g ",
				      sample_value(&samples, each));
		_exit(!write_all(output, numbers.data, numbers.size));
	}
	wait(NULL);
	return read_input(format("/proc/self/fd/%d", output), 1000).data;
}

static const struct {
	struct bytes input;
	unsigned int field;
	char separator;
	const char *result;
} tables[] = {
	{ BYTES("64 bytes from 192.0.2.1: icmp_seq=1 ttl=57 time=11.2 ms\n"), 7, 0, "11.2 " },
	{ BYTES("+44.8°C\ntemp=48.3'C\n\"7\"\n'8'\n€5\n.5\n-1e3\n2.5E-1\n0.52,"), 1, 0,
	  "44.8 48.3 7 8 5 0.5 -1000 0.25 0.52 " },
	{ BYTES("\033[1;31m−3.5\033[0m\nPM2.5=12\ncore-0:-4\n21\xb0"), 1, 0, "-3.5 12 -4 21 " },
	{ BYTES("20,5\n21\n21,5\n0,125\n1234,567"), 1, 0, "20.5 21 21.5 0.125 1234.567 " },
	{ BYTES("temp\n12.5\n\"1,234.5\"\n-3.25\n\"1,500\"\n"), 1, 0, "12.5 1234.5 -3.25 1500 " },
	{ BYTES("1.500\n1,250\n1.234,5\n"), 1, 0, "1500 1.25 1234.5 " },
	{ BYTES("1'234\n1\u202f234,5\n1.234.567\n"), 1, 0, "1234 1234.5 1234567 " },
	{ BYTES("1.500\n2.250\n"), 1, 0, "1.5 2.25 " },
	{ BYTES("800\n1,500\n"), 1, 0, "lcdctl: a number could be 1.5 or 1500; *\n800 1500 " },
	{ BYTES("5\nnan\nNULL\nunknown\n\"unavailable\"\n-\n\"\"\nt=nan\n\n7"), 1, 0,
	  "5 _ _ _ _ _ _ _ 7 " },
	{ BYTES("\ufefft,level\r\n06:00,4\r\n,\r\n\"a,b\",\r\n06:20,\"1,234.5\""), 2, ',',
	  "4 _ 1234.5 " },
	{ BYTES("sep=;\nt;°C\n1; 20,5\n2;1 234,5\n"), 2, ';', "_ 20.5 1234.5 " },
	{ BYTES("a\t\t3\n"), 3, '\t', "3 " },
	{ BYTES("day,rain\n1,20\n"), 1, 0, "lcdctl: *; for CSV, give --separator ','\n" },
	{ BYTES("06:00;20,5\n"), 2, 0, "lcdctl: *; for CSV, give --separator ';'\n" },
	{ BYTES("t;level\n1;20,5\n"), 2, ',', "lcdctl: *--separator ';'\n" },
	{ BYTES("1\n6-\n#DIV/0!\n"), 1, 0, "lcdctl: *a minus sign after its number\n1 " },
	{ BYTES("1,2,3\n"), 1, 0, "lcdctl: *--separator ','\n" },
	{ BYTES("Mon,4,5\n"), 1, 0, "lcdctl: *--separator ','\n" },
	{ BYTES("1\n4,5,Mon\n"), 1, 0, "lcdctl: skipping *--separator ','\n1 " },
	{ BYTES("cpu0\n1\ncpu0\n12:30\n2\nx\n"), 1, 0,
	  "lcdctl: skipping lines such as '12:30', whose field 1 has more than one number\n1 2 " },
	{ BYTES("a\nb\nc\nd\n"), 1, 0, "lcdctl: skipping lines such as 'd'*has no number\n" },
	{ BYTES("a\nb\nc\nd\ne\n1\nx\n"), 1, 0, "lcdctl: *'d'*\nlcdctl: *'x'*\n1 " },
	{ BYTES("12:30\n1\n"), 1, 0, "lcdctl: *'12:30'*more than one number\n1 " },
	{ BYTES("($6.50)\n(50%)\n(-3)\n4)\n"), 1, 0, "lcdctl: *in brackets*\n50 -3 4 " },
	{ BYTES("1\n1e999\n"), 1, 0, "lcdctl: *too large a number\n1 " },
	{ BYTES("900M\n1.1G\n"), 1, 0, "lcdctl: the unit changes at '1.1G'*\n900 1.1 " },
	{ BYTES("1\n1\0002\0\n"), 1, 0, "lcdctl: *convert UTF-16 to UTF-8 first\n1 " },
};

TEST(tables_become_numbers)
{
	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		const char *result = numbers_of(tables[i].input, tables[i].field,
						tables[i].separator);

		EXPECT_EQ(0, fnmatch(tables[i].result, result, 0))
			TH_LOG("%s gave %s", tables[i].input.data, result);
	}
}

TEST_HARNESS_MAIN
