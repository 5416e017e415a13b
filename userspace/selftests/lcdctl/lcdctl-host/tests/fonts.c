// SPDX-License-Identifier: GPL-2.0
/* The built-in font against a character display's, and font files, whole and broken. */
#include <fnmatch.h>
#include <sys/mman.h>
#include <wchar.h>

#include "console/font.h"
#include "font/font.h"
#include "kselftest_harness.h"
#include "text/charset.h"
#include "text/font.h"

#define DEJAVU		"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define DEJAVU_MONO	"/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
#define LOHIT		"/usr/share/fonts/truetype/lohit-devanagari/Lohit-Devanagari.ttf"
#define TERMINUS	"/usr/share/fonts/opentype/terminus/terminus-normal.otb"
#define X11(name)	"/usr/share/fonts/X11/misc/" name ".pcf.gz"

/* Four dots high, with one below the baseline: 0, and a wide 一 that hangs out to the left. */
static const char tiny[] =
	"STARTFONT 2.1\nFONT tiny\nSIZE 4 72 72\nFONTBOUNDINGBOX 4 4 0 -1\nSTARTPROPERTIES 4\n"
	"FONT_ASCENT 3\nFONT_DESCENT 1\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
	"ENDPROPERTIES\nCHARS 2\n"
	"STARTCHAR 0\nENCODING 48\nSWIDTH 750 0\nDWIDTH 3 0\nBBX 2 3 0 -1\n"
	"BITMAP\nC0\n80\n40\nENDCHAR\n"
	"STARTCHAR one\nENCODING 19968\nSWIDTH 1500 0\nDWIDTH 6 0\nBBX 6 1 -1 2\n"
	"BITMAP\nFC\nENDCHAR\nENDFONT\n";

static const char *file_of(const char *data, size_t size)
{
	const int fd = memfd_create("font", 0);

	write_all(fd, data, size);
	return format("/proc/self/fd/%d", fd);
}

static const struct font *open_font(const char *path, unsigned int size)
{
	return font_open(path, size, 128, 64);
}

static struct span row_of(const struct font *font, const char *utf8, size_t wrap_at, size_t row)
{
	struct unicode text = decode_input((struct bytes){ (char *)utf8, strlen(utf8) }, NULL, "");

	prepare_text(&text, font, TEXT_ROM_NONE);
	return span_shape(break_rows(&text, wrap_at, SIZE_MAX, font).each[row], font);
}

/* The dots of a shaped row, with a bar after each row of them. */
static const char *dots_of(const struct font *font, struct span text)
{
	const size_t width = span_width(text, font);
	uint8_t *dots = allocate(font->height, width);
	struct bytes picture = {};

	font_draw(font, text, dots, width, 0);
	for (size_t i = 0; i < font->height * width; i++)
		append_format(&picture, "%c%s", ".#"[dots[i]], (i + 1) % width ? "" : "|");
	return picture.data;
}

static const char *drawn(const struct font *font, const char *utf8)
{
	return dots_of(font, row_of(font, utf8, 0, 0));
}

/* Each character as it is, from left to right. */
static const char *drawn_plainly(const struct font *font, const wchar_t *text)
{
	return dots_of(font, (struct span){ (const uint32_t *)text, wcslen(text), false });
}

static size_t lit(const char *dots)
{
	size_t count = 0;

	while (*dots)
		count += *dots++ == '#';
	return count;
}

TEST(built_in_font_has_all_that_any_character_display_shows)
{
	const struct font *font = open_font(NULL, 0);

	for (uint32_t character = ' '; character < 0x20000; character++) {
		bool is_shown = false;

		for (enum text_rom rom = 0; rom < TEXT_ROM_COUNT; rom++)
			is_shown |= text_can_show(rom, character);
		ASSERT_EQ(is_shown, font_has(font, character))
			TH_LOG("U+%04X", character);
	}
}

TEST(built_in_font_has_the_dots_of_the_driver)
{
	const struct font *font = open_font(NULL, 0);
	const wchar_t characters[] = L"AżЖω♪▶€";

	for (const wchar_t *character = characters; *character; character++) {
		uint8_t rows[TEXT_GLYPH_ROWS], dots[8][6] = {};

		ASSERT_TRUE(text_font_draw(*character, rows));
		font_draw(font, (struct span){ &(uint32_t){ *character }, 1, false },
			  dots[0], 6, 0);
		for (int i = 0; i < 8 * 6; i++)
			EXPECT_EQ(rows[i / 6] << 1 >> (5 - i % 6) & 1, dots[i / 6][i % 6]);
	}
}

static const uint8_t *console_rows(const struct vt_font *font, wchar_t character)
{
	for (unsigned int i = 0; i < font->mappings; i++)
		if (font->map[i].unicode == character)
			return font->dots + font->map[i].fontpos * FONT_MAX_SIDE;
	return NULL;
}

