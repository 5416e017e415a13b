// SPDX-License-Identifier: GPL-2.0
/*
 * Every change, be it by write(), through a mapping or by the console, starts
 * the deferred-I/O work. That is all that fsync() and the last close() wait
 * for, so the work lasts until the change is on the glass.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/fb.h>
#include <linux/jiffies.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "bus/worker.h"
#include "draw.h"
#include "fbdev.h"
#include "pixels.h"

#define MAX_DEPTH	32

/* Time for whoever has begun a picture to finish it. */
#define SETTLE_MS	4

void lc7981_fb_changed(struct lc7981_fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, fb->defio.delay);
}

/* Pages say too little of what changed: the worker compares every byte. */
static void lc7981_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct lc7981_fb *fb = info->par;

	lcdbus_worker_request(fb->worker, LCDBUS_UPDATE_CHANGES);
}

/*
 * The core calls lc7981_fb_deferred_io() under the mutex that page faults need,
 * so waiting there would block a program that draws. Wait around it instead.
 */
static void lc7981_fb_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct lc7981_fb *fb = info->par;

	fb->defio_work(work);
	/* fbdev has no way to report an error. The worker logs it and retries. */
	lcdbus_worker_sync(fb->worker);
}

void lc7981_fb_snapshot(const struct lc7981_fb *fb, u8 *picture)
{
	const struct lc7981_format format = {
		.width = fb->format.width,
		.height = fb->format.height,
		.rotation = fb->format.rotation,
		.depth = READ_ONCE(fb->format.depth),
		.threshold = READ_ONCE(fb->format.threshold),
		.invert = READ_ONCE(fb->format.invert),
	};

	lc7981_convert(&format, fb->info->screen_buffer, picture);
}

static ssize_t lc7981_fb_write(struct fb_info *info, const char __user *buf,
			       size_t count, loff_t *ppos)
{
	ssize_t ret = fb_sys_write(info, buf, count, ppos);

	/* Even a failed copy changes the memory: it leaves zeroes. */
	lc7981_fb_changed(info->par);

	return ret;
}

static struct fb_var_screeninfo mode_of(const struct lc7981_format *format, u32 depth)
{
	struct fb_var_screeninfo var = {
		.xres = format->width,
		.yres = format->height,
		.xres_virtual = format->width,
		.yres_virtual = format->height,
		.bits_per_pixel = depth,
	};

	switch (depth) {
	case 32:
		var.red = (struct fb_bitfield){ .offset = 16, .length = 8 };
		var.green = (struct fb_bitfield){ .offset = 8, .length = 8 };
		var.blue.length = 8;
		break;
	case 16:
		var.red = (struct fb_bitfield){ .offset = 11, .length = 5 };
		var.green = (struct fb_bitfield){ .offset = 5, .length = 6 };
		var.blue.length = 5;
		break;
	default:
		/* fbcon takes its text colour from these. */
		var.red.length = 1;
		var.green.length = 1;
		var.blue.length = 1;
	}

	return var;
}

static int lc7981_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct lc7981_fb *fb = info->par;
	struct fb_var_screeninfo mode = mode_of(&fb->format, var->bits_per_pixel);

	if (fb->unbound)
		return -ENODEV;

	if (!lc7981_depth_is_valid(var->bits_per_pixel)) {
		dev_info_ratelimited(info->device,
				     "refused %u bits per pixel: use 32, 16 or 1\n",
				     var->bits_per_pixel);
		return -EINVAL;
	}

	if (var->xres != mode.xres || var->yres != mode.yres ||
	    var->xres_virtual > mode.xres || var->yres_virtual > mode.yres ||
	    var->xoffset || var->yoffset || var->rotate) {
		dev_info_ratelimited(info->device,
				     "refused a mode: use %ux%u, without panning or rotation\n",
				     mode.xres, mode.yres);
		return -EINVAL;
	}

	mode.activate = var->activate;
	*var = mode;

	return 0;
}

static void describe_memory(struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;

	info->fix.visual = var->bits_per_pixel == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = lc7981_line_length(var->xres, var->bits_per_pixel);
	info->screen_size = info->fix.line_length * var->yres;
}

static int lc7981_fb_set_par(struct fb_info *info)
{
	struct lc7981_fb *fb = info->par;

	if (info->var.bits_per_pixel == fb->format.depth)
		return 0;

	/* The old picture would be noise at the new depth. */
	memset(info->screen_buffer, 0, info->fix.smem_len);
	describe_memory(info);
	WRITE_ONCE(fb->format.depth, info->var.bits_per_pixel);
	lc7981_fb_changed(fb);

	return 0;
}

