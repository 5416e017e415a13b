// SPDX-License-Identifier: GPL-2.0
/*
 * DRM's fbdev emulation, with a console that can be read.
 *
 * The emulation has no hook for the console's colours, and its grey text would
 * be dithered. So this file puts the rules of console.h in front of the
 * emulation's operations. It also rounds a mode as fbdev.c does.
 */

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/string.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

#include "compat.h"
#include "console.h"
#include "drm.h"

#define XRGB8888_WHITE	0xffffff

/**
 * struct graphic_emulation - exists as long as the DRM device, which the framebuffer holds
 * @ops: the framebuffer's operations
 * @drm_ops: those that the emulation gave it
 * @palette: its pseudo-palette
 */
struct graphic_emulation {
	struct fb_ops ops;
	const struct fb_ops *drm_ops;
	u32 palette[GRAPHIC_PALETTE_SIZE];
};

static const struct fb_ops *graphic_emulation_drm_ops(const struct fb_info *info)
{
	return container_of(info->fbops, struct graphic_emulation, ops)->drm_ops;
}

static struct graphic_canvas *graphic_emulation_canvas(const struct fb_info *info)
{
	return graphic_drm_canvas(((struct drm_fb_helper *)info->par)->dev);
}

static ssize_t graphic_emulation_write(struct fb_info *info, const char __user *buf, size_t count,
				       loff_t *ppos)
{
	if (count)
		graphic_console_give_way(graphic_emulation_canvas(info));

	return graphic_emulation_drm_ops(info)->fb_write(info, buf, count, ppos);
}

static int graphic_emulation_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	int ret = graphic_emulation_drm_ops(info)->fb_mmap(info, vma);

	if (!ret)
		graphic_console_watch(graphic_emulation_canvas(info), vma);

	return ret;
}

static int graphic_emulation_blank(int blank, struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	bool is_timer = graphic_console_blanks(graphic_emulation_canvas(info), blank);

	graphic_drm_update_soon(helper->dev);

	return is_timer ? -EBUSY : graphic_emulation_drm_ops(info)->fb_blank(blank, info);
}

static void graphic_emulation_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect plain = *rect;

	if (graphic_console_prepare_fill(graphic_emulation_canvas(info), info, &plain))
		graphic_emulation_drm_ops(info)->fb_fillrect(info, &plain);
}

static void graphic_emulation_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (graphic_console_prepare_copy(graphic_emulation_canvas(info), area))
		graphic_emulation_drm_ops(info)->fb_copyarea(info, area);
}

static void graphic_emulation_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image plain = *image;

	if (graphic_console_prepare_image(graphic_emulation_canvas(info), info, &plain))
		graphic_emulation_drm_ops(info)->fb_imageblit(info, &plain);
}

/* MPlayer asks for room for two pictures, and gives up if that is refused. */
static int graphic_emulation_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	graphic_console_check_var(graphic_emulation_canvas(info), var);
	var->yres_virtual = min(var->yres_virtual, info->var.yres_virtual);

	return graphic_emulation_drm_ops(info)->fb_check_var(var, info);
}

/*
 * The emulation's fsync() does not wait for the display, which has no vertical
 * blank to wait for either. So FBIO_WAITFORVSYNC waits until the picture is sent.
 */
static int graphic_emulation_ioctl(struct fb_info *info, unsigned int command, unsigned long arg)
{
	struct drm_fb_helper *helper = info->par;
	int ret = drm_fb_helper_ioctl(info, command, arg);

	return ret || command != FBIO_WAITFORVSYNC ? ret : graphic_drm_sync(helper->dev);
}

/* Except for a 32-bit program, the core holds a lock that the console needs meanwhile. */
static int graphic_emulation_locked_ioctl(struct fb_info *info, unsigned int command,
					  unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = graphic_emulation_ioctl(info, command, arg);
	lock_fb_info(info);

	return ret;
}

#if COMPAT_DEFIO_MARKS_PAGES
/*
 * Internals, for Linux 6.12: deferred I/O overwrites the mapping of each page
 * that a program touches. The emulation's pages belong to a shmem file, which
 * then loops for ever when it tries to free them. So keep the buffer until the
 * emulation has gone, and give the pages back to their file.
 */
