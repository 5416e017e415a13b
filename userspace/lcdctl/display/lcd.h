/* SPDX-License-Identifier: GPL-2.0 */
/* A place on a display, and an update of its text device, which is sent as one write. */
#ifndef LCDCTL_LCD_H
#define LCDCTL_LCD_H

#include "display.h"
#include "text/cell.h"
#include "text/decode.h"
#include "text/screen.h"

enum layer { LAYER_SHARED, LAYER_POP_UP, LAYER_BEHIND };

/**
 * struct place - a display, and cells on it
 * @device: the display's name, or NULL
 * @column: the first column
 * @row: the first row
 * @width: how many columns, or 0 for all up to the right edge
 * @height: how many rows, or 0 for all down to the bottom
 * @given: whether the user gave any of the last four
 * @layer: which of the display's screens
 * @pop_up_ms: how long a pop-up stays, or 0 for as long as the command runs
 * @font_file: on a graphic display, or NULL for the built-in font
 * @font_size: its height in pixels, or 0 for the usual one
 * @invert: lit and dark dots change places
 * @is_picture: what fills the shared screen belongs in the framebuffer
 * @lasting: the command goes on drawing. So it leaves the cursor where it is,
 *	and outlasts a failed transfer
 */
struct place {
	const char *device;
	unsigned int column;
	unsigned int row;
	unsigned int width;
	unsigned int height;
	bool given;
	enum layer layer;
	unsigned int pop_up_ms;
	const char *font_file;
	unsigned int font_size;
	bool invert;
	bool is_picture;
	bool lasting;
};

/**
 * struct lcd - an open text device
 * @display: the display
 * @place: the cells to draw on
 * @update: what the next lcd_send() writes
 * @is_drawing: whether its characters are the shapes of a drawing
 * @has_non_ascii: whether any of them may need a glyph slot
 * @fd: the device
 * @pops_up: the next drawing begins a pop-up
 * @covers: the dots that this hides, or none for the whole screen
 * @clears: the next drawing blanks the screen first
 * @has_begun: whether the screen has had a drawing
 * @is_pending: whether the last update is not known to have reached the display
 */
struct lcd {
	const struct display *display;
	struct place place;
	struct bytes update;
	bool is_drawing;
	bool has_non_ascii;
	int fd;
	bool pops_up;
	struct text_rectangle covers;
	bool clears;
	bool has_begun;
	bool is_pending;
};

/* The display for @place. Where both kinds would do, a character display comes first. */
const struct display *place_display(const struct place *place);
/* Fills in the width and height. Exits if @place is off a screen of that many cells. */
void place_fit(struct place *place, const struct display *display, unsigned int columns,
	       unsigned int rows);

/* Only the second checks @place against the display. */
struct lcd lcd_open_on(const struct display *display, struct place place);
struct lcd lcd_open(struct place place);

/* New content follows: in a new pop-up, if in any, and without a position on a blank screen. */
void lcd_renew(struct lcd *lcd);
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
void lcd_define(struct lcd *lcd, unsigned int slot, const uint8_t rows[CELL_HEIGHT]);
/* Does not wait for the display. */
void lcd_write(struct lcd *lcd);
/* Returns when the screen shows the update, or for a lasting command when that has failed. */
void lcd_send(struct lcd *lcd);

/* These name each character only once. @font and @rom are as for prepare_text(). */
void warn_of_missing(const struct unicode *text, const struct font *font, enum text_rom rom);
/* Call this when the update has been written. */
void warn_if_out_of_slots(const struct lcd *lcd);

#endif
