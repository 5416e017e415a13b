// SPDX-License-Identifier: GPL-2.0
/* Text as people write it reaches the glass, and its options can be set. */

#include "character/lib/lcd.h"
#include "fixture.h"
#include "glass.h"
#include "text/font.h"
#include "character/lib/vectors/vectors.h"

PANEL_FIXTURE(text)

static int failures(bool byte_at_a_time)
{
	const struct vector_rig rig = {
		.bus_width = 4,
		.oscillator_khz = 190,
		.byte_at_a_time = byte_at_a_time,
	};

	return vectors_failing(text_vectors, &rig);
}

TEST(vectors)
{
	EXPECT_EQ(0, failures(false));
}

TEST(vectors_a_byte_at_a_time)
{
	EXPECT_EQ(0, failures(true));
}

static bool shows(const struct panel *panel, const char *input, const char *codes)
{
	return !panel_print(panel, input) && glass_shows(panel, codes);
}

/* Does row @y begin with @cells: ASCII as codes, the rest in the font's dots? */
static bool row_is(const struct panel *panel, int y, const wchar_t *cells)
{
	struct glass glass;

	glass_read(panel, &glass);
	for (int x = 0; cells[x]; x++) {
		const uint8_t *shown = glass_glyph_at(&glass, x, y);
		uint8_t dots[GLASS_GLYPH_ROWS];

		if (cells[x] < 0x80 ? glass.row[y][x] == cells[x] :
		    shown && text_font_draw(cells[x], dots) && !memcmp(shown, dots, sizeof(dots)))
			continue;

		fprintf(stderr, "# cell %d of row %d is wrong\n", x, y);
		glass_print(&glass);
		return false;
	}

	return true;
}

static bool attribute_is(const struct panel *panel, const char *name, const char *expected)
{
	char value[256];

	panel_get_attribute(panel, name, value, sizeof(value));
	return !strcmp(value, expected);
}

TEST_F(text, degree_sign_and_accents_on_a00)
{
	struct glass glass;

	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	ASSERT_EQ(0, panel_print(&self->panel, "30°C ß\næøå ÄÖÜ"));

	glass_read(&self->panel, &glass);
	EXPECT_STREQ("30\337C \342          ", glass.row[0]);
	EXPECT_TRUE(row_is(&self->panel, 1, L"æøå ÄÖÜ "));
	EXPECT_TRUE(lcd_reads(&self->panel, "30°C ß\næøå ÄÖÜ"));
}

TEST_F(text, degree_sign_and_accents_on_a02)
{
	panel_open(&self->panel, "sim_16x2", "lcd_a02");
	EXPECT_TRUE(attribute_is(&self->panel, "rom", "a02"));
	EXPECT_TRUE(shows(&self->panel, "30°C ß\næøå ÄÖÜ",
			  "30\260C \337\n\346\370\345 \304\326\334"));
	EXPECT_TRUE(lcd_reads(&self->panel, "30°C ß\næøå ÄÖÜ"));
}

TEST_F(text, rom_chosen_in_sysfs_redraws_the_screen)
{
	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	EXPECT_TRUE(shows(&self->panel, "°ä→", "\337\341\176"));

	ASSERT_EQ(0, panel_set_attribute(&self->panel, "rom", "a02\n"));
	sleep_ns(100 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(&self->panel, "\260\344\032"));

	ASSERT_EQ(0, panel_set_attribute(&self->panel, "rom", "a00"));
	EXPECT_TRUE(shows(&self->panel, "ü", "\337\341\176\365"));
}

TEST_F(text, raw_by_device_tree_and_utf8_by_sysfs)
{
	panel_open(&self->panel, "sim_16x2", "lcd_raw");
	EXPECT_TRUE(attribute_is(&self->panel, "encoding", "raw"));
	EXPECT_TRUE(shows(&self->panel, "\303\261", "\303\261"));
	EXPECT_TRUE(lcd_reads(&self->panel, "ﾃｱ"));

	ASSERT_EQ(0, panel_set_attribute(&self->panel, "encoding", "utf-8\n"));
	EXPECT_TRUE(shows(&self->panel, "\303\261", "\303\261\356"));
}

