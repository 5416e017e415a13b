/* SPDX-License-Identifier: GPL-2.0 */
/* Where a display's rows are in its controllers' DDRAM. */
#ifndef LCDBUS_HD44780_LAYOUT_H
#define LCDBUS_HD44780_LAYOUT_H

#include "commands.h"
#include "text/screen.h"

/**
 * struct hd44780_layout - how the cells are wired to the controllers
 * @columns: 1 to TEXT_MAX_COLUMNS
 * @rows: 1 to TEXT_MAX_ROWS
 * @buffer_width: how far into the controller's two lines rows 2 and 3 start
 * @chips: 2 if rows 2 and 3 have a controller of their own, otherwise 1
 * @split_row: the only row is wired as the halves of two lines
 */
struct hd44780_layout {
	u8 columns;
	u8 rows;
	u8 buffer_width;
	u8 chips;
	bool split_row;
};

/* How far into the first two lines rows 2 and 3 start, or 0 if they do not. */
static inline u8 hd44780_fold(const struct hd44780_layout *layout)
{
	return layout->rows > 2 && layout->chips == 1 ? layout->buffer_width : 0;
}

static inline struct text_geometry hd44780_geometry(const struct hd44780_layout *layout)
{
	bool is_one_line = layout->rows == 1 && !layout->split_row;

	return (struct text_geometry){
		.columns = layout->columns,
		.rows = layout->rows,
		.line_length = is_one_line ? 2 * HD44780_LINE_CELLS : HD44780_LINE_CELLS,
		.fold = hd44780_fold(layout),
	};
}

#endif
