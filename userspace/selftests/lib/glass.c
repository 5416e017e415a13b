// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"
#include "text/font.h"

#define CGRAM_CODES	16

static int hex_digit(char digit)
{
	return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

static void decode_hex(const char *hex, void *buffer)
{
	uint8_t *byte = buffer;

	for (; hex[0] && hex[1]; hex += 2)
		*byte++ = hex_digit(hex[0]) << 4 | hex_digit(hex[1]);
}

static void read_cursor(struct glass *glass, char *value)
{
	glass->cursors++;
	glass->cursor_x = strtol(value, &value, 10);
	glass->cursor_y = strtol(value, NULL, 10);
}

void glass_read(const struct panel *panel, struct glass *glass)
{
	char text[4096], *rest = text, *value;
	int rows = 0, glyphs = 0;

	memset(glass, 0, sizeof(*glass));
	glass->cursor_x = -1;
	glass->cursor_y = -1;
	file_read(text, sizeof(text), SIM_DIR "/%s/glass", panel->sim);

	while ((value = strsep(&rest, "\n")) && *value) {
		const char *key = strsep(&value, " ");

		if (!strcmp(key, "row"))
			decode_hex(value, glass->row[rows++]);
		else if (!strcmp(key, "glyph"))
			decode_hex(value, glass->glyph[glyphs++]);
		else if (!strcmp(key, "cursor"))
			read_cursor(glass, value);
		else if (!strcmp(key, "columns"))
			glass->columns = atoi(value);
		else if (!strcmp(key, "rows"))
			glass->rows = atoi(value);
		else if (!strcmp(key, "display"))
			glass->display = atoi(value);
		else if (!strcmp(key, "underline"))
			glass->underline = atoi(value);
		else if (!strcmp(key, "blink"))
			glass->blink = atoi(value);
		else if (!strcmp(key, "backlight"))
			glass->backlight = atoi(value);
	}

	errno = 0;
	if (!rows || rows != glass->rows)
		bail("%s is not a character panel", panel->sim);
}

const uint8_t *glass_glyph_at(const struct glass *glass, int x, int y)
{
	bool lower_chip = y >= 2 && glass->columns > GLASS_MAX_COLUMNS / 2;
	uint8_t code = glass->row[y][x];

	if (code >= CGRAM_CODES)
		return NULL;

	return glass->glyph[lower_chip * GLASS_GLYPHS + code % GLASS_GLYPHS];
}

void glass_print(const struct glass *glass)
{
	for (int y = 0; y < glass->rows; y++) {
		fputs("#   |", stderr);
		for (int x = 0; x < glass->columns; x++) {
			uint8_t code = glass->row[y][x];

			fprintf(stderr, code >= ' ' && code <= '~' ? "%c" : "<%02x>", code);
		}
		fputs("|\n", stderr);
	}

	fprintf(stderr, "#   display %d, underline %d, blink %d, cursor %d %d, backlight %d\n",
		glass->display, glass->underline, glass->blink, glass->cursor_x,
		glass->cursor_y, glass->backlight);
}

/* A cursor may have lit the bottom row of one cell, or all of it: @cursors counts those. */
static bool bitmap_has_cell(const struct bitmap *bitmap, int column, int row, uint8_t code,
			    int *cursors)
{
	uint8_t wanted[TEXT_GLYPH_ROWS], seen[TEXT_GLYPH_ROWS] = {};

	text_font_draw_cell(text_rom_character(TEXT_ROM_NONE, code), wanted);
	for (int y = 0; y < TEXT_GLYPH_ROWS; y++)
		for (int x = 0; x < TEXT_CELL_WIDTH; x++)
			seen[y] = seen[y] << 1 | bitmap_pixel(bitmap, column * TEXT_CELL_WIDTH + x,
							      row * TEXT_GLYPH_ROWS + y);
	if (!memcmp(seen, wanted, sizeof(seen)))
		return true;

	wanted[TEXT_GLYPH_ROWS - 1] = 0x3e;
	return (!memcmp(seen, wanted, sizeof(seen)) || !memcmp(seen, ">>>>>>>>", sizeof(seen))) &&
	       !(*cursors)++;
}

static bool bitmap_shows(const struct panel *panel, const char *text)
{
	static struct bitmap bitmap;
	bool same = sim_state(panel, "display");
	int cursors = 0;

	bitmap_read(panel, &bitmap);
	for (int y = 0; y < bitmap.height / TEXT_GLYPH_ROWS; y++) {
		for (int x = 0; x < bitmap.width / TEXT_CELL_WIDTH; x++) {
			uint8_t code = *text && *text != '\n' ? *text++ : ' ';

			if (!bitmap_has_cell(&bitmap, x, y, code, &cursors) && same) {
				fprintf(stderr, "# %s lacks '%c' at %d, %d\n", panel->sim, code,
					x, y);
				same = false;
			}
		}
		if (*text == '\n')
			text++;
		else
			same &= !*text;
	}

	return same && !*text;
}

bool glass_shows(const struct panel *panel, const char *text)
{
	struct glass glass;
	bool same;

	if (strcmp(panel->dev, panel->text))
		return bitmap_shows(panel, text);

	glass_read(panel, &glass);
	same = glass.display;

	for (int y = 0; y < glass.rows; y++) {
		for (int x = 0; x < glass.columns; x++)
			same &= glass.row[y][x] == (*text && *text != '\n' ? *text++ : ' ');
		if (*text == '\n')
			text++;
		else
			same &= !*text;
	}

	if (same && !*text)
		return true;

	fprintf(stderr, "# %s shows:\n", panel->sim);
	glass_print(&glass);
	return false;
}

void bitmap_read(const struct panel *panel, struct bitmap *bitmap)
{
	char file[BITMAP_MAX_BYTES + 32];
	size_t length, size;

	memset(bitmap, 0, sizeof(*bitmap));
	length = file_read(file, sizeof(file), SIM_DIR "/%s/glass", panel->sim);

	errno = 0;
	if (sscanf(file, "P4 %d %d", &bitmap->width, &bitmap->height) != 2)
		bail("%s is not a graphic panel", panel->sim);

	size = (bitmap->width + 7) / 8 * bitmap->height;
	if (size > sizeof(bitmap->bytes))
		bail("%s is too large", panel->sim);

	memcpy(bitmap->bytes, file + length - size, size);
}

bool bitmap_pixel(const struct bitmap *bitmap, int x, int y)
{
	return bitmap->bytes[y * ((bitmap->width + 7) / 8) + x / 8] & 0x80 >> x % 8;
}
