// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "scene.h"

/* One cell in this many shows a glyph, besides one that always does. */
#define GLYPH_RARITY	32

static void invent(struct glass *scene, unsigned int *seed)
{
	for (int y = 0; y < scene->rows; y++)
		for (int x = 0; x < scene->columns; x++)
			scene->row[y][x] = rand_r(seed) % GLYPH_RARITY ?
					   '!' + rand_r(seed) % ('~' - ' ') :
					   rand_r(seed) % GLASS_GLYPHS;
	scene->row[scene->rows - 1][0] = rand_r(seed) % GLASS_GLYPHS;

	for (int slot = 0; slot < GLASS_GLYPHS; slot++)
		for (int row = 0; row < GLASS_GLYPH_ROWS; row++)
			scene->glyph[slot][row] = rand_r(seed) % 32;
	memcpy(scene->glyph + GLASS_GLYPHS, scene->glyph, sizeof(scene->glyph) / 2);

	scene->display = true;
	scene->underline = rand_r(seed) % 2;
	scene->blink = rand_r(seed) % 2;
	scene->cursors = scene->underline || scene->blink;
	scene->cursor_x = scene->cursors ? rand_r(seed) % scene->columns : -1;
	scene->cursor_y = scene->cursors ? rand_r(seed) % scene->rows : -1;
}

static char *describe(const struct glass *scene, char *out)
{
	static const char hex[] = "0123456789abcdef";

	for (int slot = 0; slot < GLASS_GLYPHS; slot++) {
		out += sprintf(out, "\033[LG%d", slot);
		for (int row = 0; row < GLASS_GLYPH_ROWS; row++) {
			*out++ = hex[scene->glyph[slot][row] / 16];
			*out++ = hex[scene->glyph[slot][row] % 16];
		}
		*out++ = ';';
	}

	for (int y = 0; y < scene->rows; y++) {
		out += sprintf(out, "\033[Lx0y%d;", y);
		out = mempcpy(out, scene->row[y], scene->columns);
	}

	if (scene->cursors)
		out += sprintf(out, "\033[Lx%dy%d;", scene->cursor_x, scene->cursor_y);

	return out + sprintf(out, "\033[L%c\033[L%c", scene->underline ? 'C' : 'c',
			     scene->blink ? 'B' : 'b');
}

int scene_draw(const struct panel *panel, unsigned int seed, struct glass *scene)
{
	char stream[512];

	glass_read(panel, scene);
	invent(scene, &seed);

	return panel_write(panel, stream, describe(scene, stream) - stream);
}

static bool same_cells(const struct glass *glass, const struct glass *scene)
{
	if (!glass->display || memcmp(glass->row, scene->row, sizeof(scene->row)))
		return false;

	for (int y = 0; y < scene->rows; y++) {
		for (int x = 0; x < scene->columns; x++) {
			const uint8_t *dots = glass_glyph_at(scene, x, y);

			if (dots && memcmp(dots, glass_glyph_at(glass, x, y), GLASS_GLYPH_ROWS))
				return false;
		}
	}

	return true;
}

static bool same_cursor(const struct glass *glass, const struct glass *scene)
{
	return glass->underline == scene->underline && glass->blink == scene->blink &&
	       glass->cursors == scene->cursors && glass->cursor_x == scene->cursor_x &&
	       glass->cursor_y == scene->cursor_y;
}

static bool is_shown(const struct panel *panel, const struct glass *scene, bool with_cursor)
{
	struct glass glass;

	glass_read(panel, &glass);
	if (same_cells(&glass, scene) && (!with_cursor || same_cursor(&glass, scene)))
		return true;

	fprintf(stderr, "# %s shows, perhaps with a wrong glyph:\n", panel->display);
	glass_print(&glass);
	fputs("# instead of:\n", stderr);
	glass_print(scene);
	return false;
}

bool scene_cells_shown(const struct panel *panel, const struct glass *scene)
{
	return is_shown(panel, scene, false);
}

bool scene_shown(const struct panel *panel, const struct glass *scene)
{
	return is_shown(panel, scene, true);
}

bool scenes_work(const struct panel *panel)
{
	static unsigned int seed;
	struct glass scene;

	return !scene_draw(panel, ++seed, &scene) && scene_shown(panel, &scene) &&
	       !panel_set_attribute(panel, "repair", "1") && scene_shown(panel, &scene) &&
	       !scene_draw(panel, ++seed, &scene) && scene_shown(panel, &scene);
}
