// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs: from a code to its character, and back. A00 and A02 are
 * the two that Hitachi's HD44780U data sheet lists.
 */

#include <linux/kernel.h>

#include "text/rom.h"
#include "text/unicode.h"

#define SUPERSCRIPT_MINUS	0x207b

const char *const text_rom_names[TEXT_ROM_COUNT] = {
	[TEXT_ROM_A00] = "a00",
	[TEXT_ROM_A02] = "a02",
	[TEXT_ROM_ASCII] = "ascii",
	[TEXT_ROM_EUROPEAN] = "european",
	[TEXT_ROM_CYRILLIC] = "cyrillic",
};

/**
 * struct range - characters at consecutive codes
 * @first: the first character, if the others follow it in Unicode too
 * @code: the first code
 * @count: how many codes; 0 ends a ROM
 * @list: the characters, if they do not follow one another
 *
 * The first range that covers a code says which character it reads as. A later
 * range adds an alias: another character that looks the same.
 */
struct range {
	u16 first;
	u8 code;
	u8 count;
	const u16 *list;
};

/* The Latin letters among these have descenders, for the 5x10 font. */
static const u16 text_rom_a00_symbols[] = {
	/* ° α ä β ε μ σ ρ */
	0x00b0, 0x03b1, 0x00e4, 0x03b2, 0x03b5, 0x03bc, 0x03c3, 0x03c1,
	/* g √ ⁻ j ˣ ¢ Ⱡ ñ */
	0x0067, 0x221a, 0x207b, 0x006a, 0x02e3, 0x00a2, 0x2c60, 0x00f1,
	/* ö p q θ ∞ Ω ü Σ */
	0x00f6, 0x0070, 0x0071, 0x03b8, 0x221e, 0x03a9, 0x00fc, 0x03a3,
	/* π x y 千 万 円 ÷ */
	0x03c0, 0x0078, 0x0079, 0x5343, 0x4e07, 0x5186, 0x00f7, 0x0020,
	/* █ */
	0x2588,
};

static const struct range text_rom_a00[] = {
	{ 0x00a5, 0x5c, 1, NULL },	/* ¥ */
	{ 0x2192, 0x7e, 1, NULL },	/* → */
	/* A graphic display begins here. */
	{ 0x2190, 0x7f, 1, NULL },	/* ← */
	{ ' ', ' ', 95, NULL },
	{ 0, 0xdf, ARRAY_SIZE(text_rom_a00_symbols), text_rom_a00_symbols },
	{ 0xff61, 0xa1, 63, NULL },	/* half-width katakana */

	/* Aliases */
	{ 0x00b7, 0xa5, 1, NULL },	/* · */
	{ 0x00df, 0xe2, 1, NULL },	/* ß */
	{ 0x0398, 0xf2, 1, NULL },	/* Θ */
	{}
};

static const u16 text_rom_a02_arrows[] = {
	/* ▶ ◀ “ ” ⏫ ⏬ ● ↲ */
	0x25b6, 0x25c0, 0x201c, 0x201d, 0x23eb, 0x23ec, 0x25cf, 0x21b2,
	/* ↑ ↓ → ← ≤ ≥ ▲ ▼ */
	0x2191, 0x2193, 0x2192, 0x2190, 0x2264, 0x2265, 0x25b2, 0x25bc,
};

static const u16 text_rom_a02_symbols[] = {
	/* ⌂ Б Д Ж З И Й Л */
	0x2302, 0x0411, 0x0414, 0x0416, 0x0417, 0x0418, 0x0419, 0x041b,
	/* П У Ц Ч Ш Щ Ъ Ы */
	0x041f, 0x0423, 0x0426, 0x0427, 0x0428, 0x0429, 0x042a, 0x042b,
	/* Э α ♪ Γ π Σ σ ♬ */
	0x042d, 0x03b1, 0x266a, 0x0393, 0x03c0, 0x03a3, 0x03c3, 0x266c,
	/* τ ⍾ Θ Ω δ ∞ ♥ ε */
	0x03c4, 0x237e, 0x0398, 0x03a9, 0x03b4, 0x221e, 0x2665, 0x03b5,
	/* ∩ ‖ */
	0x2229, 0x2016,
};

static const struct range text_rom_a02[] = {
	{ 0x0192, 0xa8, 1, NULL },	/* ƒ */
	{ 0x042e, 0xac, 1, NULL },	/* Ю */
	{ 0x042f, 0xad, 1, NULL },	/* Я */
	{ 0x2018, 0xaf, 1, NULL },	/* ‘ */
	{ 0x20a7, 0xb4, 1, NULL },	/* ₧ */
	{ 0x03c9, 0xb8, 1, NULL },	/* ω */
	{ 0x03a6, 0xd8, 1, NULL },	/* Φ */
	{ 0x00a1, 0xa1, 95, NULL },	/* the rest of Latin-1 */
	{ ' ', ' ', 95, NULL },
	{ 0, 0x10, ARRAY_SIZE(text_rom_a02_arrows), text_rom_a02_arrows },
	{ 0, 0x7f, ARRAY_SIZE(text_rom_a02_symbols), text_rom_a02_symbols },

	/* Aliases */
	{ 0x03b2, 0xdf, 1, NULL },	/* β */
	{ 0x03b8, 0x99, 1, NULL },	/* θ */
	{ 0x03a0, 0x87, 1, NULL },	/* Π */
	{ 0x03bc, 0xb5, 1, NULL },	/* μ */
	{ 0xff3c, '\\', 1, NULL },	/* ＼ */
	{ 0xff5e, '~', 1, NULL },	/* ～ */
	{}
};

