/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of a module, made from its dots. Needs libpng and nothing else. */
#ifndef LCDCTL_DRAW_H
#define LCDCTL_DRAW_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "../text/cell.h"

/**
 * struct screen_dots - what a module shows
 * @width: dots across; on a character module, CELL_WIDTH for each column
 * @height: dots down; on a character module, CELL_HEIGHT for each row
 * @dots: a byte for each dot, row by row, not zero where the dot is on
 * @cells: whether this is a character module, with gaps between its cells
 * @backlight: whether the backlight is on
 */
struct screen_dots {
	unsigned int width;
	unsigned int height;
	const uint8_t *dots;
	bool cells;
	bool backlight;
};

/* Draws the modules one below the other. Returns false, with errno set, if it cannot write. */
bool draw_png(const struct screen_dots *screens, size_t count, FILE *out);

/*
 * Draws with half blocks if they fit in @columns, and otherwise with braille
 * patterns, which are half as wide. Returns the number of lines written.
 */
unsigned int draw_terminal(const struct screen_dots *screen, FILE *out,
			   unsigned int columns, bool colour);

#endif
