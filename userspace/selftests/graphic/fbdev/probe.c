// SPDX-License-Identifier: GPL-2.0
/* Binding and unbinding, with good device trees and bad ones. */
#include <errno.h>

#include "klog.h"
#include "graphic/lib/fixture.h"

FOR_EACH_BUS(SCREEN, binding, panel_power(&self->screen.panel, variant->row.sim))

TEST_F(binding, never_shows_the_noise_in_ram)
{
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;

	sim_set(panel, "watch", 1);
	ASSERT_EQ(0, panel_bind(panel, controller_display(&variant->row, "_default")));
	screen_attach(screen);

	/* No pulses can set an ST7920 to 4 bits and keep its graphics off, so these are brief. */
	EXPECT_EQ(strcmp(variant->row.name, "st7920_4") ? 0 : 2, sim_stat(panel, "changes"));
	EXPECT_LT(sim_stat(panel, "last-change-ns") - sim_stat(panel, "first-change-ns"),
		  NS_PER_MS);
	EXPECT_EQ(1, sim_state(panel, "display"));
	EXPECT_TRUE(screen_is_right(screen));
	if (variant->row.protocol != &lc7981)
		return;

	EXPECT_EQ(0x32, sim_state(panel, "mode"));
	EXPECT_EQ(8, sim_state(panel, "pitch"));
	EXPECT_EQ(32, sim_state(panel, "row-bytes"));
	EXPECT_EQ(128, sim_state(panel, "duty"));
}

TEST_F(binding, ends_with_the_display_dark)
{
	struct screen *screen = &self->screen;

	screen_bind(screen, variant->row.name);
	ASSERT_TRUE(screen_works(screen));
	panel_unbind(&screen->panel);

	EXPECT_TRUE(screen_is_dark(screen));
}

TEST(an_rg128128b_has_shorter_rows_with_another_duty_or_less_ram)
{
	static const char *const displays[] = { "lcd_duty_160", "lcd_3k" };
	static struct screen screen;

	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		screen_open(&screen, "sim_lc7981", displays[i]);
		EXPECT_EQ(20, sim_state(&screen.panel, "row-bytes"));
		EXPECT_TRUE(screen_works(&screen));
		EXPECT_EQ(0, screen_close(&screen));
	}
}

TEST(a_gpio_can_be_the_spi_select)
{
	static struct screen screen;

	panel_open(&screen.panel, "sim_gpio_select", "gpio_select");
	screen_attach(&screen);
	EXPECT_TRUE(screen_works(&screen));
	EXPECT_EQ(0, screen_close(&screen));
}

static int error_for(const char *message)
{
	if (strstr(message, "in use"))
		return -EBUSY;

	return strstr(message, "needs the module") ? -ENODEV : -EINVAL;
}

