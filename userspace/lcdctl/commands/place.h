/* SPDX-License-Identifier: GPL-2.0 */
/* The options that choose a display, and a place on its screen. */
#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include "command.h"
#include "display/lcd.h"

#define COLUMN_OPTION	{ "column", required_argument, NULL, 'x' }
#define ROW_OPTION	{ "row", required_argument, NULL, 'y' }
#define PLACE_HELP \
	DEVICE_HELP \
	"  -x, --column N        the first column, counted from 0\n" \
	"  -y, --row N           the first row, counted from 0\n"
#define WIDTH_OPTION	{ "width", required_argument, NULL, 'w' }
#define WIDTH_HELP \
	"  -w, --width N         how many columns to use (default: up to the edge)\n"
#define HEIGHT_OPTION	{ "height", required_argument, NULL, 'H' }
#define HEIGHT_HELP(usual) \
	"  -H, --height N        how many rows to use (default: " usual ")\n"

/* These leave the values from LONG_ONLY on to each command. */
enum { OPTION_FONT = 2 * LONG_ONLY, OPTION_SIZE, OPTION_FOR, OPTION_BEHIND, OPTION_INVERT };

#define FONT_OPTION	{ "font", required_argument, NULL, OPTION_FONT }
#define SIZE_OPTION	{ "size", required_argument, NULL, OPTION_SIZE }
#define FONT_HELP \
	"      --font FILE       on a graphic display, a TrueType, BDF or PCF font\n" \
	"      --size N          the font's height in pixels\n"

#define FOR_OPTION	{ "for", required_argument, NULL, OPTION_FOR }
#define FOR_HELP \
	"      --for SECONDS     show it as a pop-up, and then what was there before\n"
#define BEHIND_OPTION	{ "behind", no_argument, NULL, OPTION_BEHIND }
#define BEHIND_HELP \
	"      --behind          use the screen that shows while the shared one is blank\n"
#define INVERT_OPTION	{ "invert", no_argument, NULL, OPTION_INVERT }
#define INVERT_HELP \
	"      --invert          on a graphic display, swap lit and dark in the area\n"

/* For the default of a command's switch: takes --device and the options above. */
void place_option(struct place *place, int option);
/* Reads all options of a command that has no others. */
struct place read_place(void);

#endif
