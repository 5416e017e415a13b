// SPDX-License-Identifier: GPL-2.0
/*
 * The fbdev front end: /dev/fbN. Every change to it, by write(), through a mapping
 * or by the console, starts the core's deferred work, which asks for an update.
 *
 * It uses the fbdev core's internals in two places. Each says why no public
 * interface will do, and which kernels need it.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/fb.h>
#include <linux/jiffies.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "console.h"

#define MAX_DEPTH	32

/* The node of a framebuffer that the core has not numbered yet. */
#define NOT_REGISTERED	(-1)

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

static void graphic_defio_schedule(struct graphic_canvas *canvas)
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

static int graphic_defio_init(struct fb_info *info)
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

static void graphic_defio_cleanup(struct fb_info *info)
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

/* rmmod must not take the controller's driver away from an open file or the console. */
static int graphic_fb_open(struct fb_info *info, int user)
{
	struct graphic_fb *fb = info->par;

	return !fb->unbound && try_module_get(fb->driver) ? 0 : -ENODEV;
}

static int graphic_fb_release(struct fb_info *info, int user)
{
	struct graphic_fb *fb = info->par;

	module_put(fb->driver);

	return 0;
}

static u32 graphic_fb_channel(u16 value, const struct fb_bitfield *field)
{
	return value >> (16 - field->length) << field->offset;
}

static u32 graphic_fb_pixel(const struct fb_var_screeninfo *var, u16 red, u16 green, u16 blue)
{
	return graphic_fb_channel(red, &var->red) | graphic_fb_channel(green, &var->green) |
	       graphic_fb_channel(blue, &var->blue);
}

/* The core calls this again after a change of depth. */
static int graphic_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
				unsigned int blue, unsigned int transp, struct fb_info *info)
{
	u32 *palette = info->pseudo_palette;

	/* X loads 256 entries whatever the visual, and complains if it cannot. */
	if (index >= GRAPHIC_CONSOLE_COLOURS)
		return 0;

	palette[index] = graphic_fb_pixel(&info->var, red, green, blue);
	palette[GRAPHIC_PALETTE_WHITE] = graphic_fb_pixel(&info->var, U16_MAX, U16_MAX, U16_MAX);

	return 0;
}

static struct fb_var_screeninfo graphic_fb_mode(const struct graphic_format *format, u32 depth)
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

static int graphic_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct graphic_fb *fb = info->par;
	struct fb_var_screeninfo mode = graphic_fb_mode(&fb->canvas.format, var->bits_per_pixel);

	if (fb->unbound)
		return -ENODEV;

	if (var->bits_per_pixel != 32 && var->bits_per_pixel != 16 && var->bits_per_pixel != 1) {
		dev_info_ratelimited(info->device,
				     "refused %u bits per pixel: use 32, 16 or 1\n",
				     var->bits_per_pixel);
		return -EINVAL;
	}

	if (var->xres != mode.xres || var->yres != mode.yres ||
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

static void graphic_fb_describe_memory(struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;

	info->fix.visual = var->bits_per_pixel == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = graphic_line_length(var->xres, var->bits_per_pixel);
	info->screen_size = info->fix.line_length * var->yres;
}

static int graphic_fb_set_par(struct fb_info *info)
{
	struct graphic_fb *fb = info->par;

	if (info->var.bits_per_pixel == fb->canvas.format.depth)
		return 0;

	/* The old picture would be noise at the new depth. */
	memset(info->screen_buffer, 0, info->fix.smem_len);
	graphic_fb_describe_memory(info);
	WRITE_ONCE(fb->canvas.format.depth, info->var.bits_per_pixel);
	graphic_defio_schedule(&fb->canvas);

	return 0;
}

/* The core allows only (0, 0). Some programs pan there after each frame, and need success. */
static int graphic_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

static int graphic_fb_blank(int blank, struct fb_info *info)
{
	WRITE_ONCE(graphic_canvas_of(info)->picture.is_blanked, blank != FB_BLANK_UNBLANK);

	return 0;
}

/*
 * After an unbind, the last close() calls this. The fbdev core drops its
 * reference to this module just before, so an rmmod at that instant is unsafe.
 */
static void graphic_fb_destroy(struct fb_info *info)
{
	struct graphic_fb *fb = info->par;

	graphic_defio_cleanup(info);
	if (fb->canvas.worker)
		lcdbus_worker_put(fb->canvas.worker);
	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	mutex_destroy(&fb->canvas.lock);
	framebuffer_release(info);
}

static const struct fb_ops graphic_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = graphic_fb_open,
	.fb_release = graphic_fb_release,
	.fb_read = fb_sys_read,
	.fb_write = fb_sys_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_check_var = graphic_fb_check_var,
	.fb_set_par = graphic_fb_set_par,
	.fb_pan_display = graphic_fb_pan_display,
	.fb_blank = graphic_fb_blank,
	.fb_setcolreg = graphic_fb_setcolreg,
	.fb_fillrect = sys_fillrect,
	.fb_copyarea = sys_copyarea,
	.fb_imageblit = sys_imageblit,
	.fb_destroy = graphic_fb_destroy,
};

