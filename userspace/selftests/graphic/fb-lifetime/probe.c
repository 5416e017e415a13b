// SPDX-License-Identifier: GPL-2.0
/* A framebuffer's probe, with everything that can go wrong in it. */
#include <stdlib.h>

#include "graphic/lib/fixture.h"
#include "lifetime.h"

#define TIMEOUT_S	3600

/* Whatever went before, nothing is left claimed. */
static int probe_once_more(struct screen *screen, const char *display)
{
	bool works = screen_works_again(screen, display) && !strcmp("/dev/fb0", screen->panel.dev);

	return screen_close(screen) + !works;
}

#define PROBE_FIXTURE(fixture, ...)								\
	FIXTURE_OF(fixture, struct screen screen,						\
		   probe_once_more(&self->screen, variant->row.name), __VA_ARGS__)

FOR_FIRST(2, PROBE, allocations, panel_power(&self->screen.panel, variant->row.sim))
FOR_EACH_CONTROLLER(PROBE, lines, panel_power(&self->screen.panel, variant->row.sim))

/* There are some hundreds, at up to a second each. Only a soak tries them all. */
TEST_F_TIMEOUT(allocations, each_allocation_fails, TIMEOUT_S)
{
	int step = getenv("SOAK") ? 1 : 11;
	int failures = probe_failing_allocations(&self->screen.panel, variant->row.name,
						 "/dev/fb0", step);

	EXPECT_GT(failures * step, variant->row.lines);
}

TEST_F_TIMEOUT(lines, each_gpio_request_fails, TIMEOUT_S)
{
	const struct controller *row = &variant->row;

	EXPECT_EQ(row->lines, probe_failing_lines(&self->screen.panel, row->name, row->lines));
}

TEST_HARNESS_MAIN
