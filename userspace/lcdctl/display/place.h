/* SPDX-License-Identifier: GPL-2.0 */
/* Where the user wants something drawn. */
#ifndef LCDCTL_DISPLAY_PLACE_H
#define LCDCTL_DISPLAY_PLACE_H

#include "display.h"

enum layer { LAYER_SHARED, LAYER_POP_UP, LAYER_BEHIND };

/**
 * struct place - a display, and cells on it
 * @device: the display's name, or NULL
 * @column: the first column
 * @row: the first row
 * @width: how many columns, or 0 for all up to the right edge
 * @height: how many rows, or 0 for all down to the bottom
 * @given: whether the user gave any of the last four
 * @layer: which of the display's screens
 * @pop_up_ms: how long a pop-up stays, or 0 for as long as the command runs
 * @font_file: on a graphic display, or NULL for the built-in font
 * @font_size: its height in pixels, or 0 for the usual one
 * @invert: on a graphic display, lit and dark dots change places
 * @is_picture: what fills the shared screen belongs in the framebuffer
 * @lasting: the command goes on drawing. So it leaves the cursor where it is,
 *	and outlasts a failed transfer
 */
struct place {
	const char *device;
	unsigned int column;
	unsigned int row;
	unsigned int width;
	unsigned int height;
	bool given;
	enum layer layer;
	unsigned int pop_up_ms;
	const char *font_file;
	unsigned int font_size;
	bool invert;
	bool is_picture;
	bool lasting;
};

/* The display for @place. Where both kinds would do, a character display comes first. */
const struct display *place_display(const struct place *place);
/* Fills in the width and height. Exits if @place is off a screen of that many cells. */
void place_fit(struct place *place, const struct display *display, unsigned int columns,
	       unsigned int rows);

#endif
