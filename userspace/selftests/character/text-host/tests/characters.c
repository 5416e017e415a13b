// SPDX-License-Identifier: GPL-2.0
/* The ROMs and the font, against the C library and Unicode's own data files. */

#include <iconv.h>
#include <locale.h>
#include <wchar.h>
#include <wctype.h>

#include "lib/rig.h"
#include "kselftest_harness.h"
#include "lib/dots.h"
#include "text/font.h"
#include "text/unicode.h"

#define UNICODE_DIR	"/usr/share/unicode/"

/* Eight characters that no ROM has. */
#define FILL_THE_SLOTS	"▁▂▃▄▅▆▇▀"

#define for_each_rom() \
	for (rig.options.rom = TEXT_ROM_A00; rig.options.rom < TEXT_ROM_COUNT; rig.options.rom++)

/* What UnicodeData.txt says of a character. */
struct record {
	unsigned int point;
	char name[128];
	char category[4];
	unsigned int base;	/* and @mark: its canonical decomposition */
	unsigned int mark;
};

static bool next_record(FILE *file, struct record *record)
{
	char line[256];

	*record = (struct record){};
	return fgets(line, sizeof(line), file) &&
	       sscanf(line, "%x;%127[^;];%3[^;];%*[^;];%*[^;];%x %x", &record->point,
		      record->name, record->category, &record->base, &record->mark) >= 3;
}

static FILE *open_unicode(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file) {
		perror(path);
		abort();
	}
	return file;
}

/* Writes @prefix and up to two characters to a new screen. */
static void put_points(const char *prefix, wint_t first, wint_t second)
{
	char text[64];

	if (MB_CUR_MAX == 1)
		setlocale(LC_CTYPE, "C.UTF-8");
	snprintf(text, sizeof(text), "%s%lc%lc", prefix, first, second);
	rig_start();
	rig_print(text);
}

static u8 code_of(wint_t point)
{
	put_points("", point, 0);
	return rig.seen.frame.codes[0][0];
}

static bool reads_back(wint_t point)
{
	wchar_t first;

	put_points("", point, 0);
	return mbtowc(&first, rig.seen.text, MB_CUR_MAX) > 0 && (wint_t)first == point;
}

static bool are_at(const wchar_t *points, const char *codes)
{
	for (; *points; points++, codes++) {
		if (code_of(*points) != (u8)*codes) {
			fprintf(stderr, "# U+%04X is not at %02x\n", *points, (u8)*codes);
			return false;
		}
	}
	return !*codes;
}

TEST(a00_has_its_symbols)
{
	EXPECT_TRUE(are_at(L"¥→←°", "\x5c\x7e\x7f\xdf"));
	EXPECT_TRUE(are_at(L"αäβßεσρ", "\xe0\xe1\xe2\xe2\xe3\xe5\xe6"));
	EXPECT_TRUE(are_at(L"√¢ñöθ∞üΣπ", "\xe8\xec\xee\xef\xf2\xf3\xf5\xf6\xf7"));
	EXPECT_TRUE(are_at(L"千万円÷█", "\xfa\xfb\xfc\xfd\xff"));
	EXPECT_TRUE(are_at(L"\u00b5\u03bc\u03a9\u2126", "\xe4\xe4\xf4\xf4"));
	EXPECT_TRUE(shows("\\~\x7f\xdf\x10\x80\xa0!", "¥→←°   !"));
}

TEST(a02_has_its_symbols)
{
	rig.options.rom = TEXT_ROM_A02;
	EXPECT_TRUE(are_at(L"▶↑↓→←≤▼", "\x10\x18\x19\x1a\x1b\x1c\x1f"));
	EXPECT_TRUE(are_at(L"БЭЮЯαπ♥∩", "\x80\x8f\xac\xad\x90\x93\x9d\x9f"));
	EXPECT_TRUE(are_at(L"\u00b5\u03bc\u03a9\u2126＼～", "\xb5\xb5\x9a\x9a\\~"));
	EXPECT_TRUE(shows("АБВГДЕЁЖЗИЙКЛМНО\nПРСТУФХЦЧШЩЪЫЬЭЮ",
			  "АБВГДЕЁЖЗИЙКЛМНО\nПРСТУФХЦЧШЩЪЫЬЭЮ"));
}

