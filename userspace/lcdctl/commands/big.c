// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big: seven-segment digits. A figure is three units wide. The space between
 * two is one unit, and a colon or a point takes its place.
 */
#include "display/surface.h"
#include "lib/shapes.h"
#include "place.h"

#define ROWS_OF_CELLS	2
/* Three segments, and the gaps between them. */
#define MIN_DOTS_HIGH	5

static bool can_draw(const char *text)
{
	return !text[strspn(text, DIGIT_FIGURES DIGIT_SEPARATORS)];
}

static unsigned int units_of(char figure)
{
	return strchr(DIGIT_SEPARATORS, figure) ? 1 : DIGIT_CELLS;
}

/* From the start of the figure at @at to that of the next, or to the end. */
static unsigned int units_to_next(const char *at)
{
	return units_of(*at) + (units_of(*at) > 1 && at[1] && units_of(at[1]) > 1);
}

static struct digit_style style_for(const struct surface *surface, char figure, unsigned int units)
{
	const struct size size = surface->size;
	const int stroke = MAX(MIN(size.width * 2 / 3 / units, size.height / 7), 1);

	if (surface->display->kind == CHARACTER)
		return digit_style_on_cells(figure, surface->place.height);
	return (struct digit_style){
		.width = units_of(figure) * size.width / units,
		.height = size.height,
		.stem = stroke,
		.bar = stroke,
		.grain = 1,
	};
}

/* The surface is @units wide. */
static void draw(struct surface *surface, const char *text, unsigned int units)
{
	for (unsigned int unit = 0; *text; unit += units_to_next(text++)) {
		const struct digit_style style = style_for(surface, *text, units);
		const unsigned int right = (unit + units_of(*text)) * surface->size.width / units;
		uint8_t *dots = surface->dots + right - style.width;

		for (int y = 0; y < style.height; y++, dots += surface->size.width)
			for (int x = 0; x < style.width; x++)
				dots[x] = digit_has_dot(*text, &style, x, y);
	}
}

static void check_room(const struct surface *surface, const char *text, unsigned int units)
{
	const bool on_cells = surface->display->kind == CHARACTER;
	const unsigned int room = surface->size.width / surface->grain.width;

	if (on_cells ? surface->place.height < ROWS_OF_CELLS : surface->size.height < MIN_DOTS_HIGH)
		usage_error("large digits need %s, and there is less from row %u of %s",
			    on_cells ? "two rows" : "five pixels of height", surface->place.row,
			    surface->display->path);
	if (units > room)
		usage_error("'%s' needs %u %s, and there are %u", text, units,
			    on_cells ? "columns" : "pixels", room);
}

static enum status run_big(void)
{
	struct place place = read_place();
	const char *text = clean_numbers(*operands(1, 1));
	const struct display *display;
	struct surface *surface;
	unsigned int units = 0;

	if (!can_draw(text))
		text = value_is_missing(text) ? "" :
		       format("%s", parse_real("the value", text).plain);
	if (!can_draw(text))
		usage_error("'%s' may hold only digits, colons, points, minus signs and spaces",
			    text);
	for (const char *at = text; *at; at++)
		units += units_to_next(at);

	display = place_display(&place);
	if (display->kind == CHARACTER && place.row + ROWS_OF_CELLS <= display->height)
		place.height = place.height ?: ROWS_OF_CELLS;
	surface = surface_open(display, place);
	check_room(surface, text, units);

	draw(surface, text, display->kind == CHARACTER ? surface->place.width : units);
	surface_send(surface, surface->place.height);
	surface_close(surface);
	return STATUS_OK;
}

const struct command big_command = {
	.name = "big",
	.summary = "Show large digits, as for a clock",
	.operands = "DIGITS",
	.help = "DIGITS may hold ':', '.', '-' and spaces. Of any other word, the number is\n"
		"shown. On a graphic display the digits fill the area.\n\n"
		PLACE_HELP WIDTH_HELP HEIGHT_HELP("2; if graphic, to the bottom")
		FONT_HELP FOR_HELP BEHIND_HELP INVERT_HELP
		"\nExample:\n  lcdctl big \"$(date +%H:%M)\"\n",
	.run = run_big,
};
