// SPDX-License-Identifier: GPL-2.0
/* The options that choose a display, and a place on its screen. */
#include "font/font.h"
#include "place.h"

/* More than any display has. The display's own size is checked when it is known. */
#define MAX_CELLS	9999

static void choose_layer(struct place *place, enum layer layer)
{
	if (place->layer != LAYER_SHARED && place->layer != layer)
		usage_error("choose either --for or --behind");
	place->layer = layer;
}

void place_option(struct place *place, int option)
{
	switch (option) {
	case 'd':
		place->device = optarg;
		return;
	case OPTION_FONT:
		place->font_file = optarg;
		return;
	case OPTION_SIZE:
		place->font_size = parse_number("--size", optarg, 1, FONT_MAX_SIZE);
		return;
	case OPTION_FOR:
		choose_layer(place, LAYER_POP_UP);
		place->pop_up_ms = parse_milliseconds("--for", optarg, false);
		return;
	case OPTION_BEHIND:
		choose_layer(place, LAYER_BEHIND);
		return;
	case OPTION_INVERT:
		place->invert = true;
		return;
	case 'x':
		place->column = parse_number("--column", optarg, 0, MAX_CELLS);
		break;
	case 'y':
		place->row = parse_number("--row", optarg, 0, MAX_CELLS);
		break;
	case 'w':
		place->width = parse_number("--width", optarg, 1, MAX_CELLS);
		break;
	case 'H':
		place->height = parse_number("--height", optarg, 1, MAX_CELLS);
		break;
	default:
		unhandled_option(option);
	}
	place->given = true;
}

struct place read_place(void)
{
	struct place place = {};

	for (int option; (option = next_option());)
		place_option(&place, option);
	return place;
}
