// SPDX-License-Identifier: GPL-2.0
/* A surface on a character display. */
#include "lib/shapes.h"
#include "surface.h"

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

void send_cells(struct surface *surface, unsigned int rows)
{
	struct span text[TEXT_MAX_ROWS][TEXT_MAX_COLUMNS] = {};
	struct lcd *lcd = &surface->lcd;

	for (struct letter *at = surface->letters; at < surface->letters + surface->count; at++)
		text[at->row][at->x / CELL_WIDTH] = at->character;

	lcd_begin_drawing(lcd);
	for (unsigned int y = 0; y < rows; y++) {
		lcd_move_to(lcd, 0, y);
		for (unsigned int x = 0; x < surface->place.width; x++) {
			/* A cell that has no text shows its dots. */
			const uint32_t shape = text[y][x].length ? 0 : shape_at(surface, x, y);

			for (size_t i = 0; i < text[y][x].length; i++)
				lcd_put(lcd, text[y][x].chars[i]);
			if (shape)
				lcd_put(lcd, shape);
			lcd->is_drawing |= shape > ' ';
		}
	}
	lcd_home(lcd);
	lcd_send(lcd);
}
