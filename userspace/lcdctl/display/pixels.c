// SPDX-License-Identifier: GPL-2.0
/*
 * A surface on a graphic display. It goes to the text device, as dots and, where
 * they fit its cells, as characters that others can read and write beside. Only
 * a picture, or what is drawn on a part of one, goes to the framebuffer.
 */
#include <fcntl.h>
#include <string.h>

#include "font/font.h"
#include "framebuffer.h"
#include "missing.h"
#include "surface-ops.h"

#define INVERSE		"\033[7m"
#define NOT_INVERSE	"\033[27m"

struct letter {
	long x;
	unsigned int row;
	struct span character;
};

/**
 * struct pixels - a surface and its framebuffer
 * @surface: the surface
 * @letters: the characters of the next drawing
 * @count: how many there are
 * @fb: the framebuffer, once it has been needed
 */
struct pixels {
	struct surface surface;
	struct letter *letters;
	size_t count;
	struct framebuffer fb;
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
	surface->lcd = lcd_open_placed(display, surface->place);
	return surface;
}

static void pixels_prepare(struct surface *surface, struct unicode *text)
{
	font_prepare(surface->ruler.font, text);
	warn_of_missing_in_font(text, surface->ruler.font);
}

static void pixels_put(struct surface *surface, long x, unsigned int row, struct span character)
{
	struct pixels *pixels = pixels_of(surface);

	*push(pixels->letters, pixels->count) = (struct letter){ x, row, character };
}

static void draw_letter(struct surface *surface, struct letter letter)
{
	const struct font_target target = {
		.dots = surface->dots + letter.row * surface->cell.height * surface->size.width,
		.width = surface->size.width,
		.height = surface->cell.height,
		.stride = surface->size.width,
	};

	for (size_t i = 0; i < letter.character.length; i++) {
		font_draw(surface->ruler.font, letter.character.chars[i], &target, letter.x, 0);
		letter.x += font_advance(surface->ruler.font, letter.character.chars[i]);
	}
}

/* Whether the driver would give @letter the same dots in the same place. */
static bool fits_cells(const struct surface *surface, struct letter letter)
{
	const struct font *font = surface->ruler.font;
	const size_t end = letter.x + span_width(letter.character, surface->ruler);

	return !font->path && font->scale == 1 && letter.x >= 0 && letter.x % font->width == 0 &&
	       end <= surface->size.width &&
	       surface->place.row + letter.row < surface->display->rows &&
	       surface->place.column + end / font->width <= surface->display->columns;
}

static void write_letters(struct pixels *pixels)
{
	struct surface *surface = &pixels->surface;
	struct letter next = { .x = -1 };

	for (size_t n = 0; n < pixels->count; n++) {
		const struct letter *at = &pixels->letters[n];

		if (at->x != next.x || at->row != next.row)
			lcd_move_to(&surface->lcd, at->x / BUILT_IN_WIDTH, at->row);
		for (size_t i = 0; i < at->character.length; i++) {
			const uint32_t character = at->character.chars[i];

			if (font_advance(surface->ruler.font, character))
				lcd_put(&surface->lcd, character == TRUE_BACKSLASH ? '\\' :
						       character == TRUE_TILDE ? '~' : character);
		}
		next = *at;
		next.x += span_width(at->character, surface->ruler);
	}
}

static void send_to_text_device(struct pixels *pixels, struct text_rectangle part)
{
	struct surface *surface = &pixels->surface;
	struct lcd *lcd = &surface->lcd;

	surface_begin_update(surface, &part);
	lcd_put_dots(lcd, part, surface->dots);
	append_format(&lcd->update, "%s", surface->place.invert ? INVERSE : "");
	write_letters(pixels);
	append_format(&lcd->update, "%s", surface->place.invert ? NOT_INVERSE : "");
	lcd_home(lcd);
	/* The driver skips the drawings that the display is too slow for. */
	lcd_write(lcd);
}

static bool is_for_framebuffer(struct surface *surface)
{
	const struct place *place = &surface->place;

	if (place->layer != LAYER_SHARED || !display_has_framebuffer(surface->display))
		return false;
	if (!place->given)
		return place->is_picture;
	return display_state(surface->display, surface->lcd.fd, NULL).flags & LCDBUS_STATE_PICTURE;
}

static void pixels_send(struct surface *surface, unsigned int rows)
{
	const bool is_all = surface->clears || rows == surface->place.height;
	const struct text_rectangle part = {
		.x = surface->place.column * surface->cell.width,
		.y = surface->place.row * surface->cell.height,
		.width = surface->size.width,
		.height = is_all ? surface->size.height : rows * surface->cell.height,
	};
	const bool to_framebuffer = is_for_framebuffer(surface);
	struct pixels *pixels = pixels_of(surface);
	size_t kept = 0;

	for (size_t i = 0; i < pixels->count; i++)
		if (!to_framebuffer && fits_cells(surface, pixels->letters[i]))
			pixels->letters[kept++] = pixels->letters[i];
		else
			draw_letter(surface, pixels->letters[i]);
	pixels->count = kept;
	for (size_t i = 0; surface->place.invert && i < part.width * part.height; i++)
		surface->dots[i] = !surface->dots[i];

	if (to_framebuffer && !pixels->fb.display) {
		pixels->fb = framebuffer_open(surface->display);
		framebuffer_wake(surface->display, pixels->fb.fd);
	}
	if (to_framebuffer)
		framebuffer_draw(&pixels->fb, part, surface->dots);
	else
		send_to_text_device(pixels, part);
	pixels->count = 0;
}

static void pixels_close(struct surface *surface)
{
	if (pixels_of(surface)->fb.display)
		framebuffer_sync(&pixels_of(surface)->fb);
}

const struct surface_ops pixel_ops = {
	.open = pixels_open,
	.prepare = pixels_prepare,
	.put = pixels_put,
	.send = pixels_send,
	.close = pixels_close,
};