/* Only (0, 0) gets here. Programs pan there after each frame, and check. */
static int lc7981_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

/* An oops unblanks the console from atomic context. */
static int lc7981_fb_blank(int blank, struct fb_info *info)
{
	struct lc7981_fb *fb = info->par;

	WRITE_ONCE(fb->blanked, blank != FB_BLANK_UNBLANK);
	lc7981_fb_changed(fb);

	return 0;
}

static void free_memory(struct fb_info *info)
{
	unsigned int offset;

	if (!info->screen_buffer)
		return;

	/* Some kernels leave this set in a page that was mapped, but only read. */
	for (offset = 0; offset < info->fix.smem_len; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;

	vfree(info->screen_buffer);
}

static void lc7981_fb_destroy(struct fb_info *info)
{
	struct lc7981_fb *fb = info->par;

	if (fb->defio_work)
		fb_deferred_io_cleanup(info);
	if (fb->worker)
		lcdbus_worker_put(fb->worker);
	fb_dealloc_cmap(&info->cmap);
	free_memory(info);
	framebuffer_release(info);
}

static const struct fb_ops lc7981_fb_ops = {
	.owner = THIS_MODULE,
	.fb_read = fb_sys_read,
	.fb_write = lc7981_fb_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_check_var = lc7981_fb_check_var,
	.fb_set_par = lc7981_fb_set_par,
	.fb_pan_display = lc7981_fb_pan_display,
	.fb_blank = lc7981_fb_blank,
	.fb_setcolreg = lc7981_setcolreg,
	.fb_fillrect = lc7981_fillrect,
	.fb_copyarea = lc7981_copyarea,
	.fb_imageblit = lc7981_imageblit,
	.fb_destroy = lc7981_fb_destroy,
};

static void lc7981_fb_release(void *data)
{
	struct fb_info *info = data;
	struct lc7981_fb *fb = info->par;

	/*
	 * Ask the count, and not what register_framebuffer() returned: it also
	 * fails, and leaves the device registered, if fbcon cannot take over.
	 */
	if (!refcount_read(&info->count)) {
		lc7981_fb_destroy(info);
		return;
	}

	/* The core frees its list of modes without waiting for an ioctl. */
	lock_fb_info(info);
	fb->unbound = true;
	unlock_fb_info(info);

	unregister_framebuffer(info);
}

struct lc7981_fb *devm_lc7981_fb_create(struct device *dev,
					const struct lc7981_format *format)
{
	struct lc7981_fb *fb;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), dev);
	if (!info)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(dev, lc7981_fb_release, info);
	if (ret)
		return ERR_PTR(ret);

	fb = info->par;
	fb->info = info;
	fb->format = *format;
	fb->defio.delay = msecs_to_jiffies(SETTLE_MS);
	fb->defio.deferred_io = lc7981_fb_deferred_io;

	info->fbops = &lc7981_fb_ops;
	info->fbdefio = &fb->defio;
	info->flags = FBINFO_VIRTFB;
	info->pseudo_palette = fb->palette.pixels;
	/* Resuming restores the picture, without help from whoever drew it. */
	info->skip_vt_switch = true;
	info->var = mode_of(format, format->depth);
	strscpy(info->fix.id, "lcdbus-lc7981", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	describe_memory(info);

	/* If the core fails to allocate this it goes on, and fbcon never returns. */
	info->pixmap = (struct fb_pixmap){
		.addr = fb->pixmap,
		.size = sizeof(fb->pixmap),
		.buf_align = 1,
		.scan_align = 1,
		.flags = FB_PIXMAP_SYSTEM,
	};

	/* Enough for every depth, so that a mapping outlasts a change of mode. */
	info->fix.smem_len = lc7981_line_length(format->width, MAX_DEPTH) * format->height;
	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	if (!info->screen_buffer)
		return ERR_PTR(-ENOMEM);

	ret = fb_alloc_cmap(&info->cmap, LC7981_CONSOLE_COLOURS, 0);
	if (ret)
		return ERR_PTR(ret);

	ret = fb_deferred_io_init(info);
	if (ret)
		return ERR_PTR(ret);

	fb->defio_work = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, lc7981_fb_work);

	return fb;
}

int lc7981_fb_register(struct lc7981_fb *fb, struct lcdbus_worker *worker)
{
	int ret;

	fb->worker = lcdbus_worker_get(worker);

	ret = register_framebuffer(fb->info);
	if (ret)
		return dev_err_probe(fb->info->device, ret, "cannot register the framebuffer\n");

	lc7981_fb_changed(fb);

	return 0;
}
