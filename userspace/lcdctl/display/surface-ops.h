/* SPDX-License-Identifier: GPL-2.0 */
/* What surface.c needs of each kind of display. */
#ifndef LCDCTL_SURFACE_OPS_H
#define LCDCTL_SURFACE_OPS_H

#include "surface.h"

/**
 * struct surface_ops - the work that differs between cells and pixels
 * @open: fills in the place, lcd, size, cell, grain and ruler of a new surface
 * @prepare: brings text into the form that the ruler measures
 * @put: draws one character with its accents, which may reach past an edge
 * @send: shows the first rows of the drawing
 * @close: waits for what has not gone through the text device; optional
 */
struct surface_ops {
	struct surface *(*open)(const struct display *display, struct place place);
	void (*prepare)(struct surface *surface, struct unicode *text);
	void (*put)(struct surface *surface, long x, unsigned int row, struct span character);
	void (*send)(struct surface *surface, unsigned int rows);
	void (*close)(struct surface *surface);
};

extern const struct surface_ops cell_ops, pixel_ops;

/* For @send: begins the text device's update. A pop-up covers @part, or with NULL everything. */
void surface_begin_update(struct surface *surface, const struct text_rectangle *part);

#endif