static bool has_codes_of(const char *encoding, int first, int last)
{
	iconv_t decoder = iconv_open("WCHAR_T", encoding);

	for (int code = first; code <= last; code++) {
		wchar_t point;
		char byte = code, *in = &byte, *out = (char *)&point;
		size_t size = 1, room = sizeof(point);

		if (iconv(decoder, &in, &size, &out, &room) || code_of(point) != code ||
		    !reads_back(point))
			return false;
	}
	return true;
}

TEST(a00_has_the_katakana_of_shift_jis)
{
	EXPECT_TRUE(has_codes_of("SHIFT_JIS", 0xa1, 0xdf));
}

TEST(european_has_its_letters_and_symbols)
{
	rig.options.rom = TEXT_ROM_EUROPEAN;
	EXPECT_TRUE(has_codes_of("CP437", 0x80, 0x9a));
	EXPECT_TRUE(has_codes_of("CP437", 0xa0, 0xa3));
	EXPECT_TRUE(are_at(L"±²³ñ£ø°÷", "\x10\x1e\x1f\x9b\xa5\xaf\xb2\xb8"));
	EXPECT_TRUE(are_at(L"→©ΓПΩαß", "\xc7\xcf\xd4\xd9\xde\xdf\xe0"));
	EXPECT_TRUE(are_at(L"µω▶＼～", "\xea\xf4\xf6\\~"));
}

TEST(cyrillic_has_the_russian_alphabet)
{
	rig.options.rom = TEXT_ROM_CYRILLIC;
	EXPECT_TRUE(are_at(L"Привет", "\xa8p\xb8\xb3\x65\xbf"));
	EXPECT_TRUE(are_at(L"БЁЯёяДщ", "\xa0\xa2\xb1\xb5\xc7\xe0\xe6"));
	EXPECT_TRUE(are_at(L"Γ¢£↑", "\xa1\x5c\xcf\xd9"));
	for (wint_t point = L'А'; point <= L'я'; point++)
		EXPECT_GE(code_of(point), ' ');
}

TEST(cyrillic_draws_the_ascii_that_it_lacks)
{
	rig.options.rom = TEXT_ROM_CYRILLIC;
	EXPECT_TRUE(shows("a\\{|}~z", "a\\{|}~z"));
	for (int x = 1; x <= 5; x++)
		EXPECT_TRUE(is_drawn(x, 0, "a\\{|}~"[x]));
	EXPECT_TRUE(shows(FILL_THE_SLOTS "\\{|}~│", FILL_THE_SLOTS "/(I)-I"));

	rig.options.encoding = TEXT_ENCODING_RAW;
	EXPECT_TRUE(shows("\\|~", "¢\ufffd\ufffd"));
}

TEST(line_in_the_manual_tells_the_roms_apart)
{
	static const char *const shown[TEXT_ROM_COUNT] = {
		[TEXT_ROM_A00] = "αμ", [TEXT_ROM_A02] = "àä", [TEXT_ROM_EUROPEAN] = "βζ",
		[TEXT_ROM_CYRILLIC] = "Дф", [TEXT_ROM_ASCII] = "\ufffd\ufffd",
	};

	for_each_rom()
		EXPECT_TRUE(shows("\f\340\344", shown[rig.options.rom]));
}

TEST(ascii_uses_no_other_code)
{
	rig.options.rom = TEXT_ROM_ASCII;
	for (u16 point = 0xa0; point < 0xffff; point++)
		ASSERT_LE(text_cell_for(TEXT_ROM_ASCII, point).code, '~');
	EXPECT_TRUE(shows("21°C 5µs ß→\xdf", "21°C 5µs ß→\ufffd"));
}

/* Russian, Ukrainian, Belarusian, Bulgarian, Serbian, Macedonian and modern Greek. */
static bool is_greek_or_cyrillic_letter(wint_t point)
{
	return (point >= 0x400 && point <= 0x45f) || point == L'Ґ' || point == L'ґ' ||
	       (point >= L'Ά' && point <= L'ώ' && !wcschr(L"\u0387\u038b\u038d\u03a2", point));
}

