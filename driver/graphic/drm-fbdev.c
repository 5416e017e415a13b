// SPDX-License-Identifier: GPL-2.0
/*
 * DRM's fbdev emulation, with a console that can be read.
 *
 * The emulation has no hook for the console's colours, and its grey text would
 * be dithered. So this file puts the rules of console.h in front of the
 * emulation's operations.
 */

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/string.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>

#include "compat.h"
#include "console.h"
#include "drm.h"

#define XRGB8888_WHITE	0xffffff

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

	graphic_canvas_of(info)->plain_fb_ops->fb_destroy(info);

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

static void graphic_emulation_install(struct graphic_canvas *canvas, struct fb_info *info)
{
	memcpy(canvas->palette, info->pseudo_palette, GRAPHIC_CONSOLE_COLOURS * sizeof(u32));
	canvas->palette[GRAPHIC_PALETTE_WHITE] = XRGB8888_WHITE;

	graphic_console_init(canvas, info, info->fbops);
	canvas->fb_ops.fb_ioctl = graphic_emulation_locked_ioctl;
	canvas->fb_ops.fb_compat_ioctl = graphic_emulation_ioctl;
#if COMPAT_DEFIO_MARKS_PAGES
	canvas->fb_ops.fb_destroy = graphic_emulation_destroy;
#endif
	/* read() and write() take no lock, and must find the operations complete. */
	smp_store_release(&info->fbops, &canvas->fb_ops);
}

void graphic_drm_emulate_fbdev(struct drm_device *drm, struct graphic_canvas *canvas)
{
	struct fb_info *info;

	/* The kernel's command line can turn the emulation off. DRM logs a failure. */
	compat_drm_fbdev_setup(drm);
	if (!drm->fb_helper || !drm->fb_helper->info)
		return;
	info = drm->fb_helper->info;

	console_lock();
	lock_fb_info(info);

	/* If the console is here already, resuming makes it draw everything again. */
	fb_set_suspend(info, true);
	if (graphic_emulation_is_known(info))
		graphic_emulation_install(canvas, info);
	else
		dev_warn(drm->dev, "on this kernel, the console's text is dithered\n");
	fb_set_suspend(info, false);

	/* If it is not, nothing has set the mode, and a write() would not be shown. */
	drm_fb_helper_set_par(info);

	unlock_fb_info(info);
	console_unlock();
}
