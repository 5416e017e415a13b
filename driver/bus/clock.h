/* SPDX-License-Identifier: GPL-2.0 */
/* Deadlines from tens of nanoseconds to tens of milliseconds. */
#ifndef LCDBUS_CLOCK_H
#define LCDBUS_CLOCK_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct lcdbus_clock - what a bus knows about keeping time on this machine
 * @tick_ns: how far a reading of the clock can lag behind the true time
 * @wake_latency_ns: how late this task has recently woken from a timer
 */
struct lcdbus_clock {
	u32 tick_ns;
	u32 wake_latency_ns;
};

void lcdbus_clock_init(struct lcdbus_clock *clock);

/*
 * A time that is not before now. Deadlines count from this, or a wait could
 * fall a tick short: a whole microsecond on the first Raspberry Pi.
 */
static inline ktime_t lcdbus_clock_stamp(const struct lcdbus_clock *clock)
{
	return ktime_get() + clock->tick_ns;
}

/* Never returns early, not even for a signal. */
void lcdbus_clock_wait(struct lcdbus_clock *clock, ktime_t deadline);

#endif
