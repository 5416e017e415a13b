/* SPDX-License-Identifier: GPL-2.0 */
/* Breaking text into rows, in cells as the driver counts them, or in a font. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "decode.h"
#include "text/rom.h"

/* The usual ROM shows ¥ and → for the ASCII \ and ~. The driver draws these instead. */
#define TRUE_BACKSLASH	0xff3c
#define TRUE_TILDE	0xff5e

struct font;

/* Characters in a row. With @is_rtl, their line is read from the right. */
struct span {
	const uint32_t *chars;
	size_t length;
	bool is_rtl;
};

/**
 * struct ruler - how text is measured
 * @advance: the dots from a character to the next: 0 for an accent, which joins the one before
 * @font: for the two functions
 * @shape: does the work of span_shape() for scripts that need it, or is NULL. It adds
 *	what each character takes to @widths, unless that is NULL
 */
struct ruler {
	unsigned int (*advance)(const struct font *font, uint32_t character);
	const struct font *font;
	struct span (*shape)(const struct font *font, struct span row, unsigned int *widths);
};

/* For a character display, where a cell is CELL_WIDTH dots. */
extern const struct ruler cell_ruler;

struct rows {
	struct span *each;
	size_t count;
};

/* These three prepare a text for the others, in this order. */

/* One of the driver's screens, to try its parser on. The caller frees it. */
struct text_screen *unseen_screen(unsigned int columns, unsigned int rows, enum text_rom rom);
/* Removes escape sequences, such as those for colours. */
void drop_sequences(struct unicode *text);
/* Replaces what the driver would not show as itself. Returns whether a control became '?'. */
bool make_literal(struct unicode *text);
/* Turns バ into ﾊ and ﾞ, as the driver does, so that no character takes two cells. */
void separate_voicing_marks(struct unicode *text, enum text_rom rom);

/* A row for each line, or if @wrap_at is not 0 as many as it needs, until there are @enough. */
struct rows break_rows(const struct unicode *text, size_t wrap_at, size_t enough,
		       struct ruler ruler);
/* Whether @text has nothing that Unicode's rules could join, reorder or reshape. */
bool is_simple(const uint32_t *text, size_t length);
/* A copy of @row with what is drawn for it, from left to right. Measure and draw only this. */
struct span span_shape(struct span row, struct ruler ruler);
void span_free(struct span shaped);
void rows_free(struct rows shaped);

size_t span_width(struct span span, struct ruler ruler);
/* Splits off one character, with its accents, from the front of @span. */
struct span span_next(struct span *span, struct ruler ruler);
/*
 * As much as fits in @width, from the side where reading begins. It leaves out a
 * last kana whose voicing mark does not fit: that would be another sound.
 */
struct span span_start(struct span span, size_t width, struct ruler ruler);

#endif
