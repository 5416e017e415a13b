/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's console, on a framebuffer that programs draw in too.
 *
 * Once a program has drawn there, the console stops drawing until it is asked back.
 *
 * Dithered text cannot be read, and no threshold separates every pair of
 * colours. So the console draws only in black and white: each background
 * becomes one of the two, and the text on it becomes the other.
 */
#ifndef LCDBUS_GRAPHIC_CONSOLE_H
#define LCDBUS_GRAPHIC_CONSOLE_H

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "canvas.h"

/* The pseudo-palette has the console's colours, and then pure black and white. */
#define GRAPHIC_CONSOLE_COLOURS	16
#define GRAPHIC_PALETTE_BLACK	GRAPHIC_CONSOLE_COLOURS
#define GRAPHIC_PALETTE_WHITE	(GRAPHIC_CONSOLE_COLOURS + 1)
#define GRAPHIC_PALETTE_SIZE	(GRAPHIC_CONSOLE_COLOURS + 2)

static inline u8 graphic_console_luminance(const struct fb_info *info, u32 colour)
{
	const struct fb_cmap *map = &info->cmap;

	if (info->fix.visual == FB_VISUAL_MONO10)
		return colour ? U8_MAX : 0;

	colour %= GRAPHIC_CONSOLE_COLOURS;

	return graphic_luminance(map->red[colour] >> 8, map->green[colour] >> 8,
				 map->blue[colour] >> 8);
}

/*
 * A background becomes white if it is light, or if it is lighter than its text.
 * Many programs mark a selection with black on cyan, and cyan is a dark colour.
 */
static inline bool graphic_console_is_white(const struct fb_info *info, u32 background, u32 text)
{
	u8 luminance = graphic_console_luminance(info, background);

	return luminance > U8_MAX / 2 || luminance > graphic_console_luminance(info, text);
}

static inline u32 graphic_console_colour(const struct fb_info *info, bool white)
{
	if (info->fix.visual == FB_VISUAL_MONO10)
		return white;

	return white ? GRAPHIC_PALETTE_WHITE : GRAPHIC_PALETTE_BLACK;
}

/* The kernel's drawing helpers do not clip, and a console may come from a larger screen. */
static inline bool graphic_console_may_draw(const struct graphic_canvas *canvas, u64 x, u64 y,
					    u32 width, u32 height)
{
	return !atomic64_read(&canvas->framebuffer_at) && x + width <= canvas->format.width &&
	       y + height <= canvas->format.height;
}

/*
 * These three prepare a drawing operation: they change its colours, if it has
 * any, to black and white. They return false if it must not be drawn.
 */
static inline bool graphic_console_prepare_fill(const struct graphic_canvas *canvas,
						const struct fb_info *info,
						struct fb_fillrect *rect)
{
	bool white = graphic_console_is_white(info, rect->color, rect->color);

	rect->color = graphic_console_colour(info, white);

	return graphic_console_may_draw(canvas, rect->dx, rect->dy, rect->width, rect->height);
}

static inline bool graphic_console_prepare_copy(const struct graphic_canvas *canvas,
						const struct fb_copyarea *area)
{
	return graphic_console_may_draw(canvas, max(area->sx, area->dx), max(area->sy, area->dy),
				    area->width, area->height);
}

static inline bool graphic_console_prepare_image(const struct graphic_canvas *canvas,
						 const struct fb_info *info,
						 struct fb_image *image)
{
	/* An image with more bits, such as the logo, has its own colours and is dithered. */
	if (image->depth == 1) {
		bool white = graphic_console_is_white(info, image->bg_color, image->fg_color);

		image->bg_color = graphic_console_colour(info, white);
		image->fg_color = graphic_console_colour(info, !white);
	}

	return graphic_console_may_draw(canvas, image->dx, image->dy, image->width, image->height);
}

/* Call this when a program draws in the framebuffer. */
static inline void graphic_console_give_way(struct graphic_canvas *canvas)
{
	u64 now = ktime_get_ns();

	atomic64_set(&canvas->framebuffer_at, now);
	atomic64_set(&canvas->picture.drawn_at, now);
}

static inline void graphic_console_resume(struct graphic_canvas *canvas)
{
	atomic64_set(&canvas->picture.drawn_at, 0);
	atomic64_set(&canvas->framebuffer_at, 0);
}

static inline vm_fault_t graphic_console_page_mkwrite(struct vm_fault *vmf)
{
	struct graphic_canvas *canvas = container_of(vmf->vma->vm_ops, typeof(*canvas), vm_ops);

	graphic_console_give_way(canvas);

	return canvas->core_vm_ops->page_mkwrite(vmf);
}

/*
 * Call this after deferred I/O has set up a mapping. Its own callback would tell of
 * a program's stores some milliseconds late, when the cursor may have spoiled them.
 */
static inline void graphic_console_watch(struct graphic_canvas *canvas, struct vm_area_struct *vma)
{
	if (!canvas->core_vm_ops && vma->vm_ops && vma->vm_ops->page_mkwrite) {
		canvas->core_vm_ops = vma->vm_ops;
		canvas->vm_ops = *vma->vm_ops;
		canvas->vm_ops.page_mkwrite = graphic_console_page_mkwrite;
	}
	if (canvas->core_vm_ops)
		vma->vm_ops = &canvas->vm_ops;
}

/* A program such as X, which has had the terminal, gives it back with such a mode. */
static inline void graphic_console_check_var(struct graphic_canvas *canvas,
					     const struct fb_var_screeninfo *var)
{
	if (var->activate & FB_ACTIVATE_KD_TEXT)
		graphic_console_resume(canvas);
}

/*
 * Returns whether it is the console's timer that blanks, which runs in a work item.
 * fb_blank() must then fail, or the core would darken the backlight under any text.
 */
static inline bool graphic_console_blanks(struct graphic_canvas *canvas, int blank)
{
	bool is_timer = blank != FB_BLANK_UNBLANK && current_work();

	WRITE_ONCE(canvas->picture.console_is_blanked, is_timer);

	return is_timer;
}

/* Blanks the framebuffer. If the console is there, resuming makes it draw everything again. */
static inline void graphic_console_show(struct graphic_canvas *canvas, struct fb_info *info)
{
	const struct fb_fillrect all = { .width = info->var.xres, .height = info->var.yres };

	console_lock();
	lock_fb_info(info);
	graphic_console_resume(canvas);
	info->fbops->fb_fillrect(info, &all);
	fb_set_suspend(info, true);
	fb_set_suspend(info, false);
	unlock_fb_info(info);
	console_unlock();
}

#endif
