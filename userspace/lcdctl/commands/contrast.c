// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast: set or read the contrast of a display that has no knob. */
#include "place.h"
#include "ranges.h"

static enum status run_contrast(void)
{
	const struct place place = read_place();
	const char *level = *operands(0, 1);
	const struct display *display;
	unsigned int contrast;

	contrast = level ? parse_number("the contrast", level, 0, ST7032_MAX_CONTRAST) : 0;
	display = place_display(&place);
	if (!exists(display->sysfs, "contrast"))
		die(STATUS_FAILED,
		    "%s has no contrast setting; turn its knob, or for an ST7032 give the overlay chip=st7032",
		    display->path);

	if (level)
		write_number(display->sysfs, "contrast", contrast);
	else
		printf("%u\n", read_number(display->sysfs, "contrast"));
	return STATUS_OK;
}

const struct command contrast_command = {
	.name = "contrast",
	.summary = "Set the contrast of an ST7032, or say what it is",
	.operands = "[0-63]",
	.help = DEVICE_HELP "\nExample:\n  lcdctl contrast 40\n",
	.run = run_contrast,
};
