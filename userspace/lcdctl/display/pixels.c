// SPDX-License-Identifier: GPL-2.0
/*
 * A surface on a graphic display. It goes to the text device, as dots and, where
 * they fit its cells, as characters that others can read and write beside. Only
 * a picture, or what is drawn on a part of one, goes to the framebuffer.
 */
#include "framebuffer.h"
#include "surface.h"

#define INVERSE		"\033[7m"
#define NOT_INVERSE	"\033[27m"
#define DOTS_IN_DIGIT	4

/* Whether the driver would give @letter the same dots in the same place. */
static bool fits_cells(const struct surface *surface, struct letter letter)
{
	const struct font *font = surface->font;
	const size_t end = letter.x + span_width(letter.character, surface->font);

	return !font->path && font->scale == 1 && letter.x >= 0 && letter.x % font->width == 0 &&
	       end <= surface->size.width &&
	       surface->place.row + letter.row < surface->display->rows &&
	       surface->place.column + end / font->width <= surface->display->columns;
}

static void write_dots(struct lcd *lcd, struct text_rectangle part, const uint8_t *dots)
{
	char *digits = allocate(part.height, howmany(part.width, DOTS_IN_DIGIT));
	size_t count = 0, needed = 0;
	/* Under text, all are dark, and that is quick to find out. */
	const bool is_dark = !*dots && !memcmp(dots, dots + 1, part.width * part.height - 1);

	for (unsigned int y = 0; !is_dark && y < part.height; y++, dots += part.width) {
		for (unsigned int x = 0; x < part.width; x += DOTS_IN_DIGIT) {
			unsigned int value = 0;

			for (unsigned int i = x; i < x + DOTS_IN_DIGIT; i++)
				value = value << 1 | (i < part.width && dots[i]);
			digits[count++] = "0123456789abcdef"[value];
			needed = value ? count : needed;
		}
	}
	/* What is left out stays dark. The next escape sequence ends the digits. */
	append_format(&lcd->update, "\033[Lz%u,%u,%u,%u;%.*s", part.x, part.y, part.width,
		      part.height, (int)needed, digits);
	free(digits);
}

static void write_letters(struct surface *surface)
{
	struct letter next = { .x = -1 };

	for (size_t n = 0; n < surface->count; n++) {
		const struct letter *at = &surface->letters[n];

		if (at->x != next.x || at->row != next.row)
			lcd_move_to(&surface->lcd, at->x / BUILT_IN_WIDTH, at->row);
		for (size_t i = 0; i < at->character.length; i++) {
			const uint32_t character = at->character.chars[i];

			if (font_advance(surface->font, character))
				lcd_put(&surface->lcd, character == TRUE_BACKSLASH ? '\\' :
						       character == TRUE_TILDE ? '~' : character);
		}
		next = *at;
		next.x += span_width(at->character, surface->font);
	}
}

static void send_to_text_device(struct surface *surface, struct text_rectangle part)
{
	struct lcd *lcd = &surface->lcd;

	lcd->covers = part;
	lcd_begin_drawing(lcd);
	write_dots(lcd, part, surface->dots);
	append_format(&lcd->update, "%s", surface->place.invert ? INVERSE : "");
	write_letters(surface);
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

void send_pixels(struct surface *surface, unsigned int rows)
{
	const bool is_all = surface->lcd.clears || rows == surface->place.height;
	const struct text_rectangle part = {
		.x = surface->place.column * surface->cell.width,
		.y = surface->place.row * surface->cell.height,
		.width = surface->size.width,
		.height = is_all ? surface->size.height : rows * surface->cell.height,
	};
	const bool to_framebuffer = is_for_framebuffer(surface);
	const size_t row_size = surface->cell.height * surface->size.width;
	size_t kept = 0;

	for (struct letter *at = surface->letters; at < surface->letters + surface->count; at++)
		if (!to_framebuffer && fits_cells(surface, *at))
			surface->letters[kept++] = *at;
		else
			font_draw(surface->font, at->character, surface->dots + at->row * row_size,
				  surface->size.width, at->x);
	surface->count = kept;
	for (size_t i = 0; surface->place.invert && i < part.width * part.height; i++)
		surface->dots[i] = !surface->dots[i];

	if (to_framebuffer && !surface->framebuffer) {
		surface->framebuffer = framebuffer_open(surface->display);
		framebuffer_wake(surface->display, surface->framebuffer);
	}
	if (to_framebuffer)
		framebuffer_draw(surface->display, surface->framebuffer, part, surface->dots);
	else
		send_to_text_device(surface, part);
}
