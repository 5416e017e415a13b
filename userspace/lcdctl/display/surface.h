/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A part of a screen to draw on, made of cells or of pixels. Lengths are in dots
 * on both. A character display shows, for each cell, the character most like its dots.
 */
#ifndef LCDCTL_SURFACE_H
#define LCDCTL_SURFACE_H

#include "base/pace.h"
#include "lcd.h"
#include "text/layout.h"

struct size {
	unsigned int width;
	unsigned int height;
};

/**
 * struct surface - a place on a display, and what is to be shown there next
 * @display: the display
 * @ops: what differs between cells and pixels
 * @place: the place, with its width and height filled in
 * @lcd: the text device
 * @size: its dots. At the edge of the screen it includes those that make no whole cell
 * @cell: the dots of one column and row
 * @grain: the smallest step in position: a cell, or on a graphic display one dot
 * @ruler: measures text
 * @dots: a byte for each dot, row by row, not zero if lit
 * @clears: whether the next surface_send() blanks the rest of the screen
 * @pops_up: the next drawing begins a pop-up
 * @ends_ms: when the pop-up that is shown goes, or NEVER
 */
struct surface {
	const struct display *display;
	const struct surface_ops *ops;
	struct place place;
	struct lcd lcd;
	struct size size;
	struct size cell;
	struct size grain;
	struct ruler ruler;
	uint8_t *dots;
	bool clears;
	bool pops_up;
	uint64_t ends_ms;
};

/* All of these exit on failure. The screen does not change before surface_send(). */
struct surface *surface_open(const struct display *display, struct place place);
/* Makes text from anywhere safe to show and to measure. Warns of missing characters. */
void surface_prepare(struct surface *surface, struct unicode *text);
/*
 * Call this before new content, but not before each step of an animation. It
 * starts a pop-up and its time. With @clear, the content replaces the whole screen.
 */
void surface_renew(struct surface *surface, bool clear);
/* What is outside the surface is left out. @text must last until surface_send(). */
void surface_text(struct surface *surface, long x, unsigned int row, struct span text);
void surface_box(struct surface *surface, unsigned int x, unsigned int y, struct size size);
/* Shows the first @rows rows of the drawing, and starts a blank one. */
void surface_send(struct surface *surface, unsigned int rows);
/* As wait_until(), but it also returns false when it has taken a pop-up away. */
bool surface_wait(struct surface *surface, uint64_t due_ms, int fd);
/* Since when, on CLOCK_MONOTONIC, its pop-up has been on top; 0 while another covers it. */
uint64_t surface_uncovered_ns(struct surface *surface);
/* Returns when the screen shows the last drawing. */
void surface_close(struct surface *surface);

#endif
