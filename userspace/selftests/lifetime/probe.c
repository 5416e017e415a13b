// SPDX-License-Identifier: GPL-2.0
/* A character display's probe, with everything that can go wrong in it. */
#include <errno.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "klog.h"
#include "lifetime.h"

/* E, R/W, RS, four data lines and the backlight. */
#define LINES	8

FIXTURE(probe) {
	struct panel panel;
};

FIXTURE_SETUP(probe)
{
	panel_power(&self->panel, "sim_a");
}

/* Whatever went before, nothing is left claimed and the display works. */
FIXTURE_TEARDOWN(probe)
{
	panel_unbind(&self->panel);
	EXPECT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	EXPECT_STREQ("/dev/lcd", self->panel.dev);
	EXPECT_EQ(0, panel_print(&self->panel, "works"));
	EXPECT_TRUE(glass_shows(&self->panel, "works"));
	EXPECT_EQ(0, panel_close(&self->panel));
}

TEST_F_TIMEOUT(probe, each_allocation_fails, 3600)
{
	int nth, failures = 0;
	bool reached = true;

	for (nth = 1; reached; nth++) {
		if (panel_bind_failing(&self->panel, "lcd_a", nth, &reached)) {
			ASSERT_TRUE(reached);
			failures++;
		}
		panel_unbind(&self->panel);
		ASSERT_EQ(-1, access("/dev/lcd", F_OK));
	}

	TH_LOG("%d allocations, of which %d fail the probe", nth - 2, failures);
	EXPECT_GT(failures, LINES);
}

TEST_F(probe, each_gpio_request_fails)
{
	struct klog log;
	int nth;

	klog_open(&log);
	for (nth = 1; nth <= LINES; nth++) {
		sim_set(&self->panel, "fail-request", nth);
		EXPECT_EQ(-EIO, panel_bind(&self->panel, "lcd_a"));
		EXPECT_EQ(1, klog_read(&log, "cannot be claimed"));
	}
	klog_close(&log);

	sim_set(&self->panel, "fail-request", LINES + 1);
	EXPECT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	sim_set(&self->panel, "fail-request", 0);
}

static volatile sig_atomic_t signals;

static void count_signal(int number)
{
	(void)number;
	signals++;
}

TEST_F(probe, signals_shorten_no_wait)
{
	struct itimerval often = { .it_interval.tv_usec = 2000, .it_value.tv_usec = 1 };
	struct sigaction action = { .sa_handler = count_signal };
	struct itimerval never = { };

	sim_set(&self->panel, "oscillator-khz", 190);
	ASSERT_EQ(0, sigaction(SIGALRM, &action, NULL));
	ASSERT_EQ(0, setitimer(ITIMER_REAL, &often, NULL));

	EXPECT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	EXPECT_EQ(0, panel_print(&self->panel, "undisturbed"));

	ASSERT_EQ(0, setitimer(ITIMER_REAL, &never, NULL));
	EXPECT_GT(signals, 1);
	EXPECT_TRUE(glass_shows(&self->panel, "undisturbed"));
}

TEST_HARNESS_MAIN
