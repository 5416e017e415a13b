/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic display's dots: a byte for each, row by row, not zero if lit. */
#ifndef LCDCTL_FRAMEBUFFER_H
#define LCDCTL_FRAMEBUFFER_H

#include <linux/fb.h>

#include "display.h"
#include "text/screen.h"

/**
 * struct framebuffer - a graphic display's open device
 * @display: the display
 * @fd: the device
 * @mode: its size and depth
 * @stride: the bytes from one row of @pixels to the next
 * @size: the bytes in @pixels
 * @pixels: a copy of the picture, in the device's format
 */
struct framebuffer {
	const struct display *display;
	int fd;
	struct fb_var_screeninfo mode;
	size_t stride;
	size_t size;
	uint8_t *pixels;
};

/* All of these exit on failure. */
struct framebuffer framebuffer_open(const struct display *display);
/* Changes only @part, and does not wait for the display. */
void framebuffer_draw(struct framebuffer *fb, struct text_rectangle part, const uint8_t *dots);
/* Returns when the screen shows what was written. */
void framebuffer_sync(const struct framebuffer *fb);
/* Switches on a display that the console, or a program, has blanked. */
void framebuffer_wake(const struct display *display, int fd);

#endif
