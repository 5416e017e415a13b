/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A front end is the interface that programs draw through. It puts their pixels
 * on a canvas, and knows nothing of the controller. The worker reads the canvas.
 */
#ifndef LCDBUS_GRAPHIC_CANVAS_H
#define LCDBUS_GRAPHIC_CANVAS_H

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "pixels.h"
#include "text/device/device.h"

/* The delay before an update. A program that has begun a picture can finish it meanwhile. */
#define GRAPHIC_SETTLE_MS	4

/* The pseudo-palette has the console's colours, and then pure black and white. */
#define GRAPHIC_CONSOLE_COLOURS	16
#define GRAPHIC_PALETTE_BLACK	GRAPHIC_CONSOLE_COLOURS
#define GRAPHIC_PALETTE_WHITE	(GRAPHIC_CONSOLE_COLOURS + 1)

/* For graphic_set_refresh(): the user has not chosen a rate. */
#define GRAPHIC_REFRESH_AUTO	0

struct graphic_panel;

/**
 * struct graphic_canvas - the picture, which programs or the console draw
 * @format: the layout of @pixels, and how to convert them
 * @pixels: the picture
 * @lock: held while @pixels are converted, but not while they are sent. A
 *	front end that has whole frames takes it to store one.
 * @changed: Has the display updated soon. Safe in atomic context.
 * @show_console: replaces the picture with the console, or with black; NULL without /dev/fbN
 * @picture: what the text device needs to know to put it in its place
 * @framebuffer_at: when a program last drew in /dev/fbN. The console draws only while it is 0
 * @info: that framebuffer, or NULL. It and the next five are for console.h
 * @palette: its pseudo-palette
 * @fb_ops: its operations, which keep the rules of console.h
 * @plain_fb_ops: those that it had before
 * @vm_ops: for a mapping of it; they notice a program's stores
 * @plain_vm_ops: those that the fbdev core gave that
 * @panel: the controller, which is not for the front end to use
 * @worker: sends the canvas to the display
 * @refresh_hz: the most updates in a second
 *
 * @refresh_hz and the depth, threshold and invert of @format change without a
 * lock. Any mixture of old and new values is safe to show, and another update follows.
 */
struct graphic_canvas {
	struct graphic_format format;
	void *pixels;
	struct mutex lock;	/* for @pixels */
	void (*changed)(struct graphic_canvas *canvas);
	void (*show_console)(struct graphic_canvas *canvas);
	struct lcdbus_picture picture;
	atomic64_t framebuffer_at;

	struct fb_info *info;
	u32 palette[GRAPHIC_PALETTE_WHITE + 1];
	struct fb_ops fb_ops;
	const struct fb_ops *plain_fb_ops;
	struct vm_operations_struct vm_ops;
	const struct vm_operations_struct *plain_vm_ops;

	struct graphic_panel *panel;
	struct lcdbus_worker *worker;
	u32 refresh_hz;
};

/**
 * struct graphic_front_end - one such interface
 * @create: Returns a black canvas with its first four members set up, or an
 *	error pointer. The canvas lasts until the device is unbound.
 * @publish: Makes the display available to programs, and starts the first
 *	update. The canvas has its worker by then. Logs a failure.
 */
struct graphic_front_end {
	struct graphic_canvas *(*create)(struct device *dev, const struct graphic_format *format);
	int (*publish)(struct device *dev, struct graphic_canvas *canvas);
};

void graphic_set_refresh(struct graphic_canvas *canvas, u32 hz);

extern const struct graphic_front_end graphic_fbdev_front_end;
extern const struct graphic_front_end lcdbus_graphic_drm_front_end;

#endif
