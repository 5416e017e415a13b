/* SPDX-License-Identifier: GPL-2.0 */
/* The number that "menu --range" edits. */
#ifndef LCDCTL_RANGE_H
#define LCDCTL_RANGE_H

#include "command.h"

struct range {
	double min, max, step, value;
	int decimals;
};

/* @text is MIN:MAX[:STEP]. @first is the first value, or NULL for MIN. */
struct range parse_range(const char *text, const char *first);
/* Raises the value by @steps, as far as its ends allow, and returns it as text. */
char *range_move(struct range *range, int steps);

#endif
