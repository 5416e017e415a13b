/* SPDX-License-Identifier: GPL-2.0 */
/* Text on a surface: aligned, wrapped or rolling. */
#ifndef LCDCTL_AREA_H
#define LCDCTL_AREA_H

#include "surface.h"

/* The value is how many halves of a row's spare cells go before its text. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* With @fills_height, the rows below the text are blanked. With @scroll, the last rows count. */
struct style {
	enum align align;
	bool wrap;
	bool marquee;
	bool scroll;
	bool fills_height;
	unsigned int step_ms;
};

/**
 * struct area - a place and its text. Set @surface and @style, and leave the rest zero
 * @surface: the place
 * @style: how text is laid out
 * @rows: the shaped rows that fit, and empty ones where the text before had more
 * @round_steps: the steps in one round of the marquee, or 0 if nothing rolls
 * @offset: the steps made in this round
 * @rounds: the rounds that are complete
 * @due_ms: the time of the next step
 */
struct area {
	struct surface *surface;
	struct style style;
	struct rows rows;
	size_t round_steps;
	size_t offset;
	unsigned int rounds;
	uint64_t due_ms;
};

/* Takes over @text, and shows it in place of the last. Warns of what does not fit. */
void area_show(struct area *area, struct unicode text);
/* Takes over @text, and makes it one line that is ready for span_shape(). */
struct span area_line(struct surface *surface, struct unicode text);
/* Whether a marquee has made fewer than @rounds rounds. 0 stands for no end. */
bool area_is_rolling(const struct area *area, unsigned int rounds);
/* Rolls while that is so. Returns when @fd has input, or with -1 when the rolling ends. */
void area_roll(struct area *area, unsigned int rounds, int fd);

#endif
