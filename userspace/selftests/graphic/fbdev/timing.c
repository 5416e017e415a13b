// SPDX-License-Identifier: GPL-2.0
/* The controller's limits are kept on every kind of bus. */
#include <unistd.h>

#include "klog.h"
#include "graphic/lib/fixture.h"

/* As late as a Raspberry Pi 4 or 5 may deliver an edge. */
#define POSTED_NS	2000

static void open_with(struct screen *screen, const char *sim, const char *display,
		      const char *knob, uint32_t value)
{
	panel_power(&screen->panel, sim);
	sim_set(&screen->panel, knob, value);
	screen_bind(screen, display);
}

FIXTURE_VARIANT(limits) {
	const char *name;
	const char *sim;
	const char *display;
	const char *knob;
	uint32_t value;
	bool polls;
};

SCREEN_FIXTURE(limits, open_with(&self->screen, variant->sim, variant->display, variant->knob,
				 variant->value))

#define ROW(name, suffix, ...) { #name #suffix, "sim_" #name, #name #suffix, __VA_ARGS__ }
#define POSTED(name)	{ #name "_posted", "sim_" #name, #name, "posted-ns", POSTED_NS, false }

static const FIXTURE_VARIANT(limits) buses[] = {
	{ "slowest_controller", "sim_strip", "lcd_strip", "exec-time-ns", 10000, false },
	{ "exact_exec_time", "sim_a", "lcd_6000", "exec-time-ns", 6000, false },
	{ "times_20", "sim_strip", "lcd_times_20", "timing-scale", 20, false },
	{ "posted_writes", "sim_strip", "lcd_strip", "posted-ns", POSTED_NS, false },
	{ "sleeping_chip", "sim_sleeping", "lcd_sleeping", "exec-time-ns", 10000, false },
	{ "busy_flag", "sim_strip", "lcd_polled", "exec-time-ns", 10000, true },
	{ "busy_flag_times_20", "sim_strip", "lcd_polled_times_20", "timing-scale", 20, true },
	{ "busy_flag_posted", "sim_slow", "lcd_slow", "posted-ns", POSTED_NS, true },
	/* The stock kernel alone has the rest. */
	ROW(st7920_4, _default, "exec-time-ns", 82724, false),
	ROW(st7920_8, _default, "exec-time-ns", 82724, false),
	ROW(st7920_spi, _default, "exec-time-ns", 82724, false),
	ROW(ks0108, _default, "exec-time-ns", 12000, false),
	ROW(ks0108_encoded, _default, "exec-time-ns", 12000, false),
	ROW(st7920_4, _polled, "exec-time-ns", 72000, true),
	ROW(st7920_8, _polled, "exec-time-ns", 72000, true),
	ROW(ks0108, _polled, "exec-time-ns", 12000, true),
	ROW(st7920_4, _times_20, "timing-scale", 20, false),
	ROW(st7920_spi, _times_20, "timing-scale", 20, false),
	ROW(ks0108, _times_20, "timing-scale", 20, false),
	POSTED(st7920_4),
	POSTED(ks0108_low),
};

FIXTURE_ROWS(limits, buses, rows_on_this_kernel(8, ARRAY_SIZE(buses)))

TEST_F(limits, are_kept)
{
	struct screen *screen = &self->screen;

	EXPECT_EQ(variant->polls, sim_stat(&screen->panel, "rw-rises") > 0);
	EXPECT_TRUE(screen_works(screen));
	EXPECT_EQ(variant->polls, sim_stat(&screen->panel, "reads") > 0);
}

SCREEN_FIXTURE(bus)

TEST_F(bus, posted_writes_need_the_read_back)
{
	struct screen *screen = &self->screen;

	open_with(screen, "sim_strip", "lcd_no_read_back", "posted-ns", POSTED_NS);
	EXPECT_GT(sim_violations(&screen->panel, "write-pulse"), 0);

	panel_unbind(&screen->panel);
	sim_reset_violations(&screen->panel);
}

/* As the kernel's spi-gpio does. */
TEST_F(bus, an_spi_controller_that_ignores_the_speed)
{
	struct screen *screen = &self->screen;

	panel_power(&screen->panel, "sim_st7920_spi");
	sim_set(&screen->panel, "exec-time-ns", 82724);
	sim_set(&screen->panel, "bus-khz", 1000);
	screen_bind(screen, "st7920_spi_default");
	EXPECT_TRUE(screen_works(screen));
}

/* The symptom and the cure that troubleshooting.rst gives. */
TEST_F(bus, a_slow_st7920_on_spi_is_blank_until_it_gets_more_time)
{
	struct screen *screen = &self->screen;

	open_with(screen, "sim_st7920_spi", "st7920_spi_default", "exec-time-ns", 110000);
	picture_noise(&screen->picture);
	screen_draw(screen);
	picture_clear(&screen->picture, 128, 64);
	EXPECT_TRUE(screen_is_right(screen));

	close(screen->fd);
	panel_unbind(&screen->panel);
	sim_reset_violations(&screen->panel);
	EXPECT_TRUE(screen_works_again(screen, "st7920_spi_slow"));
}

TEST_F(bus, the_flag_cuts_the_wait_short)
{
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;

	open_with(screen, "sim_slow", "lcd_slow", "exec-time-ns", 24000);
	EXPECT_TRUE(screen_works(screen));
	EXPECT_LT(sim_stat(panel, "last-byte-ns") - sim_stat(panel, "first-edge-ns"),
		  sim_stat(panel, "ram-writes") * 40000);
}

static bool gives_up_once(struct screen *screen, const char *knob, uint32_t value)
{
	struct klog log;
	bool gave_up;

	klog_open(&log);
	open_with(screen, "sim_slow", "lcd_slow", knob, value);
	gave_up = screen_works(screen) && !sim_stat(&screen->panel, "reads") &&
		  klog_read(&log, "using timed waits") == 1;
	klog_close(&log);

	return gave_up;
}

TEST_F(bus, a_flag_that_never_falls)
{
	EXPECT_TRUE(gives_up_once(&self->screen, "stuck-busy", 1));
}

TEST_F(bus, a_flag_that_falls_before_it_can_be_read)
{
	EXPECT_TRUE(gives_up_once(&self->screen, "exec-time-ns", 0));
}

FIXTURE_VARIANT(spi) {
	const char *name;
	const char *sim;
	bool can_receive;
};

SCREEN_FIXTURE(spi, screen_open(&self->screen, variant->sim, variant->name))

static const FIXTURE_VARIANT(spi) hosts[] = {
	{ "st7920_spi", "sim_st7920_spi", true },
	{ "half_duplex", "sim_half_duplex", false },
	{ "no_miso", "sim_no_miso", false },
	{ "three_wire", "sim_three_wire", false },
	{ "no_rx", "sim_no_rx", false },
};

FIXTURE_ROWS(spi, hosts, ARRAY_SIZE(hosts))

/* At the end of a transfer that only sends, a Raspberry Pi spins or stops too soon. */
TEST_F(spi, receives_wherever_it_can)
{
	const struct panel *panel = &self->screen.panel;

	EXPECT_TRUE(screen_works(&self->screen));
	EXPECT_EQ(variant->can_receive ? 0 : sim_stat(panel, "transfers"),
		  sim_stat(panel, "send-only-transfers"));
}

TEST_HARNESS_MAIN
