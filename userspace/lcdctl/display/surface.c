// SPDX-License-Identifier: GPL-2.0
/* A part of a screen to draw on: what is the same for cells and pixels. */
#include "framebuffer.h"
#include "surface.h"

struct surface *surface_open(const struct display *display, struct place place)
{
	struct surface *surface = allocate(1, sizeof(*surface));
	struct size cell = { CELL_WIDTH, CELL_HEIGHT };
	struct size screen = { display->width, display->height };

	if (display->kind == GRAPHIC) {
		surface->font = font_open(place.font_file, place.font_size, screen.width,
					  screen.height);
		cell = (struct size){ surface->font->width, surface->font->height };
	} else {
		screen = (struct size){ screen.width * cell.width, screen.height * cell.height };
	}
	surface->display = display;
	surface->cell = cell;
	surface->grain = surface->font ? (struct size){ 1, 1 } : cell;
	surface->size.width = place.width * cell.width ?: screen.width - place.column * cell.width;
	surface->size.height = place.height * cell.height ?:
			       screen.height - place.row * cell.height;
	place_fit(&place, display, screen.width / cell.width, screen.height / cell.height);
	surface->place = place;
	surface->lcd = lcd_open_on(display, place);
	surface->dots = allocate(surface->size.width, surface->size.height);
	surface->ends_ms = NEVER;
	return surface;
}

void surface_prepare(struct surface *surface, struct unicode *text)
{
	const enum text_rom rom = surface->font ? TEXT_ROM_NONE : display_rom(surface->display);

	prepare_text(text, surface->font, rom);
	warn_of_missing(text, surface->font, rom);
}

void surface_text(struct surface *surface, long x, unsigned int row, struct span text)
{
	while (text.length && x < (long)surface->size.width && row < surface->place.height) {
		const struct span character = span_next(&text, surface->font);
		const long width = span_width(character, surface->font);

		if (width && x + width > 0)
			*push(surface->letters, surface->count) =
				(struct letter){ x, row, character };
		x += width;
	}
}

void surface_box(struct surface *surface, unsigned int x, unsigned int y, struct size size)
{
	const unsigned int right = MIN(x + size.width, surface->size.width);
	const unsigned int bottom = MIN(y + size.height, surface->size.height);

	for (; x < right && y < bottom; y++)
		memset(surface->dots + y * surface->size.width + x, 1, right - x);
}

void surface_send(struct surface *surface, unsigned int rows)
{
	const bool pops_up = surface->lcd.pops_up;

	(surface->font ? send_pixels : send_cells)(surface, rows);
	/* Not sooner than the driver's own time, so that the screen is back when we end. */
	if (pops_up && surface->place.pop_up_ms)
		surface->ends_ms = clock_ms() + 1 + surface->place.pop_up_ms;
	surface->count = 0;
	memset(surface->dots, 0, surface->size.width * surface->size.height);
}

bool surface_wait(struct surface *surface, uint64_t due_ms, int fd)
{
	const bool has_input = wait_until(MIN(due_ms, surface->ends_ms), fd);

	if (clock_ms() >= surface->ends_ms) {
		lcd_let_go(&surface->lcd);
		surface->ends_ms = NEVER;
	}
	return has_input;
}

void surface_close(struct surface *surface)
{
	if (surface->framebuffer)
		framebuffer_sync(surface->display, surface->framebuffer);
	if (surface->lcd.is_pending)
		display_sync(surface->display, surface->lcd.fd, false);
}
