// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a progress bar that moves a dot at a time. */
#include <string.h>
#include <sys/param.h>

#include "display/surface.h"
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

/* The frame shows where the bar ends. Returns the size of its inside. */
static struct size draw_frame(struct surface *surface)
{
	const struct size frame = { surface->size.width, surface->size.height - 1 };

	surface_box(surface, 0, 0, (struct size){ frame.width, 1 });
	surface_box(surface, 0, frame.height - 1, (struct size){ frame.width, 1 });
	surface_box(surface, 0, 0, (struct size){ 1, frame.height });
	surface_box(surface, frame.width - 1, 0, (struct size){ 1, frame.height });
	return (struct size){ frame.width - 2, frame.height - 2 };
}

static enum status run_bar(void)
{
	struct place place = read_place();
	const double fraction = read_fraction(*operands(1, 1));
	struct surface *surface;
	unsigned int border;
	struct size bar;

	place.height = place.height ?: 1;
	surface = surface_open(place_display(&place), place);
	surface_renew(surface, false);

	bar = surface->size;
	border = surface->display->kind == GRAPHIC && MIN(bar.width, bar.height) >= MIN_FRAMED_SIDE;
	if (border)
		bar = draw_frame(surface);
	bar.width = fraction * bar.width + 0.5;
	surface_box(surface, border, border, bar);

	surface_send(surface, place.height);
	surface_close(surface);
	return STATUS_OK;
}

const struct command bar_command = {
	.name = "bar",
	.summary = "Show a progress bar",
	.operands = "PERCENT|PART/WHOLE",
	.help = PLACE_HELP WIDTH_HELP HEIGHT_HELP("1") FONT_HELP FOR_HELP BEHIND_HELP
		"\nExample:\n  lcdctl bar --row 1 42\n",
	.options = (const struct option[]) {
		DEVICE_OPTION, COLUMN_OPTION, ROW_OPTION, WIDTH_OPTION, HEIGHT_OPTION,
		FONT_OPTION, SIZE_OPTION, FOR_OPTION, BEHIND_OPTION, {}
	},
	.run = run_bar,
};
