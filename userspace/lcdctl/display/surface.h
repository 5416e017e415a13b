/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A part of a screen to draw on, made of cells or of pixels. Lengths are in dots
 * on both. A character display shows, for each cell, the character most like its dots.
 */
#ifndef LCDCTL_SURFACE_H
#define LCDCTL_SURFACE_H

#include "font/font.h"
#include "lcd.h"

struct size {
	unsigned int width;
	unsigned int height;
};

/* A character with its accents. It may reach past an edge. */
struct letter {
	long x;
	unsigned int row;
	struct span character;
};

/**
 * struct surface - a place on a display, and what is to be shown there next
 * @display: the display
 * @place: the place, with its width and height filled in
 * @lcd: the text device
 * @size: its dots. At the edge of the screen it includes those that make no whole cell
 * @cell: the dots of one column and row
 * @grain: the smallest step in position: a cell, or on a graphic display one dot
 * @font: NULL on a character display
 * @dots: a byte for each dot, row by row, not zero if lit
 * @letters: the text that is shown with them
 * @count: how many there are
 * @framebuffer: its file, or 0 until it is needed
 * @ends_ms: when the pop-up that is shown goes, or NEVER
 */
struct surface {
	const struct display *display;
	struct place place;
	struct lcd lcd;
	struct size size;
	struct size cell;
	struct size grain;
	const struct font *font;
	uint8_t *dots;
	struct letter *letters;
	size_t count;
	int framebuffer;
	uint64_t ends_ms;
};

/* All of these exit on failure. The screen does not change before surface_send(). */
struct surface *surface_open(const struct display *display, struct place place);
/* Makes text from anywhere safe to show and to measure. Warns of missing characters. */
void surface_prepare(struct surface *surface, struct unicode *text);
/* What is outside the surface is left out. @text must last until surface_send(). */
void surface_text(struct surface *surface, long x, unsigned int row, struct span text);
void surface_box(struct surface *surface, unsigned int x, unsigned int y, struct size size);
/* Shows the first @rows rows of the drawing, and starts a blank one. */
void surface_send(struct surface *surface, unsigned int rows);
/* As wait_until(), but it also returns false when it has taken a pop-up away. */
bool surface_wait(struct surface *surface, uint64_t due_ms, int fd);
/* Returns when the screen shows the last drawing. */
void surface_close(struct surface *surface);

/* The work of surface_send() on each kind of display. */
void send_cells(struct surface *surface, unsigned int rows);
void send_pixels(struct surface *surface, unsigned int rows);

#endif
