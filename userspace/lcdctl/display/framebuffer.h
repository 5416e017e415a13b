/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic display's dots: a byte for each, row by row, not zero if lit. */
#ifndef LCDCTL_FRAMEBUFFER_H
#define LCDCTL_FRAMEBUFFER_H

#include <linux/fb.h>

#include "display.h"
#include "text/screen.h"

/* All of these exit on failure. */
int framebuffer_open(const struct display *display);
/* Changes only @part, and does not wait for the display. */
void framebuffer_draw(const struct display *display, int fd, struct text_rectangle part,
		      const uint8_t *dots);
/* Returns when the screen shows what was written. */
void framebuffer_sync(const struct display *display, int fd);
/* Switches on a display that the console, or a program, has blanked. */
void framebuffer_wake(const struct display *display, int fd);

#endif
