// SPDX-License-Identifier: GPL-2.0
/* A surface on a graphic display. */
#include <fcntl.h>

#include "console/fbcon.h"
#include "cover.h"
#include "font/font.h"
#include "missing.h"
#include "surface-ops.h"

/**
 * struct pixels - a surface and its framebuffer
 * @surface: the surface
 * @fb: the display
 * @cover: its pop-up
 * @is_awake: whether this has switched the display on
 * @is_pending: whether a drawing was sent that nobody has waited for
 */
struct pixels {
	struct surface surface;
	struct framebuffer fb;
	struct cover cover;
	bool is_awake;
	bool is_pending;
};

static struct pixels *pixels_of(struct surface *surface)
{
	return (struct pixels *)surface;
}

static struct surface *pixels_open(const struct display *display, struct place place)
{
	const struct font *font = font_open(place.font_file, place.font_size, display->width,
					    display->height);
	struct pixels *pixels = allocate(1, sizeof(*pixels));
	struct surface *surface = &pixels->surface;

	*surface = (struct surface){
		.place = place,
		.size.width = place.width * font->width ?:
			      display->width - place.column * font->width,
		.size.height = place.height * font->height ?:
			       display->height - place.row * font->height,
		.cell = { font->width, font->height },
		.grain = { 1, 1 },
		.ruler = font->ruler,
	};
	place_fit(&surface->place, display, display->width / font->width,
		  display->height / font->height);

	pixels->fb = framebuffer_open(display, O_RDWR);
	pixels->cover.fb = &pixels->fb;
	fbcon_warn_if_on(display, pixels->fb.fd);
	return surface;
}

static void pixels_prepare(struct surface *surface, struct unicode *text)
{
	font_prepare(surface->ruler.font, text);
	warn_of_missing_in_font(text, surface->ruler.font);
}

static void pixels_put(struct surface *surface, long x, unsigned int row, struct span character)
{
	const struct font_target target = {
		.dots = surface->dots + row * surface->cell.height * surface->size.width,
		.width = surface->size.width,
		.height = surface->cell.height,
		.stride = surface->size.width,
	};

	for (size_t i = 0; i < character.length; i++) {
		font_draw(surface->ruler.font, character.chars[i], &target, x, 0);
		x += font_advance(surface->ruler.font, character.chars[i]);
	}
}

/* The pixels are saved when it is known which of them are drawn over. */
static void pixels_pop_up(struct surface *surface)
{
	pixels_of(surface)->is_awake = false;
}

static void pixels_take_away(struct surface *surface)
{
	cover_remove(&pixels_of(surface)->cover);
}

static void pixels_send(struct surface *surface, unsigned int rows)
{
	const bool is_all = surface->clears || rows == surface->place.height;
	const struct rectangle part = {
		.x = surface->place.column * surface->cell.width,
		.y = surface->place.row * surface->cell.height,
		.width = surface->size.width,
		.height = is_all ? surface->size.height : rows * surface->cell.height,
	};
	struct pixels *pixels = pixels_of(surface);

	if (surface->place.layer == LAYER_POP_UP)
		cover_draw(&pixels->cover, part, surface->dots);
	else
		draw_when_uncovered(&pixels->fb, part, surface->dots);

	if (!pixels->is_awake)
		framebuffer_wake(surface->display, pixels->fb.fd);
	pixels->is_awake = true;
	pixels->is_pending = true;
}

static void pixels_close(struct surface *surface)
{
	struct pixels *pixels = pixels_of(surface);

	while (surface->ends_ms != NEVER)
		surface_wait(surface, NEVER, -1);
	cover_remove(&pixels->cover);
	if (pixels->is_pending)
		framebuffer_sync(&pixels->fb);
}

const struct surface_ops pixel_ops = {
	.open = pixels_open,
	.prepare = pixels_prepare,
	.put = pixels_put,
	.pop_up = pixels_pop_up,
	.take_away = pixels_take_away,
	.send = pixels_send,
	.close = pixels_close,
};