static void graphic_emulation_destroy(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *buffer = helper->fb->obj[0];
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(buffer);
	struct drm_device *drm = helper->dev;
	bool pinned = !drm_gem_shmem_pin(shmem);
	size_t i;

	drm_dev_get(drm);
	drm_gem_object_get(buffer);

	graphic_emulation_drm_ops(info)->fb_destroy(info);

	if (pinned) {
		for (i = 0; i < buffer->size >> PAGE_SHIFT; i++)
			page_folio(shmem->pages[i])->mapping = buffer->filp->f_mapping;
		drm_gem_shmem_unpin(shmem);
	}
	drm_gem_object_put(buffer);
	drm_dev_put(drm);
}
#endif

/* Whether the emulation is as this file expects. If it is not, it is left alone. */
static bool graphic_emulation_is_known(const struct fb_info *info)
{
	const struct fb_ops *ops = info->fbops;

	return info->pseudo_palette && info->var.bits_per_pixel == 32 && ops->fb_fillrect &&
	       ops->fb_copyarea && ops->fb_imageblit && ops->fb_check_var && ops->fb_destroy &&
	       ops->fb_write && ops->fb_mmap && ops->fb_blank;
}

static void graphic_emulation_install(struct graphic_emulation *emulation, struct fb_info *info)
{
	memcpy(emulation->palette, info->pseudo_palette, GRAPHIC_CONSOLE_COLOURS * sizeof(u32));
	emulation->palette[GRAPHIC_PALETTE_WHITE] = XRGB8888_WHITE;
	info->pseudo_palette = emulation->palette;

	emulation->drm_ops = info->fbops;
	emulation->ops = *info->fbops;
	emulation->ops.fb_write = graphic_emulation_write;
	emulation->ops.fb_mmap = graphic_emulation_mmap;
	emulation->ops.fb_blank = graphic_emulation_blank;
	emulation->ops.fb_fillrect = graphic_emulation_fillrect;
	emulation->ops.fb_copyarea = graphic_emulation_copyarea;
	emulation->ops.fb_imageblit = graphic_emulation_imageblit;
	emulation->ops.fb_check_var = graphic_emulation_check_var;
	emulation->ops.fb_ioctl = graphic_emulation_locked_ioctl;
	emulation->ops.fb_compat_ioctl = graphic_emulation_ioctl;
#if COMPAT_DEFIO_MARKS_PAGES
	emulation->ops.fb_destroy = graphic_emulation_destroy;
#endif
	/* read() and write() take no lock, and must find the operations complete. */
	smp_store_release(&info->fbops, &emulation->ops);
}

int graphic_drm_emulate_fbdev(struct drm_device *drm)
{
	struct graphic_emulation *emulation;
	struct fb_info *info;

	emulation = drmm_kzalloc(drm, sizeof(*emulation), GFP_KERNEL);
	if (!emulation)
		return -ENOMEM;

	/* The kernel's command line can turn the emulation off. DRM logs a failure. */
	compat_drm_fbdev_setup(drm);
	if (!drm->fb_helper || !drm->fb_helper->info)
		return 0;
	info = drm->fb_helper->info;

	console_lock();
	lock_fb_info(info);

	/* If the console is here already, resuming makes it draw everything again. */
	fb_set_suspend(info, true);
	if (graphic_emulation_is_known(info))
		graphic_emulation_install(emulation, info);
	else
		dev_warn(drm->dev, "on this kernel, the console's text is dithered\n");
	fb_set_suspend(info, false);

	/* If it is not, nothing has set the mode, and a write() would not be shown. */
	drm_fb_helper_set_par(info);

	unlock_fb_info(info);
	console_unlock();

	return 0;
}

void graphic_drm_emulation_show_console(struct drm_device *drm)
{
	if (drm->fb_helper && drm->fb_helper->info)
		graphic_console_show(graphic_drm_canvas(drm), drm->fb_helper->info);
}
