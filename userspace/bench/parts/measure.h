/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark's instruments, and its table. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <stdbool.h>
#include <stdint.h>

#include "panel.h"

/* For a figure that does not exist, such as mainline's for a 40x4. */
#define NONE	(-1.0)

/* All the time since boot that the CPU was not idle. */
int64_t cpu_ns(void);

/* From the first edge to the last byte since the counters were cleared. */
int64_t bus_ns(const struct panel *panel);

/* Ends the benchmark: a run that went wrong does not count. */
void require(bool condition, const char *what);
void close_without_violations(struct panel *panel);

void table_heading(const char *title);
void table_row(const char *work, const char *unit, double mainline, double lcdbus,
	       double limit);

void bench_character(void);
void bench_i2c(void);
void bench_lcdproc(void);
void bench_python(void);
void bench_screens(void);
void bench_graphic(void);
void bench_controllers(void);
void bench_drawing(void);
void bench_commands(void);
void bench_footprint(void);

#endif
