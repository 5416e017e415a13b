// SPDX-License-Identifier: GPL-2.0
/*
 * The framebuffer's drawing operations, which the console uses. They can run
 * in atomic context, so they only change memory.
 */

#include <linux/fb.h>

#include "console.h"
#include "fbdev.h"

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
int graphic_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			 unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct graphic_fb *fb = info->par;

	/* X loads 256 entries whatever the visual, and complains if it cannot. */
	if (index >= GRAPHIC_CONSOLE_COLOURS)
		return 0;

	fb->palette[index] = graphic_fb_pixel(&info->var, red, green, blue);
	fb->palette[GRAPHIC_PALETTE_WHITE] =
		graphic_fb_pixel(&info->var, U16_MAX, U16_MAX, U16_MAX);

	return 0;
}

void graphic_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect plain = *rect;

	if (graphic_console_prepare_fill(graphic_fb_canvas(info), info, &plain)) {
		sys_fillrect(info, &plain);
		graphic_defio_schedule(info);
	}
}

void graphic_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (graphic_console_prepare_copy(graphic_fb_canvas(info), area)) {
		sys_copyarea(info, area);
		graphic_defio_schedule(info);
	}
}

void graphic_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image plain = *image;

	if (graphic_console_prepare_image(graphic_fb_canvas(info), info, &plain)) {
		sys_imageblit(info, &plain);
		graphic_defio_schedule(info);
	}
}
