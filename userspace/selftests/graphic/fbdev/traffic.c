// SPDX-License-Identifier: GPL-2.0
/* What travels on the bus, and how often. */
#include <glob.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "graphic/lib/fixture.h"

/* Two registers for the cursor, and the choice of the data register. */
#define ADDRESS_CYCLES	5
#define START_CYCLES	4
#define FRAME_CYCLES	(128 * (ADDRESS_CYCLES + 16))

/* From the first visible byte to the last. */
#define WINDOW_BYTES(row_bytes)	(127 * (row_bytes) + 16)

FOR_EACH_BUS(PICTURE, bytes,
	     screen_open(&self->screen, variant->row.sim,
			 controller_display(&variant->row, "_default")))

static int64_t bytes_to_draw(struct screen *screen)
{
	screen_draw(screen);

	return sim_stat(&screen->panel, "bytes");
}

TEST_F(bytes, only_changes_travel)
{
	const struct controller *row = &variant->row;
	const int pixels[][2] = {
		{ 0, 0 }, { row->width - 1, row->height - 1 }, { 100, 6 }, { 64, 12 },
	};
	struct screen *screen = &self->screen;

	EXPECT_EQ(0, screen_draw(screen));

	for (size_t i = 0; i < ARRAY_SIZE(pixels); i++) {
		screen->picture.lit[pixels[i][1]][pixels[i][0]] = true;
		EXPECT_EQ(row->protocol->pixel_bytes, bytes_to_draw(screen));
	}

	picture_invert(&screen->picture);
	EXPECT_EQ(controller_frame_bytes(row), bytes_to_draw(screen));
	EXPECT_EQ(0, screen_draw(screen));

	/* Short runs, with gaps of every length between them. */
	for (int i = 0; i < 200; i++)
		screen->picture.lit[rand() % row->height][rand() % row->width] ^= true;
	EXPECT_LE(bytes_to_draw(screen), 200 * row->protocol->pixel_bytes);
}

PICTURE_FIXTURE(cycles, screen_open(&self->screen, "sim_a", "lcd_a"))

/* An address takes as long as two bytes and a bit, since two cycles must wait. */
TEST_F(cycles, the_quicker_way_over_a_gap)
{
	struct screen *screen = &self->screen;

	for (int gap = 0; gap <= 4; gap++) {
		screen->picture.lit[gap][0] = true;
		screen->picture.lit[gap][8 * (gap + 1)] = true;
		EXPECT_EQ(ADDRESS_CYCLES + 2 + (gap <= 2 ? gap : ADDRESS_CYCLES),
			  screen_draw(screen));
	}
}

FIXTURE_VARIANT(window) {
	const char *sim;
	const char *display;
	int ram_bytes;
	int row_bytes;
};

SCREEN_FIXTURE(window,
	       screen_open(&self->screen, variant->sim, variant->display);
	       ASSERT_TRUE(screen_works(&self->screen)))

FIXTURE_VARIANT_ADD(window, known_ram) { "sim_lc7981", "lcd_duty_160", 4096, 20 };
FIXTURE_VARIANT_ADD(window, declared_ram) { "sim_8k", "lcd_8k", 8192, 32 };

TEST_F(window, follows_a_scroll_to_the_end_of_the_ram)
{
	struct screen *screen = &self->screen;
	int rows = 32, step = rows * variant->row_bytes;
	int last = variant->ram_bytes - WINDOW_BYTES(variant->row_bytes);

	for (int start = step; start <= last; start += step) {
		picture_shift(&screen->picture, 0, rows);
		EXPECT_LE(screen_draw(screen), FRAME_CYCLES * rows / 128 + START_CYCLES);
		EXPECT_EQ(start, sim_state(&screen->panel, "start"));
	}

	picture_shift(&screen->picture, 0, rows);
	screen_draw(screen);
	EXPECT_EQ(0, sim_state(&screen->panel, "start"));
	EXPECT_TRUE(screen_is_right(screen));
}

TEST_F(window, wanders_in_every_direction)
{
	struct screen *screen = &self->screen;
	int64_t start = 0, before;
	int moves = 0;

	for (int i = 0; i < 16; i++) {
		int distance = rand() % 2 ? 1 + rand() % 3 : -1 - rand() % 3;

		picture_shift(&screen->picture, i % 2 * 8 * distance, !(i % 2) * 7 * distance);
		screen->picture.lit[rand() % 128][rand() % 128] ^= true;
		screen_draw(screen);
		ASSERT_TRUE(screen_is_right(screen));

		before = start;
		start = sim_state(&screen->panel, "start");
		moves += start != before;
		ASSERT_LE(start + WINDOW_BYTES(variant->row_bytes), variant->ram_bytes);
	}

	EXPECT_EQ(16, moves);
}

FIXTURE(refresh) {
	struct screen screen;
};

FIXTURE_VARIANT(refresh) {
	const char *setting;
	int hz;
};

FIXTURE_VARIANT_ADD(refresh, by_default) { NULL, 25 };
FIXTURE_VARIANT_ADD(refresh, slower) { "5", 5 };
FIXTURE_VARIANT_ADD(refresh, faster) { "50", 50 };

FIXTURE_SETUP(refresh)
{
	struct panel *panel = &self->screen.panel;

	screen_open(&self->screen, "sim_strip", "lcd_strip");
	if (variant->setting)
		ASSERT_EQ(0, panel_set_attribute(panel, "refresh_hz", variant->setting));
	sim_reset_stats(panel);
}

