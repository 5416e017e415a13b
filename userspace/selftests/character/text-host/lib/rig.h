/* SPDX-License-Identifier: GPL-2.0 */
/* A screen with one writer. The harness gives each test a copy of its own. */
#ifndef TEXT_HOST_RIG_H
#define TEXT_HOST_RIG_H

#include "hd44780/layout.h"
#include "invariants.h"
#include "text/parser.h"

extern struct rig {
	/*
	 * For the next rig_start(): 16x2, ROM A00 and UTF-8, unless a test says.
	 * TEXT_ROM_NONE makes a graphic display with so many cells, and a margin.
	 */
	struct hd44780_layout geometry;
	struct text_options options;

	struct text_screen *screen;
	struct text_parser parser;
	struct snapshot seen;		/* after the last write */
} rig;

void rig_resize(u8 columns, u8 rows);
void rig_start(void);

/* One write. Returns its events. */
unsigned int rig_write(const char *bytes, size_t size);
unsigned int rig_print(const char *text);

/* The same, through a file that is opened and closed for it. */
void rig_print_as_another(const char *text);

/* Changes the options of the screen in use to rig.options. */
void rig_apply_options(void);

/* Does the screen read as @text, but for blanks at the ends of rows and of it? */
bool reads(const char *text);

/* Does @input make a new screen read as @text, wherever it is split into writes? */
bool shows(const char *input, const char *text);

/* Does the cell hold a slot with the font's dots for @character? */
bool is_drawn(unsigned int x, unsigned int y, u16 character);

#endif
