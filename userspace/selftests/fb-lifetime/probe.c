// SPDX-License-Identifier: GPL-2.0
/* A framebuffer's probe, with everything that can go wrong in it. */
#include <errno.h>
#include <stdlib.h>

#include "kselftest_harness.h"

#include "klog.h"
#include "lc7981/lib/screen.h"
#include "lifetime.h"

/* Eight data lines, E, R/W, RS, /CS, /RES and the backlight. */
#define LINES		14

#define TIMEOUT_S	3600

FIXTURE(probe) {
	struct screen screen;
};

FIXTURE_SETUP(probe)
{
	panel_power(&self->screen.panel, "sim_a");
}

/* Whatever went before, nothing is left claimed. */
FIXTURE_TEARDOWN(probe)
{
	EXPECT_TRUE(screen_works_again(&self->screen, "lcd_a"));
	EXPECT_STREQ("/dev/fb0", self->screen.panel.dev);
	EXPECT_EQ(0, screen_close(&self->screen));
}

/* There are some hundreds, at up to a second each. Only a soak tries them all. */
TEST_F_TIMEOUT(probe, each_allocation_fails, TIMEOUT_S)
{
	int step = getenv("SOAK") ? 1 : 11;
	struct panel *panel = &self->screen.panel;
	int nth, failures = 0;
	bool reached = true;

	for (nth = 1; reached; nth += step) {
		if (panel_bind_failing(panel, "lcd_a", nth, &reached)) {
			ASSERT_TRUE(reached);
			failures++;
		}
		panel_unbind(panel);
		ASSERT_EQ(-1, access("/dev/fb0", F_OK));
	}

	TH_LOG("%d allocations were tried, and %d failed the probe", (nth - 1) / step - 1,
	       failures);
	EXPECT_GT(failures * step, LINES);
}

TEST_F_TIMEOUT(probe, each_gpio_request_fails, TIMEOUT_S)
{
	struct panel *panel = &self->screen.panel;
	struct klog log;

	klog_open(&log);
	for (int nth = 1; nth <= LINES; nth++) {
		sim_set(panel, "fail-request", nth);
		EXPECT_EQ(-EIO, panel_bind(panel, "lcd_a"));
		EXPECT_EQ(1, klog_read(&log, "cannot be claimed"));
	}
	klog_close(&log);
}

TEST_HARNESS_MAIN
