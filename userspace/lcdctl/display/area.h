/* SPDX-License-Identifier: GPL-2.0 */
/* Text on a surface: aligned, wrapped or rolling. */
#ifndef LCDCTL_AREA_H
#define LCDCTL_AREA_H

#include "surface.h"

/* The value is how many halves of a row's spare cells go before its text. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct area - a place and its text. Set the members before @rows, and leave the rest zero
 * @surface: the place
 * @align: where a row's text goes
 * @wrap: long lines are broken
 * @marquee: long lines roll
 * @scroll: of too many rows, the last ones count
 * @fills_height: the rows below the text are blanked
 * @step_ms: the time for each step of the marquee
 * @passes: how many rounds it makes, or 0 for no end
 * @rows: the shaped rows that fit, and empty ones where the text before had more
 * @round_steps: the steps in one round of the marquee, or 0 if nothing rolls
 * @offset: the steps made in this round
 * @rounds: the rounds that are complete
 * @due_ms: the time of the next step
 */
struct area {
	struct surface *surface;
	enum align align;
	bool wrap;
	bool marquee;
	bool scroll;
	bool fills_height;
	unsigned int step_ms;
	unsigned int passes;
	struct rows rows;
	size_t round_steps;
	size_t offset;
	unsigned int rounds;
	uint64_t due_ms;
};

/* Takes over @text, and shows it in place of the last. Warns of what does not fit. */
void area_show(struct area *area, struct unicode text);
/* Makes @bytes one line that is ready for span_shape(). */
struct span area_line(struct surface *surface, struct bytes bytes, const char *encoding);
/* Draws in the first row or, with only one row, at its start. Returns the room that it takes. */
struct size area_heading(struct surface *surface, struct span shaped, size_t room_beside);

bool area_is_rolling(const struct area *area);
/* Rolls while that is so. Returns when @fd has input, or with -1 when the rolling ends. */
void area_roll(struct area *area, int fd);

#endif
