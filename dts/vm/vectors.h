/* SPDX-License-Identifier: GPL-2.0 */
/* The panels that userspace/selftests/lib/vectors needs, on both bus widths. */
#ifndef DTS_VM_VECTORS_H
#define DTS_VM_VECTORS_H

#include "sim.h"

#define BOTH_WIDTHS(sim, name, model, ...)				\
	DISPLAY(name##_4, model, BUS_4(sim) BACKLIGHT(sim) __VA_ARGS__)	\
	DISPLAY(name##_8, model, BUS_8(sim) BACKLIGHT(sim) __VA_ARGS__)

#define VECTOR_PANEL(size, columns, rows, model)			\
	SIM_HD44780(sim_##size, columns, rows)				\
	BOTH_WIDTHS(sim_##size, lcd_##size, model, CHARS(columns, rows))

#define VECTOR_PANELS(model)						\
	VECTOR_PANEL(16x2, 16, 2, model)				\
	VECTOR_PANEL(16x4, 16, 4, model)				\
	VECTOR_PANEL(20x4, 20, 4, model)				\
	VECTOR_PANEL(24x2, 24, 2, model)				\
	VECTOR_PANEL(40x2, 40, 2, model)

#endif
