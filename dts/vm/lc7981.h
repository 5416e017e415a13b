/* SPDX-License-Identifier: GPL-2.0 */
/* Graphic displays, for the suites that test the framebuffer. */
#ifndef DTS_VM_LC7981_H
#define DTS_VM_LC7981_H

#include "sim.h"

/* Waiting for the controller is most of what a test costs the host. */
#define QUICK	lcdbus,exec-time-ns = <1000>;

#define PIXELS(across, down) \
	lcdbus,width-pixels = <across>; lcdbus,height-pixels = <down>;

#define ALL_LINES(sim)	BUS_8(sim) RW(sim) CS(sim) RESET(sim) BACKLIGHT(sim)

#define RG128128B(name, ...)	DISPLAY(name, "raystar,rg128128b", __VA_ARGS__)
#define LC7981(name, ...)	DISPLAY(name, "sanyo,lc7981", __VA_ARGS__)

#endif