FIXTURE_TEARDOWN(refresh)
{
	EXPECT_EQ(0, screen_close(&self->screen));
}

/* How often this thread has slept. Being preempted does not count. */
static long sleeps(void)
{
	struct rusage usage;

	getrusage(RUSAGE_THREAD, &usage);
	return usage.ru_nvcsw;
}

/*
 * For a second, draws a new number in the first byte of the glass every 5 ms:
 * through @mapping, or else with write(). Returns how often that blocked.
 */
static long draw_quickly(struct screen *screen, void *mapping)
{
	int64_t began = clock_ns();
	long blocked = 0;

	for (int frame = 1; frame <= 200; frame++) {
		long before;

		for (int x = 0; x < 8; x++)
			screen->picture.lit[0][x] = frame >> x & 1;

		before = sleeps();
		screen_render(screen, mapping ?: screen->memory);
		if (!mapping)
			screen_write(screen);
		blocked += sleeps() - before;

		sleep_ns(began + frame * 5 * NS_PER_MS - clock_ns());
	}

	return blocked;
}

TEST_F(refresh, is_capped_and_never_blocks)
{
	struct screen *screen = &self->screen;
	void *mappings[] = { NULL, screen_map(screen) };

	for (size_t i = 0; i < ARRAY_SIZE(mappings); i++) {
		int64_t updates;

		sim_reset_stats(&screen->panel);
		EXPECT_EQ(0, draw_quickly(screen, mappings[i]));

		updates = sim_stat(&screen->panel, "ram-writes");
		EXPECT_LE(updates, variant->hz + 1);
		EXPECT_GE(updates, variant->hz - 1);

		screen_sync(screen);
		EXPECT_TRUE(screen_is_right(screen));
	}

	munmap(mappings[1], screen->fix.smem_len);
}

FIXTURE(animation) {
	struct screen screen;
	int64_t frame_ns;
	int64_t frame_bytes;
};

FIXTURE_VARIANT(animation) {
	const char *name;
	const char *sim;
	const char *display;
	bool spins;
};

/* A frame takes about 18 ms on both. */
static const FIXTURE_VARIANT(animation) waits[] = {
	{ "sleeping", "sim_strip", "lcd_times_20", false },
	{ "spinning", "sim_a", "lcd_6000", true },
};

FIXTURE_ROWS(animation, waits, rows_on_this_kernel(1, 2))

FIXTURE_SETUP(animation)
{
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;

	screen_open(screen, variant->sim, variant->display);
	picture_invert(&screen->picture);
	screen_draw(screen);
	self->frame_ns = sim_stat(panel, "last-byte-ns") - sim_stat(panel, "first-edge-ns");
	self->frame_bytes = sim_stat(panel, "ram-writes");
}

FIXTURE_TEARDOWN(animation)
{
	screen_sync(&self->screen);
	EXPECT_EQ(0, screen_check_and_close(&self->screen));
}

/* Draws new noise, and does not wait for the panel. */
static void draw_a_frame(struct screen *screen)
{
	picture_noise(&screen->picture);
	screen_render(screen, screen->memory);
	screen_write(screen);
	sleep_ns(10 * NS_PER_MS);
}

/* Draws for half a second. Returns the bytes that were sent to the RAM. */
static int64_t animate(struct screen *screen)
{
	sim_reset_stats(&screen->panel);
	for (int64_t end = clock_ns() + 500 * NS_PER_MS; clock_ns() < end;)
		draw_a_frame(screen);

	return sim_stat(&screen->panel, "ram-writes");
}

TEST_F(animation, rests_after_spinning_unless_the_user_has_set_a_rate)
{
	static const struct {
		const char *refresh_hz;
		bool rests;
	} steps[] = { { NULL, true }, { "25", false }, { "auto", true } };
	struct screen *screen = &self->screen;

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		bool rests = steps[i].rests && variant->spins;
		double frames;

		if (steps[i].refresh_hz)
			ASSERT_EQ(0, panel_set_attribute(&screen->panel, "refresh_hz",
							 steps[i].refresh_hz));

		frames = (double)animate(screen) / self->frame_bytes;
		TH_LOG("%.1f frames of %.1f ms", frames, self->frame_ns / 1e6);
		EXPECT_TRUE(frames >= (rests ? 4 : 12));
		EXPECT_EQ(rests, frames * self->frame_ns <= 175 * NS_PER_MS);
	}
}

/* The tasks that count towards the load average although they sleep. */
static int count_blocked_tasks(void)
{
	char stat[512];
	glob_t found;
	int count = 0;

	if (glob("/proc/[0-9]*/stat", 0, NULL, &found))
		bail("cannot list the tasks");

	for (size_t i = 0; i < found.gl_pathc; i++) {
		file_read(stat, sizeof(stat), "%s", found.gl_pathv[i]);
		count += strrchr(stat, ')')[2] == 'D';
	}
	globfree(&found);

	return count;
}

TEST_F(animation, waiting_adds_nothing_to_the_load_average)
{
	ASSERT_EQ(0, panel_set_attribute(&self->screen.panel, "refresh_hz", "1"));

	for (int frame = 0; frame < 4; frame++) {
		draw_a_frame(&self->screen);
		EXPECT_EQ(0, count_blocked_tasks());
	}
}

TEST_HARNESS_MAIN
