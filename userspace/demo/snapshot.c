// SPDX-License-Identifier: GPL-2.0
#include <assert.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "selftests/lib/glass.h"
#include "selftests/lib/system.h"
#include "snapshot.h"
#include "lib/dots.h"

#define CELL_COLUMNS	5
#define FULL_ROW	0x1f
#define BLINK_NS	(400 * NS_PER_MS)

#define DISPLAY_NODE	"/proc/device-tree/auxdisplay"

/* The simulator has no character ROM, so this draws the one that the display was set up with. */
static enum text_rom find_rom(void)
{
	char name[16];

	if (access(DISPLAY_NODE "/lcdbus,rom", F_OK))
		return TEXT_ROM_A00;

	file_read(name, sizeof(name), DISPLAY_NODE "/lcdbus,rom");
	for (enum text_rom rom = 0; rom < TEXT_ROM_COUNT; rom++)
		if (!strcmp(name, text_rom_names[rom]))
			return rom;
	return TEXT_ROM_A00;
}

static void cell_rows(const struct glass *glass, enum text_rom rom, int x, int y,
		      uint8_t rows[GLASS_GLYPH_ROWS])
{
	const uint8_t *glyph = glass_glyph_at(glass, x, y);

	if (!glass->display)
		memset(rows, 0, GLASS_GLYPH_ROWS);
	else if (glyph)
		memcpy(rows, glyph, GLASS_GLYPH_ROWS);
	else
		text_dots_of_code(rom, glass->row[y][x], rows);

	if (x != glass->cursor_x || y != glass->cursor_y)
		return;
	if (glass->underline)
		rows[GLASS_GLYPH_ROWS - 1] = FULL_ROW;
	if (glass->blink && clock_ns() / BLINK_NS % 2)
		memset(rows, FULL_ROW, GLASS_GLYPH_ROWS);
}

/* One that the driver cannot switch is wired to the supply. */
static bool backlight_is_fixed(void)
{
	glob_t found;
	bool is_fixed = glob("/sys/class/backlight/*", 0, NULL, &found);

	globfree(&found);
	return is_fixed;
}

static void begin(struct snapshot *snapshot, int width, int height, bool backlight)
{
	backlight |= backlight_is_fixed();
	assert(width * height <= SNAPSHOT_MAX_DOTS);
	*snapshot = (struct snapshot){ .width = width, .height = height, .backlight = backlight };
}

static void put_cell(struct snapshot *snapshot, int column, int row, const uint8_t *rows)
{
	uint8_t *corner = snapshot->dots + row * GLASS_GLYPH_ROWS * snapshot->width +
			  column * CELL_COLUMNS;

	for (int y = 0; y < GLASS_GLYPH_ROWS; y++)
		for (int x = 0; x < CELL_COLUMNS; x++)
			corner[y * snapshot->width + x] = rows[y] >> (CELL_COLUMNS - 1 - x) & 1;
}

void snapshot_character(struct snapshot *snapshot)
{
	static const struct panel panel = { .sim = "character" };
	const enum text_rom rom = find_rom();
	uint8_t rows[GLASS_GLYPH_ROWS];
	struct glass glass;

	glass_read(&panel, &glass);
	begin(snapshot, glass.columns * CELL_COLUMNS, glass.rows * GLASS_GLYPH_ROWS,
	      glass.backlight);
	for (int y = 0; y < glass.rows; y++) {
		for (int x = 0; x < glass.columns; x++) {
			cell_rows(&glass, rom, x, y, rows);
			put_cell(snapshot, x, y, rows);
		}
	}
}

void snapshot_graphic(struct snapshot *snapshot)
{
	static const struct panel panel = { .sim = "graphic" };
	struct bitmap bitmap;

	bitmap_read(&panel, &bitmap);
	begin(snapshot, bitmap.width, bitmap.height, sim_state(&panel, "backlight"));
	for (int y = 0; y < bitmap.height; y++)
		for (int x = 0; x < bitmap.width; x++)
			snapshot->dots[y * bitmap.width + x] = bitmap_pixel(&bitmap, x, y);
}
