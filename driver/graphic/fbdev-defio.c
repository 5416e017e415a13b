// SPDX-License-Identifier: GPL-2.0
/*
 * Deferred I/O. Every change to the framebuffer, by write(), through a mapping
 * or by the console, starts the core's deferred work, which asks for an update.
 *
 * This file has this front end's only two uses of the fbdev core's internals.
 * Each says why no public interface will do, and which kernels need it.
 */

#include <linux/fb.h>
#include <linux/jiffies.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "fbdev.h"

void graphic_defio_schedule(struct graphic_canvas *canvas)
{
	schedule_delayed_work(&canvas->info->deferred_work, canvas->info->fbdefio->delay);
}

/* A list of pages is too coarse to be of use. The worker compares every byte. */
static void graphic_defio_request(struct fb_info *info, struct list_head *pages)
{
	struct graphic_fb *fb = info->par;

	lcdbus_worker_request(fb->canvas.worker, LCDBUS_UPDATE_CHANGES);
}

/*
 * Internals, on every kernel: this replaces the function of the core's work.
 *
 * fsync() and the last close() wait for that work, and fb_ops has no hook for
 * fsync(). So the work must last until the change has been sent. It cannot wait
 * in graphic_defio_request(), because the core calls that with the mutex that
 * page faults need, and a program that draws would be blocked.
 *
 * A kernel that sets its work up elsewhere keeps it, and only the waiting is lost.
 */
static void graphic_defio_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct graphic_fb *fb = info->par;

	fb->core_work(work);
	/* fbdev has no way to report an error. The worker logs it and tries again. */
	lcdbus_worker_sync(fb->canvas.worker);
}

int graphic_defio_init(struct fb_info *info)
{
	struct graphic_fb *fb = info->par;
	int ret;

	fb->defio.delay = msecs_to_jiffies(GRAPHIC_SETTLE_MS);
	fb->defio.deferred_io = graphic_defio_request;
	info->fbdefio = &fb->defio;

	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	fb->core_work = info->deferred_work.work.func;
	if (fb->core_work)
		INIT_DELAYED_WORK(&info->deferred_work, graphic_defio_work);
	else
		dev_warn(info->device, "on this kernel, fsync() does not wait for the screen\n");

	return 0;
}

void graphic_defio_cleanup(struct fb_info *info)
{
	if (!info->fbdefio)
		return;

	fb_deferred_io_cleanup(info);

#if COMPAT_DEFIO_MARKS_PAGES
	/*
	 * Internals, for Linux 6.12: the core sets page->mapping in each page
	 * that a program touches, but clears it only in those that were written.
	 * Freeing a page that was only read would then log "Bad page state".
	 */
	for (unsigned int offset = 0; offset < info->fix.smem_len; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;
#endif
}
