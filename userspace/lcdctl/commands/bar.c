// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a progress bar that moves a dot at a time. */
#include "display/area.h"
#include "place.h"

/* A frame needs room for itself, a bar inside and a blank line below. */
#define MIN_FRAMED_SIDE	4

static double read_fraction(const char *text)
{
	char *whole = format("%s", text);
	const double value = parse_real("the value", strsep(&whole, "/")).value;
	const double total = whole ? parse_real("the whole", whole).value : 100;

	if (value < 0 || total < 0)
		usage_error("the value must be 0 to 100, or a fraction such as 3/8, not '%s'",
			    text);
	/* A radio stream has no length, and a track can run a little past its end. */
	return total ? MIN(value / total, 1) : 0;
}

/* Fills @rows from @x and @y on. On a graphic display, a frame shows where the bar ends. */
static void draw_bar(struct surface *surface, unsigned int x, unsigned int y, unsigned int rows,
		     double fraction)
{
	struct size bar = { surface->size.width - x, rows * surface->cell.height - y };

	if (surface->display->kind == GRAPHIC && MIN(bar.width, bar.height) >= MIN_FRAMED_SIDE) {
		bar.height--;
		surface_box(surface, x, y + bar.height - 1, (struct size){ bar.width, 1 });
		surface_box(surface, x + bar.width - 1, y, (struct size){ 1, bar.height });
		surface_box(surface, x++, y, (struct size){ 1, bar.height });
		surface_box(surface, x, y++, (struct size){ bar.width, 1 });
		bar = (struct size){ bar.width - 2, bar.height - 2 };
	}
	bar.width = fraction * bar.width + 0.5;
	surface_box(surface, x, y, bar);
}

static enum status run_bar(void)
{
	char *label = option("--label"), *encoding = option("--encoding");
	struct place place = read_place();
	const bool is_missing = value_is_missing(*operands(1, 1));
	const double fraction = is_missing ? 0 : read_fraction(*operands(1, 1));
	struct surface *surface;
	struct size taken = {};
	unsigned int rows;

	place.height = place.height ?: !label;
	surface = surface_open(place_display(&place), place);
	rows = place.height ?: MIN(surface->place.height, 2);
	if (label) {
		const struct span line = area_line(surface, (struct bytes){ label, strlen(label) },
						   encoding);

		taken = area_heading(surface, span_shape(line, surface->font),
				     surface->size.width * 2 / 3);
		if (taken.width)
			taken.width = MIN(taken.width + surface->cell.width, surface->size.width);
	}
	if (!is_missing)
		draw_bar(surface, taken.width, taken.height, rows, fraction);
	surface_send(surface, rows);
	surface_close(surface);
	return STATUS_OK;
}

const struct command bar_command = {
	.name = "bar",
	.summary = "Show a progress bar",
	.operands = "PERCENT|PART/WHOLE",
	.help = PLACE_HELP WIDTH_HELP HEIGHT_HELP("1, or 2 with a label") FONT_HELP FOR_HELP
		BEHIND_HELP INVERT_HELP ENCODING_HELP
		"  -l, --label TEXT      above the bar, or with only one row before it\n"
		"\nExample:\n  lcdctl bar --row 1 42\n",
	.run = run_bar,
};
