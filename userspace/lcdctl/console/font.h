/* SPDX-License-Identifier: GPL-2.0 */
/* Console fonts: loading ours, and putting back the one that it replaced. */
#ifndef LCDCTL_CONSOLE_FONT_H
#define LCDCTL_CONSOLE_FONT_H

#include <linux/kd.h>

#include "base/base.h"
#include "font/built-in.h"

#define FONT_MAX_GLYPHS		512
#define FONT_MAX_SIDE		32
#define FONT_MAX_MAPPINGS	8192

/* As the console's ioctls take it. A font with no glyphs is the kernel's own. */
struct vt_font {
	unsigned int width, height, glyphs, mappings;
	unsigned char dots[FONT_MAX_GLYPHS * FONT_MAX_SIDE * FONT_MAX_SIDE / 8];
	struct unipair map[FONT_MAX_MAPPINGS];
};

void vt_font_get(int tty, struct vt_font *font);
/* Returns false with errno set. */
bool vt_font_set(int tty, const struct vt_font *font);

/* The built-in font as a console font. The build also runs this code, for the PSF file. */

#define NARROW_WIDTH	5

/* As built_in_rows(), for cells of NARROW_WIDTH. */
bool narrow_rows(uint16_t character, uint8_t rows[BUILT_IN_HEIGHT]);
/* Fills @font, which is all zero. With @wide, it has the cells of "lcdctl print". */
void make_console_font(struct vt_font *font, bool wide);

#endif
