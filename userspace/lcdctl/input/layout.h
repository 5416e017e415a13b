/* SPDX-License-Identifier: GPL-2.0 */
/* Breaking text into rows, counting cells as the driver does. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "decode.h"

/* The usual ROM has a yen sign and an arrow at these two's ASCII codes. */
#define TRUE_BACKSLASH	0xff3c
#define TRUE_TILDE	0xff5e

struct span {
	const uint32_t *chars;
	size_t length;
};

struct rows {
	struct span *each;
	size_t count;
};

/* Replaces whatever the driver would not show as the character that it is. */
void make_literal(struct unicode *text);
/* A row for each line, or if @wrap_at is not 0 as many as that width needs. */
struct rows break_rows(const struct unicode *text, size_t wrap_at);

size_t span_cells(struct span span);
/* Splits off up to @cells cells, with their accents, from the front of @span. */
struct span span_take(struct span *span, size_t cells);

#endif
