// SPDX-License-Identifier: GPL-2.0
/* A graphic display's dots, at whatever depth its framebuffer has. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "framebuffer.h"

/*
 * In DRM mode the kernel emulates the framebuffer, and this ioctl waits for the
 * screen. It fails while a program has the card, whose picture is shown instead.
 */
static void wait_for_card(const struct framebuffer *fb)
{
	if (!fb->display->card || !ioctl(fb->fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }))
		return;
	if (errno == EBUSY)
		die(STATUS_FAILED, "a program is using %s; stop it first", fb->display->card);
	die(STATUS_FAILED, "cannot reach the display at %s: %m", fb->display->path);
}

static void read_mode(struct framebuffer *fb)
{
	struct fb_fix_screeninfo layout;

	if (ioctl(fb->fd, FBIOGET_VSCREENINFO, &fb->mode) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &layout))
		die(STATUS_FAILED, "cannot read the mode of %s: %m", fb->display->path);
	if (layout.line_length == fb->stride)
		return;

	free(fb->pixels);
	fb->stride = layout.line_length;
	fb->size = fb->stride * fb->display->height;
	fb->pixels = allocate(1, fb->size);
}

struct framebuffer framebuffer_open(const struct display *display)
{
	struct framebuffer fb = { .display = display, .fd = display_open(display->path, O_RDWR) };

	wait_for_card(&fb);
	return fb;
}

/* The memory may have room for several pictures. */
static off_t start_of_picture(const struct framebuffer *fb)
{
	return fb->mode.yoffset * fb->stride;
}

/* Brings the mode and the copy of the picture up to date. */
static void load(struct framebuffer *fb)
{
	read_mode(fb);
	if (pread(fb->fd, fb->pixels, fb->size, start_of_picture(fb)) != (ssize_t)fb->size)
		die(STATUS_FAILED, "cannot read %s: %m", fb->display->path);
}

/* Writes the bytes of @part and no others, since another program may be drawing beside it. */
static void store(const struct framebuffer *fb, struct text_rectangle part)
{
	const size_t depth = fb->mode.bits_per_pixel, first = part.x * depth / 8;
	const size_t row_bytes = howmany((part.x + part.width) * depth, 8) - first;
	const unsigned int rows_at_once = part.width == fb->display->width ? part.height : 1;
	const ssize_t size = (rows_at_once - 1) * fb->stride + row_bytes;

	for (unsigned int y = part.y; y < part.y + part.height; y += rows_at_once) {
		const size_t at = y * fb->stride + first;

		if (pwrite(fb->fd, fb->pixels + at, size, start_of_picture(fb) + at) != size)
			die(STATUS_FAILED, "cannot write to %s: %m", fb->display->path);
	}
}

static void set_pixel(uint8_t *row, size_t x, size_t depth, bool is_lit)
{
	const uint8_t mask = depth == 1 ? 1 << x % 8 : 0xff;

	for (size_t at = x * depth / 8; at < howmany((x + 1) * depth, 8); at++)
		row[at] = is_lit ? row[at] | mask : row[at] & ~mask;
}

void framebuffer_draw(struct framebuffer *fb, struct text_rectangle part, const uint8_t *dots)
{
	/* A byte can hold other pixels too. */
	load(fb);
	for (unsigned int y = part.y; y < part.y + part.height; y++)
		for (unsigned int x = part.x; x < part.x + part.width; x++)
			set_pixel(fb->pixels + y * fb->stride, x, fb->mode.bits_per_pixel, *dots++);
	store(fb, part);
}

void framebuffer_sync(const struct framebuffer *fb)
{
	struct fb_var_screeninfo mode = fb->mode;

	if (!fb->display->card) {
		display_sync(fb->display, fb->fd, false);
		return;
	}
	/* Panning hands the picture to the driver at once. */
	if (ioctl(fb->fd, FBIOPAN_DISPLAY, &mode) && errno != EBUSY)
		die(STATUS_FAILED, "cannot show the picture on %s: %m", fb->display->path);
	wait_for_card(fb);
}

void framebuffer_wake(const struct display *display, int fd)
{
	if (ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK))
		die(STATUS_FAILED, "cannot switch %s on: %m", display->path);
}
