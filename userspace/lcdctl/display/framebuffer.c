// SPDX-License-Identifier: GPL-2.0
/* The graphic panel's dots, at whatever depth its framebuffer has. */
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "framebuffer.h"
#include "lc7981/pixels.h"

struct memory {
	unsigned int depth;
	size_t stride, size;
	uint8_t *pixels;
	int fd;
};

static struct memory open_memory(const struct display *display, int flags)
{
	struct memory memory = { .fd = display_open(display, flags) };
	struct fb_var_screeninfo mode;

	if (ioctl(memory.fd, FBIOGET_VSCREENINFO, &mode))
		die(STATUS_FAILED, "cannot read the mode of %s: %m", display->path);

	memory.depth = mode.bits_per_pixel;
	memory.stride = lc7981_line_length(display->width, memory.depth);
	memory.size = memory.stride * display->height;
	memory.pixels = allocate(1, memory.size);
	return memory;
}

/* The driver's own conversion makes greys come out as they do on the glass. */
uint8_t *framebuffer_read(const struct display *display)
{
	const struct memory memory = open_memory(display, O_RDONLY);
	const struct lc7981_format format = {
		.width = display->width,
		.height = display->height,
		.depth = memory.depth,
		.threshold = read_number(display->sysfs, "threshold"),
		.invert = read_number(display->sysfs, "invert"),
	};
	const size_t row_bytes = (format.width + 7) / 8;
	uint8_t *bits = allocate(row_bytes, format.height);
	uint8_t *dots = allocate(format.width, format.height);

	if (read(memory.fd, memory.pixels, memory.size) != (ssize_t)memory.size)
		die(STATUS_FAILED, "cannot read %s: %m", display->path);

	lc7981_convert(&format, memory.pixels, bits);
	for (unsigned int y = 0; y < format.height; y++)
		for (unsigned int x = 0; x < format.width; x++)
			dots[y * format.width + x] = bits[y * row_bytes + x / 8] >> x % 8 & 1;
	return dots;
}

void framebuffer_write(const struct display *display, const uint8_t *dots)
{
	const struct memory memory = open_memory(display, O_WRONLY);
	const size_t pixel_bytes = memory.depth / 8;

	for (unsigned int y = 0; y < display->height; y++) {
		uint8_t *row = memory.pixels + y * memory.stride;

		for (unsigned int x = 0; x < display->width; x++) {
			if (!*dots++)
				continue;
			if (pixel_bytes)
				memset(row + x * pixel_bytes, 0xff, pixel_bytes);
			else
				row[x / 8] |= 1 << x % 8;
		}
	}

	if (!write_all(memory.fd, memory.pixels, memory.size))
		die(STATUS_FAILED, "cannot write to %s: %m", display->path);
	display_sync(display, memory.fd);
}