TEST(console_has_the_same_dots)
{
	static struct vt_font narrow, wide;
	const wchar_t letters[] = L"AzÀÿжЯїґωΆłžőğ";
	const wchar_t signs[] = L"▁▂▃▅▆▇█┼♪▶☁↗€℃ｱﾝ";
	uint8_t rows[BUILT_IN_HEIGHT];

	make_console_font(&narrow, false);
	make_console_font(&wide, true);
	for (const wchar_t *each = signs; *each; each++) {
		ASSERT_TRUE(built_in_rows(*each, rows));
		EXPECT_EQ(0, memcmp(rows, console_rows(&wide, *each), sizeof(rows)));
		for (int y = 0; y < BUILT_IN_HEIGHT; y++)
			EXPECT_EQ(rows[y] & 0xf8, console_rows(&narrow, *each)[y]);
	}
	for (const wchar_t *each = letters; *each; each++) {
		ASSERT_TRUE(built_in_rows(*each, rows));
		EXPECT_EQ(0, memcmp(rows, console_rows(&wide, *each), sizeof(rows)));
		ASSERT_TRUE(narrow_rows(*each, rows));
		EXPECT_EQ(0, memcmp(rows, console_rows(&narrow, *each), sizeof(rows)));
	}

	/* Making letters narrow must leave them different. */
	for (wchar_t one = L'А'; one <= L'я'; one++) {
		for (wchar_t other = L'А'; other < one; other++) {
			EXPECT_NE(console_rows(&narrow, one), console_rows(&narrow, other))
				TH_LOG("U+%04X and U+%04X", one, other);
		}
	}
	EXPECT_EQ(0, memcmp("\0\0\xf0\x90\x90\x90\x90", console_rows(&narrow, L'п'), 8));
	EXPECT_EQ(console_rows(&narrow, 'W'), console_rows(&narrow, L'Ŵ'));
	EXPECT_EQ(console_rows(&narrow, L'ｶ'), console_rows(&narrow, L'か'));
	EXPECT_EQ(NULL, console_rows(&narrow, L'が'));
}

TEST(dots_are_where_the_font_puts_them)
{
	const char *path = file_of(tiny, strlen(tiny));

	EXPECT_STREQ("..######.|##.......|#........|.#.......|", drawn(open_font(path, 0), "0一"));
	EXPECT_STREQ("#####.|......|......|......|", drawn(open_font(path, 4), "一"));
	EXPECT_STREQ("......|......|####..|####..|##....|##....|..##..|..##..|",
		     drawn(open_font(path, 9), "0"));
	EXPECT_STREQ("..#...|..#...|..#...|######|..#...|..#...|..#...|..#...|",
		     drawn(open_font(NULL, 0), "┼"));
}

