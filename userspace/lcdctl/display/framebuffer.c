// SPDX-License-Identifier: GPL-2.0
/* A graphic display's dots, at whatever depth its framebuffer has. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "framebuffer.h"

/*
 * In DRM mode the kernel emulates the framebuffer, and this ioctl waits for the
 * screen. It fails while a program has the card, whose picture is shown instead.
 */
static void wait_for_card(const struct display *display, int fd)
{
	if (!display->card || !ioctl(fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }))
		return;
	if (errno == EBUSY)
		die(STATUS_FAILED, "a program is using %s; stop it first", display->card);
	die(STATUS_FAILED, "cannot reach the display at %s: %m", display->path);
}

int framebuffer_open(const struct display *display)
{
	const int fd = display_open(display->path, O_RDWR);

	wait_for_card(display, fd);
	return fd;
}

static void set_pixel(uint8_t *row, size_t x, size_t depth, bool is_lit)
{
	const uint8_t mask = depth == 1 ? 1 << x % 8 : 0xff;

	for (size_t at = x * depth / 8; at < howmany((x + 1) * depth, 8); at++)
		row[at] = is_lit ? row[at] | mask : row[at] & ~mask;
}

void framebuffer_draw(const struct display *display, int fd, struct text_rectangle part,
		      const uint8_t *dots)
{
	const unsigned int rows_at_once = part.width == display->width ? part.height : 1;
	struct fb_fix_screeninfo layout;
	struct fb_var_screeninfo mode;
	size_t depth, first, stride;
	uint8_t *pixels;
	ssize_t size;
	off_t start;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &mode) || ioctl(fd, FBIOGET_FSCREENINFO, &layout))
		die(STATUS_FAILED, "cannot read the mode of %s: %m", display->path);
	depth = mode.bits_per_pixel;
	stride = layout.line_length;
	/* The memory may have room for several pictures. */
	start = (mode.yoffset + part.y) * stride;

	/* A byte can hold other pixels too. */
	pixels = allocate(part.height, stride);
	if (pread(fd, pixels, part.height * stride, start) != (ssize_t)(part.height * stride))
		die(STATUS_FAILED, "cannot read %s: %m", display->path);
	for (unsigned int y = 0; y < part.height; y++)
		for (unsigned int x = part.x; x < part.x + part.width; x++)
			set_pixel(pixels + y * stride, x, depth, *dots++);

	/* Only the bytes of @part go back, since another program may be drawing beside it. */
	first = part.x * depth / 8;
	size = (rows_at_once - 1) * stride + howmany((part.x + part.width) * depth, 8) - first;
	for (size_t at = first; at < part.height * stride; at += rows_at_once * stride)
		if (pwrite(fd, pixels + at, size, start + at) != size)
			die(STATUS_FAILED, "cannot write to %s: %m", display->path);
	free(pixels);
}

void framebuffer_sync(const struct display *display, int fd)
{
	struct fb_var_screeninfo mode;

	/* Panning hands the picture to a card's driver at once. */
	if (!display->card)
		display_sync(display, fd, false);
	else if ((ioctl(fd, FBIOGET_VSCREENINFO, &mode) || ioctl(fd, FBIOPAN_DISPLAY, &mode)) &&
		 errno != EBUSY)
		die(STATUS_FAILED, "cannot show the picture on %s: %m", display->path);
	wait_for_card(display, fd);
}

void framebuffer_wake(const struct display *display, int fd)
{
	if (ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK))
		die(STATUS_FAILED, "cannot switch %s on: %m", display->path);
}