static void graphic_fb_unbind(void *data)
{
	struct fb_info *info = data;
	struct graphic_fb *fb = info->par;

	/*
	 * The result of register_framebuffer() does not tell: if fbcon cannot
	 * take over, it fails but leaves the framebuffer registered.
	 */
	if (info->node == NOT_REGISTERED) {
		graphic_fb_destroy(info);
		return;
	}

	/* The core frees its list of modes without waiting for an ioctl. */
	lock_fb_info(info);
	fb->unbound = true;
	unlock_fb_info(info);

	unregister_framebuffer(info);
}

static struct graphic_canvas *graphic_fb_create(struct device *dev,
						const struct graphic_format *format)
{
	struct graphic_fb *fb;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), dev);
	if (!info)
		return ERR_PTR(-ENOMEM);

	fb = info->par;
	fb->driver = dev->driver->owner;
	fb->canvas.format = *format;
	fb->canvas.changed = graphic_defio_schedule;
	mutex_init(&fb->canvas.lock);
	info->node = NOT_REGISTERED;

	ret = devm_add_action_or_reset(dev, graphic_fb_unbind, info);
	if (ret)
		return ERR_PTR(ret);

	graphic_console_init(&fb->canvas, info, &graphic_fb_ops);
	info->fbops = &fb->canvas.fb_ops;
	info->flags = FBINFO_VIRTFB;
	/* The driver restores the picture after a suspend. No program has to redraw it. */
	info->skip_vt_switch = true;
	info->var = graphic_fb_mode(format, format->depth);
	strscpy(info->fix.id, dev->driver->name, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	graphic_fb_describe_memory(info);

	/* The core ignores a failure to allocate this itself, and fbcon then loops for ever. */
	info->pixmap = (struct fb_pixmap){
		.addr = fb->pixmap,
		.size = sizeof(fb->pixmap),
		.buf_align = 1,
		.scan_align = 1,
		.flags = FB_PIXMAP_SYSTEM,
	};

	/* Enough for every depth, so that a mapping stays valid when the mode changes. */
	info->fix.smem_len = graphic_line_length(format->width, MAX_DEPTH) * format->height;
	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	if (!info->screen_buffer)
		return ERR_PTR(-ENOMEM);
	fb->canvas.pixels = info->screen_buffer;

	ret = fb_alloc_cmap(&info->cmap, GRAPHIC_CONSOLE_COLOURS, 0) ?: graphic_defio_init(info);

	return ret ? ERR_PTR(ret) : &fb->canvas;
}

static int graphic_fb_publish(struct device *dev, struct graphic_canvas *canvas)
{
	int ret;

	/* An open file keeps the framebuffer after an unbind. */
	lcdbus_worker_get(canvas->worker);

	ret = register_framebuffer(canvas->info);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the framebuffer\n");

	graphic_defio_schedule(canvas);

	return 0;
}

const struct graphic_front_end graphic_fbdev_front_end = {
	.create = graphic_fb_create,
	.publish = graphic_fb_publish,
};
