/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's console, on a framebuffer that programs draw in too.
 *
 * Once a program has drawn there, the console stops drawing until it is asked back.
 *
 * Dithered text cannot be read, and no threshold separates every pair of
 * colours. So the console draws only in black and white: each background
 * becomes one of the two, and the text on it becomes the other.
 *
 * These rules go in front of a framebuffer's own operations. They are in a header
 * because each front end is in another kernel module.
 */
#ifndef LCDBUS_GRAPHIC_CONSOLE_H
#define LCDBUS_GRAPHIC_CONSOLE_H

#include <linux/console.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "canvas.h"

static struct graphic_canvas *graphic_canvas_of(const struct fb_info *info)
{
	return container_of(info->fbops, struct graphic_canvas, fb_ops);
}

static u8 graphic_console_luminance(const struct fb_info *info, u32 colour)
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
static bool graphic_console_is_white(const struct fb_info *info, u32 background, u32 text)
{
	u8 luminance = graphic_console_luminance(info, background);

	return luminance > U8_MAX / 2 || luminance > graphic_console_luminance(info, text);
}

static u32 graphic_console_colour(const struct fb_info *info, bool white)
{
	if (info->fix.visual == FB_VISUAL_MONO10)
		return white;

	return white ? GRAPHIC_PALETTE_WHITE : GRAPHIC_PALETTE_BLACK;
}

/* The kernel's drawing helpers do not clip, and a console may come from a larger screen. */
static bool graphic_console_may_draw(const struct graphic_canvas *canvas, u64 x, u64 y,
				     u32 width, u32 height)
{
	return !atomic64_read(&canvas->framebuffer_at) && x + width <= canvas->format.width &&
	       y + height <= canvas->format.height;
}

/* These three can run in atomic context. */
static void graphic_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);
	bool white = graphic_console_is_white(info, rect->color, rect->color);
	struct fb_fillrect plain = *rect;

	plain.color = graphic_console_colour(info, white);
	if (graphic_console_may_draw(canvas, rect->dx, rect->dy, rect->width, rect->height)) {
		canvas->plain_fb_ops->fb_fillrect(info, &plain);
		canvas->changed(canvas);
	}
}

static void graphic_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);

	if (graphic_console_may_draw(canvas, max(area->sx, area->dx), max(area->sy, area->dy),
				     area->width, area->height)) {
		canvas->plain_fb_ops->fb_copyarea(info, area);
		canvas->changed(canvas);
	}
}

static void graphic_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);
	struct fb_image plain = *image;

	/* An image with more bits, such as the logo, has its own colours and is dithered. */
	if (image->depth == 1) {
		bool white = graphic_console_is_white(info, image->bg_color, image->fg_color);

		plain.bg_color = graphic_console_colour(info, white);
		plain.fg_color = graphic_console_colour(info, !white);
	}

	if (graphic_console_may_draw(canvas, image->dx, image->dy, image->width, image->height)) {
		canvas->plain_fb_ops->fb_imageblit(info, &plain);
		canvas->changed(canvas);
	}
}

/* Notes when a program has drawn. With 0, the console has the framebuffer again. */
static void graphic_console_drawn_at(struct graphic_canvas *canvas, u64 time)
{
	atomic64_set(&canvas->framebuffer_at, time);
	atomic64_set(&canvas->picture.drawn_at, time);
}

static ssize_t graphic_console_write(struct fb_info *info, const char __user *buf, size_t count,
				     loff_t *ppos)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);
	ssize_t ret;

	if (count)
		graphic_console_drawn_at(canvas, ktime_get_ns());
	ret = canvas->plain_fb_ops->fb_write(info, buf, count, ppos);
	/* Even a failed copy changes the memory: it leaves zeroes. */
	canvas->changed(canvas);

	return ret;
}

static vm_fault_t graphic_console_page_mkwrite(struct vm_fault *vmf)
{
	struct graphic_canvas *canvas = container_of(vmf->vma->vm_ops, typeof(*canvas), vm_ops);

	graphic_console_drawn_at(canvas, ktime_get_ns());

	return canvas->plain_vm_ops->page_mkwrite(vmf);
}

/*
 * The callback of deferred I/O would tell of a program's stores some milliseconds
 * late, when the cursor may have spoiled them.
 */
static int graphic_console_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);
	int ret = canvas->plain_fb_ops->fb_mmap(info, vma);

	if (ret || !vma->vm_ops || !vma->vm_ops->page_mkwrite)
		return ret;

	if (!canvas->plain_vm_ops) {
		canvas->plain_vm_ops = vma->vm_ops;
		canvas->vm_ops = *vma->vm_ops;
		canvas->vm_ops.page_mkwrite = graphic_console_page_mkwrite;
	}
	vma->vm_ops = &canvas->vm_ops;

	return 0;
}

static int graphic_console_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);

	/* A program such as X, which has had the terminal, gives it back with such a mode. */
	if (var->activate & FB_ACTIVATE_KD_TEXT)
		graphic_console_drawn_at(canvas, 0);
	/* MPlayer asks for room for two pictures, and gives up if that is refused. */
	var->yres_virtual = min(var->yres_virtual, info->var.yres_virtual);

	return canvas->plain_fb_ops->fb_check_var(var, info);
}

/*
 * The console's timer runs in a work item. Its blanking must fail, or the core would
 * darken the backlight under any text. An oops unblanks from atomic context.
 */
static int graphic_console_blank(int blank, struct fb_info *info)
{
	struct graphic_canvas *canvas = graphic_canvas_of(info);
	bool is_timer = blank != FB_BLANK_UNBLANK && current_work();
	int ret = is_timer ? -EBUSY : canvas->plain_fb_ops->fb_blank(blank, info);

	WRITE_ONCE(canvas->picture.console_is_blanked, is_timer);
	canvas->changed(canvas);

	return ret;
}

/* Blanks the framebuffer. If the console is there, resuming makes it draw everything again. */
static void graphic_console_show(struct graphic_canvas *canvas)
{
	struct fb_info *info = canvas->info;
	const struct fb_fillrect all = { .width = info->var.xres, .height = info->var.yres };

	console_lock();
	lock_fb_info(info);
	graphic_console_drawn_at(canvas, 0);
	graphic_console_fillrect(info, &all);
	fb_set_suspend(info, true);
	fb_set_suspend(info, false);
	unlock_fb_info(info);
	console_unlock();
}

/* Makes the canvas's fb_ops, which the caller is to give @info in place of @plain. */
static void graphic_console_init(struct graphic_canvas *canvas, struct fb_info *info,
				 const struct fb_ops *plain)
{
	info->pseudo_palette = canvas->palette;
	canvas->info = info;
	canvas->show_console = graphic_console_show;
	canvas->plain_fb_ops = plain;
	canvas->fb_ops = *plain;
	canvas->fb_ops.fb_fillrect = graphic_console_fillrect;
	canvas->fb_ops.fb_copyarea = graphic_console_copyarea;
	canvas->fb_ops.fb_imageblit = graphic_console_imageblit;
	canvas->fb_ops.fb_write = graphic_console_write;
	canvas->fb_ops.fb_mmap = graphic_console_mmap;
	canvas->fb_ops.fb_check_var = graphic_console_check_var;
	canvas->fb_ops.fb_blank = graphic_console_blank;
}

#endif
