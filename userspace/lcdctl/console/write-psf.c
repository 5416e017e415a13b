// SPDX-License-Identifier: GPL-2.0
/* Run by the build: prints the console's font as a PSF 2 file, for setfont(8). */
#include <endian.h>

#include "font.h"
#include "text/unicode.h"

#define PSF_MAGIC		0x864ab572
#define PSF_HEADER_SIZE		32
#define PSF_HAS_UNICODE		1
#define PSF_END_OF_GLYPH	0xff

int main(void)
{
	static const uint32_t header[] = {
		PSF_MAGIC, 0, PSF_HEADER_SIZE, PSF_HAS_UNICODE, FONT_MAX_GLYPHS,
		BUILT_IN_HEIGHT, BUILT_IN_HEIGHT, NARROW_WIDTH,
	};
	static struct vt_font font;
	char utf8[3];

	make_console_font(&font, false);
	for (size_t i = 0; i < ARRAY_SIZE(header); i++)
		fwrite(&(uint32_t){ htole32(header[i]) }, sizeof(*header), 1, stdout);
	for (unsigned int place = 0; place < font.glyphs; place++)
		fwrite(font.dots + place * FONT_MAX_SIDE, font.height, 1, stdout);
	for (unsigned int place = 0; place < font.glyphs; place++) {
		for (unsigned int i = 0; i < font.mappings; i++)
			if (font.map[i].fontpos == place)
				fwrite(utf8, text_put_utf8(utf8, font.map[i].unicode) - utf8, 1,
				       stdout);
		putchar(PSF_END_OF_GLYPH);
	}
	return fflush(stdout) || ferror(stdout);
}
