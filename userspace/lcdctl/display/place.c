// SPDX-License-Identifier: GPL-2.0
/* Where the user wants something drawn. */
#include "place.h"

const struct display *place_display(const struct place *place)
{
	const bool has_font = place->font_file || place->font_size;

	if (place->layer == LAYER_BEHIND && has_font)
		die(STATUS_USAGE, "--behind is for a character display, which has its own font");
	if (place->layer == LAYER_BEHIND)
		return display_select(place->device, CHARACTER);
	return display_select(place->device, has_font ? GRAPHIC : FIRST_KIND);
}

void place_fit(struct place *place, const struct display *display, unsigned int columns,
	       unsigned int rows)
{
	if (!columns || !rows)
		die(STATUS_USAGE, "the font is too large for %s, which has %ux%u pixels",
		    display->path, display->width, display->height);
	if (place->column + (place->width ?: 1) > columns ||
	    place->row + (place->height ?: 1) > rows)
		die(STATUS_USAGE, "that is off %s, which has columns 0 to %u and rows 0 to %u",
		    display->path, columns - 1, rows - 1);

	place->width = place->width ?: columns - place->column;
	place->height = place->height ?: rows - place->row;
}
