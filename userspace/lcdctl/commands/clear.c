// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear: a blank display. */
#include "display/framebuffer.h"
#include "place.h"

/* Or else the old picture would come back with the next pixel that a program draws. */
static void clear_framebuffer(const struct display *display)
{
	const struct text_rectangle all = { 0, 0, display->width, display->height };
	const int fd = framebuffer_open(display);

	framebuffer_draw(display, fd, all, allocate(all.width, all.height));
	framebuffer_sync(display, fd);
}

static enum status run_clear(void)
{
	const struct place place = read_place();
	const bool popups = option("--popups");
	struct lcd lcd;

	operands(0, 0);

	lcd = lcd_open(place);
	if (!popups || place.layer == LAYER_BEHIND)
		lcd_put(&lcd, '\f');
	if (popups) {
		append_format(&lcd.update, "\033[Lq;");
	} else if (place.layer == LAYER_SHARED) {
		if (display_has_framebuffer(lcd.display))
			clear_framebuffer(lcd.display);
		lcd_begin_drawing(&lcd);
	}
	lcd_send(&lcd);
	return STATUS_OK;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "Blank a display",
	.help = DEVICE_HELP
		"      --behind          remove the screen behind, and leave the shared one\n"
		"  -p, --popups          remove every pop-up, and leave the shared screen\n"
		"\nExample:\n  lcdctl clear --device /dev/lcd\n",
	.run = run_clear,
};