TEST(grid_follows_the_size)
{
	static const struct {
		const char *path;
		unsigned int size, width, height;
	} grids[] = {
		{ NULL, 0, 6, 8 }, { NULL, 16, 12, 16 }, { NULL, 31, 18, 24 },
		{ X11("6x13"), 0, 6, 13 }, { X11("6x13"), 26, 12, 26 },
		{ DEJAVU_MONO, 0, 7, 15 }, { DEJAVU, 40, 25, 48 }, { DEJAVU, 60, 38, 64 },
		{ TERMINUS, 0, 6, 12 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(grids); i++) {
		const struct font *font = open_font(grids[i].path, grids[i].size);

		EXPECT_EQ(grids[i].width, font->width);
		EXPECT_EQ(grids[i].height, font->height);
	}
}

TEST(texts_look_the_same_or_not)
{
	static const struct {
		const char *path, *one, *other;
		bool same;
	} pairs[] = {
		{ NULL, "バ", "ﾊﾞ", true },
		{ NULL, "\\~", "＼～", true },
		{ NULL, "漢", "?", true },
		{ DEJAVU, "Việt", "Vie\u0323\u0302t", true },
		{ DEJAVU, "Việt", "Viêt", false },
		{ DEJAVU, "a\u00ad\ufe0f\\~", "a＼～", true },
		{ DEJAVU_MONO, "x\u0301", "x", false },
		{ X11("18x18ko"), "한", "\u1112\u1161\u11ab", true },
		{ X11("18x18ko"), "한", "글", false },
		{ X11("18x18ja"), "漢", "字", false },
		{ X11("6x13-ISO8859-1"), "“a”", "\"a\"", true },
		{ X11("6x13-ISO8859-1"), "Ж", "漢", false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++) {
		const struct font *font = open_font(pairs[i].path, 0);
		const char *one = drawn(font, pairs[i].one), *other = drawn(font, pairs[i].other);

		EXPECT_EQ(pairs[i].same, equal(one, other))
			TH_LOG("%s and %s", pairs[i].one, pairs[i].other);
	}
	EXPECT_FALSE(font_has(open_font(DEJAVU, 0), U'漢'));
}

TEST(scripts_have_their_order_and_forms)
{
	static const struct {
		const char *path, *text;
		const wchar_t *seen;
	} rows[] = {
		{ DEJAVU, "גשם מחר 18", L"18 \u05e8\u05d7\u05de \u05dd\u05e9\u05d2" },
		{ X11("6x13"), "a (אב)", L"a (\u05d1\u05d0)" },
		{ X11("6x13"), "א (ב) 漢", L"漢 (\u05d1) \u05d0" },
		{ DEJAVU, "بيت", L"\ufe96\ufef4\ufe91" },
		{ X11("10x20"), "بيت", L"\ufe96\ufef4\ufe91" },
		{ DEJAVU, "AV 5€ ~漢", L"AV 5€ ~漢" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		const struct font *font = open_font(rows[i].path, 0);

		EXPECT_STREQ(drawn_plainly(font, rows[i].seen), drawn(font, rows[i].text))
			TH_LOG("%s", rows[i].text);
	}
}

TEST(a_hindi_vowel_comes_before_its_letter)
{
	const struct font *font = open_font(LOHIT, 16);
	const struct span row = row_of(font, "बि", 0, 0);

	ASSERT_EQ(2, row.length);
	EXPECT_STREQ(drawn(font, "ब"), dots_of(font, (struct span){ row.chars + 1, 1, false }));
}

TEST(marks_take_no_room)
{
	static const char *const marked[][3] = {
		{ X11("9x15"), "ที่นี่", "ทน" },
		{ X11("6x13"), "อุณหภูมิ", "อณหภม" },
		{ DEJAVU_MONO, "x\u0301", "x" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marked); i++) {
		const struct font *font = open_font(marked[i][0], 0);
		const char *with = drawn(font, marked[i][1]), *without = drawn(font, marked[i][2]);

		EXPECT_EQ(strlen(without), strlen(with));
		EXPECT_LT(lit(without), lit(with));
	}
}

TEST(right_to_left_text_is_wrapped_and_cut_at_its_end)
{
	const struct font *font = open_font(X11("6x13"), 0);
	const struct span start = span_start(row_of(font, "אבג", 0, 0), 12, font);

	EXPECT_STREQ(drawn(font, "אב"), dots_of(font, start));
	EXPECT_STREQ(drawn(font, "אב"), dots_of(font, row_of(font, "אב ok ג", 24, 0)));
	EXPECT_STREQ(drawn_plainly(font, L"\u05d2 ok"),
		     dots_of(font, row_of(font, "אב ok ג", 24, 1)));
}

TEST(a_blank_letter_comes_from_the_built_in_font)
{
	const struct font *font = open_font(X11("spleen-5x8"), 0);

	EXPECT_STREQ(drawn(open_font(NULL, 0), "ü°"), drawn(font, "ü°"));
	EXPECT_STREQ(drawn(open_font(NULL, 0), "ü€"), drawn(font, "ü€"));
	EXPECT_EQ(5, font_advance(font, ' '));
}

TEST(a_row_that_was_made_lower_loses_no_dot)
{
	EXPECT_EQ(lit(drawn(font_open(DEJAVU, 60, 128, 128), "48°Ég")),
		  lit(drawn(font_open(DEJAVU, 60, 128, 64), "48°Ég")));
}

/* The exit status and the message of a program that draws with this font. */
static const char *refusal_of(const char *path, unsigned int size)
{
	const char *errors = file_of("", 0);
	int status;

	if (!fork()) {
		freopen(errors, "w", stderr);
		drawn(open_font(path, size), "0");
		exit(0);
	}
	wait(&status);
	return format("%d %s", WEXITSTATUS(status), read_input(errors, 1000).data);
}

TEST(bad_fonts_are_refused)
{
	const struct bytes whole = read_input(DEJAVU, 1 << 24);
	const struct {
		const char *path;
		unsigned int size;
		const char *message;
	} fonts[] = {
		{ "DejaVu Sans", 0, "1 *No such file*--font takes the path*" },
		{ "/tmp", 0, "1 *is not a font*" },
		{ file_of("", 0), 0, "1 *is not a font*" },
		{ file_of(tiny, 200), 0, "1 *damaged*" },
		{ file_of(whole.data, whole.size / 2), 0, "1 *damaged*" },
		{ X11("k14"), 0, "1 *not encoded in Unicode*" },
		{ X11("6x13"), 12, "2 *no size below 13*" },
		{ NULL, 7, "2 *no size below 8*" },
		{ NULL, 72, "2 *--size 64 is the largest that fits*" },
		{ DEJAVU, 65, "2 *--size 64 is the largest that fits*" },
		{ X11("6x13"), 65, "2 *--size 52 is the largest that fits*" },
		{ NULL, 12, "0 *has no size 12; using 8*" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++) {
		const char *refusal = refusal_of(fonts[i].path, fonts[i].size);

		EXPECT_EQ(0, fnmatch(fonts[i].message, refusal, 0))
			TH_LOG("%s", refusal);
	}
}

TEST_HARNESS_MAIN
