// SPDX-License-Identifier: GPL-2.0
/* Waiting for a deadline: asleep while that pays, spinning for the rest. */

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "clock.h"

/* Below this, two context switches and an interrupt cost what they save. */
#define SHORTEST_SLEEP_NS	(20 * NSEC_PER_USEC)

/* Bounds the spinning that follows a wake-up sooner than expected. */
#define MAX_WAKE_LATENCY_NS	(10 * NSEC_PER_USEC)

void lcdbus_clock_init(struct lcdbus_clock *clock)
{
	/* The resolution comes rounded down. */
	clock->tick_ns = ktime_get_resolution_ns() + 1;
	clock->wake_latency_ns = 0;
}

/*
 * The alarm is set early by the time that waking up takes, which would
 * otherwise be added to every byte. The estimate falls at once and rises
 * slowly, so it follows the quickest wake-ups and little is left to spin.
 */
static void sleep_almost_until(struct lcdbus_clock *clock, ktime_t deadline)
{
	u32 estimate = clock->wake_latency_ns;
	ktime_t alarm = deadline - estimate;
	u32 latency;

	set_current_state(TASK_IDLE);
	if (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS))
		return;

	latency = min_t(s64, ktime_get() - alarm, MAX_WAKE_LATENCY_NS);
	clock->wake_latency_ns = min(latency, (3 * estimate + latency) / 4);
}

void lcdbus_clock_wait(struct lcdbus_clock *clock, ktime_t deadline)
{
	s64 left;

	while ((left = deadline - ktime_get()) > 0) {
		if (left >= SHORTEST_SLEEP_NS)
			sleep_almost_until(clock, deadline);
	}
}
