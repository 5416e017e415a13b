// SPDX-License-Identifier: GPL-2.0
/*
 * Dithered glyphs cannot be read, and no threshold separates every pair of
 * colours. So the console draws in black and white alone: a background becomes
 * whichever is nearer, and the text on it becomes the other.
 *
 * These functions run in atomic context too, and touch nothing but memory.
 */

#include <linux/fb.h>

#include "draw.h"
#include "fbdev.h"
#include "pixels.h"

#define BLACK	LC7981_CONSOLE_COLOURS
#define WHITE	(LC7981_CONSOLE_COLOURS + 1)

static u32 channel(u16 value, const struct fb_bitfield *field)
{
	return value >> (16 - field->length) << field->offset;
}

static u32 pixel(const struct fb_var_screeninfo *var, u16 red, u16 green, u16 blue)
{
	return channel(red, &var->red) | channel(green, &var->green) |
	       channel(blue, &var->blue);
}

/* The core calls this again after a change of depth. */
int lc7981_setcolreg(unsigned int index, unsigned int red, unsigned int green,
		     unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct lc7981_fb *fb = info->par;
	struct lc7981_palette *palette = &fb->palette;

	/* X loads 256 entries whatever the visual, and complains if it cannot. */
	if (index >= LC7981_CONSOLE_COLOURS)
		return 0;

	palette->pixels[index] = pixel(&info->var, red, green, blue);
	palette->pixels[WHITE] = pixel(&info->var, U16_MAX, U16_MAX, U16_MAX);
	palette->light[index] = lc7981_luminance(red >> 8, green >> 8, blue >> 8) > U8_MAX / 2;

	return 0;
}

/* Black or white for @colour as a background, or else for the text on it. */
static u32 plain_colour(const struct fb_info *info, u32 colour, bool text)
{
	const struct lc7981_fb *fb = info->par;

	if (info->fix.visual == FB_VISUAL_MONO10)
		return !!colour != text;

	return fb->palette.light[colour % LC7981_CONSOLE_COLOURS] != text ? WHITE : BLACK;
}

/* The sys_ helpers do not clip, and a console may come from a larger screen. */
static bool fits(const struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	return x + width <= info->var.xres && y + height <= info->var.yres;
}

void lc7981_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect plain = *rect;

	if (!fits(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	plain.color = plain_colour(info, rect->color, false);
	sys_fillrect(info, &plain);
	lc7981_fb_changed(info->par);
}

void lc7981_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!fits(info, max(area->sx, area->dx), max(area->sy, area->dy),
		  area->width, area->height))
		return;

	sys_copyarea(info, area);
	lc7981_fb_changed(info->par);
}

void lc7981_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image plain = *image;

	if (!fits(info, image->dx, image->dy, image->width, image->height))
		return;

	/* A deeper image, the logo, ignores both and is dithered as a picture. */
	plain.bg_color = plain_colour(info, image->bg_color, false);
	plain.fg_color = plain_colour(info, image->bg_color, true);
	sys_imageblit(info, &plain);
	lc7981_fb_changed(info->par);
}