TEST(greek_and_cyrillic_read_as_written_and_are_never_a_question_mark)
{
	char expected[64];

	for_each_rom() {
		for (wint_t point = 0x370; point < 0x500; point++) {
			u8 code;

			if (!is_greek_or_cyrillic_letter(point))
				continue;
			EXPECT_TRUE(reads_back(point));
			EXPECT_TRUE(rig.screen->cells[0].drawn ? is_drawn(0, 0, point) :
				    code_of(point) != '?');

			put_points(FILL_THE_SLOTS, point, 0);
			code = rig.seen.frame.codes[0][8];
			sprintf(expected, FILL_THE_SLOTS "%lc", point);
			EXPECT_TRUE(reads(expected));
			EXPECT_TRUE(iswalpha(text_rom_character(rig.options.rom, code)))
				TH_LOG("U+%04X", point);
		}
	}
}

static bool shows_without_slots(const char *input, const char *codes)
{
	rig_start();
	rig_print(FILL_THE_SLOTS "\n");
	rig_print(input);
	return !memcmp(rig.seen.frame.codes[1], codes, strlen(codes));
}

TEST(twin_comes_first_then_a_slot_then_the_capital_or_a_latin_letter)
{
	EXPECT_TRUE(are_at(L"ΑΘΗΝΑ", "A\xf2HNA"));
	EXPECT_TRUE(shows("Привет", "Привет"));
	EXPECT_TRUE(is_drawn(0, 0, L'П') && is_drawn(3, 0, L'в'));
	EXPECT_EQ('p', rig.seen.frame.codes[0][1]);

	EXPECT_TRUE(shows_without_slots("Привет ёж άλφα", "npuBeT ex \xe0lf\xe0"));
	rig.options.rom = TEXT_ROM_A02;
	EXPECT_TRUE(shows_without_slots("Привет й", "\x87p\x84\x42\x65T \x85"));
}

TEST(lines_have_ascii_stand_ins)
{
	EXPECT_TRUE(shows_without_slots("┌─┬┐│├┼┤└┴┘", "+-++|++++++"));
	EXPECT_TRUE(shows_without_slots("╔═┃╯┄┊╴╷╱", "+-|+-|-|/"));
	for (wint_t point = L'─'; point <= L'╿'; point++)
		EXPECT_NE('?', code_of(point));
}

TEST(superscript_minus_is_not_the_one_of_a00)
{
	EXPECT_TRUE(shows("10⁻³", "10⁻³"));
	EXPECT_TRUE(is_drawn(2, 0, L'⁻'));
	EXPECT_TRUE(shows_without_slots("10⁻³", "10-3"));
}

TEST(voiced_kana_is_its_letter_and_its_mark)
{
	FILE *file = open_unicode(UNICODE_DIR "UnicodeData.txt");
	struct snapshot decomposed;
	struct record record;
	int count = 0;

	while (next_record(file, &record) && record.point <= 0x30fc) {
		if (record.point < L'ぁ' || *record.category != 'L' || record.point == L'ゞ')
			continue;
		EXPECT_EQ(!record.mark, !text_voicing_mark(TEXT_ROM_A00, record.point));
		if (!record.mark)
			continue;
		count++;
		put_points("", record.base, record.mark);
		decomposed = rig.seen;
		put_points("", record.point, 0);
		EXPECT_EQ(0, memcmp(&decomposed, &rig.seen, sizeof(decomposed)));
		EXPECT_EQ(record.mark == 0x3099 ? 0xde : 0xdf, rig.seen.frame.codes[0][1]);
	}
	EXPECT_EQ(30 + 26, count);
}

TEST(voicing_mark_is_not_parted_from_its_letter)
{
	rig_resize(3, 2);
	EXPECT_TRUE(shows("xyz\rabバ", "ab"));
	EXPECT_TRUE(shows("abハ\u3099", "ab"));
	EXPECT_TRUE(shows("\033[?7labバ", "ab"));
	EXPECT_TRUE(shows("aバ\bx\naハ\u3099\b", "ax\na"));
	EXPECT_TRUE(shows("ﾊﾞ\b", "ﾊ"));
	rig.options.wrap = true;
	EXPECT_TRUE(shows("abバス", "ab\nﾊﾞｽ"));
	EXPECT_TRUE(shows("abハ\u3099ス", "ab\nﾊﾞｽ"));
	EXPECT_TRUE(shows("パ\033[b", "ﾊﾟ\nﾊﾟ"));
	rig.options.rom = TEXT_ROM_A02;
	EXPECT_TRUE(shows("バス", "??"));
}

