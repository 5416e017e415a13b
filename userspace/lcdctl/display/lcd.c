// SPDX-License-Identifier: GPL-2.0
/* Composing an update of a character display, which is sent as one write. */
#include <errno.h>
#include <fcntl.h>

#include "lcd.h"
#include "missing.h"

/* Makes this open file UTF-8, even if the display's encoding is raw. */
#define SELECT_UTF8	"\033%G"
/* Ends insert mode and both kinds of line drawing, which a program may have left on. */
#define PLAIN_TEXT	"\033[4l\033(B\033[m\017"

#define SCREEN_BEHIND	"\033[Lu;"
#define SHARED_SCREEN	"\033[Ls;"
#define SCREEN_ON	"\033[LD"
#define OWN_CURSOR	"\033[Lo;"

struct lcd lcd_open_on(const struct display *display, struct place place)
{
	struct lcd lcd = { .display = display, .place = place };

	place_fit(&lcd.place, display, display->width, display->height);
	lcd.fd = display_open(display, O_WRONLY);
	append_format(&lcd.update, "%s%s%s", SELECT_UTF8,
		      place.layer == LAYER_BEHIND ? SCREEN_BEHIND : "",
		      place.layer == LAYER_POP_UP || place.lasting ? "" : PLAIN_TEXT);
	return lcd;
}

struct lcd lcd_open(struct place place)
{
	return lcd_open_on(display_select(place.device, CHARACTER), place);
}

void lcd_pop_up(struct lcd *lcd)
{
	append_format(&lcd->update, "\033[Lp%.0u;", lcd->place.pop_up_ms);
	lcd->has_begun = false;
}

void lcd_let_go(struct lcd *lcd)
{
	append_format(&lcd->update, SHARED_SCREEN);
	lcd_send(lcd);
}

void lcd_begin_drawing(struct lcd *lcd)
{
	if (!lcd->has_begun)
		append_format(&lcd->update, "%s%s", SCREEN_ON,
			      lcd->place.lasting ? OWN_CURSOR : "");
	lcd->has_begun = true;
}

void lcd_home(struct lcd *lcd)
{
	append_format(&lcd->update, "\033[Lx0y0;");
}

void lcd_move(struct lcd *lcd, unsigned int rows)
{
	append_format(&lcd->update, "\033[Lx%uy%u;", lcd->place.column, lcd->place.row + rows);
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

void lcd_send(struct lcd *lcd)
{
	const struct display *display = lcd->display;

	if (!write_all(lcd->fd, lcd->update.data, lcd->update.size))
		die(STATUS_FAILED, "cannot write to %s: %m%s", display->path,
		    errno == EBUSY ? "; it has as many pop-ups as it can hold" : "");
	if (lcd->has_non_ascii)
		warn_if_out_of_slots(display, display_rom(display), lcd->update, lcd->is_drawing);
	lcd->update.size = 0;
	lcd->is_drawing = false;
	lcd->has_non_ascii = false;
	lcd->has_failed = !display_sync(display, lcd->fd, lcd->place.lasting);
}

void lcd_finish(struct lcd *lcd)
{
	if (lcd->has_failed)
		display_sync(lcd->display, lcd->fd, false);
}
