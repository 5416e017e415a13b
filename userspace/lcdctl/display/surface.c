// SPDX-License-Identifier: GPL-2.0
/* A part of a screen to draw on: what is the same for cells and pixels. */
#include <string.h>
#include <sys/param.h>

#include "surface-ops.h"

struct surface *surface_open(const struct display *display, struct place place)
{
	const struct surface_ops *ops = display->kind == CHARACTER ? &cell_ops : &pixel_ops;
	struct surface *surface = ops->open(display, place);

	surface->display = display;
	surface->ops = ops;
	surface->dots = allocate(surface->size.width, surface->size.height);
	surface->ends_ms = NEVER;
	return surface;
}

void surface_prepare(struct surface *surface, struct unicode *text)
{
	drop_sequences(text);
	if (make_literal(text))
		note_once("control characters show as ?; --escapes obeys them");
	surface->ops->prepare(surface, text);
}

void surface_renew(struct surface *surface, bool clear)
{
	surface->clears = clear;
	surface->pops_up = surface->place.layer == LAYER_POP_UP;
}

void surface_begin_update(struct surface *surface, const struct text_rectangle *part)
{
	if (surface->pops_up)
		lcd_pop_up(&surface->lcd, part);
	if (surface->clears)
		lcd_put(&surface->lcd, '\f');
	lcd_begin_drawing(&surface->lcd);
}

void surface_text(struct surface *surface, long x, unsigned int row, struct span text)
{
	while (text.length && x < (long)surface->size.width && row < surface->place.height) {
		const struct span character = span_next(&text, surface->ruler);
		const long width = span_width(character, surface->ruler);

		if (width && x + width > 0)
			surface->ops->put(surface, x, row, character);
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
	surface->ops->send(surface, rows);
	/* Not sooner than the driver's own time, so that the screen is back when we end. */
	if (surface->pops_up && surface->place.pop_up_ms)
		surface->ends_ms = clock_ms() + 1 + surface->place.pop_up_ms;
	surface->pops_up = false;
	surface->clears = false;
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

uint64_t surface_uncovered_ns(struct surface *surface)
{
	return display_state(surface->display, surface->lcd.fd, NULL).on_top_since_ns;
}

void surface_close(struct surface *surface)
{
	if (surface->ops->close)
		surface->ops->close(surface);
	lcd_finish(&surface->lcd);
}
