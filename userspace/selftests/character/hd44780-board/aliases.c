// SPDX-License-Identifier: GPL-2.0
/* An alias lcdN gives a display its number, whichever is probed first. */

#include "fixture.h"

PANEL_FIXTURE(aliases)

TEST_F(aliases, number_is_kept_for_its_display)
{
	struct panel *panel = &self->panel;

	panel_open(panel, "glass", "second");
	EXPECT_STREQ("/dev/lcd1", panel->dev);
	panel_unbind(panel);
	ASSERT_EQ(0, panel_bind(panel, "without_alias"));
	EXPECT_STREQ("/dev/lcd2", panel->dev);
}

/* The board has two aliases, and three character displays without one. */
TEST_F(aliases, graphic_display_leaves_the_first_numbers_to_character_displays)
{
	panel_open(&self->panel, "monitor_glass", "slow_monitor");
	EXPECT_STREQ("/dev/lcd5", self->panel.text);
}

TEST_HARNESS_MAIN
