/* SPDX-License-Identifier: GPL-2.0 */
/* Composing an update of a character display, which is sent as one write. */
#ifndef LCDCTL_LCD_H
#define LCDCTL_LCD_H

#include "place.h"
#include "text/cell.h"
#include "text/decode.h"

/**
 * struct lcd - an open character display
 * @display: the display
 * @place: the cells to draw on
 * @update: what the next lcd_send() writes
 * @is_drawing: whether its characters are the shapes of a drawing
 * @has_non_ascii: whether any of them may need a glyph slot
 * @fd: the device
 * @has_begun: whether lcd_begin_drawing() has done its work
 * @has_failed: whether the last update did not reach the display
 */
struct lcd {
	const struct display *display;
	struct place place;
	struct bytes update;
	bool is_drawing;
	bool has_non_ascii;
	int fd;
	bool has_begun;
	bool has_failed;
};

/* These check @place against the display, and fill in its width and height. */
struct lcd lcd_open(struct place place);
struct lcd lcd_open_on(const struct display *display, struct place place);

/* Goes on with a new pop-up, for the time that the place gives. */
void lcd_pop_up(struct lcd *lcd);
void lcd_let_go(struct lcd *lcd);
/*
 * Switches the screen on, and gives a lasting command a cursor of its own. It
 * does so once: a program may switch the screen off under a marquee.
 */
void lcd_begin_drawing(struct lcd *lcd);
/*
 * Moves to the top left of the screen. Every drawing ends with this: padding
 * leaves the cursor past the right edge, where the next writer's text is lost.
 */
void lcd_home(struct lcd *lcd);
/* Moves to the first column of the place, @rows below its first row. */
void lcd_move(struct lcd *lcd, unsigned int rows);
void lcd_put(struct lcd *lcd, uint32_t character);
void lcd_define(struct lcd *lcd, unsigned int slot, const uint8_t rows[CELL_HEIGHT]);
/* Returns when the screen shows the update, or for a lasting command when that has failed. */
void lcd_send(struct lcd *lcd);
/* Exits unless the last update has reached the display. */
void lcd_finish(struct lcd *lcd);

#endif
