// SPDX-License-Identifier: GPL-2.0
/* A surface on a character display. */
#include <string.h>

#include "lib/shapes.h"
#include "missing.h"
#include "surface-ops.h"
#include "text/frame.h"

/* A cell that has no @text shows its dots. */
struct cells {
	struct surface surface;
	struct span text[TEXT_MAX_ROWS][TEXT_MAX_COLUMNS];
};

static struct cells *cells_of(struct surface *surface)
{
	return (struct cells *)surface;
}

static struct surface *cells_open(const struct display *display, struct place place)
{
	struct cells *cells = allocate(1, sizeof(*cells));

	place_fit(&place, display, display->columns, display->rows);
	cells->surface = (struct surface){
		.place = place,
		.lcd = lcd_open_placed(display, place),
		.size = { place.width * CELL_WIDTH, place.height * CELL_HEIGHT },
		.cell = { CELL_WIDTH, CELL_HEIGHT },
		.grain = { CELL_WIDTH, CELL_HEIGHT },
		.ruler = cell_ruler,
	};
	return &cells->surface;
}

static void cells_prepare(struct surface *surface, struct unicode *text)
{
	const enum text_rom rom = display_rom(surface->display);

	warn_of_missing(text, rom);
	separate_voicing_marks(text, rom);
}

static void cells_put(struct surface *surface, long x, unsigned int row, struct span character)
{
	cells_of(surface)->text[row][x / CELL_WIDTH] = character;
}

static uint32_t shape_at(const struct surface *surface, unsigned int column, unsigned int row)
{
	const uint8_t *dots = surface->dots + row * CELL_HEIGHT * surface->size.width +
			      column * CELL_WIDTH;
	uint8_t rows[CELL_HEIGHT] = {};

	for (unsigned int y = 0; y < CELL_HEIGHT; y++, dots += surface->size.width)
		for (unsigned int x = 0; x < CELL_WIDTH; x++)
			rows[y] = rows[y] << 1 | !!dots[x];
	return shape_like(rows);
}

static void put_row(struct cells *cells, unsigned int row)
{
	lcd_move_to(&cells->surface.lcd, 0, row);
	for (unsigned int x = 0; x < cells->surface.place.width; x++) {
		const struct span text = cells->text[row][x];
		uint32_t shape;

		for (size_t i = 0; i < text.length; i++)
			lcd_put(&cells->surface.lcd, text.chars[i]);
		if (text.length)
			continue;
		shape = shape_at(&cells->surface, x, row);
		lcd_put(&cells->surface.lcd, shape);
		cells->surface.lcd.is_drawing |= shape != ' ';
	}
}

static void cells_send(struct surface *surface, unsigned int rows)
{
	struct cells *cells = cells_of(surface);

	surface_begin_update(surface, NULL);
	for (unsigned int y = 0; y < rows; y++)
		put_row(cells, y);
	lcd_home(&cells->surface.lcd);
	lcd_send(&cells->surface.lcd);
	memset(cells->text, 0, sizeof(cells->text));
}

const struct surface_ops cell_ops = {
	.open = cells_open,
	.prepare = cells_prepare,
	.put = cells_put,
	.send = cells_send,
};
