// SPDX-License-Identifier: GPL-2.0
/* Timing the steps of marquees and animations. */
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <time.h>

#include "pace.h"

static sigset_t held_signals;
static int signal_fd = -1;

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
	struct pollfd files[] = {
		{ .fd = fd, .events = POLLIN },
		{ .fd = signal_fd, .events = POLLIN },
	};
	int ready;

	do {
		const uint64_t now_ms = clock_ms();
		const int left_ms = due_ms > now_ms ? MIN(due_ms - now_ms, INT_MAX) : 0;

		ready = poll(files, ARRAY_SIZE(files), due_ms == NEVER ? -1 : left_ms);
	} while (ready < 0 && errno == EINTR);

	if (ready < 0)
		die(STATUS_FAILED, "cannot wait: %m");
	if (files[1].revents)
		exit(STATUS_FAILED);
	return ready;
}

static void release_signals(void)
{
	sigprocmask(SIG_UNBLOCK, &held_signals, NULL);
}

void exit_on_signals(void)
{
	static const int signals[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, SIGUSR1, SIGUSR2,
	};
	struct sigaction action;

	sigemptyset(&held_signals);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&held_signals, signals[i]);

	signal_fd = signalfd(-1, &held_signals, SFD_CLOEXEC);
	if (signal_fd < 0 || sigprocmask(SIG_BLOCK, &held_signals, NULL))
		die(STATUS_FAILED, "cannot wait for signals: %m");
	atexit(release_signals);
}