TEST(lcdctl_is_told_what_the_driver_does)
{
	static const wchar_t points[] = L"a?？é¿Жバｽ漢😀\u0301\u3099\ufeff\ufffd";

	for_each_rom() {
		for (const wchar_t *point = points; *point; point++) {
			bool is_lost;

			put_points("", *point, 0);
			is_lost = rig.seen.frame.codes[0][0] == '?' && !wcschr(L"?？", *point);
			EXPECT_EQ(rig.screen->page.x, !!text_unicode_fold(*point) +
				  !!text_voicing_mark(rig.options.rom, *point));
			EXPECT_EQ(!is_lost, text_can_show(rig.options.rom, *point));
		}
	}
}

TEST(a02_is_latin_1_but_for_seven_codes)
{
	rig.options.rom = TEXT_ROM_A02;
	for (wint_t point = 0xa1; point <= 0xff; point++) {
		EXPECT_EQ(!wcschr(L"¨¬\u00ad¯´¸Ø", point), code_of(point) == point)
			TH_LOG("U+%04X", point);
	}
}

TEST(latin_blocks_and_symbols_show_as_themselves_on_every_rom)
{
	static const wchar_t symbols[] =
		L"⁰▶◀▲▼■●♪♫♥✓✔✗★⚠✅❌➡⬆";
	static const wint_t ranges[][2] = {
		{ 0xa1, 0xac }, { 0xae, 0x17f }, { 0x20ac, 0x20ac }, { 0x2190, 0x2193 },
		{ 0x2580, 0x259f }, { 0xff3c, 0xff3c }, { 0xff5e, 0xff5e },
		{ L'⁴', L'⁻' }, { L'₀', L'₋' }, { L'⏩', L'⏯' }, { L'⏸', L'⏻' },
	};

	for_each_rom() {
		for (size_t i = 0; i < ARRAY_SIZE(ranges); i++) {
			for (wint_t point = ranges[i][0]; point <= ranges[i][1]; point++) {
				EXPECT_TRUE(reads_back(point))
					TH_LOG("U+%04X", point);
			}
		}
		for (const wchar_t *point = symbols; *point; point++)
			EXPECT_TRUE(reads_back(*point));
		EXPECT_TRUE(shows("┌─┬┐│├┼┤", "┌─┬┐│├┼┤"));
	}
}

static u64 dots_of(u16 point)
{
	u64 dots = 0;

	text_font_draw(point, (u8 *)&dots);
	return dots;
}

static int count_dots(u16 point)
{
	return __builtin_popcountll(dots_of(point));
}

static bool is_letter_of_the_font(u16 point)
{
	return iswalpha(point) && dots_of(point) && text_unicode_twin(point) == point;
}

TEST(no_two_drawn_letters_differ_by_only_a_dot)
{
	static u64 dots[0x500];

	setlocale(LC_CTYPE, "C.UTF-8");
	for (u16 point = 0; point < ARRAY_SIZE(dots); point++) {
		if (!is_letter_of_the_font(point))
			continue;
		dots[point] = dots_of(point);

		/* ASCII comes from the ROM, and ż or ı does differ from it by one dot. */
		for (u16 other = 0; other < point; other++) {
			EXPECT_GE(__builtin_popcountll(dots[point] ^ dots[other]),
				  other < 0x80 ? 1 : 2)
				TH_LOG("%lc and %lc", point, other);
		}
	}
}

TEST(drawn_capital_differs_from_its_small_letter_by_three_dots)
{
	setlocale(LC_CTYPE, "C.UTF-8");
	for (u16 point = 0xc0; point < 0x500; point++) {
		u16 small = towlower(point);

		if (small == point || !dots_of(point) || !dots_of(small))
			continue;
		EXPECT_GE(__builtin_popcountll(dots_of(point) ^ dots_of(small)), 3)
			TH_LOG("%lc and %lc", point, small);
	}
}

