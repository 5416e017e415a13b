// SPDX-License-Identifier: GPL-2.0
/* Glyphs as art and as source code, and what is refused. */
#include "glyph/glyph.h"
#include "kselftest_harness.h"

#define HEART	"000a1f1f0e040000"
#define BLANK	"0000000000000000"
#define ADVICE	"; use '#' for on and '.' for off"

/* @result is the rows in hexadecimal, or the reason for a refusal. */
struct sample {
	char *text;
	const char *result;
};

static const char *dots_of(char *file)
{
	struct unicode text = decode_input((struct bytes){ file, strlen(file) }, NULL, "glyph");
	uint8_t rows[CELL_HEIGHT];
	struct refusal refusal;
	struct bytes hex = {};

	if (!parse_glyph(&text, rows, &refusal))
		return format("%s", refusal.reason);
	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		append_format(&hex, "%02x", rows[y]);
	return hex.data;
}

static void check_samples(struct __test_metadata *_metadata, const struct sample *sample)
{
	for (; sample->text; sample++) {
		EXPECT_STREQ(sample->result, dots_of(sample->text))
			TH_LOG("for:\n%s", sample->text);
	}
}

TEST(art)
{
	check_samples(_metadata, (struct sample[]) {
		{ ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n", HEART },
		{ "\n * *\n*****\n*****\n ***\n  *\n\n\n\n\n", HEART },
		{ "\n\t00000\r\n  01010 \r\n11111\n1 1 1 1 1\n01110\n00100", HEART },
		{ "-----\n_X0x.\n@@@@@\n11111\n·###·\n..*..", HEART },
		{ "█····", "1000000000000000" },
		{ "00000\n0 0 0 0 0", BLANK },
		{ ".....", BLANK },
		{ ".-.-.", BLANK },
		{ ".0_0.", BLANK },
		{ "\n 0 0\n00000\n00000\n 000\n  0", HEART },
		{ "\n $ $\n$$$$$\n$$$$$\n $$$\n  $", HEART },
		{ "\n\u00a0$\u00a0$\n$$$$$\n$$$$$\n\u00a0$$$\n\u00a0\u00a0$", HEART },
		{ "■■■■■", "1f00000000000000" },
		{}
	});
}

TEST(art_in_any_two_evident_characters)
{
	static const char *const pairs[][2] = {
		{ "█", "░" }, { "▓", "▒" }, { "■", "□" }, { "●", "○" },
		{ "⬛\ufe0f", "⬜\ufe0f" }, { "♥", "·" }, { "0", "." }, { "o", "." },
		{ "O", "-" }, { "X", "O" }, { "+", "." }, { "8", "0" }, { "#", ":" }, { "1", "," },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++) {
		struct bytes art = {};

		for (const char *dot = ".....\n.#.#.\n#####\n#####\n.###.\n..#.."; *dot; dot++)
			append_format(&art, "%s", *dot == '\n' ? "\n" : pairs[i][*dot == '.']);
		check_samples(_metadata, (struct sample[]) { { art.data, HEART }, {} });
	}
}

TEST(an_empty_line_inside_art_is_a_row)
{
	check_samples(_metadata, (struct sample[]) {
		{ ".#.#.\n\n#...#\n.###.\n", "0a00110e00000000" },
		{ "\n\n#....\n\t\n\n\n\n\n\n....#\n\n", "1000000000000001" },
		{ " # #\n\n#   #", "0a00110000000000" },
		/* Unless there is no room: this is how a paste from a web page can look. */
		{ ".....\n\n.#.#.\n\n#####\n\n#####\n\n.###.\n\n..#..\n\n", HEART },
		{}
	});
}

TEST(bad_art)
{
	check_samples(_metadata, (struct sample[]) {
		{ ".....\n..##..", "line 2 has 6 dots; a glyph is 5 dots wide" },
		{ "00000\n001100", "line 2 has 6 dots; a glyph is 5 dots wide" },
		{ ".#.", "line 1 has 3 dots; a glyph is 5 dots wide" },
		{ "#\n#\n#\n#\n#\n#\n#\n#\n#", "line 9 is a row too many; a glyph is 8 dots high" },
		{ ".#.#.\n..b..", "line 2: 'b' is a third kind of dot, after '.' and '#'" ADVICE },
		{ "█░\a",
		  "line 1: U+0007 is a third kind of dot, after '█' and '░'" ADVICE },
		{ "ababa", "cannot tell which of 'a' and 'b' is on" ADVICE },
		{ "2####", "cannot tell which of '2' and '#' is on" ADVICE },
		{ "#+#+#", "cannot tell which of '#' and '+' is on" ADVICE },
		{ ".:.:.", "cannot tell which of '.' and ':' is on" ADVICE },
		{ "♥\n", "cannot tell what '♥' means" ADVICE },
		{ "\t#", "line 1: a tab has no width; draw dots that are off as '.'" },
		{ "\n ", "nothing is drawn; give up to 8 rows such as '.#.#.'" },
		{}
	});
}

TEST(code)
{
	check_samples(_metadata, (struct sample[]) {
		{ "byte customChar[] = {\n  B00000,\n  B01010,\n  B11111,\n  B11111,\n"
		  "  B01110,\n  B00100,\n  B00000,\n  B00000\n};\n", HEART },
		{ "#include <LiquidCrystal_I2C.h>\n"
		  "const int rs = 12, en = 11;\n"
		  "LiquidCrystal_I2C lcd(0x3F, 16, 2); // 16 × 2 {1, 2}\n"
		  "const uint8_t heart[1][8] PROGMEM = {{ 0x00, 0x0A, /* top */ 0x1f, 0X1F,\n"
		  "\t0x0E, 0x04, 0x00, 0x00 }};\n"
		  "void setup() {\n\tlcd.createChar(0, heart[0]);\n\tlcd.write(byte(0));\n}\n",
		  HEART },
		{ "heart = (\n    0b00000,  # it's empty\n    0b01010,\n    0b11111,\n"
		  "    0b11111,\n    0b01110,\n    0b00100,\n)\nlcd.create_char(0, heart)\n",
		  HEART },
		{ "lcd.custom_char(0, bytearray([0x0,0xa,0x1f,0x1f,0xe,0x4,0x0,0x0]))", HEART },
		{ "lcd = CharLCD(pin_rs=15, pins_data=[21, 22, 23, 24])\n"
		  "heart = (0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100)", HEART },
		{ "lcd.create_char(1, [0, 10, 31, 31, 14, 4])", HEART },
		{ "['00000', '01010', '11111', '11111', '01110', '00100']", HEART },
		{ "B00000\nB01010\nB11111\nB11111\nB01110\nB00100", HEART },
		{ "0b00000000,\u00a00b00001010, 31, 31, 14, 4\n};", HEART },
		{ "0x00 0x0A 0x1F 0x1F 0x0E 0x04", HEART },
		{ "0x00\n0x11\n0x10", "0011100000000000" },
		{ "0,0,0,0,0,0,0,0", BLANK },
		{}
	});
}

TEST(bad_code)
{
	check_samples(_metadata, (struct sample[]) {
		{ "{ B00000,\nB100000 }", "line 2: 'B100000' is wider than a glyph's 5 dots" },
		{ "{ 0x1F, 0b01012 }",
		  "line 1: '0b01012' is not a row; write one as B01010, 0b01010, 0x0A or 10" },
		{ "{ 0x1F, TOP }",
		  "line 1: 'TOP' is not a row; write one as B01010, 0b01010, 0x0A or 10" },
		{ "00, 04, 10, 11", "line 1: '00' may be octal or hex; write 0x or 0b" },
		{ "{ 2, 1 << 4 }", "line 1: did not expect '<' in a list of rows" },
		{ "1,2,3,4,5,6,7,8,\n9", "line 2 is a row too many; a glyph is 8 dots high" },
		{ "a = [1, 2]\nb = [3, 4]",
		  "there are lists of rows on lines 1 and 2; give one glyph at a time" },
		{ "lcd.begin(16, 2);", "there is no list of rows, such as { B00000, B01010 }" },
		{}
	});
}

#define BYTES(literal)	{ (literal), sizeof(literal) - 1 }

TEST(files_open_however_they_were_saved)
{
	static const struct bytes files[] = {
		BYTES("··X··"), BYTES("\xb7\xb7X\xb7\xb7\r\n"),
		BYTES("\xff\xfe\xb7\0\xb7\0X\0\xb7\0\xb7\0"), BYTES(".\0.\0X\0.\0.\0"),
		BYTES("\xfe\xff\0.\0.\0X\0.\0."), BYTES("\0.\0.\0X\0.\0."),
		BYTES("\xff\xfe\0\0 \0\0\0 \0\0\0X\0\0\0"),
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		const struct unicode text = decode_input(files[i], glyph_encoding(files[i]), "");
		uint8_t rows[CELL_HEIGHT];
		struct refusal refusal;

		EXPECT_TRUE(parse_glyph(&text, rows, &refusal) && rows[0] == 0x04)
			TH_LOG("file %zu", i);
	}
}

TEST_HARNESS_MAIN
