/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Deadlines from tens of nanoseconds to tens of milliseconds. They follow the
 * monotonic clock, as hrtimers do, so a wait shrinks while NTP speeds that up.
 */
#ifndef LCDBUS_CLOCK_H
#define LCDBUS_CLOCK_H

#include <linux/ktime.h>
#include <linux/types.h>

/* A shorter wait spins: sleeping would use as much processor time as it saves. */
#define LCDBUS_SHORTEST_SLEEP_NS	(20 * NSEC_PER_USEC)

/**
 * struct lcdbus_clock - how accurate this machine's clock and timers are
 * @tick_ns: how far a reading of the clock can lag behind the true time
 * @wake_latency_ns: how late this task has recently woken from a timer
 */
struct lcdbus_clock {
	u32 tick_ns;
	u32 wake_latency_ns;
};

/*
 * The time now, rounded up. Deadlines count from this, or a wait could be one
 * tick too short, which is a whole microsecond on the first Raspberry Pi.
 */
static inline ktime_t lcdbus_clock_stamp(const struct lcdbus_clock *clock)
{
	return ktime_get() + clock->tick_ns;
}

/* Sleeps, and normally wakes just before @deadline. Returns the time then. */
ktime_t lcdbus_clock_sleep(struct lcdbus_clock *clock, ktime_t deadline);

/* Never returns early, not even for a signal. */
static __always_inline void lcdbus_clock_wait(struct lcdbus_clock *clock,
					      ktime_t deadline)
{
	ktime_t now = ktime_get();

	while (unlikely(deadline - now >= LCDBUS_SHORTEST_SLEEP_NS))
		now = lcdbus_clock_sleep(clock, deadline);
	while (now < deadline)
		now = ktime_get();
}

#endif