TEST(bars_are_as_near_to_their_eighths_as_the_dots_allow)
{
	for (int eighths = 1; eighths <= 8; eighths++) {
		EXPECT_EQ(5 * eighths, count_dots(0x2580 + eighths));
		EXPECT_LE(abs(5 * eighths - count_dots(0x2590 - eighths)), 4);
	}
}

/* What each character's parts are, if Unicode says that they mean the same. */
static wchar_t parts_of[0x30000][2];

static void print_decomposed(wchar_t point)
{
	char text[8];

	if (!parts_of[point][0]) {
		sprintf(text, "%lc", (wint_t)point);
		rig_print(text);
		return;
	}
	for (int i = 0; i < 2 && parts_of[point][i]; i++)
		print_decomposed(parts_of[point][i]);
}

/* The slot that a drawn character gets may differ. */
static bool looks_like(const struct snapshot *other)
{
	const u8 code = rig.seen.frame.codes[0][0], other_code = other->frame.codes[0][0];

	if (strcmp(rig.seen.text, other->text))
		return false;
	if (code >= TEXT_GLYPH_SLOTS || other_code >= TEXT_GLYPH_SLOTS)
		return code == other_code;
	return !memcmp(rig.seen.frame.glyphs[code], other->frame.glyphs[other_code],
		       TEXT_GLYPH_ROWS);
}

TEST(composed_and_decomposed_text_look_the_same)
{
	FILE *file = open_unicode(UNICODE_DIR "UnicodeData.txt");
	struct snapshot composed;
	struct record record;
	int count = 0;

	while (next_record(file, &record) && record.point < ARRAY_SIZE(parts_of))
		wmemcpy(parts_of[record.point], (wchar_t[]) { record.base, record.mark }, 2);

	for_each_rom() {
		for (size_t point = 0; point < ARRAY_SIZE(parts_of); point++) {
			if (!parts_of[point][0])
				continue;
			put_points("", point, 0);
			composed = rig.seen;
			rig_start();
			print_decomposed(point);
			/* In a script that we lack, each part is a question mark. */
			if (*composed.text == '?' && !strncmp(rig.seen.text, "??", 2))
				continue;
			count++;
			EXPECT_TRUE(looks_like(&composed))
				TH_LOG("U+%04zX", point);
		}
	}
	EXPECT_GT(count, 1900 * TEXT_ROM_COUNT);
}

TEST(titles_and_weather_reports)
{
	EXPECT_TRUE(shows("Tiếng Việt, phố\nmặt trăng",
			  "Tiêng Viêt, phô\nmăt trăng"));
	EXPECT_TRUE(shows("さくら サクラ ぱ", "ｻｸﾗ ｻｸﾗ ﾊﾟ"));
	EXPECT_TRUE(shows("한\u1112\u1161\u11ab=\u0338<\u0338", "??≠?"));
	for_each_rom() {
		EXPECT_TRUE(shows("←↖↑↗→↘↓↙", "←↖↑↗→↘↓↙"));
		EXPECT_TRUE(shows("☀\ufe0f☁\ufe0f⛅🌧❄🌡", "☀☁⛅⛆❄\uf2c9"));
		EXPECT_TRUE(shows("☐☑☒￣〓", "☐☑☒￣〓"));
	}
}

TEST(accent_with_nothing_to_join_vanishes)
{
	EXPECT_TRUE(shows("\u0301x\u0301e\u0302\u0301", "xê"));
	EXPECT_TRUE(shows("e\n\u0301ae\033[Ll\u0301", "e\nae"));
	EXPECT_TRUE(shows("0123456789abcdeeo\u0301", "0123456789abcdee"));
	EXPECT_TRUE(shows("\033[1me\033[m\u0301", "é"));
}

/* The letter in a name such as LATIN SMALL LETTER L WITH STROKE, or 0. */
static char letter_of(const struct record *record)
{
	char size[8], letter;
	int length = 0;

	if (sscanf(record->name, "LATIN %7s LETTER %c WITH %n", size, &letter, &length) != 2 ||
	    !length)
		return 0;
	return strcmp(size, "SMALL") ? letter : letter - 'A' + 'a';
}

