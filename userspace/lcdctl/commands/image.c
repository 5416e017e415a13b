// SPDX-License-Identifier: GPL-2.0
/* lcdctl image: a picture file, or an animation, on a graphic display. */
#include <limits.h>

#include "display/surface.h"
#include "picture/picture.h"
#include "place.h"

/* A darker shade lights too few dots to make out a shape. */
#define DIMMEST_VISIBLE	48

/**
 * struct viewer - a file that is being shown
 * @path: the file
 * @picture: its picture, or its present frame
 * @invert: whether dark is to be lit
 * @visible: whether any frame so far had something to see
 * @surface: where it is shown
 */
struct viewer {
	const char *path;
	struct picture picture;
	bool invert;
	bool visible;
	struct surface *surface;
};

static void load(struct viewer *viewer, uint8_t background)
{
	const struct bytes file = read_input(viewer->path, PICTURE_MAX_BYTES);
	const char *name = input_name(viewer->path), *converter;
	struct refusal refusal;
	bool decoded;

	/* --invert must not change the background, so invert that twice. */
	decoded = picture_decode(file, viewer->invert ? WHITE - background : background,
				 &viewer->picture, &refusal);
	converter = picture_converter(file, &viewer->picture,
				      equal(viewer->path, "-") ? "FILE" : viewer->path);
	if (!decoded)
		die(STATUS_FAILED, "%s: %s%s%s", name, refusal.reason,
		    converter ? "; this converts it:\n  " : "", converter ?: "");
	if (converter)
		note("%s: showing only one frame of this animation; this plays it:\n  %s", name,
		     converter);
}

static void draw(struct viewer *viewer)
{
	struct surface *surface = viewer->surface;
	struct picture screen = picture_fit(&viewer->picture, surface->size.width,
					    surface->size.height);

	for (size_t i = 0; i < screen.width * screen.height; i++) {
		if (viewer->invert)
			screen.grey[i] = WHITE - screen.grey[i];
		viewer->visible |= screen.grey[i] >= DIMMEST_VISIBLE;
	}
	picture_dither(&screen);
	memcpy(surface->dots, screen.grey, screen.width * screen.height);
	surface_send(surface, surface->place.height);
	picture_free(&screen);
}

static void hint_if_dark(const struct viewer *viewer)
{
	if (!viewer->visible)
		note("the picture comes out all dark; try %s--invert, or --background white",
		     viewer->invert ? "it without " : "");
}

/* The driver skips the frames that the display is too slow for, so the speed stays right. */
static void play(struct viewer *viewer, unsigned int passes)
{
	uint64_t due_ms = clock_ms(), played = 0;
	struct refusal refusal;

	for (;;) {
		if (viewer->picture.is_last_frame) {
			if (!played)
				hint_if_dark(viewer);
			if (++played == passes)
				break;
		}
		due_ms = next_due_ms(due_ms, viewer->picture.delay_ms);
		if (!animation_advance(&viewer->picture, &refusal))
			die(STATUS_FAILED, "%s: %s", input_name(viewer->path), refusal.reason);
		surface_wait(viewer->surface, due_ms, -1);
		if (viewer->surface->place.pop_up_ms && viewer->surface->ends_ms == NEVER)
			break;
		draw(viewer);
	}
}

static enum status run_image(void)
{
	static const char *const shades[] = { "black", "white", NULL };
	const char *background = option("--background") ?: "black";
	const unsigned int passes = option_number("--passes", 1, INT_MAX);
	struct place place = read_place();
	struct viewer viewer = { .path = *operands(1, 1), .invert = place.invert };

	place.is_picture = true;
	/* Here it is the picture that is inverted, and not its background too. */
	place.invert = false;
	load(&viewer, parse_choice("--background", background, shades) * WHITE);

	viewer.surface = surface_open(place_display(&place), place);
	draw(&viewer);

	if (viewer.picture.animation)
		play(&viewer, passes ?: viewer.picture.passes);
	else
		hint_if_dark(&viewer);
	surface_close(viewer.surface);
	return STATUS_OK;
}

const struct command image_command = {
	.name = "image",
	.summary = "Show a picture, or play a GIF, on a graphic display",
	.operands = "FILE",
	.help = "FILE is a " PICTURE_FORMATS " file, or - for standard\n"
		"input. The limits are 64 MiB, 16384 pixels a side and, except for a JPEG,\n"
		"65 megapixels. Columns are 6 pixels wide and rows 8 high, as for print.\n\n"
		PLACE_HELP WIDTH_HELP HEIGHT_HELP("down to the bottom") FOR_HELP BEHIND_HELP
		"  -b, --background SHADE  black (the default) or white, for borders and for\n"
		"                        what is transparent\n"
		"  -i, --invert          light the dots that are dark in the picture\n"
		"      --passes N        play an animation N times (default: as the file says)\n"
		"\nExample:\n  lcdctl image photo.jpg\n",
	.run = run_image,
};
