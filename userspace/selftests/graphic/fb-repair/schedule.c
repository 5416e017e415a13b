// SPDX-License-Identifier: GPL-2.0
/* When the graphic panel is repaired, and what that does to it. */
#include <stdlib.h>
#include <unistd.h>

#include "graphic/lib/fixture.h"
#include "wakeups.h"

#define PERIOD_NS	(10000 * NS_PER_MS)
#define BLINK_NS	(80 * NS_PER_MS)
#define TIMEOUT_S	1000

/* An LC7981 gets a start address that is not 0, in neither of its bytes. */
static void open_scrolled(struct screen *screen, const struct controller *row)
{
	screen_open(screen, row->sim, row->name);
	picture_noise(&screen->picture);
	screen_draw(screen);
	if (row->protocol == &lc7981) {
		picture_shift(&screen->picture, 0, 12);
		screen_draw(screen);
		if (sim_state(&screen->panel, "start") != 12 * 32)
			bail("the picture did not scroll");
	}
	sim_reset_stats(&screen->panel);
}

/* Has the bus carried @count repairs, each of the registers and every row, and no more? */
static bool was_repaired(const struct panel *panel, const struct controller *row, int count)
{
	int64_t extra = sim_stat(panel, "bytes") - count * controller_frame_bytes(row);

	return sim_stat(panel, "ram-writes") == count * row->width * row->height / 8 &&
	       extra > 0 && extra <= count * row->protocol->start_bytes;
}

/* Executes instructions that the driver never sent, given in hexadecimal. */
static void execute_unasked(const struct panel *panel, const char *instructions)
{
	for (char *rest = (char *)instructions; *rest;)
		sim_fault(panel, "stray-instruction 0 %ld", strtol(rest, &rest, 16));
}

/* Lets one periodic repair happen. The one before it must have been a moment ago. */
static void wait_for_a_repair(const struct panel *panel)
{
	file_set("10000", DEVICE_DIR "/%s/repair_interval_ms", panel->display);
	sleep_ns(PERIOD_NS);
	file_set("0", DEVICE_DIR "/%s/repair_interval_ms", panel->display);
}

FOR_EACH_BUS(PICTURE, repair, open_scrolled(&self->screen, &variant->row))

TEST_F(repair, never_disturbs_a_healthy_picture)
{
	struct panel *panel = &self->screen.panel;

	sim_set(panel, "watch", 1);
	wait_for_a_repair(panel);

	EXPECT_TRUE(was_repaired(panel, &variant->row, 1));
	EXPECT_EQ(0, sim_stat(panel, "changes"));
	EXPECT_EQ(0, sim_stat(panel, "backlight-changes"));
}

TEST_F(repair, on_request_blinks_only_an_st7920_that_has_a_reset_line)
{
	const struct controller *row = &variant->row;
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;
	int64_t began = clock_ns();

	sim_set(panel, "watch", 1);
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_TRUE(was_repaired(panel, row, 1));
	EXPECT_EQ(row->protocol == &st7920, sim_stat(panel, "changes") > 0);
	EXPECT_LT(sim_stat(panel, "last-change-ns"), began + BLINK_NS);
	EXPECT_EQ(0, sim_stat(panel, "backlight-changes"));
	if (row->protocol != &st7920)
		return;

	sim_set(panel, "watch", 0);
	close(screen->fd);
	ASSERT_TRUE(screen_works_again(screen, controller_display(row, "_bare")));
	sim_set(panel, "watch", 1);
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_EQ(0, sim_stat(panel, "changes"));
}

TEST_F_TIMEOUT(repair, restores_each_register, TIMEOUT_S)
{
	struct screen *screen = &self->screen;

	for (const char *const *spoiler = variant->row.protocol->spoilers; *spoiler; spoiler++) {
		execute_unasked(&screen->panel, *spoiler);
		EXPECT_GT(picture_errors(&screen->picture, &screen->panel), 0);

		wait_for_a_repair(&screen->panel);
		EXPECT_TRUE(screen_is_right(screen))
			TH_LOG("after %s", *spoiler);
	}
}

