// SPDX-License-Identifier: GPL-2.0
/* A character display across system sleep. */
#include <fcntl.h>
#include <unistd.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "lifetime.h"

FIXTURE(suspend) {
	struct panel panel;
};

FIXTURE_VARIANT(suspend) {
	const char *sim;
	const char *display;
};

FIXTURE_VARIANT_ADD(suspend, gpio) { "sim_a", "lcd_a" };
FIXTURE_VARIANT_ADD(suspend, i2c) { "sim_i2c", "lcd_i2c" };
FIXTURE_VARIANT_ADD(suspend, mcp23017) { "sim_plate", "lcd_plate" };
FIXTURE_VARIANT_ADD(suspend, pca9633) { "sim_pca", "lcd_pca" };
FIXTURE_VARIANT_ADD(suspend, sn3193) { "sim_sn", "lcd_sn" };
FIXTURE_VARIANT_ADD(suspend, st7032_sgm31323) { "sim_st", "lcd_st" };

FIXTURE_SETUP(suspend)
{
	panel_open(&self->panel, variant->sim, variant->display);
	/* Or else a periodic repair could do the work of the resume. */
	ASSERT_EQ(0, panel_set_attribute(&self->panel, "repair_interval_ms", "0"));
}

FIXTURE_TEARDOWN(suspend)
{
	EXPECT_EQ(0, panel_close(&self->panel));
}

TEST_F(suspend, everything_returns_after_losing_power)
{
	struct glass before, after;

	ASSERT_EQ(0, panel_print(&self->panel, "\033[LG1040e1f0404040400;\001 up\n\033[LCon"));
	glass_read(&self->panel, &before);

	sim_fault(&self->panel, "power-cycle");
	sleep_ns(100 * NS_PER_MS);
	sim_fault(&self->panel, "none");
	sim_reset_stats(&self->panel);
	suspend_and_resume();
	ASSERT_EQ(0, panel_print(&self->panel, ""));

	glass_read(&self->panel, &after);
	EXPECT_TRUE(glass_shows(&self->panel, "\001 up\non"));
	EXPECT_EQ(0, memcmp(before.glyph[1], after.glyph[1], GLASS_GLYPH_ROWS));
	EXPECT_TRUE(after.underline);
	EXPECT_EQ(2, after.cursor_x);
	EXPECT_EQ(1, after.cursor_y);
	EXPECT_TRUE(after.backlight);
	EXPECT_EQ(2, sim_stat(&self->panel, "backlight-changes"));
}

TEST_F(suspend, with_an_update_under_way)
{
	int fd = open(self->panel.dev, O_WRONLY);

	/* The panel is still starting. */
	ASSERT_EQ(7, write(fd, "pending", 7));
	suspend_and_resume();
	EXPECT_EQ(0, close(fd));
	EXPECT_TRUE(glass_shows(&self->panel, "pending"));
}

TEST_F(suspend, popups_outlast_it_and_a_repair)
{
	struct panel *panel = &self->panel;
	int fd = open(panel->dev, O_WRONLY);

	ASSERT_LT(0, dprintf(fd, "\033[L-title\033[Lp8000;timed\033[Lp;held"));
	suspend_and_resume();
	ASSERT_EQ(0, fsync(fd));
	EXPECT_TRUE(glass_shows(panel, "held") && sim_state(panel, "backlight"));

	sim_fault(panel, "power-cycle");
	sleep_ns(100 * NS_PER_MS);
	sim_fault(panel, "none");
	panel_set_attribute(panel, "repair", "1");
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_TRUE(glass_shows(panel, "held"));

	/* Nothing but the end of its time removes the other. */
	ASSERT_EQ(0, close(fd));
	sleep_ns(8000 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(panel, "title") && !sim_state(panel, "backlight"));
}

TEST_F(suspend, backlight_stays_off)
{
	ASSERT_EQ(0, panel_print(&self->panel, "\033[L-dark"));
	sim_reset_stats(&self->panel);
	suspend_and_resume();
	ASSERT_EQ(0, panel_print(&self->panel, ""));

	EXPECT_TRUE(glass_shows(&self->panel, "dark"));
	EXPECT_EQ(0, sim_stat(&self->panel, "backlight-changes"));
}

TEST_HARNESS_MAIN
