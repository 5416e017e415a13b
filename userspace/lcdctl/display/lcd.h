/* SPDX-License-Identifier: GPL-2.0 */
/* Composing an update of a text device, which is sent as one write. */
#ifndef LCDCTL_LCD_H
#define LCDCTL_LCD_H

#include "place.h"
#include "text/screen.h"
#include "text/cell.h"
#include "text/decode.h"

/**
 * struct lcd - an open text device
 * @display: the display
 * @place: the cells to draw on
 * @update: what the next lcd_send() writes
 * @is_drawing: whether its characters are the shapes of a drawing
 * @has_non_ascii: whether any of them may need a glyph slot
 * @fd: the device
 * @has_begun: whether lcd_begin_drawing() has done its work
 * @is_pending: whether the last update is not known to have reached the display
 */
struct lcd {
	const struct display *display;
	struct place place;
	struct bytes update;
	bool is_drawing;
	bool has_non_ascii;
	int fd;
	bool has_begun;
	bool is_pending;
};

/* These check @place against the display, and fill in its width and height. */
struct lcd lcd_open(struct place place);
struct lcd lcd_open_on(const struct display *display, struct place place);
/* For a @place that has been checked. */
struct lcd lcd_open_placed(const struct display *display, struct place place);

/* Goes on with a new pop-up, for the time that the place gives. @part may be NULL. */
void lcd_pop_up(struct lcd *lcd, const struct text_rectangle *part);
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
/* Counts from the top left of the place. */
void lcd_move_to(struct lcd *lcd, unsigned int column, unsigned int row);
void lcd_put(struct lcd *lcd, uint32_t character);
/* @dots has a byte for each dot of @part, row by row, not zero if lit. */
void lcd_put_dots(struct lcd *lcd, struct text_rectangle part, const uint8_t *dots);
void lcd_define(struct lcd *lcd, unsigned int slot, const uint8_t rows[CELL_HEIGHT]);
/* Does not wait for the display. */
void lcd_write(struct lcd *lcd);
/* Returns when the screen shows the update, or for a lasting command when that has failed. */
void lcd_send(struct lcd *lcd);
/* Exits unless the last update has reached the display. */
void lcd_finish(struct lcd *lcd);

#endif
