// SPDX-License-Identifier: GPL-2.0
/* Composing an update of a text device, which is sent as one write. */
#include <fcntl.h>

#include "input/keys.h"
#include "lcd.h"

/* Makes this open file UTF-8, even if the display's encoding is raw. */
#define SELECT_UTF8	"\033%G"
/* Ends insert mode, inverse text and line drawing, which a program may have left on. */
#define PLAIN_TEXT	"\033[4l\033(B\033[m\017"

#define SCREEN_BEHIND	"\033[Lu;"
#define SHARED_SCREEN	"\033[Ls;"
#define SCREEN_ON	"\033[LD"
#define OWN_CURSOR	"\033[Lo;"

const struct display *place_display(const struct place *place)
{
	const bool needs_pixels = place->font_file || place->font_size || place->is_picture;

	return display_select(place->device, needs_pixels ? GRAPHIC : FIRST_KIND);
}

void place_fit(struct place *place, const struct display *display, unsigned int columns,
	       unsigned int rows)
{
	if (place->column + (place->width ?: 1) > columns ||
	    place->row + (place->height ?: 1) > rows)
		die(STATUS_USAGE, "that is off %s, which has columns 0 to %u and rows 0 to %u",
		    display->path, columns - 1, rows - 1);

	place->width = place->width ?: columns - place->column;
	place->height = place->height ?: rows - place->row;
}

struct lcd lcd_open_on(const struct display *display, struct place place)
{
	struct lcd lcd = { display, place, .pops_up = place.layer == LAYER_POP_UP };

	lcd.fd = display_open(display->text, O_WRONLY);
	append_format(&lcd.update, "%s%s%s", SELECT_UTF8,
		      place.layer == LAYER_BEHIND ? SCREEN_BEHIND : "",
		      place.layer == LAYER_POP_UP || place.lasting ? "" : PLAIN_TEXT);
	return lcd;
}

struct lcd lcd_open(struct place place)
{
	const struct display *display = place_display(&place);

	place_fit(&place, display, display->columns, display->rows);
	return lcd_open_on(display, place);
}

void lcd_renew(struct lcd *lcd)
{
	lcd->pops_up = lcd->place.layer == LAYER_POP_UP;
	lcd->clears = !lcd->place.given;
}

void lcd_let_go(struct lcd *lcd)
{
	append_format(&lcd->update, SHARED_SCREEN);
	lcd_send(lcd);
}

void lcd_begin_drawing(struct lcd *lcd)
{
	const struct text_rectangle part = lcd->covers;

	if (lcd->pops_up)
		append_format(&lcd->update,
			      part.width ? "\033[Lp%.0u,%u,%u,%u,%u;" : "\033[Lp%.0u;",
			      lcd->place.pop_up_ms, part.x, part.y, part.width, part.height);
	if (lcd->clears)
		lcd_put(lcd, '\f');
	if (lcd->pops_up || !lcd->has_begun)
		append_format(&lcd->update, "%s%s", SCREEN_ON,
			      lcd->place.lasting ? OWN_CURSOR : "");
	if (!lcd->has_begun && lcd->place.layer != LAYER_BEHIND)
		handover_hurry();
	lcd->pops_up = false;
	lcd->clears = false;
	lcd->has_begun = true;
}

void lcd_home(struct lcd *lcd)
{
	append_format(&lcd->update, "\033[Lx0y0;");
}

void lcd_move_to(struct lcd *lcd, unsigned int column, unsigned int row)
{
	append_format(&lcd->update, "\033[Lx%uy%u;", lcd->place.column + column,
		      lcd->place.row + row);
}

void lcd_put(struct lcd *lcd, uint32_t character)
{
	append_utf8(&lcd->update, character);
	lcd->has_non_ascii |= character >= 0x80;
}

void lcd_define(struct lcd *lcd, unsigned int slot, const uint8_t rows[CELL_HEIGHT])
{
	append_format(&lcd->update, "\033[LG%u", slot);
	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		append_format(&lcd->update, "%02x", rows[y]);
	append_format(&lcd->update, ";");
}

void lcd_write(struct lcd *lcd)
{
	const struct display *display = lcd->display;

	if (!write_all(lcd->fd, lcd->update.data, lcd->update.size))
		die(STATUS_FAILED, "cannot write to %s: %s", display->text, display_error());
	if (lcd->has_non_ascii && display->kind == CHARACTER)
		warn_if_out_of_slots(lcd);
	lcd->update.size = 0;
	lcd->is_drawing = false;
	lcd->has_non_ascii = false;
	lcd->is_pending = true;
}

void lcd_send(struct lcd *lcd)
{
	lcd_write(lcd);
	lcd->is_pending = !display_sync(lcd->display, lcd->fd, lcd->place.lasting);
}
