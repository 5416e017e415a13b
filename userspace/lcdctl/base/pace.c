// SPDX-License-Identifier: GPL-2.0
/* Timing the steps of marquees and animations. */
#include <limits.h>
#include <poll.h>
#include <time.h>

#include "base.h"

uint64_t clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

/* After a pause, as from Ctrl-Z, the steps that were missed are left out. */
uint64_t next_due_ms(uint64_t due_ms, unsigned int step_ms)
{
	const uint64_t now_ms = clock_ms();

	return MAX(due_ms + step_ms, now_ms);
}

bool wait_until(uint64_t due_ms, int fd)
{
	struct pollfd file = { .fd = fd, .events = POLLIN };
	int ready;

	do {
		const uint64_t now_ms = clock_ms();
		const int left_ms = due_ms > now_ms ? MIN(due_ms - now_ms, INT_MAX) : 0;

		ready = poll(&file, 1, due_ms == NEVER ? -1 : left_ms);
	} while (ready < 0 && errno == EINTR);

	if (ready < 0)
		die(STATUS_FAILED, "cannot wait: %m");
	return ready;
}
