// SPDX-License-Identifier: GPL-2.0
/* lcdctl list: the displays, for people and for programs. */
#include "font/font.h"
#include "place.h"

static enum status run_list(void)
{
	const struct display *display;
	const struct place place = read_place();
	const bool json = option("--json");

	operands(0, 0);

	display = displays_find_usable();
	if (json)
		puts("[");
	else if (!display->path)
		note("there is no display; 'lcdctl doctor' looks for the cause");
	for (; display->path; display++) {
		const struct font *font = display->kind != GRAPHIC ? NULL :
			font_open(place.font_file, place.font_size, display->width,
				  display->height);

		if (json) {
			display_describe_json(display, font);
			puts(display[1].path ? "," : "");
		} else {
			display_describe(display, font);
		}
	}
	if (json)
		puts("]");
	return STATUS_OK;
}

const struct command list_command = {
	.name = "list",
	.summary = "List the displays with their device, size, module and pins",
	.help = "  -j, --json            write JSON\n"
		FONT_HELP
		"\nExample:\n  lcdctl list --json\n",
	.run = run_list,
};