TEST_F(repair, on_request_undoes_every_spoiler_and_an_st7920s_reverse)
{
	const struct protocol *protocol = variant->row.protocol;
	struct screen *screen = &self->screen;

	if (protocol == &st7920) {
		execute_unasked(&screen->panel, "04 05");
		ASSERT_EQ(3, sim_state(&screen->panel, "reversed"));
	}
	for (const char *const *spoiler = protocol->spoilers; *spoiler; spoiler++)
		execute_unasked(&screen->panel, *spoiler);

	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair", "1"));
	EXPECT_TRUE(screen_is_right(screen));
}

/* Fault: an old script's GPIO clean-up turns our pins into inputs. */
TEST_F(repair, restores_each_line_with_no_stray_strobe)
{
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;
	int driven = sim_state(panel, "driven");

	sim_fault(panel, "inputs");
	ASSERT_EQ(0, sim_state(panel, "driven"));
	sim_fault(panel, "none");
	picture_shift(&screen->picture, 3, 0);
	screen_draw(screen);
	/* SPI has no GPIO lines but reset and the backlight. */
	ASSERT_EQ(variant->row.lines > 2, picture_errors(&screen->picture, panel) > 0);

	sim_reset_stats(panel);
	wait_for_a_repair(panel);
	EXPECT_EQ(driven, sim_state(panel, "driven"));
	EXPECT_TRUE(was_repaired(panel, &variant->row, 1));
	EXPECT_TRUE(sim_state(panel, "backlight"));
}

FOR_EACH_CONTROLLER(PICTURE, schedule, open_scrolled(&self->screen, &variant->row))

/* Ordinary writes may be too quick for it. */
TEST_F(schedule, suits_the_slowest_controller)
{
	struct screen *screen = &self->screen;

	sim_set(&screen->panel, "exec-time-ns", variant->row.protocol->slowest_ns);
	picture_noise(&screen->picture);
	screen_draw(screen);
	EXPECT_EQ(variant->row.protocol == &ks0108, sim_violations(&screen->panel, "busy") > 0);

	sim_reset_violations(&screen->panel);
	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair", "1"));
}

TEST_F(schedule, keeps_a_blanked_display_dark)
{
	struct screen *screen = &self->screen;

	ASSERT_EQ(0, screen_blank(screen, FB_BLANK_NORMAL));
	sim_fault(&screen->panel, "power-cycle");
	sleep_ns(POWER_ON_NS);
	execute_unasked(&screen->panel, variant->row.protocol->switch_on);
	ASSERT_FALSE(screen_is_dark(screen));

	wait_for_a_repair(&screen->panel);
	EXPECT_TRUE(screen_is_dark(screen));
	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair", "1"));
	EXPECT_TRUE(screen_is_dark(screen));
	ASSERT_EQ(0, screen_blank(screen, FB_BLANK_UNBLANK));
}

TEST_F(schedule, does_not_wait_for_the_refresh_cap)
{
	struct screen *screen = &self->screen;

	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "refresh_hz", "1"));
	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair_interval_ms", "300"));
	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair", "1"));

	screen_write(screen);
	execute_unasked(&screen->panel, variant->row.protocol->spoilers[0]);
	ASSERT_GT(picture_errors(&screen->picture, &screen->panel), 0);
	sleep_ns(300 * NS_PER_MS);
	EXPECT_TRUE(screen_is_right(screen));

	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "repair_interval_ms", "0"));
}

TEST_F_TIMEOUT(schedule, switched_off_there_are_no_wake_ups, TIMEOUT_S)
{
	struct panel *panel = &self->screen.panel;

	EXPECT_FALSE(drivers_wake_up(2 * PERIOD_NS));
	EXPECT_EQ(0, sim_stat(panel, "strobes"));

	ASSERT_EQ(0, panel_set_attribute(panel, "repair_interval_ms", "10000"));
	EXPECT_TRUE(drivers_wake_up(PERIOD_NS));
}

TEST_F_TIMEOUT(schedule, comes_every_ten_seconds_by_default, TIMEOUT_S)
{
	struct screen *screen = &self->screen;

	panel_unbind(&screen->panel);
	ASSERT_EQ(0, panel_bind(&screen->panel, variant->row.name));
	picture_clear(&screen->picture, variant->row.width, variant->row.height);
	sleep_ns(PERIOD_NS / 2);

	sim_reset_stats(&screen->panel);
	sleep_ns(3 * PERIOD_NS);
	EXPECT_TRUE(was_repaired(&screen->panel, &variant->row, 3));
}

TEST_HARNESS_MAIN