TEST_F(text, mainline_node_is_raw_unless_it_says)
{
	panel_open(&self->panel, "sim_16x2", "lcd_hit");
	EXPECT_TRUE(shows(&self->panel, "\303\261", "\303\261"));

	panel_unbind(&self->panel);
	ASSERT_EQ(0, panel_bind(&self->panel, "lcd_hit_utf8"));
	EXPECT_TRUE(shows(&self->panel, "\303\261", "\356"));
}

TEST_F(text, wrap_and_scroll_by_device_tree)
{
	panel_open(&self->panel, "sim_16x2", "lcd_log");
	EXPECT_TRUE(attribute_is(&self->panel, "wrap", "1"));
	EXPECT_TRUE(attribute_is(&self->panel, "scroll", "1"));
	EXPECT_TRUE(shows(&self->panel, "one\ntwo\n", "one\ntwo"));
	EXPECT_TRUE(shows(&self->panel, "three\n", "two\nthree"));
	EXPECT_TRUE(shows(&self->panel, "0123456789abcdefXYZ\n", "0123456789abcdef\nXYZ"));
}

TEST_F(text, wrap_and_scroll_by_sysfs_one_at_a_time)
{
	static const char input[] = "\fa\n0123456789abcdefXYZ\nb";

	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	ASSERT_EQ(0, panel_set_attribute(&self->panel, "wrap", "1\n"));
	EXPECT_TRUE(shows(&self->panel, input, "XYZ\nb123456789abcdef"));

	ASSERT_EQ(0, panel_set_attribute(&self->panel, "wrap", "0\n"));
	ASSERT_EQ(0, panel_set_attribute(&self->panel, "scroll", "1\n"));
	EXPECT_TRUE(shows(&self->panel, input, "0123456789abcdef\nb"));
}

TEST_F(text, bad_option_is_refused_and_leaves_the_default)
{
	static const char *const options[][3] = {
		{ "rom", "a01", "a00" }, { "encoding", "latin1", "utf-8" },
		{ "wrap", "2", "0" }, { "scroll", "maybe", "0" },
	};

	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		EXPECT_EQ(-EINVAL, panel_set_attribute(&self->panel, options[i][0], options[i][1]));
		EXPECT_TRUE(attribute_is(&self->panel, options[i][0], options[i][2]));
	}
}

TEST_F(text, slot_is_reclaimed_when_its_glyph_leaves)
{
	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	ASSERT_EQ(0, panel_print(&self->panel, "ÀŁ€▄＼～žő\nÉ"));
	EXPECT_TRUE(row_is(&self->panel, 0, L"ÀŁ€▄＼～žő"));
	EXPECT_TRUE(row_is(&self->panel, 1, L"E"));

	ASSERT_EQ(0, panel_print(&self->panel, "\033[Hx"));
	EXPECT_TRUE(row_is(&self->panel, 0, L"xŁ€▄＼～žő"));
	EXPECT_TRUE(row_is(&self->panel, 1, L"É"));
}

TEST_F(text, defined_glyph_is_lent_until_it_is_shown)
{
	char glyphs[256];
	struct glass glass;

	panel_open(&self->panel, "sim_16x2", "lcd_16x2_4");
	ASSERT_EQ(0, panel_print(&self->panel, "\033[LG70102030405060708;ÀÁÂÃÈÉÊË"));
	EXPECT_TRUE(row_is(&self->panel, 0, L"ÀÁÂÃÈÉÊË"));

	ASSERT_EQ(0, panel_print(&self->panel, "\n\7"));
	EXPECT_TRUE(row_is(&self->panel, 0, L"ÀÁÂÃÈÉÊE"));
	glass_read(&self->panel, &glass);
	EXPECT_EQ(0, memcmp(glass_glyph_at(&glass, 0, 1), "\1\2\3\4\5\6\7\10", 8));

	panel_get_attribute(&self->panel, "glyphs", glyphs, sizeof(glyphs));
	EXPECT_STREQ("0102030405060708", glyphs + 7 * 17);
}

TEST_HARNESS_MAIN