/* For a ROM that is none of the others. */
static const struct range text_rom_ascii[] = {
	{ ' ', ' ', 95, NULL },
	{}
};

/*
 * The ROM of the ST7066U-0B and the AiP31068-003. A code is listed if RPLCD's
 * table (st7066_0b.py) agrees with Marlin's ("WESTERN" in lcdprint_hd44780.cpp)
 * or with LCDproc's (SED1278F_0B in hd44780-charmap.h). The corners at C9 to CC
 * are left out, because they might not meet the lines that we draw.
 */
static const u16 text_rom_european_upper_half[] = {
	/* Ç ü é â ä à å ç */
	0x00c7, 0x00fc, 0x00e9, 0x00e2, 0x00e4, 0x00e0, 0x00e5, 0x00e7,
	/* ê ë è ï î ì Ä Å */
	0x00ea, 0x00eb, 0x00e8, 0x00ef, 0x00ee, 0x00ec, 0x00c4, 0x00c5,
	/* É æ Æ ô ö ò û ù */
	0x00c9, 0x00e6, 0x00c6, 0x00f4, 0x00f6, 0x00f2, 0x00fb, 0x00f9,
	/* ÿ Ö Ü ñ Ñ ª º ¿ */
	0x00ff, 0x00d6, 0x00dc, 0x00f1, 0x00d1, 0x00aa, 0x00ba, 0x00bf,
	/* á í ó ú ¢ £ ¥ ? */
	0x00e1, 0x00ed, 0x00f3, 0x00fa, 0x00a2, 0x00a3, 0x00a5, 0xfffd,
	/* ƒ ¡ Ã ã Õ õ Ø ø */
	0x0192, 0x00a1, 0x00c3, 0x00e3, 0x00d5, 0x00f5, 0x00d8, 0x00f8,
	/* ? ¨ ° ? ´ ½ ¼ × */
	0xfffd, 0x00a8, 0x00b0, 0xfffd, 0x00b4, 0x00bd, 0x00bc, 0x00d7,
	/* ÷ ≤ ≥ « » ≠ √ ? */
	0x00f7, 0x2264, 0x2265, 0x00ab, 0x00bb, 0x2260, 0x221a, 0xfffd,
	/* ? ? ∞ ? ↲ ↑ ↓ → */
	0xfffd, 0xfffd, 0x221e, 0xfffd, 0x21b2, 0x2191, 0x2193, 0x2192,
	/* ← ? ? ? ? ? ® © */
	0x2190, 0xfffd, 0xfffd, 0xfffd, 0xfffd, 0xfffd, 0x00ae, 0x00a9,
	/* ™ ? § ¶ Γ Δ Θ Λ */
	0x2122, 0xfffd, 0x00a7, 0x00b6, 0x0393, 0x0394, 0x0398, 0x039b,
	/* Ξ Π Σ Υ Φ Ψ Ω α */
	0x039e, 0x03a0, 0x03a3, 0x03a5, 0x03a6, 0x03a8, 0x03a9, 0x03b1,
	/* β γ δ ε ζ η θ ι */
	0x03b2, 0x03b3, 0x03b4, 0x03b5, 0x03b6, 0x03b7, 0x03b8, 0x03b9,
	/* κ λ μ ν ξ π ρ σ */
	0x03ba, 0x03bb, 0x03bc, 0x03bd, 0x03be, 0x03c0, 0x03c1, 0x03c3,
	/* τ υ χ ψ ω ▼ ▶ ◀ */
	0x03c4, 0x03c5, 0x03c7, 0x03c8, 0x03c9, 0x25bc, 0x25b6, 0x25c0,
};

static const struct range text_rom_european[] = {
	{ ' ', ' ', 95, NULL },
	{ 0, 0x80, ARRAY_SIZE(text_rom_european_upper_half), text_rom_european_upper_half },
	{ 0x00b1, 0x10, 1, NULL },	/* ± */
	{ 0x2248, 0x1a, 1, NULL },	/* ≈ */
	{ 0x00b2, 0x1e, 2, NULL },	/* ² ³ */

	/* Aliases */
	{ 0x00df, 0xe0, 1, NULL },	/* ß */
	{ 0xff3c, '\\', 1, NULL },	/* ＼ */
	{ 0xff5e, '~', 1, NULL },	/* ～ */
	{}
};

