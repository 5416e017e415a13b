// SPDX-License-Identifier: GPL-2.0
/* Console fonts: loading ours, and putting back the one that it replaced. */
#include <sys/ioctl.h>

#include "font.h"

void vt_font_get(int tty, struct vt_font *font)
{
	struct console_font_op glyphs = {
		KD_FONT_OP_GET, 0, FONT_MAX_SIDE, FONT_MAX_SIDE, FONT_MAX_GLYPHS, font->dots,
	};
	struct unimapdesc map = { FONT_MAX_MAPPINGS, font->map };

	font->glyphs = ioctl(tty, KDFONTOP, &glyphs) ? 0 : glyphs.charcount;
	font->width = glyphs.width;
	font->height = glyphs.height;
	font->mappings = ioctl(tty, GIO_UNIMAP, &map) ? 0 : map.entry_ct;
}

bool vt_font_set(int tty, const struct vt_font *font)
{
	struct console_font_op glyphs = { .op = KD_FONT_OP_SET_DEFAULT };
	struct unimapdesc map = { font->mappings, (struct unipair *)font->map };

	if (font->glyphs)
		glyphs = (struct console_font_op){
			KD_FONT_OP_SET, 0, font->width, font->height, font->glyphs,
			(unsigned char *)font->dots,
		};
	if (ioctl(tty, KDFONTOP, &glyphs))
		return false;
	return !font->mappings || (!ioctl(tty, PIO_UNIMAPCLR, &(struct unimapinit){}) &&
				   !ioctl(tty, PIO_UNIMAP, &map));
}
