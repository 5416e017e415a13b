// SPDX-License-Identifier: GPL-2.0
/* The screen of a graphic display: its cells as dots. */

#include "lib/rig.h"
#include "kselftest_harness.h"
#include "text/unicode.h"

#define BAR	"\033[LG21f1f1f1f1f1f1f1f;\033[LG11818181818181818;"

static void start_graphic(u8 columns, u8 rows)
{
	rig_resize(columns, rows);
	rig.options.rom = TEXT_ROM_NONE;
	rig_start();
}

/* Does row @y of the dots begin as @art? */
static bool has_dots(unsigned int y, const char *art)
{
	const u8 *line = rig.seen.dots + y * text_line_bytes(&rig.screen->geometry);

	for (unsigned int x = 0; art[x]; x++)
		if ((line[x / 8] >> x % 8 & 1) != (art[x] == '#'))
			return false;
	return true;
}

TEST(graphic_screen_has_no_rom_and_no_limit_of_letters)
{
	start_graphic(21, 8);
	EXPECT_TRUE(shows("ÀÁÂÃÈÊËÌÉłœÅ€¿ä Привет",
			  "ÀÁÂÃÈÊËÌÉłœÅ€¿ä Приве"));
	EXPECT_TRUE(shows("\\~ 21\xdf バ 😀", "\\~ 21° ﾊﾞ ?"));
	EXPECT_TRUE(shows("\033[Lx1y6;a\033[Ly8;b\033[Ly999;c", "\n\n\n\n\n\n a"));
}

TEST(every_character_that_a_character_display_shows_has_dots)
{
	for (u32 point = ' '; point < 0x10000; point++) {
		for (enum text_rom rom = 0; rom < TEXT_ROM_COUNT; rom++) {
			EXPECT_TRUE(text_can_show(TEXT_ROM_NONE, point) || point == '?' ||
				    !text_can_show(rom, point) || text_unicode_fold(point) == '?')
				TH_LOG("U+%04X of ROM %d", point, rom);
		}
	}
}

TEST(dots_are_as_the_stream_says)
{
	static const struct {
		const char *input;
		unsigned int y;
		const char *art;
	} cases[] = {
		{ "T-", 0, "#####......." },
		{ "\033[7mT \033[27mT", 0, ".....############." },
		{ "\033[1;7m \033[m \033[38;5;7m \033[48;2;7;7;7;7m ", 0,
		  "######............######" },
		{ "\033[7m\f ", 0, "......" },
		{ "█▌", 3, "#########..." },
		{ BAR "\002\002\001", 3, "##############...." },
		{ "\033[LC", 7, "#####." },
		{ "\033[Lz1,2,6,2;f484", 2, ".####.#." },
		{ "\033[Lz1,2,6,2;f484", 3, ".#....#." },
		{ "TTT\033[Lz2,0,12,1;08\033[H", 0, "##....#.......###." },
		{ "\033[Lz0,0,12,1;fffT", 0, "#####.######" },
		{ "\033[Lz0,8,4,1;f\033[S", 0, "####.." },
		{ "\033[Lz0,0,4,1;f\033[LR", 0, "......####.." },
		/* The dots beside the last column, and below the last row. */
		{ "\033[Lz22,0,4,1;f", 0, "......................####" },
		{ "\033[Lz22,0,4,1;f\n", 0, ".........................." },
		{ "\033[Lz0,16,4,1;f", 16, "####.." },
		{ "\033[Lz0,16,4,1;f\f", 16, "......" },
		{ "T\033[Ld", 0, "......" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start_graphic(4, 2);
		rig_print(cases[i].input);
		EXPECT_TRUE(has_dots(cases[i].y, cases[i].art))
			TH_LOG("case %zu", i);
	}
}

TEST(character_display_ignores_inverse_and_refuses_dots)
{
	EXPECT_TRUE(shows("\033[7ma b", "a b"));
	EXPECT_EQ(TEXT_EVENT_MISFIT, rig_print("\033[Lz0,0,8,1;ffc"));
	EXPECT_TRUE(reads("a bc"));
}
