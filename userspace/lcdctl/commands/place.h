/* SPDX-License-Identifier: GPL-2.0 */
/* The options that choose a display, and a place on its screen. */
#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include "command.h"
#include "display/lcd.h"

#define PLACE_HELP \
	DEVICE_HELP \
	"  -x, --column N        the first column, counted from 0\n" \
	"  -y, --row N           the first row, counted from 0\n"
#define WIDTH_HELP \
	"  -w, --width N         how many columns to use (default: up to the edge)\n"
#define HEIGHT_HELP(usual) \
	"  -H, --height N        how many rows to use (default: " usual ")\n"

#define FONT_HELP \
	"      --font FILE       on a graphic display, a TrueType, BDF or PCF font\n" \
	"      --size N          the font's height in pixels\n"

#define FOR_HELP \
	"      --for SECONDS     show it as a pop-up, and then what was there before\n"
#define BEHIND_HELP \
	"      --behind          use the screen that shows while the shared one is blank\n"
#define INVERT_HELP \
	"      --invert          swap lit and dark in the area, as far as possible\n"

/* Reads --device and the options above. */
struct place read_place(void);

#endif
