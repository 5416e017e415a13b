// SPDX-License-Identifier: GPL-2.0
/* Where the user wants something drawn. */
#include "place.h"

const struct display *place_display(const struct place *place)
{
	const bool needs_pixels = place->font_file || place->font_size || place->invert ||
				  place->is_picture;

	return display_select(place->device, needs_pixels ? GRAPHIC : FIRST_KIND);
}

void place_fit(struct place *place, const struct display *display, unsigned int columns,
	       unsigned int rows)
{
	if (place->column + (place->width ?: 1) > columns ||
	    place->row + (place->height ?: 1) > rows)
		die(STATUS_USAGE, "that is off %s, which has columns 0 to %u and rows 0 to %u",
		    display->path, columns - 1, rows - 1);

	place->width = place->width ?: columns - place->column;
	place->height = place->height ?: rows - place->row;
}
