/* SPDX-License-Identifier: GPL-2.0 */
/* What a simulated panel shows. */
#ifndef SELFTESTS_GLASS_H
#define SELFTESTS_GLASS_H

#include "panel.h"

#define GLASS_MAX_COLUMNS	40
#define GLASS_MAX_ROWS		4
#define GLASS_GLYPHS		8
#define GLASS_GLYPH_ROWS	8

struct glass {
	int columns;
	int rows;
	bool display;
	bool underline;
	bool blink;
	bool backlight;
	int cursors;		/* how many cells show one */
	int cursor_x;		/* -1 if none does */
	int cursor_y;
	/* Character codes, also while the display is off; then a NUL. */
	char row[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS + 1];
	/* A 40x4's lower controller has the second eight. */
	uint8_t glyph[2 * GLASS_GLYPHS][GLASS_GLYPH_ROWS];
};

void glass_read(const struct panel *panel, struct glass *glass);

/* The dots of the CGRAM glyph in a cell, or NULL if it shows a ROM code. */
const uint8_t *glass_glyph_at(const struct glass *glass, int x, int y);

/*
 * Is the display on, and showing @text? A newline in it ends a row, and what it
 * leaves out must be blank. Prints the glass if not. On a graphic display, the
 * codes must be drawn in the built-in font.
 */
bool glass_shows(const struct panel *panel, const char *text);

void glass_print(const struct glass *glass);

#define BITMAP_MAX_BYTES	(640 / 8 * 256)

/* A graphic panel: rows of whole bytes, with the left pixel in the top bit. */
struct bitmap {
	int width;
	int height;
	uint8_t bytes[BITMAP_MAX_BYTES];
};

void bitmap_read(const struct panel *panel, struct bitmap *bitmap);

/* True where the pixel is lit, which is a 1 in the controller's RAM. */
bool bitmap_pixel(const struct bitmap *bitmap, int x, int y);

#endif
