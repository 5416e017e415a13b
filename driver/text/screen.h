/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The model of one screen of text. Nothing here touches hardware or locks:
 * the caller serialises all calls for one screen.
 */
#ifndef LCDBUS_TEXT_SCREEN_H
#define LCDBUS_TEXT_SCREEN_H

#include <linux/types.h>

#include "text/charset.h"
#include "text/frame.h"
#include "text/rom.h"

/* The most columns or rows that a screen has. The cursor can be past them. */
#define TEXT_MAX_CELLS	250

enum text_encoding {
	TEXT_ENCODING_UTF8,
	TEXT_ENCODING_RAW,
};

/**
 * struct text_geometry - the size of a screen
 * @columns: its cells across
 * @rows: its cells down
 * @line_length: each row shows the start of a line of so many cells, which a shift rotates
 * @fold: if not 0, rows 2 and 3 show the lines of rows 0 and 1, from this cell on
 * @width: its dots across on a graphic display, otherwise 0
 * @height: its dots down, in the same way
 */
struct text_geometry {
	u8 columns;
	u8 rows;
	u8 line_length;
	u8 fold;
	u16 width;
	u16 height;
};

/* In dots. */
struct text_rectangle {
	u16 x;
	u16 y;
	u16 width;
	u16 height;
};

struct text_options {
	enum text_rom rom;
	enum text_encoding encoding;
	bool wrap;
	bool scroll;
};

/**
 * struct text_page - everything but the cells that printing a character can change
 * @slot_characters: the character that the driver last drew in each slot, or 0
 * @out_of_slots: a visible cell shows a stand-in because no slot is free
 * @x: the cursor's column, which may be past the right edge
 * @y: the cursor's row, which may be below the last. With scrolling on, it
 *     waits there after a newline, and the rows move up only when more text
 *     comes. So the last row is not left empty.
 * @line_end: where the cursor stood before a carriage return, or 0
 * @after_letter: the cell left of the cursor was the last thing printed
 */
struct text_page {
	u16 slot_characters[TEXT_GLYPH_SLOTS];
	bool out_of_slots;
	u8 x;
	u8 y;
	u8 line_end;
	bool after_letter;
};

/**
 * struct text_terminal - a terminal's modes; all zeroes is the default
 * @insert: new text pushes the rest of the row to the right
 * @no_wrap: text that reaches the right edge overwrites the last column
 * @inverse: new text is dark on lit; only ever set on a graphic display
 * @top: the first row of the scrolling region
 * @rows_below: how many rows lie below that region
 * @graphics: whether character sets G0 and G1 are the line-drawing set
 * @charset: which of those two is in use
 *
 * These belong to the screen, because a shell opens the device anew for each
 * tput. A form feed ends them, so a program that was killed in insert mode does
 * not spoil the next screen. No terminfo entry that we obey sends a form feed.
 */
struct text_terminal {
	bool insert;
	bool no_wrap;
	bool inverse;
	u8 top;
	u8 rows_below;
	bool graphics[2];
	u8 charset;
};

/* The members of a screen that say where and how the next text is printed. */
struct text_cursor {
	struct text_terminal terminal;
	u8 x;
	u8 y;
	u8 line_end;
	bool after_letter;
	u8 saved_x;
	u8 saved_y;
};

/**
 * struct text_screen - text, with its glyphs and modes
 * @id: tells it from the other screens of its display
 * @geometry: fixed at text_screen_create()
 * @area: the part of a graphic display that it covers
 * @over: the next screen above it that is visible too, or NULL
 * @options: changed through text_screen_set_options()
 * @modes: the controller's switches, which escape sequences set
 * @terminal: the modes that only a terminal's sequences set
 * @page: the cursor and the slots
 * @undo: @page before the latest write's unfinished UTF-8 sequence was shown
 * @revision: counts writes and changes of @options; each makes @undo invalid
 * @glyphs: the dots that programs have given each slot
 * @reserved: a bit for each slot that a program has defined
 * @defer_slots: many cells are changing, and slots will be assigned afterwards
 * @shift: how many cells the display has been shifted to the left
 * @saved_x: the column that ESC 7 saved
 * @saved_y: the row that it saved
 * @is_written: set whenever something is printed or erased
 * @stride: the cells in a stored row. Those past the last column hold only dots
 * @stored_rows: the rows that are stored, in the same way
 * @cells: the text before any display shift, and then the same for @undo
 */
struct text_screen {
	u32 id;
	struct text_geometry geometry;
	struct text_rectangle area;
	struct text_screen *over;
	struct text_options options;
	struct text_modes modes;
	struct text_terminal terminal;
	struct text_page page;
	struct text_page undo;
	u64 revision;
	u8 glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS];
	u8 reserved;
	bool defer_slots;
	u8 shift;
	u8 saved_x;
	u8 saved_y;
	bool is_written;
	u16 stride;
	u16 stored_rows;
	struct text_cell cells[];
};

struct text_geometry text_geometry_of_dots(unsigned int width, unsigned int height);
struct text_screen *text_screen_create(const struct text_geometry *geometry,
				       const struct text_options *options);
void text_screen_set_options(struct text_screen *screen,
			     const struct text_options *options);
void text_screen_glyphs(const struct text_screen *screen, u8 glyphs[][TEXT_GLYPH_ROWS]);
void text_screen_render(struct text_screen *screen, struct text_frame *frame);
size_t text_screen_read(struct text_screen *screen, char *buffer);

/* For text_screen_read(): up to three bytes of UTF-8 a cell, and a newline a row. */
static inline size_t text_read_size(unsigned int columns, unsigned int rows)
{
	return rows * (3 * columns + 1);
}

/* The bytes in a row of a frame's dots. */
static inline size_t text_line_bytes(const struct text_geometry *geometry)
{
	return (geometry->width + 7) / 8;
}

/* Always true on a character display. */
static inline bool text_covers_all(const struct text_screen *screen)
{
	return screen->area.width == screen->geometry.width &&
	       screen->area.height == screen->geometry.height;
}

static inline struct text_cell *text_cell_at(struct text_screen *screen, unsigned int x,
					     unsigned int y)
{
	return &screen->cells[y * screen->stride + x];
}

#endif
