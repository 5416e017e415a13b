/* SPDX-License-Identifier: GPL-2.0 */
/* Timing the steps of marquees and animations. */
#ifndef LCDCTL_PACE_H
#define LCDCTL_PACE_H

#include "base.h"

#define NEVER	UINT64_MAX

uint64_t clock_ms(void);
/* The time of the step after one that was due at @due_ms. It is never in the past. */
uint64_t next_due_ms(uint64_t due_ms, unsigned int step_ms);
/* Returns false at @due_ms, or true as soon as @fd has input or has ended. -1 is no file. */
bool wait_until(uint64_t due_ms, int fd);

#endif