/* A display and its message; or the simulator for those that follow. */
static const char *const trees[][2] = {
	{ "sim_lc7981" },
	{ "bad_4_bit", "data-gpios has 4 lines, but needs 8" },
	{ "bad_no_enable", "enable-gpios" },
	{ "bad_no_rs", "rs-gpios" },
	{ "bad_two_enables", "enable-gpios has 2 lines" },
	{ "bad_line_twice", "cs-gpios[0]: line 8 of sim_lc7981 is in use" },
	{ "bad_busy_flag", "lcdbus,busy-flag needs rw-gpios" },
	{ "bad_width", "lcdbus,width-pixels is 160, but must be 128" },
	{ "bad_rotation", "rotation is 45, but must be 0, 90, 180 or 270" },
	{ "bad_full_turn", "rotation is 360" },
	{ "bad_depth", "lcdbus,bits-per-pixel is 24, but must be 32, 16 or 1" },
	{ "bad_threshold", "lcdbus,threshold is 256, but must be 0 to 255" },
	{ "bad_refresh", "lcdbus,refresh-hz is 0, but must be 1 to 1000" },
	{ "bad_short_rows", "lcdbus,row-bytes is 14, but must be 16 to 256" },
	{ "bad_odd_rows", "lcdbus,row-bytes is 21, but must be even" },
	{ "bad_duty", "lcdbus,duty is 257, but must be 1 to 256" },
	{ "bad_string", "lcdbus,duty must be one number" },
	{ "bad_ram", "128 rows of 34 bytes do not fit in lcdbus,ram-bytes (4096)" },
	{ "bad_exec_time", "lcdbus,exec-time-ns is 6" },
	{ "bad_repair", "lcdbus,repair-interval-ms is 5" },
	{ "bad_drm_depth", "lcdbus,drm needs lcdbus,bits-per-pixel to be 32" },
	/* This suite's guest does not have that module. */
	{ "bad_drm_missing", "lcdbus,drm needs the module lcdbus-graphic-drm" },
	{ "bad_no_size", "lcdbus,width-pixels is missing" },
	{ "bad_no_height", "lcdbus,height-pixels is missing" },
	{ "bad_height", "lcdbus,height-pixels is 257, but must be 8 to 256" },
	{ "sim_st7920_8" },
	{ "bad_st_width", "lcdbus,width-pixels is 120, but must be 128, 144, 160, 192 or 256" },
	{ "bad_st_height", "lcdbus,height-pixels is 48, but must be 32 or 64" },
	{ "bad_st_size", "lcdbus,width-pixels is 192, so lcdbus,height-pixels must be 32" },
	{ "bad_st_select", "cs-gpios" },
	{ "bad_st_no_bus", "-gpios" },
	{ "sim_st7920_spi" },
	{ "bad_two_buses", "data-gpios" },
	{ "st7920_spi_polled", "lcdbus,busy-flag" },
	{ "sim_bad_cs_low" },
	{ "bad_cs_low", "needs spi-cs-high" },
	{ "sim_bad_gpio_select" },
	{ "bad_gpio_select", "its select is still active low" },
	{ "sim_bad_mode_1" },
	{ "bad_mode_1", "needs both spi-cpol and spi-cpha, or neither" },
	{ "sim_bad_device" },
	{ "bad_device", "lcdbus,spi-device must refer to" },
	{ "sim_ks0108" },
	{ "bad_ks_width", "lcdbus,width-pixels is 160, but must be 128 or 192" },
	{ "bad_ks_height", "lcdbus,height-pixels is 128, but must be 64" },
	{ "bad_ks_4_bit", "data-gpios has 4 lines, but needs 8" },
	{ "bad_no_selects", "cs-gpios has 0 lines, but needs 2" },
	{ "bad_few_selects", "cs-gpios has 2 lines, but needs 3" },
	{ "bad_many_selects", "cs-gpios has 3 lines, but needs 2" },
	{ "bad_encoded_128", "lcdbus,encoded-selects" },
	{ "bad_encoded_3", "cs-gpios has 3 lines, but needs 2 with lcdbus,encoded-selects" },
};

TEST(a_bad_tree_is_named_and_touches_nothing)
{
	struct panel panel;
	struct klog log;

	klog_open(&log);
	for (size_t i = 0; i < ARRAY_SIZE(trees); i++) {
		char ours[64];

		if (!trees[i][1]) {
			EXPECT_EQ(0, i ? panel_close(&panel) : 0);
			panel_power(&panel, trees[i][0]);
			continue;
		}

		EXPECT_EQ(error_for(trees[i][1]), panel_bind(&panel, trees[i][0]));
		snprintf(ours, sizeof(ours), "%s: error", trees[i][0]);
		EXPECT_EQ(1, klog_read(&log, ours));
		EXPECT_NE(NULL, strstr(log.text, trees[i][1]))
			TH_LOG("%s: %s", trees[i][0], log.text);
		EXPECT_EQ(0, sim_stat(&panel, "strobes"));
		EXPECT_EQ(-1, access("/dev/fb0", F_OK));
	}

	EXPECT_EQ(0, panel_close(&panel));
	klog_close(&log);
}

TEST_HARNESS_MAIN
