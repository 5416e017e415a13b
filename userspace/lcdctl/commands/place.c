// SPDX-License-Identifier: GPL-2.0
/* The options that choose a display, and a place on its screen. */
#include "font/font.h"
#include "place.h"

/* More than any display has. The display's own size is checked when it is known. */
#define MAX_CELLS	9999

struct place read_place(void)
{
	if (option("--for") && option("--behind"))
		usage_error("choose either --for or --behind");
	return (struct place){
		.device = option("--device"),
		.column = option_number("--column", 0, MAX_CELLS),
		.row = option_number("--row", 0, MAX_CELLS),
		.width = option_number("--width", 1, MAX_CELLS),
		.height = option_number("--height", 1, MAX_CELLS),
		.given = option("--column") || option("--row") || option("--width") ||
			 option("--height"),
		.layer = option("--for") ? LAYER_POP_UP :
			 option("--behind") ? LAYER_BEHIND : LAYER_SHARED,
		.pop_up_ms = option_milliseconds("--for", false),
		.font_file = option("--font"),
		.font_size = option_number("--size", 1, FONT_MAX_SIZE),
		.invert = option("--invert"),
	};
}
