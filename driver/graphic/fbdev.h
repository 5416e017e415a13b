/* SPDX-License-Identifier: GPL-2.0 */
/* What the source files of the fbdev front end share. */
#ifndef LCDBUS_GRAPHIC_FBDEV_H
#define LCDBUS_GRAPHIC_FBDEV_H

#include <linux/fb.h>
#include <linux/sizes.h>
#include <linux/workqueue.h>

#include "canvas.h"

/**
 * struct graphic_fb - exists until the display is unbound and every file is closed
 * @canvas: its pixels are the framebuffer's memory
 * @driver: the controller's kernel module
 * @defio: tracks writes to mapped pages
 * @core_work: the core's function for the deferred work
 * @pixmap: where the console assembles a line of glyphs
 * @unbound: the device is gone; set under the framebuffer's lock
 */
struct graphic_fb {
	struct graphic_canvas canvas;
	struct module *driver;
	struct fb_deferred_io defio;
	work_func_t core_work;
	u8 pixmap[SZ_2K];
	bool unbound;
};

/* fbdev-defio.c. Call these while the memory is allocated. */
int graphic_defio_init(struct fb_info *info);
void graphic_defio_cleanup(struct fb_info *info);
void graphic_defio_schedule(struct graphic_canvas *canvas);

#endif