/*
 * The ROM of the AiP31068-002, which the WS0010's English/Russian table
 * resembles. A code is listed if Marlin's table ("CYRILLIC" in
 * lcdprint_hd44780.cpp) agrees with LiquidCrystal_I2C_UTF8's (ROM_Surenoo_RU.h).
 */
static const u16 text_rom_cyrillic_letters[] = {
	/* Б Г Ё Ж З И Й Л */
	0x0411, 0x0413, 0x0401, 0x0416, 0x0417, 0x0418, 0x0419, 0x041b,
	/* П У Ф Ч Ш Ъ Ы Э */
	0x041f, 0x0423, 0x0424, 0x0427, 0x0428, 0x042a, 0x042b, 0x042d,
	/* Ю Я б в г ё ж з */
	0x042e, 0x042f, 0x0431, 0x0432, 0x0433, 0x0451, 0x0436, 0x0437,
	/* и й к л м н п т */
	0x0438, 0x0439, 0x043a, 0x043b, 0x043c, 0x043d, 0x043f, 0x0442,
	/* ч ш ъ ы ь э ю я */
	0x0447, 0x0448, 0x044a, 0x044b, 0x044c, 0x044d, 0x044e, 0x044f,
};

static const u16 text_rom_cyrillic_descenders[] = {
	/* Д Ц Щ д ф ц щ */
	0x0414, 0x0426, 0x0429, 0x0434, 0x0444, 0x0446, 0x0449,
};

static const struct range text_rom_cyrillic[] = {
	{ 0x00a2, 0x5c, 1, NULL },	/* ¢ */
	{ ' ', ' ', 91, NULL },		/* ASCII ends at z */
	{ 0, 0xa0, ARRAY_SIZE(text_rom_cyrillic_letters), text_rom_cyrillic_letters },
	{ 0, 0xe0, ARRAY_SIZE(text_rom_cyrillic_descenders), text_rom_cyrillic_descenders },
	{ 0x00a3, 0xcf, 1, NULL },	/* £ */
	{ 0x2191, 0xd9, 1, NULL },	/* ↑ */
	{ 0x2193, 0xda, 1, NULL },	/* ↓ */

	/* Aliases */
	{ 0x00cb, 0xa2, 1, NULL },	/* Ë */
	{ 0x00eb, 0xb5, 1, NULL },	/* ë */
	{ 0x0138, 0xba, 1, NULL },	/* ĸ */
	{ 0x0393, 0xa1, 1, NULL },	/* Γ */
	{ 0x03a0, 0xa8, 1, NULL },	/* Π */
	{ 0x03a6, 0xaa, 1, NULL },	/* Φ */
	{}
};

/* Where a list is complete, the other codes are blank. */
static const struct {
	const struct range *ranges;
	u16 unlisted;
} text_roms[] = {
	[TEXT_ROM_A00] = { text_rom_a00, ' ' },
	[TEXT_ROM_A02] = { text_rom_a02, ' ' },
	[TEXT_ROM_ASCII] = { text_rom_ascii, TEXT_UNKNOWN },
	[TEXT_ROM_EUROPEAN] = { text_rom_european, TEXT_UNKNOWN },
	[TEXT_ROM_CYRILLIC] = { text_rom_cyrillic, TEXT_UNKNOWN },
	[TEXT_ROM_NONE] = { text_rom_a00 + 2, ' ' },
};

/* The character at @code, or TEXT_UNKNOWN. */
u16 text_rom_character(enum text_rom rom, u8 code)
{
	const struct range *range;

	for (range = text_roms[rom].ranges; range->count; range++) {
		unsigned int index = code - range->code;

		if (index < range->count)
			return range->list ? range->list[index] : range->first + index;
	}
	return text_roms[rom].unlisted;
}

static u8 text_rom_find_in_range(enum text_rom rom, const struct range *range, u16 character)
{
	unsigned int index;

	if (range->list) {
		for (index = 0; index < range->count; index++)
			if (range->list[index] == character)
				return range->code + index;
		return 0;
	}

	index = character - range->first;
	if (index >= range->count)
		return 0;

	/* ASCII and Latin-1 have holes, where an earlier range took the code. */
	if (range->count > 1 && character <= 0xff &&
	    text_rom_character(rom, range->code + index) != character)
		return 0;
	return range->code + index;
}

/* The code that shows @character, or 0 if the ROM lacks it. */
u8 text_rom_code(enum text_rom rom, u16 character)
{
	const struct range *range;
	u8 code = 0;

	/* The minus at E9 in ROM A00 has a 1 beside it: 10⁻³ would look like 10⁻¹³. */
	if (character == SUPERSCRIPT_MINUS || character == TEXT_UNKNOWN)
		return 0;

	for (range = text_roms[rom].ranges; range->count && !code; range++)
		code = text_rom_find_in_range(rom, range, character);
	return code;
}
