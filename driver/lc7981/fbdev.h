/* SPDX-License-Identifier: GPL-2.0 */
/* The framebuffer device: memory that is drawn in, and no knowledge of pins. */
#ifndef LCDBUS_LC7981_FBDEV_H
#define LCDBUS_LC7981_FBDEV_H

#include <linux/fb.h>
#include <linux/sizes.h>
#include <linux/workqueue.h>

#include "draw.h"
#include "pixels.h"

struct lcdbus_worker;

/**
 * struct lc7981_fb - lives until the binding and every open file are gone
 * @info: the fbdev core's part, whose par this is
 * @worker: a reference to the worker, from registration on
 * @defio: tracks writes to mapped pages
 * @defio_work: the core's function for the deferred work
 * @palette: the console's colours
 * @pixmap: where the console lines up its glyphs
 * @format: its depth, threshold and invert change without a lock; any mixture
 *	of old and new is safe to show, and another update follows
 * @blanked: the display should be dark
 * @unbound: the device is gone; set under the lock of @info
 */
struct lc7981_fb {
	struct fb_info *info;
	struct lcdbus_worker *worker;
	struct fb_deferred_io defio;
	work_func_t defio_work;
	struct lc7981_palette palette;
	u8 pixmap[SZ_2K];
	struct lc7981_format format;
	bool blanked;
	bool unbound;
};

/* Unbinding @dev unregisters it: whatever reads it must have stopped by then. */
struct lc7981_fb *devm_lc7981_fb_create(struct device *dev,
					const struct lc7981_format *format);
int lc7981_fb_register(struct lc7981_fb *fb, struct lcdbus_worker *worker);

/* Has the panel updated soon. Safe in atomic context. */
void lc7981_fb_changed(struct lc7981_fb *fb);

/* Gives what the glass should show now, as lc7981_convert() does. */
void lc7981_fb_snapshot(const struct lc7981_fb *fb, u8 *picture);

#endif
