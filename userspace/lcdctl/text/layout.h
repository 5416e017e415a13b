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

struct rows {
	struct span *each;
	size_t count;
};

/* One of the driver's screens, to try its parser on. The caller frees it. */
struct text_screen *unseen_screen(unsigned int columns, unsigned int rows, enum text_rom rom);
/* Removes escape sequences, such as those for colours. */
void drop_sequences(struct unicode *text);
/*
 * Makes text from anywhere safe to show and to measure. Here and below, a @font of NULL stands
 * for the cells of a character display. Only then does @rom count.
 */
void prepare_text(struct unicode *text, const struct font *font, enum text_rom rom);

/* A row for each line, or if @wrap_at is not 0 as many as it needs, until there are @enough. */
struct rows break_rows(const struct unicode *text, size_t wrap_at, size_t enough,
		       const struct font *font);
/* A copy of @row with what is drawn for it, from left to right. Measure and draw only this. */
struct span span_shape(struct span row, const struct font *font);
void span_free(struct span shaped);
void rows_free(struct rows shaped);

size_t span_width(struct span span, const struct font *font);
/* Splits off one character, with its accents, from the front of @span. */
struct span span_next(struct span *span, const struct font *font);
/*
 * As much as fits in @width, from the side where reading begins. It leaves out a
 * last kana whose voicing mark does not fit: that would be another sound.
 */
struct span span_start(struct span span, size_t width, const struct font *font);

/* Unicode's rules, from rules.c. */

/* What may be split before a character. */
enum { BREAK_NEVER, BREAK_IN_WORD, BREAK_BETWEEN_WORDS };

/* Joins letters to their accents. */
void join_accents(struct unicode *text);
/* One of the values above for each character. The caller frees them. */
char *find_breaks(struct span line);
bool runs_right_to_left(struct span line);

#endif
