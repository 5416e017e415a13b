/* SPDX-License-Identifier: GPL-2.0 */
/* The console's drawing operations, for struct fb_ops. */
#ifndef LCDBUS_LC7981_DRAW_H
#define LCDBUS_LC7981_DRAW_H

#include <linux/fb.h>

#define LC7981_CONSOLE_COLOURS	16

/**
 * struct lc7981_palette - the console's colours
 * @pixels: the pseudo-palette, followed by pure black and pure white
 * @luminance: that of each colour
 */
struct lc7981_palette {
	u32 pixels[LC7981_CONSOLE_COLOURS + 2];
	u8 luminance[LC7981_CONSOLE_COLOURS];
};

int lc7981_setcolreg(unsigned int index, unsigned int red, unsigned int green,
		     unsigned int blue, unsigned int transp, struct fb_info *info);
void lc7981_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void lc7981_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void lc7981_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