TEST(nearest_letter_is_the_one_in_the_unicode_name)
{
	FILE *file = open_unicode(UNICODE_DIR "UnicodeData.txt");
	struct record record;
	int count = 0;

	while (next_record(file, &record) && record.point < 0x1f00) {
		/* The phonetic alphabets lie between, and ROM A00 holds four. */
		if (!letter_of(&record) || (record.point >= 0x250 && record.point < 0x1e00) ||
		    wcschr(L"äñöü", text_unicode_fold(record.point)))
			continue;
		count++;
		put_points(FILL_THE_SLOTS, record.point, 0);
		EXPECT_EQ(letter_of(&record), rig.seen.frame.codes[0][8])
			TH_LOG("%s", record.name);
	}
	EXPECT_GT(count, 500);
}

TEST(default_ignorable_characters_vanish)
{
	FILE *file = open_unicode(UNICODE_DIR "DerivedCoreProperties.txt");
	unsigned int first, last, count = 0;
	char line[256];

	while (fgets(line, sizeof(line), file)) {
		if (!strstr(line, "; Default_Ignorable_Code_Point"))
			continue;
		if (sscanf(line, "%x..%x", &first, &last) < 2)
			last = first;
		for (; first <= last; first++, count++) {
			put_points("a", first, 'b');
			ASSERT_TRUE(reads("ab"))
				TH_LOG("U+%04X", first);
		}
	}
	EXPECT_GT(count, 4000U);
}

TEST(spaces_dashes_and_quotes_become_ascii)
{
	FILE *file = open_unicode(UNICODE_DIR "UnicodeData.txt");
	struct record record;

	while (next_record(file, &record)) {
		EXPECT_TRUE(strcmp(record.category, "Zs") || code_of(record.point) == ' ')
			TH_LOG("%s", record.name);
	}

	for_each_rom() {
		EXPECT_TRUE(shows("‘’‚‛′“”„‟″", "'''''\"\"\"\"\""));
		EXPECT_TRUE(shows("‐‑‒–—―−", "-------"));
	}
}

TEST(full_width_forms_become_their_narrow_ones)
{
	FILE *file = open_unicode(UNICODE_DIR "UnicodeData.txt");
	unsigned int point, other, count = 0;
	char line[256];

	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%x;%*[^<]<%*[a-z]> %x", &point, &other) != 2 ||
		    point < 0xff01 || point > 0xff9d || point == 0xff3c || point == 0xff5e)
			continue;
		count++;
		EXPECT_EQ(code_of(other), code_of(point))
			TH_LOG("U+%04X", point);
	}
	EXPECT_EQ(155U, count);
}

TEST(anything_else_is_one_question_mark)
{
	EXPECT_TRUE(shows("漢ש😀👍🏽\xc2\x85\U0010ffff\U000100e9.", "???????."));
}

/* Pictures of a display are drawn from what it reads as. */
static bool picture_is_right(unsigned int x, u16 character)
{
	u8 code = rig.seen.frame.codes[0][x], shown[TEXT_GLYPH_ROWS], drawn[TEXT_GLYPH_ROWS];

	if (code < TEXT_GLYPH_SLOTS)
		memcpy(shown, rig.seen.frame.glyphs[code], sizeof(shown));
	else if (!text_dots_of_code(rig.options.rom, code, shown))
		return character == TEXT_UNKNOWN;

	text_dots_of_cell(rig.options.rom, character, rig.seen.frame.glyphs, drawn);
	return !memcmp(shown, drawn, sizeof(shown));
}

TEST(picture_of_a_cell_has_the_dots_that_it_shows)
{
	for_each_rom() {
		put_points("", ' ', 0);
		for (int code = TEXT_ROM_FIRST_CODE; code <= 0xff; code++) {
			u16 character = text_rom_character(rig.options.rom, code);

			rig.seen.frame.codes[0][0] = code;
			EXPECT_TRUE(picture_is_right(0, character));
		}

		put_points("\033[LG21f;\2", L'ж', L'É');
		EXPECT_TRUE(picture_is_right(0, 2));
		EXPECT_TRUE(picture_is_right(1, L'ж') && picture_is_right(2, L'É'));
		put_points(FILL_THE_SLOTS, L'ж', 0);
		EXPECT_TRUE(picture_is_right(8, L'ж'));
	}
}
