// SPDX-License-Identifier: GPL-2.0
/* A character display switches a PWM backlight, and leaves its level to sysfs. */

#include "kselftest_harness.h"
#include "glass.h"

#define PWM_PERIOD_NS	NS_PER_MS
#define SAMPLES		40

FIXTURE(pwm) {
	struct panel panel;
};

/* pwm-gpio of Linux 6.12 leaves a freed chip registered when it is unbound, so it stays. */
FIXTURE_SETUP(pwm)
{
	self->panel = (struct panel){ .sim = "glass", .driver = "lcdbus-hd44780" };
	if (!access(DEVICE_DIR "/pwm/driver", F_OK))
		return;

	panel_power(&self->panel, "glass");
	ASSERT_EQ(0, node_bind("pwm-gpio", "pwm"));
}

FIXTURE_TEARDOWN(pwm)
{
	panel_unbind(&self->panel);
	node_unbind("lamp");
	EXPECT_EQ(0, sim_unexpected(&self->panel));
}

/* The share of the time for which the backlight is lit, to the nearest quarter. */
static int quarters_lit(const struct panel *panel)
{
	int64_t start = clock_ns();
	int lit = 0;

	for (int i = 1; i <= SAMPLES; i++) {
		sleep_ns(start + i * (PWM_PERIOD_NS + PWM_PERIOD_NS / SAMPLES) - clock_ns());
		lit += sim_state(panel, "backlight");
	}

	return (4 * lit + SAMPLES / 2) / SAMPLES;
}

TEST_F(pwm, escapes_switch_it_and_keep_its_level)
{
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, node_bind("pwm-backlight", "lamp"));
	ASSERT_EQ(0, panel_bind(panel, "lcd"));
	ASSERT_EQ(0, panel_print(panel, "dimmed"));
	EXPECT_EQ(3, quarters_lit(panel));

	ASSERT_EQ(0, file_write("1", 1, "/sys/class/backlight/lamp/brightness"));
	EXPECT_EQ(1, quarters_lit(panel));
	ASSERT_EQ(0, panel_print(panel, "\033[L-"));
	EXPECT_EQ(0, quarters_lit(panel));
	ASSERT_EQ(0, panel_print(panel, "\033[L+"));
	EXPECT_EQ(1, quarters_lit(panel));
	EXPECT_TRUE(glass_shows(panel, "dimmed"));
}

TEST_F_TIMEOUT(pwm, lighting_it_while_idle_does_not_last, 100)
{
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, node_bind("pwm-backlight", "lamp"));
	ASSERT_EQ(0, panel_bind(panel, "lcd"));
	ASSERT_EQ(0, panel_set_attribute(panel, "repair_interval_ms", "0"));
	ASSERT_EQ(0, panel_set_attribute(panel, "backlight_idle_ms", "500"));
	sleep_ns(600 * NS_PER_MS);
	EXPECT_EQ(0, quarters_lit(panel));
	ASSERT_EQ(0, file_write("0", 1, "/sys/class/backlight/lamp/bl_power"));
	EXPECT_EQ(3, quarters_lit(panel));
	sleep_ns(11000 * NS_PER_MS);
	EXPECT_EQ(0, quarters_lit(panel));
}

TEST_F(pwm, display_waits_for_it)
{
	EXPECT_EQ(-EAGAIN, panel_bind(&self->panel, "lcd"));
	ASSERT_EQ(0, node_bind("pwm-backlight", "lamp"));
	EXPECT_EQ(0, panel_bind(&self->panel, "lcd"));
}

/* Fault: the backpack's own switch stays open, so a dimmer on its LED jumper lights nothing. */
TEST_F(pwm, backpack_leaves_its_own_switch_on)
{
	struct panel backpack;

	ASSERT_EQ(0, node_bind("pwm-backlight", "lamp"));
	panel_open(&backpack, "backpack", "on_backpack");
	EXPECT_EQ(0, panel_print(&backpack, "\033[L-"));
	EXPECT_EQ(0, quarters_lit(&self->panel));
	EXPECT_TRUE(sim_state(&backpack, "backlight"));
	EXPECT_EQ(0, panel_close(&backpack));
}

TEST_HARNESS_MAIN
