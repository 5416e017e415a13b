// SPDX-License-Identifier: GPL-2.0
/*
 * Dithered glyphs cannot be read, and no threshold separates every pair of
 * colours. So the console draws in black and white alone: a background becomes
 * one of them, and the text on it becomes the other.
 *
 * These functions run in atomic context too, and touch nothing but memory.
 */

#include <linux/fb.h>
#include <linux/minmax.h>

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
	palette->luminance[index] = lc7981_luminance(red >> 8, green >> 8, blue >> 8);

	return 0;
}

static u8 luminance_of(const struct fb_info *info, u32 colour)
{
	const struct lc7981_fb *fb = info->par;

	if (info->fix.visual == FB_VISUAL_MONO10)
		return colour ? U8_MAX : 0;

	return fb->palette.luminance[colour % LC7981_CONSOLE_COLOURS];
}

/*
 * A background is white if it is light, or just lighter than its text: many
 * programs mark a selection with black on cyan, which is a dark colour.
 */
static bool is_white(const struct fb_info *info, u32 background, u32 text)
{
	u8 luminance = luminance_of(info, background);

	return luminance > U8_MAX / 2 || luminance > luminance_of(info, text);
}

static u32 plain_colour(const struct fb_info *info, bool white)
{
	if (info->fix.visual == FB_VISUAL_MONO10)
		return white;

	return white ? WHITE : BLACK;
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

	plain.color = plain_colour(info, is_white(info, rect->color, rect->color));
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

	/* A deeper image, the logo, has no such colours and is dithered. */
	if (image->depth == 1) {
		bool white = is_white(info, image->bg_color, image->fg_color);

		plain.bg_color = plain_colour(info, white);
		plain.fg_color = plain_colour(info, !white);
	}
	sys_imageblit(info, &plain);
	lc7981_fb_changed(info->par);
}
