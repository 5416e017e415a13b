// SPDX-License-Identifier: GPL-2.0
/* Sharing the eight glyph slots. The invariants check the dots at each step. */

#include "lib/rig.h"
#include "kselftest_harness.h"

#define EIGHT	"ÀÁÂÃÈÊËÌ"

TEST(ninth_character_gets_its_nearest_letter)
{
	EXPECT_TRUE(shows(EIGHT "ÉłœÅ€¿ä", EIGHT "EloAE?ä"));
}

TEST(repeated_character_takes_one_slot)
{
	EXPECT_TRUE(shows(EIGHT EIGHT "\n" EIGHT, EIGHT EIGHT "\n" EIGHT));
}

TEST(every_way_off_the_screen_frees_a_slot)
{
	static const char *const ways[] = {
		"\033[HA", "\033[Hä", "\033[H\b", "\033[H\033[1K", "\033[H\n", "\033[H\033[Lk",
		"\033[H\033[1J", "\033[LL",
	};
	char input[64];

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		rig_start();
		sprintf(input, EIGHT "\n\033[Lx1;É%s", ways[i]);
		rig_print(input);
		EXPECT_NE(NULL, strstr(rig.seen.text, "É"))
			TH_LOG("way %zu", i);
	}

	EXPECT_TRUE(shows(EIGHT "\fÉ", "É"));
	EXPECT_TRUE(shows(EIGHT "\rÉ", "ÉÁÂÃÈÊËÌ"));
	rig.options.scroll = true;
	EXPECT_TRUE(shows(EIGHT "\nÉ\nÍ", "É\nÍ"));
}

TEST(slot_stays_while_one_of_its_cells_does)
{
	EXPECT_TRUE(shows(EIGHT "ÀÉ\rx", "xÁÂÃÈÊËÌÀE"));
}

TEST(redrawing_a_screen_moves_no_glyph)
{
	struct text_frame before;

	EXPECT_TRUE(shows("Élève\n5 €", "Élève\n5 €"));
	before = rig.seen.frame;
	rig_print("\f€è\fÉlève\n5 €");
	EXPECT_EQ(0, memcmp(&before, &rig.seen.frame, sizeof(before)));
}

TEST(defined_slots_are_lent_last_and_keep_their_dots)
{
	EXPECT_TRUE(shows("\033[LG01f;\033[LG711;\fÀÁÂÃÈÊ", "ÀÁÂÃÈÊ"));
	EXPECT_EQ(0x1f, rig.seen.frame.glyphs[0][0]);
	EXPECT_EQ(0x11, rig.seen.frame.glyphs[7][0]);

	rig_print("ËÌ");
	EXPECT_TRUE(reads(EIGHT));
	rig_print("\n\007");
	EXPECT_TRUE(reads("ÀÁÂÃÈÊEÌ\n\007"));
	EXPECT_EQ(0x11, rig.seen.frame.glyphs[7][0]);
	rig_print("\b");
	EXPECT_TRUE(reads(EIGHT));

	/* Here a glyph has the next slot too. */
	rig_print("\033[LF");
	EXPECT_TRUE(reads("ÀÁÂÃÈÊEI"));
}

TEST(defining_a_slot_leaves_the_character_drawn_in_it)
{
	EXPECT_TRUE(shows("É\033[LG71f;\033[LG61f;", "É"));
	EXPECT_TRUE(is_drawn(0, 0, 0xc9));
	EXPECT_TRUE(shows(EIGHT "\033[LG71f;", EIGHT));
	EXPECT_TRUE(shows(EIGHT "\033[LG71f;\007", "AÁÂÃÈÊËÌ\007"));
}

TEST(slot_used_before_it_is_defined_is_the_programs)
{
	EXPECT_TRUE(shows("É\007\016È", "É\007\006È"));
	EXPECT_EQ(0, memcmp(rig.seen.frame.glyphs[7], "\0\0\0\0\0\0\0", 8));
}

TEST(reset_frees_defined_slots_but_keeps_their_dots)
{
	EXPECT_TRUE(shows("\033[LG3150a;\033[LI" EIGHT, EIGHT));
	rig_print("\003");
	EXPECT_EQ(0, memcmp(rig.seen.frame.glyphs[3], "\x15\x0a\0\0\0\0\0", 8));
}

TEST(changing_the_rom_keeps_characters_and_codes)
{
	EXPECT_TRUE(shows(EIGHT "Éä█\xe1", EIGHT "Eä█ä"));
	rig.options.rom = TEXT_ROM_A02;
	rig_apply_options();
	EXPECT_TRUE(reads(EIGHT "Éä█á"));
	EXPECT_TRUE(is_drawn(10, 0, 0x2588));
}
