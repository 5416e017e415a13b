// SPDX-License-Identifier: GPL-2.0
/*
 * Whatever fault strikes, and whenever, the glass is right within one period.
 * The one exception in guarantees.rst is a band that an ST7920 has inverted.
 */
#include <stdlib.h>

#include "graphic/lib/fixture.h"

#define PERIOD_MS	"1000"
#define PERIOD_NS	(1000 * NS_PER_MS)

#define SCROLL_ROWS	8
#define SCROLL_BYTES	(SCROLL_ROWS * 20)

#define SOAK_TRIALS	1000
#define TIMEOUT_S	100000

static const char *const kinds[] = {
	"extra-pulse", "lost-pulse", "flipped-bit", "stray-instruction", "power-cycle",
};

enum moment { WHILE_IDLE, DURING_A_SCROLL, DURING_A_REPAIR, MOMENTS };

static void scroll(struct screen *screen)
{
	picture_shift(&screen->picture, 0, SCROLL_ROWS);
	screen_draw(screen);
}

/* Returns once the fault has struck. A scroll leaves RAM behind the window. */
static bool strike(struct screen *screen, const struct controller *row, const char *kind,
		   enum moment moment)
{
	const int bytes[MOMENTS] = { 0, SCROLL_BYTES, controller_frame_bytes(row) };
	const struct panel *panel = &screen->panel;

	sleep_ns(PERIOD_NS / 1000 * (rand() % 1000));
	sim_reset_stats(panel);
	sim_set(panel, "seed", rand());
	sim_fault(panel, "%s %d", kind, bytes[moment] * row->pulses);

	if (moment == DURING_A_SCROLL) {
		picture_shift(&screen->picture, 0, SCROLL_ROWS);
		screen_render(screen, screen->memory);
		screen_write(screen);
	}

	for (int nap = 0; nap < 8 && !sim_stat(panel, "faults"); nap++)
		sleep_ns(PERIOD_NS / 4);

	return sim_stat(panel, "faults") == 1;
}

static int64_t deaf_ns(const struct controller *row, const char *kind)
{
	return row->protocol == &st7920 && !strcmp(kind, "power-cycle") ? POWER_ON_NS : 0;
}

/* A line of an ST7920's text covers 16 rows in each half of the screen. */
static bool is_right_but_for_reversed_lines(const struct screen *screen, int lines)
{
	static struct picture expected;

	expected = screen->picture;
	for_each_pixel(&expected)
		expected.lit[y][x] ^= lines >> (y % 32 / 16) & 1;

	return picture_shown(&expected, &screen->panel);
}

/* What the manual tells the owner of a display that has no reset line. */
static void switch_off_and_on(const struct panel *panel)
{
	sim_fault(panel, "power-cycle");
	sleep_ns(POWER_ON_NS + PERIOD_NS);
}

FOR_EACH_BUS(SCREEN, trials,
	     screen_open(&self->screen, variant->row.sim,
			 controller_display(&variant->row, "_bare"));
	     ASSERT_TRUE(screen_works(&self->screen)))

TEST_F_TIMEOUT(trials, right_within_one_period, TIMEOUT_S)
{
	int count = getenv("SOAK") ? SOAK_TRIALS : 2 * MOMENTS * ARRAY_SIZE(kinds);
	const struct controller *row = &variant->row;
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;
	int spoilt = 0, unrepaired = 0;

	ASSERT_EQ(0, panel_set_attribute(panel, "repair_interval_ms", PERIOD_MS));

	for (int trial = 0; trial < count; trial++) {
		const char *kind = kinds[trial % ARRAY_SIZE(kinds)];
		int lines;

		srand(trial);
		ASSERT_TRUE(strike(screen, row, kind, trial / ARRAY_SIZE(kinds) % MOMENTS));
		spoilt += picture_errors(&screen->picture, panel) > 0;

		sleep_ns(sim_stat(panel, "last-fault-ns") + deaf_ns(row, kind) + PERIOD_NS -
			 clock_ns());
		lines = row->protocol == &st7920 ? sim_state(panel, "reversed") : 0;
		ASSERT_TRUE(is_right_but_for_reversed_lines(screen, lines))
			TH_LOG("trial %d, %s", trial, kind);
		if (lines) {
			unrepaired++;
			switch_off_and_on(panel);
		}

		/* A right glass can hide wrong bytes that a scroll would bring in. */
		sim_fault(panel, "none");
		scroll(screen);
		ASSERT_TRUE(screen_is_right(screen))
			TH_LOG("after trial %d, %s", trial, kind);
	}

	TH_LOG("%d trials, of which %d were seen to spoil the picture", count, spoilt);
	TH_LOG("%d were not repaired, as they reversed a line", unrepaired);
	EXPECT_LE(unrepaired, 1 + count / 10);
	EXPECT_GT(spoilt, count / 3);
}

TEST_HARNESS_MAIN
