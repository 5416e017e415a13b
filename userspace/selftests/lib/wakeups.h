/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTESTS_WAKEUPS_H
#define SELFTESTS_WAKEUPS_H

#include <stdbool.h>
#include <stdint.h>

/* Sleeps for @ns. Did a timer or a work item of the drivers run meanwhile? */
bool drivers_wake_up(int64_t ns);

#endif
