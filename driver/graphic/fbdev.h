/* SPDX-License-Identifier: GPL-2.0 */
/* What the source files of the fbdev front end share. */
#ifndef LCDBUS_GRAPHIC_FBDEV_H
#define LCDBUS_GRAPHIC_FBDEV_H

#include <linux/fb.h>
#include <linux/sizes.h>
#include <linux/workqueue.h>

#include "canvas.h"
#include "console.h"

/**
 * struct graphic_fb - exists until the display is unbound and every file is closed
 * @canvas: its pixels are the framebuffer's memory
 * @info: the fbdev core's part, whose par this is
 * @driver: the controller's kernel module
 * @worker: a reference to the canvas's worker, from registration on
 * @defio: tracks writes to mapped pages
 * @has_defio: the core has set that up
 * @core_work: the core's function for the deferred work
 * @palette: the pseudo-palette
 * @pixmap: where the console assembles a line of glyphs
 * @unbound: the device is gone; set under the lock of @info
 */
struct graphic_fb {
	struct graphic_canvas canvas;
	struct fb_info *info;
	struct module *driver;
	struct lcdbus_worker *worker;
	struct fb_deferred_io defio;
	bool has_defio;
	work_func_t core_work;
	u32 palette[GRAPHIC_PALETTE_SIZE];
	u8 pixmap[SZ_2K];
	bool unbound;
};

static inline struct graphic_canvas *graphic_fb_canvas(const struct fb_info *info)
{
	return &((struct graphic_fb *)info->par)->canvas;
}

/* fbdev-defio.c. Call these while the memory is allocated. */
int graphic_defio_init(struct fb_info *info);
void graphic_defio_cleanup(struct fb_info *info);

/* Has the display updated soon. Safe in atomic context. */
void graphic_defio_schedule(struct fb_info *info);

/* fbdev-draw.c, for struct fb_ops. */
int graphic_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transp, struct fb_info *info);
void graphic_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void graphic_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void graphic_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
