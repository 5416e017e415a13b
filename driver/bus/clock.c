// SPDX-License-Identifier: GPL-2.0
/* Sleeps until a deadline, and allows for the time that waking up takes. */

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "clock.h"

/* The most by which an alarm is set early, and so the longest spin after it. */
#define MAX_WAKE_LATENCY_NS	(10 * NSEC_PER_USEC)

/*
 * The alarm is set early by the time that waking up takes, which would
 * otherwise be added to every byte. The estimate falls at once and rises
 * slowly, so it follows the quickest wake-ups and little is left to spin.
 */
ktime_t lcdbus_clock_sleep(struct lcdbus_clock *clock, ktime_t deadline)
{
	u32 estimate = clock->wake_latency_ns;
	ktime_t alarm = deadline - estimate;
	ktime_t now;

	set_current_state(TASK_IDLE);
	schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	now = ktime_get();

	if (now >= alarm) {
		u32 latency = min_t(s64, now - alarm, MAX_WAKE_LATENCY_NS);

		clock->wake_latency_ns = min(latency,
					     (3 * estimate + latency) / 4);
	}

	return now;
}
